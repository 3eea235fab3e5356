"""A case's plain values as HTML: numbers with their units, and tables as tables."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from markupsafe import Markup, escape

from settlespec_conformance.display import is_profile, one_line
from settlespec_reference.runtime import shapes

from .templating import one_spaced

_PLACES_OF_A_FRACTION = 10


def shown(value: Any, shape: shapes.Shape | None, with_unit: bool = True) -> Markup:
    """A value need not fit its shape, since a case may be invalid on purpose."""
    shape = _present(shape)
    unit = f" {unit_of(shape)}".rstrip() * with_unit
    if value is None or value == []:
        return Markup("<i>none</i>")
    if is_profile(value):
        return escape(one_spaced(one_line(value)).replace(" MW", f" {unit_of(shape) or 'MW'}"))
    if isinstance(value, dict):
        return _table([value], shape)
    if not isinstance(value, list):
        return escape(_scalar(value) + unit)
    item = shape.item if isinstance(shape, shapes.ListShape) else None
    if all(isinstance(row, dict) for row in value):
        return _table(value, _present(item))
    if any(isinstance(each, list | dict) for each in value):
        return Markup().join(Markup("<div>{}</div>").format(shown(each, item, with_unit)) for each in value)
    return escape(", ".join(map(_scalar, value)) + unit)


def unit_of(shape: shapes.Shape | None) -> str:
    shape = _present(shape)
    if isinstance(shape, shapes.ListShape):
        return unit_of(shape.item)
    return shape.unit if isinstance(shape, shapes.NumberShape | shapes.ProfileShape) else ""


def field_shape(record: shapes.Shape | None, name: str) -> shapes.Shape | None:
    """Of a record, or of each row of a table."""
    record = _present(record)
    if isinstance(record, shapes.ListShape):
        return field_shape(record.item, name)
    known = isinstance(record, shapes.RecordShape) and record.fields.get(name)
    return known.shape if known else None


def profiles_in(value: Any, label: str = "") -> Iterator[tuple[str, list[dict[str, Any]]]]:
    """Each profile, with the way to it. Rows count from 1."""
    if is_profile(value):
        yield label, value
    elif isinstance(value, dict):
        for name, inner in value.items():
            yield from profiles_in(inner, label if name == "levels" else f"{label} {name}".strip())
    elif isinstance(value, list):
        for number, inner in enumerate(value, start=1):
            yield from profiles_in(inner, f"{label} (row {number})" if len(value) > 1 else label)


def _present(shape: shapes.Shape | None) -> shapes.Shape | None:
    return shape.inner if isinstance(shape, shapes.OptionalShape) else shape


def _scalar(value: Any) -> str:
    """Only a decimal that stands for a fraction is cut short, and it says so."""
    if isinstance(value, Decimal) and abs(value.adjusted()) < 20:
        text = f"{value:f}"
        whole, _, places = text.partition(".")
        text = (
            f"{whole}.{places[:6]}…" if len(places) >= _PLACES_OF_A_FRACTION and abs(value) > 1e-4 else text
        )
        return text.replace("-", "−")
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value).replace("-", "−")
    return "none" if value is None else one_spaced(one_line(value))


def _table(rows: list[dict[str, Any]], record: shapes.Shape | None) -> Markup:
    """Rows that are wide, or that hold tables, are listed field by field."""
    columns = {name: field_shape(record, name) for row in rows for name in row}
    nested = any(
        isinstance(cell, dict)
        or (isinstance(cell, list) and not is_profile(cell) and cell and isinstance(cell[0], dict))
        for row in rows
        for cell in row.values()
    )
    if nested or (len(rows) == 1 and len(columns) > 6):
        line = Markup("<dt>{}</dt><dd>{}</dd>")
        return Markup().join(
            Markup('<dl class="fields record">{}</dl>').format(
                Markup().join(line.format(one_spaced(n), shown(v, columns[n])) for n, v in row.items())
            )
            for row in rows
        )
    head = Markup().join(
        Markup("<th>{} <small>{}</small></th>").format(one_spaced(name), unit_of(shape))
        for name, shape in columns.items()
    )
    body = Markup().join(
        Markup("<tr>{}</tr>").format(
            Markup().join(
                Markup('<td class="profile">{}</td>' if is_profile(row.get(name)) else "<td>{}</td>").format(
                    shown(row[name], shape, with_unit=False) if name in row else ""
                )
                for name, shape in columns.items()
            )
        )
        for row in rows
    )
    return Markup('<table class="values"><tr>{}</tr>{}</table>').format(head, body)
