"""One row of Elexon's data, whichever file format it came in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import compress, islice, repeat
from operator import lt, sub
from typing import Any, NamedTuple, TypeVar

from settlespec_reference.runtime.calendar import settlement_period
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Piece

from ..errors import UsageError
from ..files.cells import CellReader, Clock, has_zone, read_flag
from ..files.tables import PlacedRow

T = TypeVar("T")

# The Insights names of the fields that each dataset must have.
SEGMENT_FIELDS = ("timeFrom", "timeTo", "levelFrom", "levelTo")
REQUIRED_FIELDS = {
    "PN": SEGMENT_FIELDS,
    "MEL": SEGMENT_FIELDS,
    "MIL": SEGMENT_FIELDS,
    "BOD": (*SEGMENT_FIELDS, "pairId", "offer", "bid"),
    "BOALF": (*SEGMENT_FIELDS, "acceptanceNumber", "acceptanceTime"),
}
OPTIONAL_FIELDS = (
    "dataset", "bmUnit", "nationalGridBmUnit", "rrFlag", "rrScheduleFlag",
    "notificationTime", "notificationSequence", "settlementPeriod",
)  # fmt: skip
FIELD_UNITS = {"levelFrom": "MW", "levelTo": "MW", "offer": "GBP/MWh", "bid": "GBP/MWh"}
TIME_FIELDS = ("timeFrom", "timeTo", "acceptanceTime", "notificationTime")
# Published beside the others, but no part of Section T's volumes.
UNUSED_DATASETS = ("QPN",)
MAX_RECORD_MINUTES = 31 * 24 * 60
_ROWS_READ_TOGETHER = 500
_PERIOD_NOTE = "rows that are not in their stated settlementPeriod are placed by their times"


class MarketRecord(NamedTuple):
    """`number` is of the pair, the acceptance or the notification, and `time` is when it was issued."""

    place: str
    dataset: str
    unit: str
    segment: Piece
    number: int = 0
    time: Instant | None = None
    prices: tuple[Number, Number] = (0, 0)  # offer, bid
    rr_flags: tuple[bool, bool] = (False, False)  # instruction, schedule


# `MarketRecord._make` does the same, more slowly.
as_record: Callable[[Iterable[Any]], MarketRecord] = partial(tuple.__new__, MarketRecord)


def read_records(
    dataset: str, names: Sequence[str], rows: Iterator[PlacedRow], reader: CellReader
) -> Iterator[MarketRecord]:
    """`names` are the fields in the cells of every row."""
    while some := list(islice(rows, _ROWS_READ_TOGETHER)):
        try:
            yield from _Columns(names, some, reader).records(dataset)
        except ValueError:
            for row in some:  # Each alone, to find the first at fault.
                try:
                    yield from _Columns(names, [row], reader).records(dataset)
                except ValueError as error:
                    raise UsageError(f"{row[0]}: {error}") from None


class _Columns:
    """Reads rows a field at a time, which is faster. A ValueError names the field, but not the row."""

    def __init__(self, names: Sequence[str], rows: list[PlacedRow], reader: CellReader) -> None:
        self._places, cells = zip(*rows, strict=True)
        columns = zip(names, zip(*cells, strict=False), strict=False)
        self._texts: dict[str, Sequence[str]] = defaultdict(lambda: [""] * len(rows), columns)
        self._names, self._reader = names, reader

    def records(self, dataset: str) -> Iterator[MarketRecord]:
        time, number = self._reader.time, self._reader.number
        units, starts, ends = self._units(), self._read("timeFrom", time), self._read("timeTo", time)
        self._check_lengths(starts, ends)
        if dataset in ("PN", "BOD"):
            self._check_periods(starts, ends)
        levels = self._read("levelFrom", number), self._read("levelTo", number)
        more: dict[str, Iterable[Any]] = {name: repeat(v) for name, v in MarketRecord._field_defaults.items()}
        if dataset == "BOD":
            more["number"] = self._whole("pairId")
            more["prices"] = self._pairs("offer", "bid", number)
        elif dataset == "BOALF":
            more["number"] = self._whole("acceptanceNumber")
            more["time"] = self._read("acceptanceTime", time)
            more["rr_flags"] = self._pairs("rrFlag", "rrScheduleFlag", read_flag)
        elif dataset != "PN":
            more["number"] = self._whole("notificationSequence", blank="0")
            more["time"] = self._read("notificationTime", lambda text: time(text) if text else None)
        segments = zip(starts, ends, *levels, strict=True)
        fields = zip(self._places, repeat(dataset), units, segments, *more.values(), strict=False)
        return map(as_record, fields)

    def _read(self, name: str, read: Callable[[str], T]) -> list[T]:
        try:
            return list(map(read, self._texts[name]))
        except ValueError as error:
            absent = "is missing" if name in self._names else "is missing, as there is no such column"
            raise ValueError(f"{name}: {error if all(self._texts[name]) else absent}") from None

    def _pairs(self, first: str, second: str, read: Callable[[str], T]) -> Iterator[tuple[T, T]]:
        return zip(self._read(first, read), self._read(second, read), strict=True)

    def _whole(self, name: str, blank: str = "") -> list[Number]:
        number = self._reader.number
        values = self._read(name, (lambda text: number(text or blank)) if blank else number)
        if set(map(type, values)) != {int}:
            raise ValueError(f"{name}: {self._texts[name][0]} is not a whole number")
        return values

    def _units(self) -> Sequence[str]:
        if not all(units := self._texts["bmUnit"]):
            units = [a or b for a, b in zip(units, self._texts["nationalGridBmUnit"], strict=True)]
        if not all(units):
            raise ValueError("bmUnit: is missing")
        if "\n" in "".join(units):  # Two stray quotes have made one cell of several rows.
            raise ValueError("bmUnit: runs over more than one line")
        return units

    def _check_lengths(self, starts: list[Instant], ends: list[Instant]) -> None:
        lengths = set(map(sub, ends, starts))
        if min(lengths) < 0 or max(lengths) > MAX_RECORD_MINUTES:
            cause = "is before timeFrom" if min(lengths) < 0 else "is more than a month after timeFrom"
            raise ValueError(f"timeTo: {self._texts['timeTo'][0]} {cause}")

    def _check_periods(self, starts: list[Instant], ends: list[Instant]) -> None:
        """A time that misses its stated period is probably on the other clock."""
        times, periods = self._texts["timeFrom"], self._texts["settlementPeriod"]
        for text, period, start in dict.fromkeys(
            compress(zip(times, periods, starts, strict=True), map(lt, starts, ends))
        ):
            found = settlement_period(start)[1]
            if period in ("", str(found)) or self._is_number(period, found):
                continue
            if has_zone(text):
                self._reader.assumptions.setdefault(
                    _PERIOD_NOTE, f"{text} is in period {found}, not {period[:40]}"
                )
                continue
            clock = "on the UK clock" if self._reader.clock is Clock.UK else "as UTC"
            raise ValueError(
                f"timeFrom: {text} has no zone, so it is read {clock}, which is in period {found}, "
                f"not {period[:40]}; add the offset, or choose the other --clock"
            )

    def _is_number(self, text: str, number: int) -> bool:
        try:
            return self._reader.number(text) == number
        except ValueError:
            return False
