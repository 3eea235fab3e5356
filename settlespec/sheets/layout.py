"""Nested values as the rows of one table, and back.

A field's column is its dotted path. A list takes a row for each item. Where one list stands inside another,
the column `path#` numbers the items of the outer one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from settlespec_reference.runtime import shapes

Cells = Mapping[str, Any]
ReadCell = Callable[[Any, shapes.Shape], Any]


def bare(shape: shapes.Shape) -> shapes.Shape:
    """As it is laid out: a profile is a list of segments."""
    match shape:
        case shapes.OptionalShape():
            return bare(shape.inner)
        case shapes.ProfileShape():
            return shapes.ListShape(shapes.SEGMENT)
    return shape


def _holds_a_list(shape: shapes.Shape) -> bool:
    shape = bare(shape)
    if isinstance(shape, shapes.RecordShape):
        return any(_holds_a_list(field.shape) for field in shape.fields.values())
    return isinstance(shape, shapes.ListShape)


def is_numbered(shape: shapes.ListShape) -> bool:
    """An item that may be None has no cell of its own to show that it is there."""
    return _holds_a_list(shape.item) or isinstance(shape.item, shapes.OptionalShape)


def _inner(path: str, shape: shapes.ListShape) -> str:
    return f"{path}.item" if isinstance(bare(shape.item), shapes.ListShape) else path


def column_shapes(shape: shapes.Shape, path: str = "") -> dict[str, shapes.Shape]:
    match shape := bare(shape):
        case shapes.RecordShape():
            return {
                column: inner
                for name, field in shape.fields.items()
                for column, inner in column_shapes(field.shape, f"{path}.{name}".lstrip(".")).items()
            }
        case shapes.ListShape():
            number = {f"{path}#": shapes.NumberShape(whole=True)} if is_numbered(shape) else {}
            return {**number, **column_shapes(shape.item, _inner(path, shape))}
    return {path: shape}


def columns(shape: shapes.Shape, path: str = "") -> list[str]:
    return list(column_shapes(shape, path))


def unit_of(shape: shapes.Shape, clock: str | None = None) -> str:
    """What a column's heading may state."""
    if isinstance(shape, shapes.TimeShape):
        return (clock or "utc").upper()
    return shape.unit if isinstance(shape, shapes.NumberShape) else ""


def to_rows(value: Any, shape: shapes.Shape | None, path: str = "") -> list[dict[str, Any]]:
    """The lists of one record stand side by side. A value that does not fit its shape is still written."""
    shape = shape and bare(shape)
    if isinstance(value, dict):
        fields = shape.fields if isinstance(shape, shapes.RecordShape) else {}
        rows: list[dict[str, Any]] = [{}]
        for name, item in value.items():
            inner = to_rows(
                item, fields[name].shape if name in fields else None, f"{path}.{name}".lstrip(".")
            )
            rows += [{} for _ in range(len(inner) - len(rows))]
            for row, cells in zip(rows, inner, strict=False):
                row.update(cells)
        return rows
    if isinstance(value, list):
        listed = shape if isinstance(shape, shapes.ListShape) else shapes.ListShape(shapes.TextShape())
        return [
            ({f"{path}#": number} if is_numbered(listed) else {}) | row
            for number, item in enumerate(value, start=1)
            for row in to_rows(item, listed.item, _inner(path, listed)) or [{}]
        ]
    return [{path: value}]


def from_rows(rows: Sequence[Cells], shape: shapes.Shape, read: ReadCell, path: str = "") -> Any:
    """Rows hold only the cells that are not blank. Raises ValueError, naming the column."""
    own = set(columns(shape, path))
    rows = [row for row in rows if own & row.keys()]
    if not rows and isinstance(shape, shapes.OptionalShape):
        return None
    match shape := bare(shape):
        case shapes.RecordShape():
            found = {
                n: from_rows(rows, f.shape, read, f"{path}.{n}".lstrip(".")) for n, f in shape.fields.items()
            }
            optional = {
                n for n, field in shape.fields.items() if isinstance(field.shape, shapes.OptionalShape)
            }
            return {name: value for name, value in found.items() if value is not None or name in optional}
        case shapes.ListShape():
            items = _numbered(rows, f"{path}#") if is_numbered(shape) else ([row] for row in rows)
            return [from_rows(item, shape.item, read, _inner(path, shape)) for item in items]
    values = list(dict.fromkeys(read(row[path], shape) for row in rows))
    if len(values) > 1:
        raise ValueError(f"{path} is given as both {values[0]} and {values[1]}")
    return values[0] if values else None


def _numbered(rows: Sequence[Cells], column: str) -> Iterator[list[Cells]]:
    items: dict[int, list[Cells]] = {}
    for row in rows:
        number = str(row.get(column, "")).removesuffix(".0")
        if not number.isdecimal():
            raise ValueError(f"{column} must hold the number of the item, in each of its rows")
        items.setdefault(int(number), []).append(row)
    return (items[number] for number in sorted(items))
