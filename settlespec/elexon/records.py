"""One row of Elexon's data, whichever file format it came in."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from settlespec_reference.runtime.calendar import settlement_period
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Piece

from ..errors import UsageError
from ..files.cells import CellReader, Clock, has_zone, read_flag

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


def _whole(text: str, reader: CellReader) -> int:
    if not isinstance(value := reader.number(text), int):
        raise ValueError(f"{text} is not a whole number")
    return value


def _check_period(text: str, start: Instant, stated: int, reader: CellReader) -> None:
    """A time with no zone that misses its stated period is almost surely on the other clock."""
    if stated != (found := settlement_period(start)[1]):
        clock = "on the UK clock" if reader.clock is Clock.UK else "as UTC"
        raise ValueError(
            f"{text} has no zone, so it is read {clock}, which is in period {found}, not {stated}; "
            "add the offset, or choose the other --clock"
        )


def read_record(place: str, dataset: str, cells: Mapping[str, str], reader: CellReader) -> MarketRecord:
    """`name` is always the field being read."""
    read_number, read_time = reader.number, reader.time
    cell = cells.get
    if not (unit := cell("bmUnit") or cell("nationalGridBmUnit")):
        raise UsageError(f"{place}: bmUnit: is missing")
    if "\n" in unit:  # Two stray quotes have made one cell of several rows.
        raise UsageError(f"{place}: bmUnit: runs over more than one line")
    try:
        start = read_time(cell(name := "timeFrom", ""))
        end = read_time(cell(name := "timeTo", ""))
        if not 0 <= end - start <= MAX_RECORD_MINUTES:
            cause = "is before timeFrom" if end < start else "is more than a month after timeFrom"
            raise ValueError(f"{cells[name]} {cause}")
        if dataset in ("PN", "BOD") and not has_zone(cells["timeFrom"]) and cell(name := "settlementPeriod"):
            stated, name = _whole(cells[name], reader), "timeFrom"
            if start < end:
                _check_period(cells[name], start, stated, reader)
        level_from = read_number(cell(name := "levelFrom", ""))
        segment = start, end, level_from, read_number(cell(name := "levelTo", ""))
        if dataset == "BOD":
            pair = _whole(cell(name := "pairId", ""), reader)
            offer = read_number(cell(name := "offer", ""))
            bid = read_number(cell(name := "bid", ""))
            return MarketRecord(place, dataset, unit, segment, pair, None, (offer, bid))
        if dataset == "BOALF":
            number = _whole(cell(name := "acceptanceNumber", ""), reader)
            issued = read_time(cell(name := "acceptanceTime", ""))
            flags = read_flag(cell(name := "rrFlag", "")), read_flag(cell(name := "rrScheduleFlag", ""))
            return MarketRecord(place, dataset, unit, segment, number, issued, rr_flags=flags)
        if dataset == "PN":
            return MarketRecord(place, dataset, unit, segment)
        sequence = _whole(cell(name := "notificationSequence") or "0", reader)
        notified = read_time(cells[name]) if cell(name := "notificationTime") else None
        return MarketRecord(place, dataset, unit, segment, sequence, notified)
    except ValueError as error:
        raise UsageError(f"{place}: {name}: {error if cell(name) else 'is missing'}") from None
