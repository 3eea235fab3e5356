"""Gathers Elexon's records, and cuts them into one input of `gb-bm.volumes` for each unit and period."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from settlespec_reference.runtime.calendar import PERIOD_MINUTES, period_starts, settlement_period
from settlespec_reference.runtime.instants import format_instant
from settlespec_reference.runtime.numbers import MAX_DIGITS, Number, to_decimal

from ..errors import UsageError
from ..files.source import Source
from . import insights, legacy
from .records import MAX_RECORD_MINUTES, MarketRecord

_EXAMPLES_SHOWN = 3


@dataclass(frozen=True, slots=True)
class UnitPeriod:
    unit: str
    start: int
    inputs: dict[str, Any]

    def __str__(self) -> str:
        return _label(self.unit, self.start)


def _label(unit: str, start: int) -> str:
    day, period = settlement_period(start)
    return f"{unit} {day} period {period}"


def is_market_file(source: Source) -> bool:
    try:
        return legacy.recognises(source) or insights.recognises(source)
    except UsageError:
        if source.named or source.suffix in (".csv", ".json"):
            raise
        return False  # A folder may hold other things, such as a PDF.


def summarise(what: str, examples: list[str]) -> list[str]:
    """One warning for many of a kind, or none."""
    more = f", and {len(examples) - _EXAMPLES_SHOWN} more" if len(examples) > _EXAMPLES_SHOWN else ""
    return [f"{what} ({len(examples)}): {', '.join(examples[:_EXAMPLES_SHOWN])}{more}"] if examples else []


class Market:
    """`warnings` gains a line for each kind of data that is left out or assumed."""

    def __init__(self, sources: Iterable[Source]) -> None:
        self.warnings: list[str] = []
        self._by_period: dict[tuple[str, str, int], list[MarketRecord]] = defaultdict(list)
        self._acceptances: dict[tuple[Any, ...], list[MarketRecord]] = defaultdict(list)
        for record in self._distinct(self._records(sources)):
            if record.dataset == "BOALF":
                self._acceptances[record.unit, record.time, record.number].append(record)
            else:
                for start in period_starts(*record.segment[:2]):
                    self._by_period[record.dataset, record.unit, start].append(record)

    def _records(self, sources: Iterable[Source]) -> Iterator[MarketRecord]:
        for source in sources:
            if is_market_file(source):
                read = legacy.read if legacy.recognises(source) else insights.read
                yield from read(source, self.warnings)
            else:
                problem = f"{source.path}: is not Elexon's PN, BOD, BOALF, MEL or MIL data"
                if source.named:
                    raise UsageError(problem)
                self.warnings.append(f"{problem}, so it is not used")

    def _distinct(self, records: Iterable[MarketRecord]) -> Iterator[MarketRecord]:
        seen, repeats = set(), []
        for r in records:
            key = (r.dataset, r.unit, r.segment, r.number, r.time, r.prices, r.rr_flags)
            if key in seen:
                repeats.append(r.place)
            else:
                seen.add(key)
                yield r
        self.warnings += summarise("rows that repeat an earlier one are counted once", repeats)

    def unit_periods(self) -> list[UnitPeriod]:
        """Every period that an acceptance touches, by time, and for which the unit has a PN."""
        if not any(dataset == "PN" for dataset, _, _ in self._by_period):
            raise UsageError("the files hold no PN records, from which every volume is measured")
        if not self._acceptances:
            self.warnings.append("the files hold no BOALF records, so there are no volumes")
        accepted: dict[tuple[str, int], list[dict[str, Any]]] = defaultdict(list)
        gaps: list[str] = []
        for key in sorted(self._acceptances):
            records = _in_order(self._acceptances[key], same="rr_flags")
            acceptance = _acceptance(records)
            if records[-1].segment[1] - records[0].segment[0] > MAX_RECORD_MINUTES:
                raise UsageError(
                    f"{records[-1].place}: is over a month after {records[0].place}, in one acceptance"
                )
            gaps += [
                later.place for earlier, later in pairwise(records) if earlier.segment[1] < later.segment[0]
            ]
            for start in period_starts(records[0].segment[0], records[-1].segment[1]):
                accepted[records[0].unit, start].append(acceptance)

        periods, no_pn, part_pn, no_bod = [], [], [], []
        for (unit, start), acceptances in sorted(accepted.items()):
            if ("PN", unit, start) not in self._by_period:
                no_pn.append(_label(unit, start))
                continue
            period = UnitPeriod(unit, start, self._inputs(unit, start, acceptances))
            periods.append(period)
            profiles = [self._by_period["PN", unit, start], *self._pairs(unit, start).values()]
            if not all(_covers(records, start) for records in profiles):
                part_pn.append(str(period))
            if not period.inputs["pairs"]:
                no_bod.append(str(period))
        self.warnings += summarise("gaps before these acceptance rows are bridged by straight lines", gaps)
        self.warnings += summarise("periods with an acceptance but no PN are left out", no_pn)
        self.warnings += summarise(
            "periods whose PN or BOD has a gap are filled in as reading BM-8 says", part_pn
        )
        self.warnings += summarise("periods with no BOD are settled on unsubmitted pairs, at £0", no_bod)
        return periods

    def _pairs(self, unit: str, start: int) -> dict[int, list[MarketRecord]]:
        pairs: dict[int, list[MarketRecord]] = defaultdict(list)
        for record in self._by_period.get(("BOD", unit, start), ()):
            pairs[record.number].append(record)
        return pairs

    def _inputs(self, unit: str, start: int, acceptances: list[dict[str, Any]]) -> dict[str, Any]:
        def records(dataset: str) -> list[MarketRecord]:
            return self._by_period.get((dataset, unit, start), [])

        pairs = self._pairs(unit, start)
        return {
            "period_start": format_instant(start),
            "fpn": _levels(_in_order(records("PN"))),
            "pairs": [_pair(_in_order(pairs[number], same="prices"), start) for number in sorted(pairs)],
            "acceptances": acceptances,
            "mel": _declarations(records("MEL")),
            "mil": _declarations(records("MIL")),
        }


def _in_order(records: list[MarketRecord], same: str | None = None) -> list[MarketRecord]:
    """The records of one profile by time. They may not overlap, nor differ in the attribute named."""
    ordered = sorted(records, key=lambda record: record.segment)
    for earlier, later in pairwise(ordered):
        overlap = later.segment[0] < earlier.segment[1]
        if overlap or (same and getattr(earlier, same) != getattr(later, same)):
            cause = (
                f"both give a level at {format_instant(later.segment[0])}"
                if overlap
                else f"their {same} differ"
            )
            raise UsageError(
                f"{later.place}: this {later.dataset} row conflicts with {earlier.place}: {cause}"
            )
    return ordered


def _covers(records: list[MarketRecord], start: int) -> bool:
    end = start + PERIOD_MINUTES
    return sum(min(r.segment[1], end) - max(r.segment[0], start) for r in records) == PERIOD_MINUTES


def _plain(value: Number) -> Any:
    return value if isinstance(value, int) else to_decimal(value, MAX_DIGITS)


def _levels(records: list[MarketRecord]) -> list[dict[str, Any]]:
    return [
        {
            "time_from": format_instant(s),
            "time_to": format_instant(e),
            "level_from": _plain(y0),
            "level_to": _plain(y1),
        }
        for s, e, y0, y1 in (record.segment for record in records)
    ]


def _issued(record: MarketRecord) -> dict[str, Any]:
    return {} if record.time is None else {"time": format_instant(record.time)}


def _acceptance(records: list[MarketRecord]) -> dict[str, Any]:
    first = records[0]
    flags = {
        name: True for name, on in zip(("rr_instruction", "rr_schedule"), first.rr_flags, strict=True) if on
    }
    return {"number": first.number, **_issued(first), "levels": _levels(records), **flags}


def _pair(records: list[MarketRecord], start: int) -> dict[str, Any]:
    first = records[0]
    constant = len({level for record in records for level in record.segment[2:]}) == 1 and _covers(
        records, start
    )
    width = {"level": _plain(first.segment[2])} if constant else {"levels": _levels(records)}
    return {
        "number": first.number,
        **width,
        "offer_price": _plain(first.prices[0]),
        "bid_price": _plain(first.prices[1]),
    }


def _declarations(records: list[MarketRecord]) -> list[dict[str, Any]]:
    """One for each record, in the order in which they take effect: by sequence number, then by time."""
    ordered = sorted(records, key=lambda record: (record.number, record.time or 0, record.segment))
    return [{**_issued(record), "levels": _levels([record])} for record in ordered]
