"""Reads Elexon Insights data, as CSV or as the JSON that the API returns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby
from typing import Any

from ..errors import UsageError
from ..files import json_array
from ..files.cells import CellReader
from ..files.headings import check_unit, heading_key, split_unit
from ..files.source import Source
from ..files.tables import PlacedRow, Table
from .records import (
    FIELD_UNITS,
    OPTIONAL_FIELDS,
    REQUIRED_FIELDS,
    SEGMENT_FIELDS,
    TIME_FIELDS,
    UNUSED_DATASETS,
    MarketRecord,
    read_records,
)

_FIELDS = {
    heading_key(name): name for names in (OPTIONAL_FIELDS, *REQUIRED_FIELDS.values()) for name in names
}
_DATASET_NAMES = {"MELS": "MEL", "MILS": "MIL", "BOAL": "BOALF", "FPN": "PN"}


def _field_names(headings: Iterable[str]) -> list[str]:
    return [_FIELDS.get(heading_key(split_unit(heading)[0]), "") for heading in headings]


def _checked_names(place: str, headings: Sequence[str], reader: CellReader) -> list[str]:
    names = _field_names(headings)
    units = FIELD_UNITS | dict.fromkeys(TIME_FIELDS, (reader.clock or "utc").upper())
    try:
        for name, heading in zip(names, headings, strict=True):
            if name and names.count(name) > 1:
                raise ValueError(f"the column {name} appears twice")
            if name in units:
                check_unit(name, split_unit(heading)[1], units[name])
    except ValueError as error:
        raise UsageError(f"{place}: {error}") from None
    return names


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


def recognises_json(source: Source) -> bool:
    for _, row in _json_rows(source):
        return isinstance(row, dict) and _is_header(row)
    return bool(source.head.strip())  # A download with no records.


def recognises(table: Table) -> bool:
    return bool(table.header(_is_header))


def read_json(source: Source, reader: CellReader, warnings: list[str]) -> Iterator[MarketRecord]:
    for keys, alike in groupby(_json_rows(source), key=_keys):
        first, objects = _first_place(alike)
        names = _checked_names(first, keys, reader)
        rows = ((place, _texts(row)) for place, row in objects)
        yield from _records(str(source.path), names, rows, reader, warnings)


def _first_place(rows: Iterator[tuple[str, Any]]) -> tuple[str, Iterator[tuple[str, Any]]]:
    """With the rows, as they were."""
    first = next(rows)
    return first[0], chain([first], rows)


def _keys(placed: tuple[str, Any]) -> list[str]:
    place, row = placed
    if not isinstance(row, dict):
        raise UsageError(f"{place}: expected an object")
    return list(row)


def _texts(row: dict[str, Any]) -> list[str]:
    return ["" if value is None else str(value).strip() for value in row.values()]


def read(table: Table, warnings: list[str]) -> Iterator[MarketRecord]:
    header = table.header(_is_header)
    assert header
    names = _checked_names(f"{table.place}:{header[0]}", header[1], table.cells)
    rows = table.body(header, widest_title=len(SEGMENT_FIELDS))
    return _records(table.place, names, rows, table.cells, warnings)


def _records(
    origin: str, names: list[str], rows: Iterator[PlacedRow], reader: CellReader, warnings: list[str]
) -> Iterator[MarketRecord]:
    column = names.index("dataset") if "dataset" in names else None
    for named, alike in groupby(rows, key=lambda row: "" if column is None else row[1][column]):
        place, of_dataset = _first_place(alike)
        dataset = _dataset(place, named.upper(), names)
        if dataset not in UNUSED_DATASETS:
            yield from read_records(dataset, names, of_dataset, reader)
        warning = f"{origin}: has no `dataset` field, so its levels are read as PN"
        if dataset == "PN" and column is None and warning not in warnings:
            warnings.append(warning)


def _dataset(place: str, named: str, names: list[str]) -> str:
    """Some of the API's routes leave out `dataset`; the other fields then tell, except for MEL and MIL."""
    dataset = _DATASET_NAMES.get(named, named)
    if not dataset:
        told = [
            each for each in ("BOALF", "BOD") if set(names) & set(REQUIRED_FIELDS[each]) - set(SEGMENT_FIELDS)
        ]
        if not told and ("notificationTime" in names or "dataset" in names):
            raise UsageError(f"{place}: dataset: is missing, so this could be PN, MELS or MILS data")
        dataset = told[0] if told else "PN"
    if dataset not in REQUIRED_FIELDS and dataset not in UNUSED_DATASETS:
        raise UsageError(f"{place}: dataset: expected PN, BOD, BOALF, MELS or MILS, not {named[:40]!r}")
    return dataset
