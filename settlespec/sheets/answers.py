"""Reads filled answer sheets. A case's key tells its calculation, so files may have any name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from settlespec_conformance.engine import Engine
from settlespec_conformance.outcome import Answer
from settlespec_conformance.protocol import ProtocolError, refuse_deep_nesting
from settlespec_lang.faults import nearest
from settlespec_reference.runtime.shapes import Shape

from ..errors import UsageError
from ..files.headings import check_unit, heading_key, matching_name, split_unit
from ..files.source import TABLES, Source, is_hidden
from ..files.tables import Row, Table, tables_in
from .export import FORMAT, HEADINGS
from .layout import column_shapes, from_rows, unit_of
from .manifest import FILE

_JSON = (".json", ".jsonl", ".ndjson")
_SHEETS = (*_JSON, *TABLES)

Found = tuple[str, str, Answer | None]


class AnswerSheets:
    """`calculations` gives the calculation of every key that could have been exported."""

    def __init__(self, engine: Engine, calculations: Mapping[str, str]) -> None:
        self.engine = engine
        self.calculations = calculations

    def read(self, path: Path) -> dict[str, Answer]:
        answers: dict[str, tuple[str, Answer]] = {}
        for file in _files(path):
            for place, key, answer in self._in_file(file):
                if answer and answers.setdefault(key, (place, answer))[1] != answer:
                    raise UsageError(f"{place}: {key} is answered differently at {answers[key][0]}")
        return {key: answer for key, (_, answer) in answers.items()}

    def _in_file(self, path: Path) -> Iterator[Found]:
        source = Source(path)
        if source.values is not None:
            yield from (found for place, value in source.values for found in self._in_json(place, value))
            return
        tables = [(table, header) for table in tables_in(source) if (header := table.header(_names_the_case))]
        if not tables:
            raise UsageError(f"{path}: is not an answer sheet, since it has no heading `case`")
        yield from (found for table, header in tables for found in self._in_table(table, header))

    def _key(self, place: str, key: Any) -> str:
        if not isinstance(key, str) or key not in self.calculations:
            raise UsageError(
                f"{place}: {str(key)[:40]!r} is no case of this suite; keep {FILE} with the sheets, "
                "and mark them with the release and the rules that exported them"
            )
        return key

    def _in_json(self, place: str, value: Any) -> Iterator[Found]:
        if isinstance(value, dict) and "cases" in value:
            if str(value.get("format", FORMAT)) != str(FORMAT):
                raise UsageError(f"{place}: this release reads format {FORMAT}, not {value['format']}")
            value = value["cases"]
        for number, entry in enumerate(value if isinstance(value, list) else [value], start=1):
            where = f"{place}, item {number}" if isinstance(value, list) else place
            if not isinstance(entry, dict) or "case" not in entry:
                raise UsageError(f"{where}: expected an object with `case` and `outputs`")
            if unknown := sorted(entry.keys() - {*HEADINGS, "outputs", "inputs"}):
                raise UsageError(
                    f"{where}: unknown key {unknown[0]!r}{nearest(unknown[0], [*HEADINGS, 'outputs'])}"
                )
            outputs = entry.get("outputs")
            if not isinstance(outputs, dict | None):
                raise UsageError(f"{where}: `outputs` must be an object, or null")
            try:
                refuse_deep_nesting(outputs)
            except ProtocolError as error:
                raise UsageError(f"{where}: {error}") from None
            answer = _answer(where, entry.get("reply"), entry.get("message"), outputs or {}, bool(outputs))
            yield where, self._key(where, entry["case"]), answer

    def _in_table(self, table: Table, header: Row) -> Iterator[Found]:
        first, headings = header[0], list(map(_column_key, header[1]))
        if repeated := [each for each, count in Counter(headings).items() if each and count > 1]:
            raise UsageError(f"{table.place}:{first}: the heading {repeated[0]!r} appears twice")
        cases: dict[str, tuple[str, list[dict[str, Any]]]] = {}
        key = ""
        for number, cells in table.rows():
            place = f"{table.place}:{number}"
            if number <= first or cells == header[1]:
                continue
            if any(cell != "" for cell in cells[len(headings) :]):
                raise UsageError(f"{place}: has more cells than there are headings")
            row = {heading: cell for heading, cell in zip(headings, cells, strict=False) if cell != ""}
            if not (key or "case" in row):
                raise UsageError(f"{place}: the first row under the headings must name its case")
            key = self._key(place, row.get("case", key))  # A blank continues the case above.
            cases.setdefault(key, (place, []))[1].append(row)
        for key, (place, rows) in cases.items():
            yield place, key, self._from_rows(table, place, self.calculations[key], rows, headings)

    def _from_rows(
        self, table: Table, place: str, name: str, rows: list[dict[str, Any]], headings: list[str]
    ) -> Answer | None:
        shape = self.engine.answer_shape(name)
        named = _columns_by_heading(table, headings, column_shapes(shape))
        replies = {str(row["reply"]).lower() for row in rows if "reply" in row}
        if len(replies) > 1:
            raise UsageError(f"{place}: the case has more than one reply: {sorted(replies)}")
        if missing := [column for column in column_shapes(shape) if column not in named.values()]:
            raise UsageError(f"{table.place}: the column {missing[0]!r} of {name} is missing")
        cells = [{named[key]: cell for key, cell in row.items() if key in named} for row in rows]
        try:
            outputs = from_rows(cells, shape, partial(_read_cell, table))
        except ValueError as error:
            raise UsageError(f"{place}: {error}") from None
        message = next((row["message"] for row in rows if "message" in row), "")
        return _answer(place, next(iter(replies), ""), message, outputs, any(cells))


def _answer(place: str, reply: Any, message: Any, outputs: dict[str, Any], filled: bool) -> Answer | None:
    """None if it was left blank."""
    word = str(reply or "result" * filled).strip().lower()
    if word == "result":
        return Answer("result", outputs)
    if word not in ("", "rejected", "skipped"):
        raise UsageError(f"{place}: the reply must be result, rejected or skipped, not {word[:40]!r}")
    if filled:
        raise UsageError(f"{place}: the reply is {word}, but it has outputs too")
    return (
        Answer("rejected" if word == "rejected" else "skipped", message=str(message or "")) if word else None
    )


def _column_key(heading: str) -> str:
    return heading_key(heading) if heading_key(heading) in HEADINGS else heading


def _names_the_case(cells: list[str]) -> bool:
    return "case" in map(heading_key, cells)


def _columns_by_heading(table: Table, headings: list[str], wanted: dict[str, Shape]) -> dict[str, str]:
    """A heading that is exactly a column's name is preferred. Any other column is the vendor's own."""
    named = {heading: heading for heading in headings if heading in wanted}
    for heading in headings:
        column = matching_name(heading, wanted)
        if column and column not in headings and heading not in HEADINGS:
            try:
                if column in named.values():
                    raise ValueError(f"the heading {column!r} appears twice")
                check_unit(column, split_unit(heading)[1], unit_of(wanted[column]))
            except ValueError as error:
                raise UsageError(f"{table.place}: {error}") from None
            named[heading] = column
    return named


def _read_cell(table: Table, cell: str, shape: Shape) -> Any:
    """A cell that is not of its column's type stays as it is, and fails its own case."""
    try:
        return table.cells.plain(cell, shape)
    except ValueError:
        return cell


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    folders = [path / "answers"] if (path / "answers").is_dir() else [path]
    found = [
        each
        for folder in folders
        for each in sorted(folder.iterdir())
        if Source(each).suffix in _SHEETS and each.name != FILE and not is_hidden(each)
    ]
    if not found:
        raise UsageError(f"{path}: holds no answer sheet (.csv, .json or a workbook)")
    return found
