"""The report for a terminal: the largest changes only."""

from __future__ import annotations

import textwrap

from rich.console import Console
from rich.table import Table
from rich.text import Text

from settlespec_conformance.display import field_lines, printable

from . import summary
from .study import Impact, Study
from .summary import Line, amount

_LINES_SHOWN = 8
_CHARGES_SHOWN = 3


def print_study(study: Study, console: Console) -> None:
    def say(text: str = "", style: str = "") -> None:
        console.print(Text(printable(text), style), soft_wrap=True)

    say(
        f"Impact on {study.calculation}, against {' + '.join(study.baseline) or 'the rules as they stand'}",
        "bold",
    )
    for impact in study.impacts:
        say(summary.heading(impact))
    say("\nChanged rules", "bold")
    for line in _changes(study):
        say(line)
    for impact in study.impacts:
        say(f"\nDownstream of {impact.option.name}", "bold")
        for line in _downstream(impact, study.calculation):
            say(line)
    if not study.has_data:
        return
    say("\nOn your data", "bold")
    for impact in study.impacts:
        say(summary.reach(impact))
        for count, row in summary.untotalled(impact):
            values = f"from {amount(row.before, '')} to {amount(row.after, '')} {row.measure}".strip()
            say(f"  {row.charge} changes in {count:,}; most at {summary.row_place(row)}, {values}")
    changed = summary.changed_charges(study)
    for charge in changed[:_CHARGES_SHOWN]:
        for title, by_unit in (("unit", True), ("period", False)):
            if len(lines := summary.breakdown(study, charge, by_unit)) > 1:
                rows = [(line, charge.measure) for line in summary.leading(lines, _LINES_SHOWN)]
                console.print("", _table(f"{charge.name} by {title}", rows, study))
    totals = summary.charge_lines(study)
    listed = list(totals) if len(totals) <= _LINES_SHOWN else changed
    if listed:
        console.print("", _table("Totals", [(totals[charge], charge.measure) for charge in listed], study))
    if len(listed) < len(totals):
        say(f"{len(totals) - len(listed)} other totals do not change in any row.")
    for charge in changed:
        say(f"{charge.name}: {study.meanings.get(charge.name, '')}")
    if len(changed) > _CHARGES_SHOWN:
        say("--csv, --json and --html break down every charge.")


def _changes(study: Study) -> list[str]:
    lines, added = [], {}
    for change, makers in summary.shared_changes(study).items():
        by = f" [{', '.join(makers)}]" * (len(study.impacts) > 1)
        if change.verdict == "added":
            added[change.id] = change.title
            continue
        lines.append(f"{change.id}: {change.title}{by}")
        for label, text in (("Before  ", change.before), ("After   ", change.after)):
            lines.append(f"  {label}{textwrap.indent(text or 'nothing', ' ' * 10).lstrip()}")
        lines += filter(str.strip, [f"  {summary.verdict(change)}"])
    if added:
        lines.append(f"Added ({len(added)}): {', '.join(added)}")
    return lines or ["None."]


def _downstream(impact: Impact, calculation: str) -> list[str]:
    lines = [
        f"{title} ({len(names)}): {', '.join(names) or 'none'}"
        for title, names in (("Rules", impact.rules), ("Calculations", impact.calculations))
    ]
    if impact.new_results:
        lines.append(f"New results: {', '.join(impact.new_results)}")
    lines.append(f"Worked cases that change: {len(impact.cases)} of {impact.cases_run}")
    for name, contrast in list(impact.cases.items())[:_LINES_SHOWN]:
        last = contrast.mismatches[-1]
        lines.append(f"  {name}: {last.path} from {last.expected} to {last.actual}")
    lines += [f"  and {len(impact.cases) - _LINES_SHOWN} more"] * (len(impact.cases) > _LINES_SHOWN)
    lines.append(summary.about_smallest(impact, calculation))
    if impact.smallest:
        lines += [f"  {name:<14} {text}" for name, text in field_lines(impact.smallest.contrast.inputs)]
        lines += [
            f"  → {each.path} from {each.expected} to {each.actual}"
            for each in impact.smallest.contrast.mismatches[:_LINES_SHOWN]
        ]
    return lines


def _table(title: str, rows: list[tuple[Line, str]], study: Study) -> Table:
    table = Table(box=None, pad_edge=False)
    table.add_column(Text(printable(title)), overflow="fold")
    table.add_column("", no_wrap=True)
    for name in ("Before", *(impact.option.name for impact in study.impacts)):
        table.add_column(Text(printable(name)), justify="right", overflow="fold")
    for line, measure in rows:
        changes = [amount(change, measure, signed=True) for change in line.changes]
        table.add_row(Text(printable(line.label)), measure, amount(line.before, measure), *changes)
    return table
