"""The GB settlement calendar: half hours counted from midnight on the UK clock."""

from __future__ import annotations

from datetime import date, datetime, time, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

from .instants import Instant, from_datetime, to_datetime

PERIOD_MINUTES = 30
UK_CLOCK = ZoneInfo("Europe/London")


def day_start(day: date) -> Instant:
    return from_datetime(datetime.combine(day, time(), UK_CLOCK))


def periods_in(day: date) -> int:
    """46, 48 or 50."""
    return int((day_start(day + timedelta(days=1)) - day_start(day)) // PERIOD_MINUTES)


@lru_cache(maxsize=4096)
def settlement_period(instant: Instant) -> tuple[date, int]:
    """The settlement date and period number that hold an instant."""
    day = to_datetime(instant).astimezone(UK_CLOCK).date()
    return day, int((instant - day_start(day)) // PERIOD_MINUTES) + 1


def period_starts(time_from: Instant, time_to: Instant) -> range:
    """The starts of the periods that share some length of time with a span."""
    first = int(time_from // PERIOD_MINUTES) * PERIOD_MINUTES
    return range(first, -int(-time_to // 1) if time_to > time_from else first, PERIOD_MINUTES)
