"""A calculation's results as tables: one for each list, and `summary` for the single values."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation

from ..sheets.layout import bare
from .runner import result_shapes

SUMMARY = "summary"
_POSITION = "item"


@dataclass(frozen=True)
class ResultTable:
    """`results` are those that it is made from."""

    name: str
    results: dict[str, shapes.Shape]

    @cached_property
    def _item(self) -> shapes.Shape | None:
        listed = bare(self.results[self.name]) if self.name in self.results else None
        return bare(listed.item) if isinstance(listed, shapes.ListShape) else None

    @property
    def columns(self) -> list[str]:
        if isinstance(item := self._item, shapes.RecordShape):
            return list(item.fields)
        return [_POSITION, self.name] if item else list(self.results)

    def rows(self, results: dict[str, Any]) -> list[dict[str, Any]]:
        plain = {name: shape.write(results[name]) for name, shape in self.results.items()}
        if (item := self._item) is None:
            return [plain]
        listed = plain.get(self.name) or []
        if isinstance(item, shapes.RecordShape):
            return [row or {} for row in listed]
        return [{_POSITION: position, self.name: value} for position, value in enumerate(listed, start=1)]


def result_tables(calculation: Calculation) -> dict[str, ResultTable]:
    results = result_shapes(calculation)
    single = {name: shape for name, shape in results.items() if not isinstance(bare(shape), shapes.ListShape)}
    tables = {SUMMARY: ResultTable(SUMMARY, single)} if single else {}
    return tables | {name: ResultTable(name, {name: s}) for name, s in results.items() if name not in single}
