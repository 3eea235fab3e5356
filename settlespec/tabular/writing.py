"""Writes an input as the tables that `reading` takes."""

from __future__ import annotations

import io
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from settlespec_reference.runtime import exact_json, shapes

from ..sheets.layout import to_rows, unit_of
from .plan import FORMAT, SETTINGS, SETTINGS_COLUMNS, Plan

Grid = list[list[Any]]
_WIDEST_COLUMN = 40


def as_tables(inputs: dict[str, Any], plan: Plan) -> dict[str, Grid]:
    """Every table, setting and column, even if it is blank, so that a user sees what may be filled in."""
    settings = [[name, _at(inputs, name), _unit(shape)] for name, shape in plan.settings.items()]
    tables: dict[str, Grid] = {SETTINGS: [[*SETTINGS_COLUMNS], ["format", FORMAT, None], *settings]}
    for name, table in plan.tables.items():
        rows = to_rows(_at(inputs, name) or [], table.shape, table.root)
        tables[name] = [[*_headings(table.columns)], *([row.get(c) for c in table.columns] for row in rows)]
    return tables


def _unit(shape: shapes.Shape) -> str | None:
    """Times carry their own offset."""
    return None if isinstance(shape, shapes.TimeShape) else unit_of(shape) or None


def _headings(columns: dict[str, shapes.Shape]) -> Iterator[str]:
    return (f"{name} ({unit})" if (unit := _unit(shape)) else name for name, shape in columns.items())


def _at(value: Any, path: str) -> Any:
    for name in path.split("."):
        value = value.get(name) if isinstance(value, dict) else None
    return value


def workbook_bytes(tables: dict[str, Grid]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    book.remove(book.active)
    book.properties.creator = "settlespec"
    for name, grid in tables.items():
        sheet = book.create_sheet(name)
        for row in grid:
            sheet.append(list(map(_storable, row)))
        for column in sheet.columns:
            column[0].font = Font(bold=True)
            longest = max(len(str(cell.value or "")) for cell in column)
            sheet.column_dimensions[column[0].column_letter].width = min(longest + 2, _WIDEST_COLUMN)
            for cell in column:
                if isinstance(cell.value, str):
                    cell.data_type = "s"  # Text that starts with = would be a formula.
        sheet.freeze_panes = "A2"
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def _storable(value: Any) -> Any:
    """A number that a spreadsheet's 15 digits would round is kept as text."""
    if isinstance(value, Decimal | int) and Decimal(f"{float(value):.15g}") != value:
        return exact_json.dumps(value)
    return value
