"""The UK clock, which Ireland shares, and the half hours counted from its midnight."""

from __future__ import annotations

import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

from .errors import UndefinedError
from .instants import OUT_OF_RANGE, Instant, from_datetime, to_datetime
from .numbers import Number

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


@lru_cache(maxsize=4096)
def period_starts(time_from: Instant, time_to: Instant) -> range:
    """The starts of the periods that share some length of time with a span."""
    first = int(time_from // PERIOD_MINUTES) * PERIOD_MINUTES
    return range(first, -int(-time_to // 1) if time_to > time_from else first, PERIOD_MINUTES)


def _local(instant: Instant) -> datetime:
    """The clock at the start of the instant's minute: a datetime would round a finer time."""
    try:
        return to_datetime(int(instant // 1)).astimezone(UK_CLOCK)
    except OverflowError:
        raise UndefinedError(OUT_OF_RANGE) from None


def local_time_of_day(instant: Instant) -> Number:
    """What the clock shows, in minutes. When it goes back, an hour of these is shown twice."""
    clock = _local(instant)
    return clock.hour * 60 + clock.minute + instant % 1


def local_day_start(instant: Instant, days_later: int = 0) -> Instant:
    try:
        return day_start(_local(instant).date() + timedelta(days=int(days_later)))
    except OverflowError:
        raise UndefinedError(OUT_OF_RANGE) from None


def local_month(instant: Instant) -> str:
    """Such as 2015-06."""
    return _local(instant).date().isoformat()[:7]


def is_month(text: str) -> bool:
    """Whether `local_month` could have written it."""
    return re.fullmatch(r"(?!0000)[0-9]{4}-(0[1-9]|1[0-2])", text) is not None


def local_month_start(instant: Instant, months_later: int = 0) -> Instant:
    clock = _local(instant)
    year, month = divmod(clock.year * 12 + clock.month - 1 + int(months_later), 12)
    try:
        return day_start(date(year, month + 1, 1))
    except (OverflowError, ValueError):
        raise UndefinedError(OUT_OF_RANGE) from None
