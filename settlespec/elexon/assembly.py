"""Builds a calculation's inputs from values that are already exact, naming the row at fault."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.errors import InputError

from ..errors import UsageError

Assembler = Callable[[Any], Any]


class Fields(dict[str, Any]):
    """A record's exact fields, with the file and line that they came from."""

    __slots__ = ("place",)

    def __init__(self, place: str, **fields: Any) -> None:
        self.update(fields)
        self.place = place


def assembler(shape: shapes.RecordShape) -> Assembler:
    """Applies the defaults, ranges, keys and requirements that `shape.read` would."""
    parts = {name: _part(field.shape) for name, field in shape.fields.items()}
    defaults = {name: f.shape.read(f.default) for name, f in shape.fields.items() if not f.required}

    def assemble(fields: Fields) -> Any:
        values, name = defaults.copy(), ""
        try:
            for name, part in parts.items():
                if (given := fields.get(name)) is not None:
                    values[name] = part(given) if part else given
                elif name not in defaults:
                    raise InputError("", "these rules need it, but market files do not give it")
            name = ""
            if shape.check:
                shape.check(**values)
        except InputError as error:
            raise UsageError(f"{fields.place}: {error.within(name) if name else error}") from None
        return shape.build(**values)

    return assemble


def _part(shape: shapes.Shape) -> Assembler | None:
    """None if any value will do as it is."""
    match shape:
        case shapes.RecordShape():
            return assembler(shape)
        case shapes.ListShape(item=shapes.RecordShape() as item):
            return _list(item)
        case shapes.OptionalShape():
            return _part(shape.inner)
        case shapes.NumberShape() if shape.whole or shape.is_bounded:
            return shape.checked
    return None


def _list(shape: shapes.RecordShape) -> Assembler:
    item, key = assembler(shape), shape.key

    def assemble(rows: Sequence[Fields]) -> list[Any]:
        seen: dict[tuple[Any, ...], Fields] = {}
        for row in rows if key and len(rows) > 1 else ():
            if (earlier := seen.setdefault(tuple(map(row.get, key)), row)) is not row:
                raise UsageError(
                    f"{row.place}: has the same {' and '.join(key)} as {earlier.place}, in one period, "
                    "but another time of issue"
                )
        return list(map(item, rows))

    return assemble
