"""Recognises Elexon's files, and reads them into a store."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..errors import UsageError
from ..files.cells import CellReader, Clock
from ..files.source import TABLES, Source
from ..files.tables import tables_in
from ..notes import Notes
from . import insights, legacy
from .records import MarketRecord
from .store import Store

CALCULATION = "gb-bm.volumes"
_NOT_MARKET_DATA = "is not Elexon's PN, BOD, BOALF, MEL or MIL data"


def is_market_file(source: Source) -> bool:
    try:
        if source.is_structured:
            return insights.recognises_json(source)
        return any(legacy.recognises(table) or insights.recognises(table) for table in tables_in(source))
    except UsageError:
        if source.named or source.suffix in (*TABLES, ".json"):
            raise
        return False  # A folder may hold other things, such as a PDF.


def market_records(
    sources: Iterable[Source], notes: Notes, clock: Clock | None = None
) -> Iterator[MarketRecord]:
    for source in sources:
        if not is_market_file(source):
            cause = "is empty" if source.is_empty else _NOT_MARKET_DATA
            if source.named:
                raise UsageError(f"{source.path}: {cause}")
            notes.add(f"{source.path}: {cause}, so it is not used")
            source.release()
            continue
        warnings: list[str] = []
        readers: dict[str, CellReader] = {}
        if source.is_structured:
            reader = readers[str(source.path)] = CellReader(clock)
            yield from insights.read_json(source, reader, warnings)
        for table in () if source.is_structured else tables_in(source, clock):
            readers[table.place] = table.cells
            if legacy.recognises(table):
                yield from legacy.read(table, warnings)
            elif insights.recognises(table):
                yield from insights.read(table, warnings)
            elif next(table.rows(), None):
                warnings.append(f"{table.place}: {_NOT_MARKET_DATA}, so it is not used")
        for warning in warnings:
            notes.add(warning)
        for place, reader in readers.items():
            reader.tell(notes, place)
        source.release()


def check_records(store: Store, notes: Notes) -> None:
    for one, other in _alike(store.units):
        notes.add("ids that may be of one unit are kept apart", f"{one} and {other}")
    if "PN" not in store.datasets:
        raise UsageError("the files hold no PN records, from which every volume is measured")
    if "BOALF" not in store.datasets:
        notes.add("the files hold no BOALF records, so there are no volumes")


def _alike(units: list[str]) -> Iterator[tuple[str, str]]:
    """They differ in case, or one is National Grid's id and the other is Elexon's, which adds a prefix."""
    by_case: dict[str, str] = {}
    for unit in units:
        if (first := by_case.setdefault(unit.upper(), unit)) != unit:
            yield first, unit
    for upper, unit in by_case.items():
        if upper[1:2] == "_" and upper[2:] in by_case:
            yield by_case[upper[2:]], unit
