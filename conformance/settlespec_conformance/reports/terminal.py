"""The report for a terminal."""

from __future__ import annotations

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from ..display import printable
from ..outcome import conform
from . import summary
from .json_report import CaseEntry, Report

_CAUSES_SHOWN = 8


def print_report(report: Report, console: Console, failures_shown: int) -> None:
    def say(text: str, style: str = "") -> None:
        console.print(Text(printable(text), style), soft_wrap=True)

    name = f"{report.implementation.name} {report.implementation.version}"
    say(f"Checked {' '.join(name.split())}"[:300], "bold")  # A line break could pass for the verdict.
    problems = summary.problems(report)
    for case in problems[:failures_shown]:
        say(f"\n{case.status.upper()} {case.id} ({case.origin})", "bold red")
        console.print(Padding(_details(case), (0, 0, 0, 2), expand=False))
    if len(problems) > failures_shown:
        say(
            f"\n{len(problems) - failures_shown} more did not pass. See them with --show N, --json or --html."
        )
    if report.causes:
        say("\nFailures by cause, likeliest cause first", "bold")
    for cause in report.causes[:_CAUSES_SHOWN]:
        count = f"  {len(cause.cases)} case{'s' * (len(cause.cases) > 1)}: "
        say(count + "\n    ".join(filter(None, ["; ".join(map(str, cause.clauses)), cause.text])))
    if len(report.causes) > _CAUSES_SHOWN:
        say(f"  and {len(report.causes) - _CAUSES_SHOWN} more causes")
    for table in (_totals(report), _methodologies(report)) if report.cases else ():
        console.print()
        console.print(table)
    console.print()
    for note in summary.notes(report):
        say(note.replace("\n", " "))
    say(
        f"Tolerances: {summary.tolerances(report)}.\nRules and cases: {report.digest}\n{report.notice}", "dim"
    )
    say(summary.verdict(report), "bold green" if report.conforms else "bold red")


def _details(case: CaseEntry) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", no_wrap=True)
    table.add_column(overflow="fold")
    for label, text in summary.details(case):
        table.add_row(label, Text(printable(text)))
    return table


def _totals(report: Report) -> Table:
    table = Table(box=None, pad_edge=False, padding=(0, 1))
    table.add_column("Passed, by origin", overflow="fold")
    for heading in (*summary.kinds(report), "all"):
        table.add_column(heading, justify="right", no_wrap=True)
    for name, cases in summary.groups(report).items():
        cells = [summary.passed(cases, kind) for kind in (*summary.kinds(report), "")]
        table.add_row(name, *cells, style="" if conform(cases) else "red")
    return table


def _methodologies(report: Report) -> Table:
    table = Table("Methodology", "clauses with a case", "verdict", box=None, pad_edge=False, padding=(0, 1))
    table.columns[1].justify = "right"
    for each in report.methodologies:
        table.add_row(each.id, summary.clause_coverage(each), summary.methodology_verdict(each))
    return table
