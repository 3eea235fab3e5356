"""Reads the legacy BMRS format: no header, a record type on each line, between HDR and FTR lines."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import dropwhile, groupby, islice
from operator import itemgetter

from ..errors import UsageError
from ..files.tables import TITLE_ROWS, PlacedRow, Table
from .records import UNUSED_DATASETS, MarketRecord, read_records

_SEGMENT = ("timeFrom", "levelFrom", "timeTo", "levelTo")
_PHYSICAL = ("bmUnit", "settlementPeriod", *_SEGMENT)
_FLAGS = ("deemedBoFlag", "soFlag", "storFlag", "rrFlag", "rrScheduleFlag")
_LAYOUTS = {
    **dict.fromkeys(("PN", "QPN", "MEL", "MIL"), _PHYSICAL),
    "BOD": ("bmUnit", "pairId", *_SEGMENT, "bid", "offer"),
    "BOALF": ("bmUnit", "acceptanceNumber", "acceptanceTime", *_FLAGS, *_SEGMENT),
}


def recognises(table: Table) -> bool:
    return bool(_opening(table))


def _opening(table: Table) -> int:
    """The number of the format's first line if nothing but a title is above it, or else 0."""
    for line, cells in islice(table.rows(), TITLE_ROWS):
        kind = cells[0].upper()
        if kind == "HDR" or (kind in _LAYOUTS and any(map(_is_compact_time, cells))):
            return line
        if kind in _LAYOUTS or sum(map(bool, cells)) > len(_SEGMENT):
            break
    return 0


def _is_compact_time(cell: str) -> bool:
    return len(cell) == len("YYYYMMDDhhmmss") and cell.isdigit()


def read(table: Table, warnings: list[str]) -> Iterator[MarketRecord]:
    for kind, alike in groupby(_data_lines(table, warnings), key=itemgetter(0)):
        if kind not in UNUSED_DATASETS:
            yield from read_records(kind, _LAYOUTS[kind], (row for _, row in alike), table.cells)


def _data_lines(table: Table, warnings: list[str]) -> Iterator[tuple[str, PlacedRow]]:
    count, open_header, opening = 0, False, _opening(table)
    for line, (kind, *cells) in dropwhile(lambda row: row[0] < opening, table.rows()):
        place, kind = f"{table.place}:{line}", kind.upper()
        while cells and not cells[-1]:  # A spreadsheet pads every line to the longest.
            cells.pop()
        if kind in ("HDR", "FTR"):
            if kind == "FTR" and cells[:1] != [str(count)]:
                warnings.append(
                    f"{place}: the footer counts {''.join(cells[:1])} records, but there are {count}"
                )
            count, open_header = 0, kind == "HDR"
            continue
        if kind not in _LAYOUTS:
            raise UsageError(
                f"{place}: unknown record type {kind[:40]!r}; expected one of {', '.join(_LAYOUTS)}"
            )
        if len(cells) != len(_LAYOUTS[kind]):
            raise UsageError(
                f"{place}: a {kind} line has {len(_LAYOUTS[kind]) + 1} fields, not {len(cells) + 1}"
            )
        count += 1
        yield kind, (place, cells)
    if open_header:
        warnings.append(f"{table.place}: there is no FTR line, so the file may have been cut short")
