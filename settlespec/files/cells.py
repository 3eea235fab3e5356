"""Reads numbers, times and flags as people type them, and refuses what could mean two things."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from enum import StrEnum
from functools import lru_cache
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calendar import UK_CLOCK
from settlespec_reference.runtime.instants import (
    Instant,
    format_instant,
    from_datetime,
    parse_instant,
    to_datetime,
)
from settlespec_reference.runtime.numbers import MAX_DIGITS, Number, exact, to_decimal

from ..notes import Notes

BARE_TIME_NOTE = "times with no offset are read as UTC; for local times give --clock uk"

_POINT_NOTE = "in numbers such as 1.234, the point is read as marking decimals, not thousands"
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([,. \u00a0\u202f'’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([,.])\d{3}")
_FRACTIONAL = re.compile(r"[+-]?\d*([,.])\d+(?:[eE][+-]?\d+)?")
_BRACKETED = re.compile(r"\((\d[^()]*)\)")  # A negative, as accounts write it.
_TRUTH = {"true": True, "t": True, "yes": True, "y": True, "1": True}
_TRUTH |= {"false": False, "f": False, "no": False, "n": False, "0": False, "": False}

_ZONE = re.compile(r"(?:Z|:\d\d(?:\.\d+)?\s?[+-]\d\d(?::?\d\d)?|\d{4}[+-]\d{4}|UTC|GMT|BST)$", re.I)
_TYPED_TIME = re.compile(
    r"(?P<first>\d{4}|\d\d?)[-/. ](?P<month>\d\d?|[a-z]{3,9})[-/. ](?P<last>\d{4}|\d\d?),?(?:\s+|T)"
    r"(?P<hour>\d\d?)(?P<rest>:\d\d(?::\d\d(?:\.\d+)?)?)\s?(?P<half>[ap]m)?"
    r"\s?(?P<zone>Z|[+-]\d\d(?::?\d\d)?|UTC|GMT|BST)?",
    re.I | re.A,
)
_COMPACT_TIME = re.compile(r"(\d{8})(\d{6})")
_MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_OFFSETS = {"UTC": "Z", "GMT": "Z", "BST": "+01:00"}


class Clock(StrEnum):
    """On which a time with no offset is read. Ireland shares the UK's."""

    UTC = "utc"
    UK = "uk"


def has_zone(time: str) -> bool:
    return time[-1:] == "Z" or bool(_ZONE.search(time))


@lru_cache(maxsize=64)
def read_flag(text: str) -> bool:
    if text.lower() not in _TRUTH:
        raise ValueError(f"{text[:40]!r} is neither true nor false")
    return _TRUTH[text.lower()]


def _decimal_mark(text: str) -> str | None:
    """The mark that a cell proves its table to use."""
    if _EITHER_WAY.fullmatch(text):
        return None
    if grouped := _GROUPED.fullmatch(text):
        return grouped[2] or {",": ".", ".": ","}.get(grouped[1])
    return fractional[1] if (fractional := _FRACTIONAL.fullmatch(text)) else None


