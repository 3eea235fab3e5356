"""The report for a terminal."""

from __future__ import annotations

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ..display import field_lines, printable
from ..outcome import CaseResult, Outcome, tally
from . import summary

_MISMATCHES_SHOWN = 6
_CLAUSES_SHOWN = 5


def print_report(outcome: Outcome, console: Console, failures_shown: int) -> None:
    ready, problems = outcome.implementation, outcome.problems()
    console.print(_text(f"Checked {ready.name} {ready.version}".strip(), "bold"))
    for result in problems[:failures_shown]:
        console.print()
        console.print(
            _text(f"{result.status.upper()} {result.case.id} ({result.case.origin})", "bold red"),
            soft_wrap=True,
        )
        console.print(Padding(_details(result), (0, 0, 0, 2), expand=False))
    if len(problems) > failures_shown:
        console.print(
            f"\n{len(problems) - failures_shown} more did not pass. See them with --show N, --json or --html."
        )
    if clauses := outcome.failing_clauses():
        console.print(_text("\nClauses with failures, likeliest cause first", "bold"))
        for each in clauses[:_CLAUSES_SHOWN]:
            line = f"  {each.failed} of {each.cases} failed: {each.citation} ({each.citation.clause.title})"
            console.print(_text(line), soft_wrap=True)
    if outcome.results:
        console.print()
        console.print(_totals(outcome))
    console.print()
    for note in summary.notes(outcome):
        console.print(_text(note), soft_wrap=True)
    console.print(
        _text(summary.verdict(outcome), "bold green" if outcome.conforms else "bold red"), soft_wrap=True
    )


def _text(text: str, style: str = "") -> Text:
    return Text(printable(text), style)


def _details(result: CaseResult) -> Table:
    case = result.case
    rows = [("Clause", f"{citation} ({citation.clause.title})") for citation in case.citations]
    rows += [("Problem", result.message)] * bool(result.message)
    for each in result.mismatches[:_MISMATCHES_SHOWN]:
        rows.append(("Differs", f"{each.path}: expected {each.expected}, actual {each.actual}"))
    if result.status == "failed":
        for label, record in (
            ("Inputs", case.inputs),
            ("Expected", case.expected),
            ("Actual", result.answer),
        ):
            rows += [
                (label, f"{name}: {text}"[:2000] if name else f"  {text}"[:2000])
                for name, text in field_lines(record or {})[:40]
            ]
        rows += [
            (label, text)
            for label, text in (("Working", case.working), ("Reading", summary.reading_advice(result)))
            if text
        ]
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", no_wrap=True)
    table.add_column(overflow="fold")
    for index, (label, text) in enumerate(rows):
        table.add_row("" if index and rows[index - 1][0] == label else label, _text(text))
    return table


def _totals(outcome: Outcome) -> Table:
    table = Table(box=None, pad_edge=False, padding=(0, 1))
    table.add_column("Passed, by origin", overflow="fold")
    for heading in (*summary.ORIGINS, "rejections", "all"):
        table.add_column(heading, justify="right")
    for name, results in summary.groups(outcome).items():
        passed = tally(results)["passed"]
        cells = [*summary.passed_by_kind(results), f"{passed}/{len(results)}"]
        table.add_row(name, *cells, style="" if passed == len(results) else "red")
    return table
