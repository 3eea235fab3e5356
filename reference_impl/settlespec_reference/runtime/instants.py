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
_MICROSECONDS_PER_MINUTE = 60_000_000
# `fromisoformat` alone would also take a bare date, and any character before the time.
_DATE_AND_TIME = re.compile(r"\d{4}-?\d\d-?\d\d[T ]\d\d:?\d\d")


def from_datetime(moment: datetime) -> Instant:
    """A datetime with no zone is read as UTC."""
    if moment.tzinfo is None:
        moment = moment.replace(tzinfo=UTC)
    microseconds = (moment - _EPOCH) // _MICROSECOND
    minutes, rest = divmod(microseconds, _MICROSECONDS_PER_MINUTE)
    return divide(microseconds, _MICROSECONDS_PER_MINUTE) if rest else minutes


def to_datetime(instant: Instant) -> datetime:
    scaled = instant * _MICROSECONDS_PER_MINUTE
    microseconds = scaled if isinstance(scaled, int) else round_nearest(scaled, 1)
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


@lru_cache(maxsize=65536)
def format_instant(instant: Instant) -> str:
    return to_datetime(instant).isoformat().replace("+00:00", "Z")
