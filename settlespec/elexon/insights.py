"""Reads Elexon Insights data, as CSV or as the JSON that the API returns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from ..errors import UsageError
from ..files import delimited, json_array
from ..files.source import Source
from .records import (
    OPTIONAL_FIELDS,
    REQUIRED_FIELDS,
    SEGMENT_FIELDS,
    UNUSED_DATASETS,
    MarketRecord,
    read_record,
)

_FIELDS = {
    delimited.heading_key(name): name
    for names in (OPTIONAL_FIELDS, *REQUIRED_FIELDS.values())
    for name in names
}
_DATASET_NAMES = {"MELS": "MEL", "MILS": "MIL", "BOAL": "BOALF", "FPN": "PN"}
_TITLE_ROWS = 20


def _field_names(headings: Iterable[str]) -> list[str]:
    return [_FIELDS.get(delimited.heading_key(heading), "") for heading in headings]


def _is_header(headings: Iterable[str]) -> bool:
    return len(set(_field_names(headings)) - {"", "dataset"}) >= 3


def _json_rows(source: Source) -> Iterator[tuple[str, Any]]:
    if source.is_one_json_value and json_array.holds_list(source):
        for number, (line, row) in enumerate(json_array.items(source), start=1):
            yield f"{source.path}:{line}, record {number}", row
        return
    for place, value in source.each_value():
        listed = value.get("data") if isinstance(value, dict) else value
        if isinstance(listed, list):
            yield from ((f"{place}, record {number}", row) for number, row in enumerate(listed, start=1))
        else:
            yield place, value


def recognises(source: Source) -> bool:
    if source.is_structured:
        for _, row in _json_rows(source):
            return isinstance(row, dict) and _is_header(row)
        return bool(source.head.strip())  # A download with no records.
    return any(_is_header(cells) for _, cells in islice(delimited.rows(source), _TITLE_ROWS))


def read(source: Source, warnings: list[str]) -> Iterator[MarketRecord]:
    is_json = source.is_structured
    decimal_commas = not is_json and delimited.separator_of(source) != ","
    assumed_pn = False
    for place, cells in _json_cells(source) if is_json else _csv_cells(source):
        dataset = _dataset(place, cells)
        assumed_pn |= dataset == "PN" and "dataset" not in cells
        if dataset not in UNUSED_DATASETS:
            yield read_record(place, dataset, cells, decimal_commas)
    if assumed_pn:
        warnings.append(f"{source.path}: has no `dataset` field, so its levels are read as PN")


def _json_cells(source: Source) -> Iterator[tuple[str, dict[str, str]]]:
    for place, row in _json_rows(source):
        if not isinstance(row, dict):
            raise UsageError(f"{place}: expected an object")
        texts = ("" if value is None else str(value).strip() for value in row.values())
        yield place, dict(zip(_field_names(row), texts, strict=True))


def _csv_cells(source: Source) -> Iterator[tuple[str, dict[str, str]]]:
    header: list[str] = []
    names: list[str] = []
    file = str(source.path)
    for line, cells in delimited.rows(source):
        place = f"{file}:{line}"
        if cells == header or (not header and _is_header(cells)):  # Joined downloads repeat their header.
            header, names = cells, _field_names(cells)
            if twice := [name for name in names if name and names.count(name) > 1]:
                raise UsageError(f"{place}: the column {twice[0]} appears twice")
        elif header:
            if len(cells) != len(header) and (any(cells[len(header) :]) or any(header[len(cells) :])):
                raise UsageError(f"{place}: has {len(cells)} cells, but the header has {len(header)}")
            yield place, dict(zip(names, cells, strict=False))
        elif sum(map(bool, cells)) > len(SEGMENT_FIELDS):
            raise UsageError(f"{place}: looks like a row of data, but comes before the header")


def _dataset(place: str, cells: dict[str, str]) -> str:
    """Some of the API's routes leave out `dataset`; the other fields then tell, except for MEL and MIL."""
    named = cells.get("dataset", "").upper()
    dataset = _DATASET_NAMES.get(named, named)
    if not dataset:
        told = [
            each
            for each in ("BOALF", "BOD")
            if cells.keys() & set(REQUIRED_FIELDS[each]) - set(SEGMENT_FIELDS)
        ]
        if not told and ("notificationTime" in cells or "dataset" in cells):
            raise UsageError(f"{place}: dataset: is missing, so this could be PN, MELS or MILS data")
        dataset = told[0] if told else "PN"
    if dataset not in REQUIRED_FIELDS and dataset not in UNUSED_DATASETS:
        raise UsageError(f"{place}: dataset: expected PN, BOD, BOALF, MELS or MILS, not {named[:40]!r}")
    return dataset
