"""Shapes of a model's parts. Given plain numbers for its variables, a constraint can be tested alone."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from .errors import InputError
from .models.linear import Expression, in_words
from .shapes import ListShape, NumberShape, Shape, TextShape


class TermShape(NumberShape):
    def write(self, value: Any) -> Any:
        return "to be solved" if isinstance(value, Expression) else NumberShape.write(self, value)


@dataclass(frozen=True, slots=True)
class RowsShape(ListShape):
    """Written as the places at which the constraint is broken."""

    item: Shape = field(default_factory=TextShape)

    def write(self, value: list[Any]) -> list[Any]:
        if any(row.difference.weights for row in value):
            return [f"{len(value)} rows to be met"]
        return [in_words(row.label) for row in value if row.excess({})]


class ModelShape(TextShape):
    def read(self, raw: Any) -> str:
        raise InputError("", "a model is built by its rule, and cannot be given as an input")

    def write(self, value: Any) -> str:
        rows = sum(map(len, value.stated.values()))
        return f"a model of {len(list(value.columns()))} variables and {rows} constraints"
