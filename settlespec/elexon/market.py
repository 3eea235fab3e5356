"""Recognises Elexon's files, and reads them into a store."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..errors import UsageError
from ..files.source import Source
from ..notes import Notes
from . import insights, legacy
from .records import MarketRecord
from .store import Store

CALCULATION = "gb-bm.volumes"


def is_market_file(source: Source) -> bool:
    try:
        return legacy.recognises(source) or insights.recognises(source)
    except UsageError:
        if source.named or source.suffix in (".csv", ".json"):
            raise
        return False  # A folder may hold other things, such as a PDF.
    finally:
        source.release()


def market_records(sources: Iterable[Source], notes: Notes) -> Iterator[MarketRecord]:
    for source in sources:
        if is_market_file(source):
            warnings: list[str] = []
            yield from (legacy.read if legacy.recognises(source) else insights.read)(source, warnings)
            for warning in warnings:
                notes.add(warning)
            source.release()
        else:
            problem = f"{source.path}: is not Elexon's PN, BOD, BOALF, MEL or MIL data"
            if source.named:
                raise UsageError(problem)
            notes.add(f"{problem}, so it is not used")


def check_datasets(store: Store, notes: Notes) -> None:
    if "PN" not in store.datasets:
        raise UsageError("the files hold no PN records, from which every volume is measured")
    if "BOALF" not in store.datasets:
        notes.add("the files hold no BOALF records, so there are no volumes")
