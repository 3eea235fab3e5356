"""The work of `settlespec impact` on a partition of the user's inputs."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import MAX_PREC, Context, Decimal
from typing import Any, NamedTuple

from settlespec_conformance.judge import compare
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.calendar import settlement_period

from ..batch.inputs import Input, Partition, inputs_in
from ..batch.runner import Runner, naming
from ..elexon.periods import UnitPeriod
from ..notes import Notes
from .figures import MONEY, Key, adds_up, figures
from .smallest import size

EXACT = Context(prec=MAX_PREC)
ZERO = Decimal(0)


class Row(NamedTuple):
    input: str
    unit: str
    period: str
    item: str
    charge: str
    measure: str
    before: Decimal
    after: Decimal
    change: Decimal


@dataclass(slots=True)
class Findings:
    """For one option. `example` is the smallest of the inputs that it changes."""

    rows: list[Row] = field(default_factory=list)
    inputs: int = 0
    changed: int = 0
    example: Any = None

    def consider(self, example: Any) -> None:
        if example is not None and (self.example is None or size(example) < size(self.example)):
            self.example = example


@dataclass(frozen=True, slots=True)
class ImpactJob:
    baseline: Runner
    options: dict[str, Runner]

    def __call__(self, partition: Partition) -> tuple[dict[str, Findings], Notes]:
        notes, found = Notes(), {name: Findings() for name in self.options}
        for given in inputs_in(partition, notes):
            raised = Notes()
            with naming(given):
                old_calculation, old = self.baseline.results(given, raised)
                where = _where(given, old_calculation)
                before = figures(old_calculation, old, where)
            for name, runner in self.options.items():
                with naming(given, under=name):
                    calculation, new = runner.results(given, raised)
                    rows = _rows(str(given), before, figures(calculation, new, where), old)
                    found[name].rows += rows
                    found[name].inputs += 1
                    if any(row.change for row in rows) or _differ(old_calculation, old, calculation, new):
                        found[name].changed += 1
                        found[name].consider(runner.plain_inputs(given, runner.engine))
            for what in raised.counts:  # Once for the input, however many options raise it.
                notes.add(what, str(given))
        return found, notes


def _where(given: Input, calculation: Calculation) -> Key:
    if isinstance(given, UnitPeriod):
        day, period = settlement_period(given.start)
        return Key(given.unit, f"{day} period {period}")
    for name, each in calculation.inputs.fields.items():
        if isinstance(each.shape, shapes.TimeShape) and given.inputs.get(name):
            return Key(given.file, each.shape.write(each.shape.read(given.inputs[name])))
    return Key(given.file)


def _rows(
    place: str, before: dict[Key, Decimal], after: dict[Key, Decimal], old: dict[str, Any]
) -> list[Row]:
    """Energy and money that is not zero, and any other figure that changes. A missing row is zero."""
    rows = []
    for key in before | after:
        first, second = before.get(key, ZERO), after.get(key, ZERO)
        # A new result has nothing to be compared with, unless it is a new charge.
        comparable = key.measure in MONEY or key.charge.partition(".")[0] in old
        if comparable and (first or second if adds_up(key.charge, key.measure) else first != second):
            rows.append(Row(place, *key, first, second, EXACT.subtract(second, first).normalize(EXACT)))
    return rows


def _differ(before: Calculation, old: dict[str, Any], after: Calculation, new: dict[str, Any]) -> bool:
    names = [
        name for name in before.outputs.fields if name in after.outputs.fields and old[name] != new[name]
    ]
    if not names:
        return False
    first = {name: before.outputs.fields[name].shape.write(old[name]) for name in names}
    second = {name: after.outputs.fields[name].shape.write(new[name]) for name in names}
    return bool(compare(first, second, after.outputs))
