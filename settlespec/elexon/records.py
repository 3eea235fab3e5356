"""One row of Elexon's data, whichever file format it came in."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from settlespec_reference.runtime.calendar import settlement_period
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Piece

from ..errors import UsageError
from ..files.delimited import read_flag, read_number, read_time

_OFFSET = re.compile(r":\d\d(\.\d+)?[+-]\d")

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


def _has_zone(time: str) -> bool:
    return time.endswith("Z") or bool(_OFFSET.search(time))


def _whole(text: str, decimal_commas: bool) -> int:
    if not isinstance(value := read_number(text, decimal_commas), int):
        raise ValueError(f"{text} is not a whole number")
    return value


def read_record(place: str, dataset: str, cells: Mapping[str, str], commas: bool) -> MarketRecord:
    """`commas` says whether a comma may mark decimals. `name` is always the field being read."""
    cell = cells.get
    if not (unit := cell("bmUnit") or cell("nationalGridBmUnit")):
        raise UsageError(f"{place}: bmUnit: is missing")
    try:
        start = read_time(cell(name := "timeFrom", ""))
        end = read_time(cell(name := "timeTo", ""))
        if not 0 <= end - start <= MAX_RECORD_MINUTES:
            cause = "is before timeFrom" if end < start else "is more than a month after timeFrom"
            raise ValueError(f"{cells[name]} {cause}")
        # A time with no zone that misses its stated period is almost surely on the summer clock.
        if dataset in ("PN", "BOD") and not _has_zone(cells["timeFrom"]) and cell(name := "settlementPeriod"):
            stated, found = _whole(cells[name], commas), settlement_period(start)[1]
            if start < end and stated != found:
                name = "timeFrom"
                raise ValueError(
                    f"{cells[name]} has no zone, so it is read as UTC, which is in "
                    f"period {found}, not {stated}; give UTC times, or add their offset"
                )
        level_from = read_number(cell(name := "levelFrom", ""), commas)
        segment = start, end, level_from, read_number(cell(name := "levelTo", ""), commas)
        if dataset == "BOD":
            pair = _whole(cell(name := "pairId", ""), commas)
            offer = read_number(cell(name := "offer", ""), commas)
            bid = read_number(cell(name := "bid", ""), commas)
            return MarketRecord(place, dataset, unit, segment, pair, None, (offer, bid))
        if dataset == "BOALF":
            number = _whole(cell(name := "acceptanceNumber", ""), commas)
            issued = read_time(cell(name := "acceptanceTime", ""))
            flags = read_flag(cell(name := "rrFlag", "")), read_flag(cell(name := "rrScheduleFlag", ""))
            return MarketRecord(place, dataset, unit, segment, number, issued, rr_flags=flags)
        if dataset == "PN":
            return MarketRecord(place, dataset, unit, segment)
        sequence = _whole(cell(name := "notificationSequence") or "0", commas)
        notified = read_time(cells[name]) if cell(name := "notificationTime") else None
        return MarketRecord(place, dataset, unit, segment, sequence, notified)
    except ValueError as error:
        raise UsageError(f"{place}: {name}: {error if cell(name) else 'is missing'}") from None
