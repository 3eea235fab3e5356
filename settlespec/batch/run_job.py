"""The work of `settlespec run`: a partition of inputs becomes lines of JSON, or rows of a table."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from settlespec_reference.runtime import exact_json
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
        notes = Notes()
        values: dict[str, list[dict[str, Any]]] = {name: [] for name in self.tables}
        in_force, tables = None, {}
        for given in inputs_in(partition, notes):
            with naming(given):
                calculation, results = self.runner.results(given, notes)
                if calculation is not in_force:
                    in_force, tables = calculation, result_tables(calculation)
                label = _label(given)
                for name, rows in values.items():
                    if name == OUTPUTS:
                        rows.append(calculation.outputs.write(results))
                    elif name in tables:  # The amendment that adds a table may not yet be in force.
                        rows += [label | row for row in tables[name].rows(results)]
        return {name: self._text(name, rows) for name, rows in values.items()}, notes

    def _text(self, table: str, values: list[dict[str, Any]]) -> str:
        if self.as_csv:
            columns = self.columns(table)
            return csv_rows([row.get(name) for name in columns] for row in values)
        return "".join(exact_json.dumps(value) + "\n" for value in values)


def _label(given: Input) -> dict[str, Any]:
    if isinstance(given, UnitPeriod):
        day, period = settlement_period(given.start)
        return dict(zip(_MARKET_COLUMNS, (given.unit, day.isoformat(), period), strict=True))
    return dict(zip(_WRITTEN_COLUMNS, [given.place], strict=True))
