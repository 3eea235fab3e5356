"""Reads a workbook's sheets as rows of text, so that they are treated as CSV files are."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date, datetime, time
from functools import reduce
from html import unescape
from pathlib import Path
from posixpath import basename
from typing import TYPE_CHECKING

from settlespec_lang.source.text import UnreadableError, read_bytes, refuse_expansion

from .streaming import naming_file

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

MAX_UNPACKED_BYTES = 256 * 2**20
MAX_CELLS = 20_000_000

_ATTRIBUTE = re.compile(r"""([\w:]{1,40})=(?:"([^"]*)"|'([^']*)')""")
_CELL = re.compile(rb"""<(?:\w{1,9}:)?c\s[^<>]{0,200}?\br=["']([A-Z]{1,9})(\d{1,12})["']([^<>]{0,200})>""")
_CELL_END = re.compile(rb"</(?:\w{1,9}:)?c>")
_FORMULA = re.compile(rb"<(?:\w{1,9}:)?f[\s>/]")
_VALUE = re.compile(rb"<(?:\w{1,9}:)?v>([^<]+)")

Rows = list[tuple[int, list[str]]]
Overrides = dict[tuple[int, int], str]


def read_sheets(path: Path) -> dict[str, Rows]:
    """By name, each sheet's rows that are not blank, with their numbers."""
    from python_calamine import CalamineError, CalamineWorkbook

    with naming_file(path):
        data = read_bytes(path, MAX_UNPACKED_BYTES)
        try:
            valueless = _survey(data)
            with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
                return {
                    name: _rows(book.get_sheet_by_name(name), valueless.get(name, {}))
                    for name in book.sheet_names
                }
        except BaseException as error:
            damaged = CalamineError | zipfile.BadZipFile | zlib.error | OSError | EOFError | KeyError
            # A panic in the library's Rust arrives as an exception that cannot be imported.
            panicked = type(error).__name__ == "PanicException"
            if panicked or isinstance(error, damaged | ValueError | RuntimeError | OverflowError):
                raise UnreadableError(f"cannot be read as a workbook: {error}") from None
            raise


def _rows(sheet: CalamineSheet, overrides: Overrides) -> Rows:
    cells = sheet.to_python(skip_empty_area=False)
    rows = {number: list(map(_text, row)) for number, row in enumerate(cells, start=1)}
    for (number, column), text in overrides.items():
        row = rows.setdefault(number, [])
        row += [""] * (column - len(row))
        row[column - 1] = text
    filled = [(number, row) for number, row in sorted(rows.items()) if any(row)]
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():  # A merged cell speaks for each row.
        for number in range(top + 2, min(bottom + 1, len(cells)) + 1):
            if column < len(cells[0]):
                rows[number][column] = rows[top + 1][column]
    return filled


def _text(cell: object) -> str:
    match cell:
        case bool():
            return str(cell).lower()
        case float():
            return repr(cell).removesuffix(".0")
        case datetime():
            return cell.isoformat()
        case date():
            return datetime.combine(cell, time()).isoformat()
    return str(cell).strip()


def _survey(data: bytes) -> dict[str, Overrides]:
    """Bounds the sizes, and finds by sheet the cells that the library would give as blank but are not."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(each.file_size for each in archive.infolist())
        refuse_expansion(len(data), unpacked)
        if unpacked > MAX_UNPACKED_BYTES:
            raise UnreadableError(f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MB")
        parts = {basename(name): name for name in archive.namelist()}
        if not parts.keys() & {"workbook.xml", "workbook.bin", "content.xml"}:
            raise UnreadableError("is a zip archive and not a workbook; unpack it, and give its folder")
        if "workbook.xml" not in parts:
            return {}
        links = _elements(archive.read(parts["workbook.xml.rels"]), "Relationship")
        files = {link["Id"]: basename(link["Target"]) for link in links}
        return {
            sheet["name"]: _valueless_cells(sheet["name"], archive.read(parts[files[sheet["id"]]]))
            for sheet in _elements(archive.read(parts["workbook.xml"]), "sheet")
        }


def _elements(xml: bytes, tag: str) -> Iterator[dict[str, str]]:
    for text in re.findall(rf"""<(?:\w{{1,9}}:)?{tag}\s([^<]*)""", xml.decode()):
        yield {name.rpartition(":")[2]: unescape(a or b) for name, a, b in _ATTRIBUTE.findall(text)}


def _valueless_cells(sheet: str, xml: bytes) -> Overrides:
    """Errors such as #N/A, and formulas that were never calculated."""
    found: Overrides = {}
    height = width = 0
    for piece in _CELL_END.split(xml):
        for cell in _CELL.finditer(piece):
            if cell[3].endswith(b"/"):  # It has only a style.
                continue
            row, column = int(cell[2]), reduce(lambda n, letter: n * 26 + letter - 64, cell[1], 0)
            height, width = max(height, row), max(width, column)
            if height * width > MAX_CELLS:  # The library would allocate the whole rectangle.
                raise UnreadableError(
                    f"the sheet {sheet} spans more than {MAX_CELLS:,} cells, at {cell[1].decode()}{row}"
                )
            value = _VALUE.search(piece, cell.end())
            if b't="e"' in cell[0]:
                found[row, column] = value[1].decode() if value else "#ERROR"
            elif not value and b't="str"' not in cell[0] and _FORMULA.search(piece, cell.end()):
                found[row, column] = "#UNCALCULATED"
    return found
