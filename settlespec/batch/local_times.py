"""Finds the times in a JSON or YAML input that have no offset, or gives them the UK clock's."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from settlespec_reference.runtime import shapes

from ..files.cells import CellReader, has_zone
from ..sheets.layout import bare

BARE_TIME_IN_A_RECORD = "times with no offset are read as UTC"

Finder = Callable[[Any], str | None]


def bare_time_finder(shape: shapes.Shape) -> Finder:
    """It gives the path of an input's first time that has no offset."""
    find = _finder(shape)
    return lambda inputs: found.lstrip(".") if find and (found := find(inputs)) is not None else None


def _finder(shape: shapes.Shape) -> Finder | None:
    """None for a shape that holds no time, so that most of a large input is never walked."""
    match bare(shape):
        case shapes.TimeShape():
            return lambda value: "" if isinstance(value, str) and not has_zone(value.strip()) else None
        case shapes.ListShape(item=item) if find := _finder(item):
            return partial(_in_list, find)
        case shapes.RecordShape(fields=fields):
            finders = {name: find for name, field in fields.items() if (find := _finder(field.shape))}
            return partial(_in_record, finders) if finders else None
    return None


def _in_list(find: Finder, items: Any) -> str | None:
    for index, item in enumerate(items if isinstance(items, list) else ()):
        if (found := find(item)) is not None:
            return f"[{index}]{found}"
    return None


def _in_record(finders: dict[str, Finder], record: Any) -> str | None:
    for name, find in finders.items() if isinstance(record, dict) else ():
        if (found := find(record.get(name))) is not None:
            return f".{name}{found}"
    return None


def with_offsets(value: Any, shape: shapes.Shape, reader: CellReader, path: str = "") -> Any:
    """Raises ValueError, naming the field. What does not fit the shape is left for the calculation."""
    match bare(shape), value:
        case shapes.RecordShape() as record, dict():
            return value | {
                name: with_offsets(value[name], field.shape, reader, f"{path}.{name}".lstrip("."))
                for name, field in record.fields.items()
                if name in value
            }
        case shapes.ListShape() as listed, list():
            return [with_offsets(item, listed.item, reader, f"{path}[{n}]") for n, item in enumerate(value)]
        case shapes.TimeShape(), str():
            try:
                return reader.plain(value.strip(), shapes.TimeShape())
            except ValueError as error:
                raise ValueError(f"{path}: {error}") from None
    return value
