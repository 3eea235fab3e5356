"""Instants: exact minutes since 1970-01-01T00:00Z, so that a difference is a duration in minutes."""

from __future__ import annotations

import re
from datetime import MAXYEAR, MINYEAR, UTC, datetime, timedelta
from functools import lru_cache
from typing import TypeAlias

from .errors import UndefinedError
from .numbers import Number, divide, round_nearest

Instant: TypeAlias = Number

OUT_OF_RANGE = "a time falls outside the years 1 to 9999"

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_MINUTES_PER_DAY = 24 * 60
_MICROSECONDS_PER_MINUTE = 60_000_000
# `fromisoformat` alone would also take a bare date, and any character before the time.
_DATE_AND_TIME = re.compile(r"\d{4}-?\d\d-?\d\d[T ]\d\d:?\d\d")


def from_datetime(moment: datetime) -> Instant:
    """A datetime with no zone is read as UTC."""
    if moment.tzinfo is None:
        moment = moment.replace(tzinfo=UTC)
    elapsed = moment - _EPOCH
    if elapsed.microseconds or elapsed.seconds % 60:
        return divide(elapsed // _MICROSECOND, _MICROSECONDS_PER_MINUTE)
    return elapsed.days * _MINUTES_PER_DAY + elapsed.seconds // 60


def to_datetime(instant: Instant) -> datetime:
    microseconds = round_nearest(instant * _MICROSECONDS_PER_MINUTE, 1)
    try:
        return _EPOCH + microseconds * _MICROSECOND
    except OverflowError:
        raise UndefinedError(OUT_OF_RANGE) from None


@lru_cache(maxsize=65536)
def parse_instant(text: str) -> Instant:
    """Read an ISO 8601 date and time. Raises ValueError if it is not one."""
    if _DATE_AND_TIME.match(text):
        try:
            moment = datetime.fromisoformat(text)
            if MINYEAR < moment.year < MAXYEAR:  # At either end, an offset or a day more would overflow.
                return from_datetime(moment)
        except ValueError:
            pass
    raise ValueError(f"{text[:40]!r} is not an ISO 8601 time such as 2022-01-01T14:30:00Z")


def format_instant(instant: Instant) -> str:
    if type(instant) is not int:
        return to_datetime(instant).isoformat().replace("+00:00", "Z")
    day, minute = divmod(instant, _MINUTES_PER_DAY)
    return _date_text(day) + _clock_text(minute)


@lru_cache(maxsize=4096)
def _date_text(day: int) -> str:
    return to_datetime(day * _MINUTES_PER_DAY).date().isoformat()


@lru_cache(maxsize=_MINUTES_PER_DAY)
def _clock_text(minute: int) -> str:
    return f"T{minute // 60:02}:{minute % 60:02}:00Z"
