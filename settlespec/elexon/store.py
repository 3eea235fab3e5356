"""Files a market's records by unit and by block of days, on disk once there are many."""

from __future__ import annotations

import pickle
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter, itemgetter
from typing import IO

from settlespec_reference.runtime.calendar import PERIOD_MINUTES
from settlespec_reference.runtime.instants import Instant

from ..errors import UsageError
from ..notes import Notes
from .records import MarketRecord, as_record

BLOCK_MINUTES = 4 * 24 * 60
MOST_RECORDS_HELD = 200_000

_WITHOUT_PLACE = itemgetter(slice(1, None))


@dataclass(slots=True)
class UnitBlock:
    """All that is needed to settle one unit's periods from `start` to `end`."""

    unit: str
    start: int
    end: int
    acceptances: list[list[MarketRecord]]
    others: list[MarketRecord]

    def __len__(self) -> int:
        return sum(map(len, self.acceptances)) + len(self.others)


@dataclass(slots=True)
class _Shelf:
    """Records that lie between `first` and `last`: some at `offsets` on disk, and the rest `held`."""

    first: Instant
    last: Instant
    held: list[MarketRecord] = field(default_factory=list)
    offsets: list[int] = field(default_factory=list)


class Store:
    """An acceptance's rows are shelved by its time of issue, so they stay together."""

    def __init__(self) -> None:
        self.datasets: set[str] = set()
        self.count = self._held = 0
        self._shelves: dict[str, dict[tuple[bool, int], _Shelf]] = defaultdict(dict)
        self._disk: IO[bytes] | None = None

    def extend(self, records: Sequence[MarketRecord]) -> None:
        for record in records:
            _, dataset, unit, (start, end, _, _), _, time, _, _ = record
            accepted = dataset == "BOALF"
            key = accepted, (time or 0 if accepted else start) // BLOCK_MINUTES
            shelves = self._shelves[unit]
            if (shelf := shelves.get(key)) is None:
                shelf = shelves[key] = _Shelf(start, end)
            if start < shelf.first:
                shelf.first = start
            if end > shelf.last:
                shelf.last = end
            shelf.held.append(record)
        self.datasets.update(map(attrgetter("dataset"), records))
        self.count += len(records)
        self._held += len(records)
        if self._held >= MOST_RECORDS_HELD:
            self._spill()
            self._held = 0

    def _spill(self) -> None:
        try:
            self._disk = self._disk or tempfile.TemporaryFile()  # noqa: SIM115 (`close` closes it)
            for shelves in self._shelves.values():
                for shelf in shelves.values():
                    if shelf.held:
                        shelf.offsets.append(self._disk.tell())
                        pickle.dump(list(map(tuple, shelf.held)), self._disk)
                        shelf.held = []
            self._disk.flush()
        except OSError as error:
            raise UsageError(f"{tempfile.gettempdir()}: cannot hold the records: {error.strerror}") from None

    def close(self) -> None:
        if self._disk:
            self._disk.close()

    def _distinct(self, shelf: _Shelf, notes: Notes) -> list[MarketRecord]:
        records: list[MarketRecord] = []
        for offset in shelf.offsets:
            assert self._disk
            self._disk.seek(offset)
            records += map(as_record, pickle.load(self._disk))
        records += shelf.held
        if len(set(map(_WITHOUT_PLACE, records))) == len(records):
            return records
        distinct: dict[object, MarketRecord] = {}
        for record in records:
            if distinct.setdefault(_WITHOUT_PLACE(record), record) is not record:
                notes.add("rows that repeat an earlier one are counted once", record.place)
        return list(distinct.values())

    @property
    def units(self) -> list[str]:
        return sorted(self._shelves)

    @property
    def block_count(self) -> int:
        return sum(len(_accepted_blocks(shelves)) for shelves in self._shelves.values())

    def blocks(self, notes: Notes) -> Iterator[UnitBlock]:
        """By unit and then by time, every block that an acceptance may touch."""
        for unit in self.units:
            yield from self._blocks_of(unit, notes)

    def _blocks_of(self, unit: str, notes: Notes) -> Iterator[UnitBlock]:
        shelves, unread = self._shelves[unit], set(self._shelves[unit])

        @lru_cache(maxsize=8)
        def read(key: tuple[bool, int]) -> list[MarketRecord]:
            first_time = key in unread
            unread.discard(key)
            return self._distinct(shelves[key], notes if first_time else Notes())

        def near(accepted: bool, start: Instant, end: Instant) -> Iterator[MarketRecord]:
            for key, shelf in shelves.items():
                if key[0] == accepted and shelf.first < end and shelf.last > start:
                    yield from read(key)

        begins = min((shelf.first for (accepted, _), shelf in shelves.items() if not accepted), default=0)
        for block in _accepted_blocks(shelves):
            start, end = block * BLOCK_MINUTES, (block + 1) * BLOCK_MINUTES
            grouped: dict[tuple[Instant, int], list[MarketRecord]] = defaultdict(list)
            for record in near(True, start, end):
                grouped[record.time or 0, record.number].append(record)
            acceptances, first, last = [], start, end
            for (issued, _), rows in sorted(grouped.items()):
                since, until = min(r.segment[0] for r in rows), max(r.segment[1] for r in rows)
                if issued < begins < since and start <= since < end:
                    notes.add(
                        "acceptances issued before the extract may lack their first rows", rows[0].place
                    )
                if since < end and until > start:
                    acceptances.append(rows)
                    first, last = min(first, int(since)), max(last, int(until) + 1)
            first, last = first - PERIOD_MINUTES, last + PERIOD_MINUTES  # Periods are needed whole.
            others = [r for r in near(False, first, last) if r.segment[0] < last and r.segment[1] > first]
            yield UnitBlock(unit, start, end, acceptances, others)
        for key in sorted(unread):
            read(key)


def _accepted_blocks(shelves: dict[tuple[bool, int], _Shelf]) -> list[int]:
    spans = [(shelf.first, shelf.last) for (accepted, _), shelf in shelves.items() if accepted]
    return sorted(
        {
            n
            for first, last in spans
            for n in range(int(first // BLOCK_MINUTES), int(last // BLOCK_MINUTES) + 1)
        }
    )
