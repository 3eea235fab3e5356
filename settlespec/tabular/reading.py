"""Builds one input from its tables, and remembers the line that each part came from."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any

from settlespec_lang.faults import nearest
from settlespec_reference.runtime import shapes

from ..errors import UsageError
from ..files.headings import check_unit, heading_key, matching_name, split_unit
from ..files.tables import Table
from ..notes import Notes
from ..sheets.layout import columns as layout_columns
from ..sheets.layout import from_rows, is_numbered, unit_of
from .plan import FORMAT, SETTINGS, SETTINGS_COLUMNS, ListTable, Plan

_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "readme")
_MONTH_AS_A_DATE = re.compile(r"(\d{4}-\d\d)-01(T00:00:00)?")

PlacedRow = tuple[str, dict[str, Any]]


def is_remark(name: str) -> bool:
    """A table or a column that is the user's own."""
    return name.startswith("_") or heading_key(name) in _REMARKS


class TabularInput:
    """`places` gives the file and line for a path such as `units[3]`."""

    def __init__(self, plan: Plan, tables: list[Table], notes: Notes) -> None:
        self.plan, self.notes = plan, notes
        self._by_path: dict[str, Any] = {}
        self.places: dict[str, str] = {}
        known = [SETTINGS, *plan.tables]
        for table in tables:
            name = matching_name(table.name, known)
            if name is None and (is_remark(table.name) or not next(table.rows(), None)):
                continue
            if name is None:
                raise UsageError(f"{table.place}: {_unknown('table', table.name, known)}")
            if name in self.places:
                raise UsageError(f"{table.place}: the table {name} is also given as {self.places[name]}")
            self.places[name] = table.place
            if name == SETTINGS:
                self._read_settings(table)
            else:
                self._read_list(table, name, plan.tables[name])
            table.cells.tell(notes, table.place)
        self.inputs = _nested(self._by_path)

    def _read_settings(self, table: Table) -> None:
        known = {"format": shapes.NumberShape(), **self.plan.settings}
        values: dict[str, Any] = {}
        for place, row in _text_rows(table, dict.fromkeys(SETTINGS_COLUMNS, shapes.TextShape())):
            if not (label := row.get("name")):
                raise UsageError(f"{place}: name: is missing")
            if (name := matching_name(label, known)) is None:
                raise UsageError(f"{place}: unknown setting {label[:40]!r}{nearest(label, known)}")
            for unit in (split_unit(label)[1], row.get("unit", "")):
                _check_unit(table, place, name, unit, known[name])
            if "value" in row:
                value = _plain(table, place, name, row["value"], known[name])
                if values.setdefault(name, value) != value:
                    raise UsageError(f"{place}: {name} is given another value at {self.places[name]}")
            self.places.setdefault(name, place)
        if (version := values.pop("format", FORMAT)) != FORMAT:
            raise UsageError(f"{self.places['format']}: this release reads format {FORMAT}, not {version}")
        self._by_path |= values

    def _read_list(self, table: Table, name: str, listed: ListTable) -> None:
        rows = [
            (place, {c: _plain(table, place, c, text, listed.columns[c]) for c, text in row.items()})
            for place, row in _text_rows(table, listed.columns)
        ]
        if is_numbered(listed.shape):
            items = list(_nested_items(listed, rows))
        elif listed.root:
            items = [(place, row[listed.root]) for place, row in rows]
        else:
            items = [(place, _nested(row)) for place, row in self._distinct(name, listed, rows)]
        if items or listed.required:
            self._by_path[name] = [item for _, item in items]
        self.places |= {f"{name}[{index}]": place for index, (place, _) in enumerate(items)}

    def _distinct(self, name: str, listed: ListTable, rows: list[PlacedRow]) -> Iterator[PlacedRow]:
        """Without a key, a repeat may be meant, as with two equal trades. A profile's never is."""
        shape, table_place = listed.shape, self.places[name]
        seen: dict[tuple[Any, ...], PlacedRow] = {}
        fields = shape.item.fields if isinstance(shape.item, shapes.RecordShape) else {}
        for place, row in rows:
            for absent in (each for each in shape.key if fields[each].required and each not in row):
                raise UsageError(f"{place}: {absent}: is required but missing")
            key = tuple(map(row.get, shape.key)) if shape.key else tuple(row.items())
            earlier_place, earlier = seen.setdefault(key, (place, row))
            if earlier is row:
                yield place, row
            elif earlier != row:
                column = next(each for each in row | earlier if row.get(each) != earlier.get(each))
                raise UsageError(
                    f"{place}: has the {' and '.join(shape.key)} of {earlier_place}, but another {column}"
                )
            elif shape.key or listed.columns.keys() >= shapes.SEGMENT.fields.keys():
                self.notes.add("rows that repeat an earlier one are counted once", place)
            else:
                self.notes.add("rows that repeat an earlier one, in a table with no key, each count", place)
                lines = [each.rpartition(":")[2] for each in (place, earlier_place)]
                # If the rules then refuse the table, this is the likely cause.
                self.places[name] = f"{table_place}, whose line {lines[0]} repeats line {lines[1]}"
                yield place, row


