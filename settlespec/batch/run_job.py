"""The work of `settlespec run`: a partition of inputs becomes lines of JSON, or rows of a table."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.calendar import settlement_period

from ..elexon.periods import UnitPeriod
from ..files.output import csv_rows
from ..notes import Notes
from .inputs import Input, Partition, inputs_in
from .result_tables import result_tables
from .runner import Runner, naming

MARKET_TABLE = "rows"
OUTPUTS = ""
_MARKET_COLUMNS = ("bm_unit", "settlement_date", "settlement_period")
_WRITTEN_COLUMNS = ("input",)

Solved = tuple[Input, tuple[Calculation, dict[str, Any]]]


@dataclass(frozen=True, slots=True)
class RunJob:
    """Gives the text of each of `tables`, or of `OUTPUTS`. It is CSV if `as_csv`, or else JSON lines."""

    runner: Runner
    tables: tuple[str, ...]
    is_market: bool
    as_csv: bool

    def columns(self, table: str) -> list[str]:
        own = result_tables(self.runner.engine.calculation(self.runner.name))[table].columns
        return [*(_MARKET_COLUMNS if self.is_market else _WRITTEN_COLUMNS), *own]

    def __call__(self, partition: Partition) -> tuple[dict[str, str], Notes]:
        """Each stage is done for all the inputs before the next, which keeps the processor's caches warm."""
        notes = Notes()
        inputs = list(inputs_in(partition, notes))
        solved = list(zip(inputs, self.runner.all_results(inputs, notes), strict=True))
        return {name: self._text(name, solved) for name in self.tables}, notes

    def _text(self, table: str, solved: list[Solved]) -> str:
        rows = self._outputs(solved) if table == OUTPUTS else self._rows(table, solved)
        if self.as_csv:
            columns = self.columns(table)
            return csv_rows([map(row.get, columns) for row in rows])
        return "".join([exact_json.dumps(row) + "\n" for row in rows])

    def _outputs(self, solved: list[Solved]) -> Iterator[dict[str, Any]]:
        for given, (calculation, results) in solved:
            with naming(given):
                yield calculation.outputs.write(results)

    def _rows(self, name: str, solved: list[Solved]) -> Iterator[dict[str, Any]]:
        in_force, table = None, None
        for given, (calculation, results) in solved:
            if calculation is not in_force:
                in_force, table = calculation, result_tables(calculation).get(name)
            if table:  # The amendment that adds a table may not yet be in force.
                with naming(given):
                    rows, label = table.rows(results), _label(given)
                yield from [label | row for row in rows]


def _label(given: Input) -> dict[str, Any]:
    if isinstance(given, UnitPeriod):
        day, period = settlement_period(given.start)
        return dict(zip(_MARKET_COLUMNS, (given.unit, day.isoformat(), period), strict=True))
    return dict(zip(_WRITTEN_COLUMNS, [given.place], strict=True))
