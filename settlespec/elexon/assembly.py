"""Builds a calculation's inputs from values that are already exact, naming the row at fault."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.numbers import MAX_DIGITS, to_decimal

from ..errors import UsageError

Assembler = Callable[[Any], Any]


class Fields(dict[str, Any]):
    """A record's exact fields, with the file and line that they came from."""

    __slots__ = ("place",)

    def __init__(self, place: str, **fields: Any) -> None:
        super().__init__(fields)
        self.place = place


def assembler(shape: shapes.Shape) -> Assembler:
    """Applies the defaults, ranges, keys and requirements that `shape.read` would."""
    match shape:
        case shapes.RecordShape():
            return _record(shape)
        case shapes.ListShape():
            return _list(shape)
        case shapes.OptionalShape():
            return assembler(shape.inner)
        case shapes.NumberShape() if shape.whole or {shape.min, shape.max, shape.above, shape.below} != {
            None
        }:
            return lambda value: shape.read(
                value if isinstance(value, int) else to_decimal(value, MAX_DIGITS)
            )
    return lambda value: value


def _record(shape: shapes.RecordShape) -> Assembler:
    parts = {name: assembler(field.shape) for name, field in shape.fields.items()}
    defaults = {name: f.shape.read(f.default) for name, f in shape.fields.items() if not f.required}

    def assemble(fields: Fields) -> Any:
        values, name = dict(defaults), ""
        try:
            for name, part in parts.items():
                if (given := fields.get(name)) is not None:
                    values[name] = part(given)
                elif name not in defaults:
                    raise InputError("", "these rules need it, but market files do not give it")
            name = ""
            if shape.check:
                shape.check(**values)
        except InputError as error:
            raise UsageError(f"{fields.place}: {error.within(name) if name else error}") from None
        return shape.build(**values)

    return assemble


def _list(shape: shapes.ListShape) -> Assembler:
    item, key = assembler(shape.item), shape.key

    def assemble(rows: list[Fields]) -> list[Any]:
        seen: dict[tuple[Any, ...], Fields] = {}
        for row in rows if key else ():
            if (earlier := seen.setdefault(tuple(map(row.get, key)), row)) is not row:
                raise UsageError(
                    f"{row.place}: has the {' and '.join(key)} of {earlier.place}, in one period"
                )
        return list(map(item, rows))

    return assemble
