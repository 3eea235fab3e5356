"""The tables and sentences that the terminal and the page both show."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from .data_job import EXACT, ZERO, Row
from .figures import MONEY
from .rule_changes import Change
from .study import Impact, Study
from .tally import Charge, Total, in_natural_order


@dataclass(frozen=True, slots=True)
class Line:
    """A total under the baseline, and each option's change to it."""

    label: str
    before: Decimal
    changes: list[Decimal]

    @property
    def reach(self) -> Decimal:
        return max(map(abs, self.changes))


def amount(value: Decimal, measure: str, signed: bool = False) -> str:
    rounded = value.quantize(Decimal("0.01" if measure in MONEY else "0.001"), ROUND_HALF_UP, EXACT)
    if not rounded:
        return "~0" if value else "0"
    return f"{rounded:{'+' * signed},f}"


def _line(label: str, totals: list[Total | None]) -> Line:
    before = next(total.before for total in totals if total)
    return Line(label, before, [total.change if total else ZERO for total in totals])


def charge_lines(study: Study) -> dict[Charge, Line]:
    """Money first."""
    charges = dict.fromkeys(charge for impact in study.impacts for charge in impact.tally.totals)
    return {
        charge: _line(charge.name, [impact.tally.totals.get(charge) for impact in study.impacts])
        for charge in sorted(charges, key=lambda charge: charge.measure not in MONEY)
    }


def changed_charges(study: Study) -> list[Charge]:
    """Those with any row that changes, even if the changes cancel."""
    return [c for c in charge_lines(study) if any(c in impact.tally.largest for impact in study.impacts)]


def breakdown(study: Study, charge: Charge, by_unit: bool) -> list[Line]:
    """Every unit, or every period, in order."""
    tables = [(i.tally.by_unit if by_unit else i.tally.by_period).get(charge, {}) for i in study.impacts]
    labels = sorted({label for table in tables for label in table}, key=in_natural_order)
    return [_line(label or "all", [table.get(label) for table in tables]) for label in labels]


def merged(label: str, lines: list[Line]) -> Line:
    before, changes = ZERO, [ZERO] * len(lines[0].changes)
    for line in lines:
        before, changes = EXACT.add(before, line.before), list(map(EXACT.add, changes, line.changes))
    return Line(label, before, changes)


def leading(lines: list[Line], count: int) -> list[Line]:
    """The largest changes, and the rest as one line, so that they still add up to the total."""
    ranked = sorted(lines, key=lambda line: -line.reach)
    shown = [line for line in ranked[:count] if line.reach]
    rest = ranked[len(shown) :]
    return shown + (rest if len(rest) < 2 else [merged(f"{len(rest):,} others", rest)])


def untotalled(impact: Impact) -> list[tuple[int, Row]]:
    """For each price or level that changes: how many of its rows do, and the one that changes most."""
    return [(count, impact.tally.largest[charge][0]) for charge, count in impact.tally.untotalled.items()]


def row_place(row: Row) -> str:
    return ", ".join(filter(None, (row.unit, row.period, row.item)))


def shared_changes(study: Study) -> dict[Change, list[str]]:
    """Each change once, with the options that make it. Those to existing rules come first."""
    makers: dict[Change, list[str]] = defaultdict(list)
    for impact in study.impacts:
        for change in impact.changes:
            makers[change].append(impact.option.name)
    return dict(sorted(makers.items(), key=lambda pair: pair[0].verdict == "added"))


def verdict(change: Change) -> str:
    return {
        "differs": f"After minus before: {change.difference}",
        "equivalent": "The two are equivalent.",
        "undecided": f"SymPy could not decide: {change.difference}.",
    }.get(change.verdict, "")


def heading(impact: Impact) -> str:
    dates = [f", from {each.effective}" for each in impact.option.overlays if each.effective]
    return f"{impact.option.name}: {impact.option.title}{''.join(dates)}"


def reach(impact: Impact) -> str:
    seen = impact.tally.seen
    return (
        f"{impact.option.name} changes {seen.changed:,} of {seen.inputs:,} input{'s' * (seen.inputs != 1)}."
    )


def about_smallest(impact: Impact, calculation: str) -> str:
    if impact.smallest:
        cut_short = " that was found in the time allowed" * (not impact.smallest.irreducible)
        return f"The smallest input{cut_short or ' found'} on which the result changes:"
    if not impact.reaches_calculation:
        return f"No change reaches {calculation}."
    return (
        "No input was found on which the result changes, among the worked cases, your data "
        f"and {impact.drawn} drawn at random."
    )
