"""Reads the rows of answer sheets, from delimited text or a workbook."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.numbers import MAX_DIGITS, to_decimal

from ..errors import UsageError
from ..files import delimited
from ..files.source import Source

WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


@dataclass(frozen=True, slots=True)
class Table:
    """`rows` are those that are not blank, each with its number."""

    place: str
    rows: list[tuple[int, list[Any]]]
    commas_may_be_decimal: bool = False

    def read_cell(self, cell: Any, shape: shapes.Shape) -> Any:
        """A cell that is not of its column's type stays as it is, and fails its own case."""
        match shape, cell:
            case shapes.NumberShape(), str():
                try:
                    return to_decimal(delimited.read_number(cell, self.commas_may_be_decimal), MAX_DIGITS)
                except ValueError:
                    return cell
            case shapes.TextShape(), str() if cell[:1] == "'" and cell[1:].lstrip()[:1] in tuple("=+-@"):
                return cell[1:]  # The guard that keeps a spreadsheet from running it.
            case _, bool():
                return cell
            case shapes.NumberShape(), int() | float():
                return Decimal(repr(cell)) if Decimal(cell).is_finite() else repr(cell)
            case _, datetime():
                return cell.isoformat()
            case _, date():
                return datetime.combine(cell, time()).isoformat()
            case _, float():
                return repr(cell).removesuffix(".0")
        return str(cell)


def tables_in(path: Path) -> Iterator[Table]:
    if path.suffix.lower() not in WORKBOOKS:
        source = Source(path)
        yield Table(str(path), list(delimited.rows(source)), delimited.separator_of(source) != ",")
        return

    from python_calamine import CalamineError, CalamineWorkbook

    try:
        with CalamineWorkbook.from_path(path) as book:
            sheets = {n: book.get_sheet_by_name(n).to_python(skip_empty_area=False) for n in book.sheet_names}
    except (CalamineError, OSError) as error:
        raise UsageError(f"{path}: cannot be read as a workbook: {error}") from None
    for name, sheet in sheets.items():
        stripped = ([cell.strip() if isinstance(cell, str) else cell for cell in row] for row in sheet)
        rows = [(number, row) for number, row in enumerate(stripped, start=1) if any(c != "" for c in row)]
        yield Table(f"{path}[{name}]", rows)
