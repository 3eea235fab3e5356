"""The shapes of single values: numbers, times, flags and text."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from ..errors import InputError, suggestion
from ..instants import Instant, format_instant, from_datetime, parse_instant
from ..numbers import MAX_DIGITS, Number, exact, format_number, to_decimal
from .base import wrong_kind

_NUMBER_KINDS = str | int | Decimal | float


@dataclass(frozen=True, slots=True)
class NumberShape:
    unit: str = ""
    whole: bool = False
    min: Number | None = None
    max: Number | None = None
    above: Number | None = None
    below: Number | None = None
    tolerance: Number | None = None

    @property
    def is_bounded(self) -> bool:
        return not (self.min is self.max is self.above is self.below is None)

    def read(self, raw: Any) -> Number:
        if isinstance(raw, bool) or not isinstance(raw, _NUMBER_KINDS):
            raise wrong_kind("a number", raw)
        try:
            value = exact(str(raw).strip())
        except ValueError as error:
            raise InputError("", str(error)) from None
        return self.checked(value, raw)

    def checked(self, value: Number, raw: object = None) -> Number:
        """The value, if it is in range. `raw` is how it was written."""
        if self.whole and value.denominator != 1:
            wanted = "a whole number"
        elif self.min is not None and value < self.min:
            wanted = f"at least {format_number(self.min)} {self.unit}"
        elif self.max is not None and value > self.max:
            wanted = f"at most {format_number(self.max)} {self.unit}"
        elif self.above is not None and value <= self.above:
            wanted = f"above {format_number(self.above)} {self.unit}"
        elif self.below is not None and value >= self.below:
            wanted = f"below {format_number(self.below)} {self.unit}"
        else:
            return value
        written = format_number(value, MAX_DIGITS) if raw is None else raw
        raise InputError("", f"must be {wanted.strip()}, not {written}")

    def write(self, value: Number) -> int | Decimal:
        return int(value) if self.whole else to_decimal(value)


@dataclass(frozen=True, slots=True)
class TimeShape:
    def read(self, raw: Any) -> Instant:
        if isinstance(raw, datetime):
            return from_datetime(raw)
        if not isinstance(raw, str):
            raise wrong_kind("an ISO 8601 time", raw)
        try:
            return parse_instant(raw.strip())
        except ValueError as error:
            raise InputError("", str(error)) from None

    def write(self, value: Instant) -> str:
        return format_instant(value)


@dataclass(frozen=True, slots=True)
class BooleanShape:
    def read(self, raw: Any) -> bool:
        if isinstance(raw, bool):
            return raw
        if isinstance(raw, str) and raw.lower() in ("true", "false"):
            return raw.lower() == "true"
        raise wrong_kind("true or false", raw)

    def write(self, value: bool) -> bool:
        return value


@dataclass(frozen=True, slots=True)
class TextShape:
    choices: tuple[str, ...] = ()

    def read(self, raw: Any) -> str:
        if not isinstance(raw, str):
            raise wrong_kind("text", raw)
        if self.choices and raw not in self.choices:
            raise InputError("", f"unknown value {raw[:40]!r}{suggestion(raw, self.choices)}")
        return str(raw)

    def write(self, value: str) -> str:
        return value