def _unknown(kind: str, name: str, known: Collection[str]) -> str:
    hint = nearest(name, known)
    return f"unknown {kind} {name[:40]!r} (start its name with _ to leave it out){hint}"


def _text_rows(table: Table, columns: dict[str, shapes.Shape]) -> Iterator[tuple[str, dict[str, str]]]:
    """The cells that are not blank, by column."""
    enough = min(2, len(columns))
    header = table.header(lambda cells: sum(bool(matching_name(c, columns)) for c in cells) >= enough)
    header = header or table.header(lambda cells: any(matching_name(c, columns) for c in cells))
    if header is None:
        raise UsageError(f"{table.place}: has no header; expected the columns {', '.join(columns)}")
    at, names = f"{table.place}:{header[0]}", [matching_name(each, columns) for each in header[1]]
    for name, heading in zip(names, header[1], strict=True):
        if name:
            _check_unit(table, at, name, split_unit(heading)[1], columns[name])
        elif heading and not is_remark(heading):
            raise UsageError(f"{at}: {_unknown('column', heading, columns)}")
    if twice := [name for name, count in Counter(names).items() if name and count > 1]:
        raise UsageError(f"{at}: the column {twice[0]} appears twice")
    for line, cells in table.rows() if len(columns) == 1 else ():  # Here a title looks like a value.
        if line < header[0] and re.fullmatch(r"[-+\d.,\s]+", "".join(cells)):
            raise UsageError(f"{table.place}:{line}: looks like a row of data, but comes before the header")
    for place, cells in table.body(header, widest_title=1):
        for heading, cell in zip(header[1], cells, strict=False):
            if cell and not heading:
                raise UsageError(f"{place}: {cell[:40]!r} is in a column with no heading")
        if row := {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}:
            yield place, row


def _check_unit(table: Table, place: str, name: str, stated: str, shape: shapes.Shape) -> None:
    try:
        check_unit(name, stated, unit_of(shape, table.cells.clock))
    except ValueError as error:
        raise UsageError(f"{place}: {error}") from None


def _plain(table: Table, place: str, name: str, text: str, shape: shapes.Shape) -> Any:
    try:
        value = table.cells.plain(text, shape)
    except ValueError as error:
        raise UsageError(f"{place}: {name}: {error}") from None
    if "\n" in text:  # Two stray quotes make one cell of several rows.
        raise UsageError(f"{place}: {name}: runs over more than one line")
    if isinstance(shape, shapes.TextShape):
        if re.fullmatch(r"#(N/A|UNCALCULATED|[A-Z/0]+[!?])", text):
            raise UsageError(f"{place}: {name}: holds the spreadsheet error {text}")
        if name.endswith("month") and (month := _MONTH_AS_A_DATE.fullmatch(text)):  # As Excel keeps 2015-10.
            return month[1]
        return (shape.choices and matching_name(value, shape.choices)) or value
    return value


def _nested(row: dict[str, Any]) -> dict[str, Any]:
    record: dict[str, Any] = {}
    for path, value in row.items():
        *parents, name = path.split(".")
        inner = record
        for parent in parents:
            inner = inner.setdefault(parent, {})
        inner[name] = value
    return record


def _nested_items(listed: ListTable, rows: list[PlacedRow]) -> Iterator[tuple[str, Any]]:
    """Items that hold lists take several rows, which share a number."""
    column = f"{listed.root}#"
    groups: dict[Any, list[PlacedRow]] = {}
    for place, row in rows:
        if column not in row:
            raise UsageError(f"{place}: {column} must hold the number of the item, in each of its rows")
        groups.setdefault(row[column], []).append((place, row))
    for _, group in sorted(groups.items()):
        place, cells = group[0][0], [row for _, row in group]
        if extra := {name for row in cells for name in row} - set(layout_columns(listed.shape, listed.root)):
            raise UsageError(f"{place}: {min(extra)} belongs to another option; give this input as JSON")
        try:
            yield place, from_rows(cells, listed.shape, lambda value, _: value, listed.root)[0]
        except ValueError as error:
            raise UsageError(f"{place}: {error}") from None
