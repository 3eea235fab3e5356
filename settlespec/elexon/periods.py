"""Cuts a unit's records into one input of `gb-bm.volumes` for each period."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, repeat
from operator import attrgetter

from settlespec_reference.runtime.calendar import PERIOD_MINUTES, period_starts, settlement_period
from settlespec_reference.runtime.instants import format_instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from ..errors import UsageError
from ..notes import Notes
from .assembly import Fields
from .records import MAX_RECORD_MINUTES, MarketRecord
from .store import UnitBlock

_SEGMENT = attrgetter("segment")


@dataclass(frozen=True, slots=True)
class UnitPeriod:
    unit: str
    start: int
    inputs: Fields

    def __str__(self) -> str:
        return _label(self.unit, self.start)


def _label(unit: str, start: int) -> str:
    day, period = settlement_period(start)
    return f"{unit} {day} period {period}"


def unit_periods(block: UnitBlock, notes: Notes) -> Iterator[UnitPeriod]:
    """Every period of the block that an acceptance touches, by time, and for which the unit has a PN."""
    by_period: dict[str, dict[int, list[MarketRecord]]] = defaultdict(lambda: defaultdict(list))
    for record in block.others:
        of_dataset, segment = by_period[record.dataset], record.segment
        for start in period_starts(segment[0], segment[1]):
            of_dataset[start].append(record)

    def across(dataset: str, starts: range) -> list[MarketRecord]:
        if not (of_dataset := by_period[dataset]):
            return []
        return list({id(r): r for start in starts for r in of_dataset.get(start, ())}.values())

    for start, accepted in sorted(_accepted(block, notes).items()):
        if not (pn := by_period["PN"].get(start)):
            notes.add("periods with an acceptance but no PN are left out", _label(block.unit, start))
            continue
        pairs: dict[int, list[MarketRecord]] = defaultdict(list)
        for record in by_period["BOD"].get(start, ()):
            pairs[record.number].append(record)
        # An amendment may judge an acceptance by all of its length, so the FPN and limits cover that.
        acceptances, firsts, lasts = zip(*accepted, strict=True)
        reach = range(min(firsts), max(lasts) + 1, PERIOD_MINUTES)
        inputs = Fields(
            pn[0].place,
            period_start=start,
            fpn=_levels(_in_order(across("PN", reach))),
            pairs=[_pair(_in_order(pairs[number], same="prices"), start) for number in sorted(pairs)],
            acceptances=acceptances,
            mel=list(map(_declaration, across("MEL", reach))),
            mil=list(map(_declaration, across("MIL", reach))),
        )
        period = UnitPeriod(block.unit, start, inputs)
        if not all(map(_covers, (pn, *pairs.values()), repeat(start))):
            notes.add("periods whose PN or BOD has a gap are filled in as reading BM-8 says", str(period))
        if not pairs:
            notes.add("periods with no BOD are settled on unsubmitted pairs, at £0", str(period))
        yield period


def _accepted(block: UnitBlock, notes: Notes) -> dict[int, list[tuple[Fields, int, int]]]:
    """By period, its acceptances, each with the starts of the first and the last period that it touches."""
    accepted: dict[int, list[tuple[Fields, int, int]]] = defaultdict(list)
    for rows in block.acceptances:
        records = _in_order(rows, same="rr_flags")
        first, last = records[0], records[-1]
        if last.segment[1] - first.segment[0] > MAX_RECORD_MINUTES:
            raise UsageError(f"{last.place}: is over a month after {first.place}, in one acceptance")
        for earlier, later in pairwise(records):
            if earlier.segment[1] < later.segment[0] and first.segment[0] >= block.start:
                notes.add("gaps before these acceptance rows are bridged by straight lines", later.place)
        fields = Fields(first.place, number=first.number, time=first.time, levels=_levels(records))
        fields["rr_instruction"], fields["rr_schedule"] = first.rr_flags
        starts = period_starts(first.segment[0], last.segment[1])
        for start in starts:
            if block.start <= start < block.end:
                accepted[start].append((fields, starts[0], starts[-1]))
    return accepted


def _in_order(records: list[MarketRecord], same: str | None = None) -> list[MarketRecord]:
    """The records of one profile by time. They may not overlap, nor differ in the attribute named."""
    if len(records) == 1:
        return records
    ordered = sorted(records, key=_SEGMENT)
    for earlier, later in pairwise(ordered):
        if later.segment[0] < earlier.segment[1]:
            cause = f"both give a level at {format_instant(later.segment[0])}"
        elif same and getattr(earlier, same) != getattr(later, same):
            cause = f"their {same} differ"
        else:
            continue
        raise UsageError(f"{later.place}: this {later.dataset} row conflicts with {earlier.place}: {cause}")
    return ordered


def _covers(records: list[MarketRecord], start: int) -> bool:
    """Whether records that touch the period, and do not overlap, fill it."""
    end = start + PERIOD_MINUTES
    unfilled: Number = PERIOD_MINUTES
    for since, until, _, _ in map(_SEGMENT, records):
        unfilled -= (until if until < end else end) - (since if since > start else start)
    return not unfilled


def _levels(ordered: list[MarketRecord]) -> Profile:
    return Profile([segment for segment in map(_SEGMENT, ordered) if segment[0] != segment[1]])


def _pair(records: list[MarketRecord], start: int) -> Fields:
    place, _, _, (_, _, level, _), number, _, (offer, bid), _ = records[0]
    if {y for r in records for y in r.segment[2:]} == {level} and _covers(records, start):
        return Fields(place, number=number, offer_price=offer, bid_price=bid, level=level)
    return Fields(place, number=number, offer_price=offer, bid_price=bid, levels=_levels(records))


def _declaration(record: MarketRecord) -> Fields:
    """Rows that rank alike and overlap keep the order of the files."""
    return Fields(record.place, time=record.time, sequence=record.number, levels=_levels([record]))
