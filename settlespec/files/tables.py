"""The one way in which a table is read: market data, a calculation's inputs or an answer sheet."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice

from ..errors import UsageError
from . import delimited
from .cells import CellReader, Clock
from .delimited import Row as Row
from .source import Source

TITLE_ROWS = 20
_SAMPLE_ROWS = 200

PlacedRow = tuple[str, list[str]]


@dataclass(frozen=True, slots=True)
class Table:
    """A text file or a sheet. `rows()` gives those that are not blank, each with its number."""

    name: str
    place: str
    rows: Callable[[], Iterator[Row]]
    cells: CellReader

    def header(self, is_header: Callable[[list[str]], bool]) -> Row | None:
        return next((row for row in islice(self.rows(), TITLE_ROWS) if is_header(row[1])), None)

    def body(self, header: Row, widest_title: int) -> Iterator[PlacedRow]:
        """The rows below the header, each with its place. A title above it fills few cells."""
        first, headings = header
        for line, cells in self.rows():
            place = f"{self.place}:{line}"
            if line < first and sum(map(bool, cells)) > widest_title:
                raise UsageError(f"{place}: looks like a row of data, but comes before the header")
            if line > first and cells != headings:  # Joined downloads repeat their header.
                if len(cells) != len(headings) and any([*cells[len(headings) :], *headings[len(cells) :]]):
                    raise UsageError(f"{place}: has {len(cells)} cells, but the header has {len(headings)}")
                yield place, cells


def tables_in(source: Source, clock: Clock | None = None) -> list[Table]:
    def table(name: str, place: str, rows: Callable[[], Iterator[Row]], commas_may_be_decimal: bool) -> Table:
        sample = _first_cells(rows)
        return Table(name, place, rows, CellReader(clock, commas_may_be_decimal, sample, source.is_workbook))

    if source.is_workbook:
        return [table(name, f"{source.path}[{name}]", r.__iter__, True) for name, r in source.sheets.items()]
    separator = delimited.separator_of(source)
    return [
        table(source.stem, str(source.path), partial(delimited.rows, source, separator), separator != ",")
    ]


def _first_cells(rows: Callable[[], Iterator[Row]]) -> Iterator[str]:
    for _, cells in islice(rows(), _SAMPLE_ROWS):
        yield from cells
