"""Everything that generated formulas call, as `fn.name`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TypeVar

from .calendar import is_month, local_day_start, local_month, local_month_start, local_time_of_day
from .errors import InputError, InvariantError, UndefinedError
from .instants import format_instant, parse_instant
from .numbers import Number, divide, exact, format_number, round_down, round_nearest
from .profile import Profile
from .profile_functions import (
    Segment,
    always,
    during,
    empty,
    end,
    ever,
    first_reach,
    flat,
    highest,
    highest_level,
    integral,
    joined,
    just_after,
    just_before,
    lowest,
    lowest_level,
    overlay,
    profile,
    segments,
    spans_where,
    start,
    through,
    uncovered,
)
from .tables import grouped, overlapping

__all__ = [
    "InputError",
    "InvariantError",
    "Segment",
    "always",
    "distinct",
    "divide",
    "during",
    "empty",
    "end",
    "ever",
    "exact",
    "first",
    "first_reach",
    "flat",
    "format_instant",
    "format_number",
    "greatest",
    "grouped",
    "highest",
    "highest_level",
    "integral",
    "is_month",
    "item",
    "joined",
    "just_after",
    "just_before",
    "last",
    "least",
    "local_day_start",
    "local_month",
    "local_month_start",
    "local_time_of_day",
    "lowest",
    "lowest_level",
    "magnitude",
    "overlapping",
    "overlay",
    "parse_instant",
    "profile",
    "refuse",
    "round_down",
    "round_nearest",
    "segments",
    "spans_where",
    "start",
    "through",
    "uncovered",
]

T = TypeVar("T")
N = TypeVar("N", int, Number)
M = TypeVar("M", int, Number, Profile)


def magnitude(value: M) -> M:
    """`abs`, typed to give back what it is given."""
    return value.__abs__()


def greatest(values: Iterable[N]) -> N:
    return max(_not_empty(values, "max"))


def least(values: Iterable[N]) -> N:
    return min(_not_empty(values, "min"))


def item(items: Sequence[T], index: int) -> T:
    """Python would read a negative index from the end, and hide an off-by-one."""
    if not 0 <= index < len(items):
        raise UndefinedError(f"index {index} is out of range for a list of {len(items)}")
    return items[index]


def first(items: Iterable[T]) -> T:
    for each in items:
        return each
    raise UndefinedError("first of an empty list")


def last(items: Iterable[T]) -> T:
    return _not_empty(items, "last")[-1]


def distinct(items: Iterable[T]) -> list[T]:
    return list(dict.fromkeys(items))


def refuse(problems: Iterable[Exception]) -> None:
    for problem in problems:
        raise problem


def _not_empty(items: Iterable[T], function: str) -> list[T]:
    listed = list(items)
    if not listed:
        raise UndefinedError(f"{function} of an empty list")
    return listed