class CellReader:
    """For one table. Its methods raise ValueError, and `assumptions` gathers what the user should be told.

    With no `clock`, a time with no offset is read as UTC. Where commas may mark decimals, the table's other
    numbers, of which `sample` gives the first, tell whether 1,234 is more or less than two. In a workbook,
    which `stores_numbers`, a point is not in doubt.
    """

    def __init__(
        self,
        clock: Clock | None = None,
        commas_may_be_decimal: bool = False,
        sample: Iterable[str] = (),
        stores_numbers: bool = False,
    ) -> None:
        self.clock = clock
        self.assumptions: dict[str, str] = {}  # Each with the first cell that needed it.
        self._stores_numbers = stores_numbers
        self._commas_may_be_decimal = commas_may_be_decimal
        self._marks = set(filter(None, map(_decimal_mark, sample))) if commas_may_be_decimal else {"."}
        self._relied_on: dict[str, str] = {}
        self.number = lru_cache(maxsize=65536)(self._number)
        self.time = lru_cache(maxsize=65536)(self._time)

    def tell(self, notes: Notes, place: str) -> None:
        for assumption, example in self.assumptions.items():
            notes.add(assumption, f"{place} ({example})")

    def plain(self, text: str, shape: shapes.Shape) -> Any:
        """The cell as JSON would give it."""
        match shape:
            case shapes.OptionalShape():
                return self.plain(text, shape.inner)
            case shapes.NumberShape():
                return to_decimal(self.number(text), 2 * MAX_DIGITS)
            case shapes.TimeShape():
                return format_instant(self.time(text))
            case shapes.BooleanShape():
                return read_flag(text)
        guarded = text[:1] == "'" and text[1:].lstrip()[:1] in tuple("=+-@")  # Against being run.
        return text[1:] if guarded else text

    def _number(self, text: str) -> Number:
        text = text.replace("\u2212", "-")
        if bracketed := _BRACKETED.fullmatch(text):
            text = f"-{bracketed[1]}"
        mark = self._mark_in(text) if self._commas_may_be_decimal else "."
        if (grouped := _GROUPED.fullmatch(text)) and grouped[1] != mark and grouped[2] in (None, mark):
            text = text.replace(grouped[1], "")
        return exact(text.replace(",", ".") if mark == "," else text)

    def _mark_in(self, text: str) -> str:
        if either := _EITHER_WAY.fullmatch(text):
            known = self._marks or ({"."} if either[1] == "." else set())
            # A point is never taken to group thousands on other cells' word: it is too often typed by habit.
            if len(known) != 1 or (either[1] == "." and known == {","}):
                raise _either_way(text)
            if not (self._marks or self._stores_numbers):
                self.assumptions.setdefault(_POINT_NOTE, text)
            self._relied_on.setdefault(mark := min(known), text)
            return mark
        if proved := _decimal_mark(text):
            self._marks.add(proved)
            self.assumptions.pop(_POINT_NOTE, None)
            for earlier in (each for mark, each in self._relied_on.items() if mark != proved):
                raise ValueError(f"{text!r} marks its decimals another way, so {_either_way(earlier)}")
        return proved or "."

    def _time(self, text: str) -> Instant:
        if text.endswith("Z"):  # As downloads give it.
            with suppress(ValueError):
                return parse_instant(text)
        if compact := _COMPACT_TIME.fullmatch(text):  # The legacy format, which is always in UTC.
            return parse_instant(f"{compact[1]}T{compact[2]}")
        iso = self._as_iso(typed) if (typed := _TYPED_TIME.fullmatch(text)) else text
        try:
            instant = parse_instant(iso)
        except ValueError:
            hint = "; a spreadsheet may have saved it as a number" * bool(_FRACTIONAL.fullmatch(text))
            raise ValueError(
                f"{text[:40]!r} is not a date and time such as 2022-01-31T14:30:00Z or 31/01/2022 14:30{hint}"
            ) from None
        if datetime.fromisoformat(iso).tzinfo:
            return instant
        if self.clock is None:
            self.assumptions.setdefault(BARE_TIME_NOTE, text)
        return _on_uk_clock(instant, text) if self.clock is Clock.UK else instant

    def _as_iso(self, typed: re.Match[str]) -> str:
        """The text as it was, if it names no time."""
        year, day = typed["first"], typed["last"]
        month, hour, half = typed["month"].lower(), int(typed["hour"]), (typed["half"] or "").lower()
        if len(year) < 4:
            year, day = day, year
            if month.isdigit() and len({int(day), int(month)}) == 2 and int(day) <= 12:
                self.assumptions.setdefault("dates such as 01/02/2022 are read with the day first", typed[0])
        if not month.isdigit():
            month = next((str(n) for n, name in enumerate(_MONTHS, start=1) if name.startswith(month)), "")
        if len(year) != 4 or not month or (half and not 1 <= hour <= 12):
            return typed[0]
        hour = hour % 12 + 12 * (half == "pm") if half else hour
        zone = (typed["zone"] or "").upper()
        return f"{year}-{month:0>2}-{day:0>2}T{hour:02}{typed['rest']}{_OFFSETS.get(zone, zone)}"


def _either_way(text: str) -> ValueError:
    return ValueError(
        f"in {text!r} the mark could be for decimals or for thousands; "
        "save with decimal points and no thousands separator"
    )


def _on_uk_clock(as_utc: Instant, text: str) -> Instant:
    first = to_datetime(as_utc).replace(tzinfo=UK_CLOCK)
    if first.utcoffset() == first.replace(fold=1).utcoffset():
        return from_datetime(first)
    if first.astimezone(UTC).astimezone(UK_CLOCK).hour != first.hour:
        raise ValueError(f"{text} is in the hour that is skipped when the clocks go forward")
    raise ValueError(
        f"{text} comes twice, as the clocks go back; add BST for the first or GMT for the second"
    )
