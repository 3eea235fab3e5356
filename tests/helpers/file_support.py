"""Saves tables again, as people and spreadsheets do."""

import csv
import gzip
import io
import re
from datetime import datetime

import openpyxl

_TIME = re.compile(r"(\d{4})-(\d\d)-(\d\d)T(\d\d:\d\d)(:00)?Z")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


def grid(text):
    return list(csv.reader(io.StringIO(text)))


def joined(rows, separator=",", **options):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=separator, lineterminator="\r\n", **options).writerows(rows)
    return buffer.getvalue()


def each_cell(text, change, separator=","):
    return joined([[change(cell) for cell in row] for row in grid(text)], separator).encode()


def typed(cell):
    if _TIME.fullmatch(cell):
        return datetime.fromisoformat(cell).replace(tzinfo=None)
    return (
        float(cell) if _NUMBER.fullmatch(cell) else {"true": True, "false": False, "": None}.get(cell, cell)
    )


def save_workbook(path, sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def typed_sheets(folder):
    return {p.stem: [list(map(typed, row)) for row in grid(p.read_text())] for p in sorted(folder.iterdir())}


def _grouped(cell):
    return f"{float(cell):,.4f}" if _NUMBER.fullmatch(cell) else cell


def _continental(cell):
    return _grouped(cell).translate(str.maketrans(",.", ".,")) if _NUMBER.fullmatch(cell) else cell


def _an_hour_ahead(time):
    return (
        datetime.fromisoformat(time[0])
        .astimezone(datetime.fromisoformat("2000-01-01T00+01").tzinfo)
        .isoformat()
    )


def _with_header(text, change):
    header, *rows = grid(text)
    return joined([list(map(change, header)), *rows]).encode()


RESAVINGS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda text: joined(grid(text), "\t").encode("utf-16"),
    "Windows-1252 with a title": lambda text: ("Prices in £ and €\n\n" + text).encode("cp1252"),
    "decimal commas": lambda text: each_cell(text, _continental, ";"),
    "a declared separator": lambda text: b"sep=|\r\n" + each_cell(text, str, "|"),
    "thousands separators": lambda text: each_cell(text, _grouped),
    "upper-case header": lambda text: _with_header(text, lambda cell: cell.upper().replace("_", " ")),
    "blank and padded rows": lambda text: text.replace("\n", ",,\n\n , ,\n").encode(),
    "UK dates": lambda text: _TIME.sub(r"\3/\2/\1 \4", text).encode(),
    "time offsets": lambda text: _TIME.sub(_an_hour_ahead, text).encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "rows in reverse": lambda text: joined([grid(text)[0], *grid(text)[:0:-1]]).encode(),
}
