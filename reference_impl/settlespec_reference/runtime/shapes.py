"""Shapes turn plain JSON values into a calculation's exact values, and back."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any, Protocol

from .errors import InputError, UndefinedError, suggestion
from .instants import Instant, format_instant, from_datetime, parse_instant
from .numbers import Number, exact, format_number, to_decimal
from .profile import Profile
from .profile_functions import Segment, profile

_NUMBER_KINDS = str | int | Decimal | float


class Shape(Protocol):
    def read(self, raw: Any) -> Any:
        """The exact value. Raises InputError, whose field is relative to this value."""

    def write(self, value: Any) -> Any:
        """Plain data: dicts, lists, text, booleans, ints and Decimals."""


def _wrong_kind(wanted: str, raw: object) -> InputError:
    kinds = {dict: "an object", list: "a list", bool: str(raw).lower(), type(None): "null"}
    found = next((name for kind, name in kinds.items() if isinstance(raw, kind)), repr(str(raw)[:40]))
    return InputError("", f"expected {wanted}, not {found}")


@dataclass(frozen=True, slots=True)
class NumberShape:
    unit: str = ""
    whole: bool = False
    min: Number | None = None
    max: Number | None = None
    above: Number | None = None
    below: Number | None = None
    tolerance: Number | None = None

    def read(self, raw: Any) -> Number:
        if isinstance(raw, bool) or not isinstance(raw, _NUMBER_KINDS):
            raise _wrong_kind("a number", raw)
        try:
            value = exact(str(raw).strip())
        except ValueError as error:
            raise InputError("", str(error)) from None
        if self.whole and value.denominator != 1:
            raise InputError("", f"must be a whole number, not {raw}")
        if self.min is self.max is self.above is self.below is None:
            return value
        for words, bound, broken in (
            ("at least", self.min, self.min is not None and value < self.min),
            ("at most", self.max, self.max is not None and value > self.max),
            ("above", self.above, self.above is not None and value <= self.above),
            ("below", self.below, self.below is not None and value >= self.below),
        ):
            if broken and bound is not None:
                raise InputError(
                    "", f"must be {words} {format_number(bound)} {self.unit}".strip() + f", not {raw}"
                )
        return value

    def write(self, value: Number) -> int | Decimal:
        return int(value) if self.whole else to_decimal(value)


@dataclass(frozen=True, slots=True)
class TimeShape:
    def read(self, raw: Any) -> Instant:
        if isinstance(raw, datetime):
            return from_datetime(raw)
        if not isinstance(raw, str):
            raise _wrong_kind("an ISO 8601 time", raw)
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
        raise _wrong_kind("true or false", raw)

    def write(self, value: bool) -> bool:
        return value


@dataclass(frozen=True, slots=True)
class TextShape:
    choices: tuple[str, ...] = ()

    def read(self, raw: Any) -> str:
        if not isinstance(raw, str):
            raise _wrong_kind("text", raw)
        if self.choices and raw not in self.choices:
            raise InputError("", f"unknown value {raw[:40]!r}{suggestion(raw, self.choices)}")
        return str(raw)

    def write(self, value: str) -> str:
        return value


@dataclass(frozen=True, slots=True)
class OptionalShape:
    inner: Shape

    def read(self, raw: Any) -> Any:
        return None if raw is None else self.inner.read(raw)

    def write(self, value: Any) -> Any:
        return None if value is None else self.inner.write(value)


@dataclass(frozen=True, slots=True)
class ListShape:
    item: Shape

    @property
    def key(self) -> tuple[str, ...]:
        """The fields that identify a row, if this list is a keyed table."""
        return self.item.key if isinstance(self.item, RecordShape) else ()

    def read(self, raw: Any) -> list[Any]:
        if not isinstance(raw, list | tuple):
            raise _wrong_kind("a list", raw)
        items = []
        for index, item in enumerate(raw):
            try:
                items.append(self.item.read(item))
            except InputError as error:
                raise error.within(f"[{index}]") from None
        if self.key:
            self._refuse_repeats(items, raw)
        return items

    def _refuse_repeats(self, rows: list[Any], raw: Any) -> None:
        seen: dict[tuple[Any, ...], int] = {}
        for index, row in enumerate(rows):
            earlier = seen.setdefault(tuple(getattr(row, name) for name in self.key), index)
            if earlier != index:
                named = " and ".join(f"{name} {raw[index].get(name)}" for name in self.key)
                raise InputError(f"[{index}]", f"repeats the {named} of item {earlier}")

    def write(self, value: list[Any]) -> list[Any]:
        return [self.item.write(item) for item in value]


@dataclass(frozen=True, slots=True)
class Field:
    """A field that is not `required` takes `default`, as plain data, when it is absent or null."""

    shape: Shape
    required: bool = True
    default: Any = None


@dataclass(frozen=True, slots=True)
class RecordShape:
    fields: Mapping[str, Field]
    build: Callable[..., Any] = dict
    key: tuple[str, ...] = ()
    check: Callable[..., None] | None = None

    def read(self, raw: Any) -> Any:
        if type(raw) is not dict and not isinstance(raw, Mapping):
            raise _wrong_kind(f"an object with {', '.join(self.fields) or 'no fields'}", raw)
        for name in raw:
            if name not in self.fields:
                raise InputError(str(name), f"unknown field{suggestion(str(name), self.fields)}")
        values = {}
        for name, field in self.fields.items():
            given = raw.get(name)
            if field.required and name not in raw:
                raise InputError(name, "is required but missing")
            try:
                values[name] = field.shape.read(field.default if given is None else given)
            except InputError as error:
                raise error.within(name) from None
        if self.check:
            self.check(**values)
        return self.build(**values)

    def write(self, value: Any) -> dict[str, Any]:
        return {
            name: field.shape.write(value[name] if isinstance(value, dict) else getattr(value, name))
            for name, field in self.fields.items()
        }


def _check_segment(*, time_from: Instant, time_to: Instant, **_levels: Number) -> None:
    if time_to < time_from:
        raise InputError("time_to", f"{format_instant(time_to)} is before time_from")


SEGMENT = RecordShape(
    {
        "time_from": Field(TimeShape()),
        "time_to": Field(TimeShape()),
        "level_from": Field(NumberShape("MW")),
        "level_to": Field(NumberShape("MW")),
    },
    Segment,
    check=_check_segment,
)
_SEGMENTS = ListShape(SEGMENT)


@dataclass(frozen=True, slots=True)
class ProfileShape:
    """`time_step` and `level_step` are the grid on which the points of an answer must lie."""

    unit: str = "MW"
    tolerance: Number | None = None
    time_step: Number | None = None
    level_step: Number | None = None

    def read(self, raw: Any) -> Profile:
        try:
            return profile(_SEGMENTS.read(raw))
        except UndefinedError as error:
            raise InputError("", str(error)) from None

    def write(self, value: Profile) -> list[Any]:
        return [
            {
                "time_from": format_instant(start),
                "time_to": format_instant(end),
                "level_from": to_decimal(first),
                "level_to": to_decimal(last),
            }
            for start, end, first, last in value.pieces
        ]
