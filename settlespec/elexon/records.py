"""One row of Elexon's data, whichever file format it came in."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from settlespec_reference.runtime.calendar import settlement_period
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Piece

from ..errors import UsageError
from ..files.delimited import read_flag, read_number, read_time

T = TypeVar("T")

_ZONE = re.compile(r"Z$|:\d\d(\.\d+)?[+-]\d")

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
# Published beside the others, but no part of Section T's volumes.
UNUSED_DATASETS = ("QPN",)
MAX_RECORD_MINUTES = 31 * 24 * 60


@dataclass(slots=True)
class MarketRecord:
    """`number` is of the pair, the acceptance or the notification, and `time` is when it was issued."""

    place: str
    dataset: str
    unit: str
    segment: Piece
    number: int = 0
    time: Instant | None = None
    prices: tuple[Number, Number] = (0, 0)  # offer, bid
    rr_flags: tuple[bool, bool] = (False, False)  # instruction, schedule


def read_record(place: str, dataset: str, cells: Mapping[str, str], decimal_commas: bool) -> MarketRecord:
    def cell(name: str, read: Callable[[str], T]) -> T:
        try:
            return read(cells.get(name, ""))
        except ValueError as error:
            raise UsageError(f"{place}: {name}: {error if cells.get(name) else 'is missing'}") from None

    def number(text: str) -> Number:
        return read_number(text, decimal_commas)

    def whole(text: str) -> int:
        if not isinstance(value := number(text), int):
            raise ValueError(f"{text} is not a whole number")
        return value

    unit = cells.get("bmUnit") or cells.get("nationalGridBmUnit")
    if not unit:
        raise UsageError(f"{place}: bmUnit: is missing")
    start, end = cell("timeFrom", read_time), cell("timeTo", read_time)
    if not 0 <= end - start <= MAX_RECORD_MINUTES:
        cause = "is before timeFrom" if end < start else "is more than a month after timeFrom"
        raise UsageError(f"{place}: timeTo: {cells['timeTo']} {cause}")
    # A time with no zone that misses its stated period is almost surely on the summer clock.
    if dataset in ("PN", "BOD") and cells.get("settlementPeriod") and not _ZONE.search(cells["timeFrom"]):
        stated, found = cell("settlementPeriod", whole), settlement_period(start)[1]
        if start < end and stated != found:
            raise UsageError(
                f"{place}: timeFrom: {cells['timeFrom']} has no zone, so it is read as UTC, which is in "
                f"period {found}, not {stated}; give UTC times, or add their offset"
            )
    record = MarketRecord(
        place, dataset, unit, (start, end, cell("levelFrom", number), cell("levelTo", number))
    )
    if dataset == "BOD":
        record.number, record.prices = cell("pairId", whole), (cell("offer", number), cell("bid", number))
    elif dataset == "BOALF":
        record.number, record.time = cell("acceptanceNumber", whole), cell("acceptanceTime", read_time)
        record.rr_flags = cell("rrFlag", read_flag), cell("rrScheduleFlag", read_flag)
    elif cells.get("notificationTime"):
        record.time = cell("notificationTime", read_time)
        record.number = cell("notificationSequence", whole) if cells.get("notificationSequence") else 0
    return record
