"""Gives an offset to the bare times of a JSON or YAML input, which would otherwise be read as UTC."""

from __future__ import annotations

from typing import Any

from settlespec_reference.runtime import shapes

from ..files.cells import CellReader
from ..sheets.layout import bare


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
