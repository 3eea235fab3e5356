"""The work of `settlespec run`: a partition of inputs becomes lines of JSON, or rows of a table."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from settlespec_lang.faults import nearest
from settlespec_reference.runtime import exact_json, shapes
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.calendar import settlement_period

from ..elexon.periods import UnitPeriod
from ..errors import UsageError
from ..files.output import csv_rows
from ..notes import Notes
from .inputs import Input, Partition, inputs_in
from .runner import Runner, naming, result_shapes

MARKET_TABLE = "rows"
_MARKET_COLUMNS = ("bm_unit", "settlement_date", "settlement_period")
_WRITTEN_COLUMNS = ("input",)


@dataclass(frozen=True, slots=True)
class RunJob:
    """With no `table`, each input gives its outputs. Lines are CSV if `as_csv`, and JSON otherwise."""

    runner: Runner
    table: str | None
    is_market: bool
    as_csv: bool

    @property
    def columns(self) -> list[str]:
        results = result_shapes(self.runner.engine.calculation(self.runner.name))
        tables = {
            name: shape.item
            for name, shape in results.items()
            if isinstance(shape, shapes.ListShape) and isinstance(shape.item, shapes.RecordShape)
        }
        if self.table not in tables:
            hint = nearest(self.table or "", tables)
            raise UsageError(
                f"--table: {self.runner.name} has no table {self.table!r} under these rules{hint}"
            )
        return [*(_MARKET_COLUMNS if self.is_market else _WRITTEN_COLUMNS), *tables[self.table].fields]

    def __call__(self, partition: Partition) -> tuple[str, Notes]:
        notes = Notes()
        values: list[dict[str, Any]] = []
        for given in inputs_in(partition, notes):
            with naming(given):
                values += self._written(given, *self.runner.results(given, notes))
        return self._text(values), notes

    def _text(self, values: list[dict[str, Any]]) -> str:
        if self.as_csv:
            columns = self.columns
            return csv_rows([row.get(name) for name in columns] for row in values)
        return "".join(exact_json.dumps(value) + "\n" for value in values)

    def _written(
        self, given: Input, calculation: Calculation, results: dict[str, Any]
    ) -> list[dict[str, Any]]:
        if self.table is None:
            return [calculation.outputs.write(results)]
        if self.table not in results:  # The amendment that adds this table is not yet in force.
            return []
        label = _label(given)
        return [label | row for row in result_shapes(calculation)[self.table].write(results[self.table])]


def _label(given: Input) -> dict[str, Any]:
    if isinstance(given, UnitPeriod):
        day, period = settlement_period(given.start)
        return dict(zip(_MARKET_COLUMNS, (given.unit, day.isoformat(), period), strict=True))
    return dict(zip(_WRITTEN_COLUMNS, [given.place], strict=True))
