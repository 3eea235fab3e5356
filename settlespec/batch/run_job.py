"""The work of `settlespec run`: a partition of inputs becomes lines of JSON, or rows of a table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from settlespec_lang.faults import nearest
from settlespec_reference.runtime import exact_json, shapes
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.calendar import settlement_period

from ..elexon.periods import UnitPeriod
from ..errors import UsageError
from ..files.output import csv_rows
from ..notes import Notes
from .inputs import Input, Partition, WrittenInput, inputs_in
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
        values = [value for given in inputs_in(partition, notes) for value in self._run(given, notes)[0]]
        return self._text(values), notes

    def chained(self, inputs: Iterable[WrittenInput], notes: Notes) -> Iterator[str]:
        """Each input starts from where the one before it ended."""
        carried: dict[str, Any] = {}
        for given in inputs:
            if isinstance(given.inputs, dict):
                for name in carried.keys() & given.inputs.keys():
                    raise UsageError(f"{given}: {name}: with --chain it comes from the input before")
                given = replace(given, inputs=given.inputs | carried)
            values, carried = self._run(given, notes)
            yield self._text(values)

    def _text(self, values: list[dict[str, Any]]) -> str:
        if self.as_csv:
            columns = self.columns
            return csv_rows([row.get(name) for name in columns] for row in values)
        return "".join(exact_json.dumps(value) + "\n" for value in values)

    def _run(self, given: Input, notes: Notes) -> tuple[list[dict[str, Any]], dict[str, Any]]:
        """What to write, and what the next input of a series starts from."""
        with naming(given):
            return self._written(given, *self.runner.results(given, notes))

    def _written(
        self, given: Input, calculation: Calculation, results: dict[str, Any]
    ) -> tuple[list[dict[str, Any]], dict[str, Any]]:
        written = result_shapes(calculation)
        carried = {start: written[end].write(results[end]) for end, start in calculation.carries.items()}
        if self.table is None:
            return [calculation.outputs.write(results)], carried
        # Before its effective date, a table that an amendment adds has no rows.
        rows = written[self.table].write(results[self.table]) if self.table in written else []
        label = _label(given)
        return [label | row for row in rows], carried


def _label(given: Input) -> dict[str, Any]:
    if isinstance(given, UnitPeriod):
        day, period = settlement_period(given.start)
        return dict(zip(_MARKET_COLUMNS, (given.unit, day.isoformat(), period), strict=True))
    return dict(zip(_WRITTEN_COLUMNS, [given.place], strict=True))
