"""Wrong versions of built-in functions, as programmers often write them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import reduce

from settlespec_reference.runtime.models.linear import Label, Row, Term, at_most
from settlespec_reference.runtime.numbers import Number, divide, round_down
from settlespec_reference.runtime.profile import Profile, paired


def round_up(value: Number, step: Number) -> Number:
    return -round_down(-value, step)


def round_half_up(value: Number, step: Number) -> Number:
    return round_down(value + divide(step, 2), step)


def round_half_even(value: Number, step: Number) -> Number:
    return int(round(divide(value, step))) * step  # noqa: RUF046 (gmpy2 rounds to its own integer type)


def utc_time_of_day(time: Number) -> Number:
    return time - round_down(time, 24 * 60)


def not_enforced(_left: Term, _right: Term, label: Label) -> Row:
    return at_most(0, 0, label)


def highest_ignoring_crossings(values: Iterable[Profile | Number]) -> Profile:
    return _at_points_only(max, values)


def lowest_ignoring_crossings(values: Iterable[Profile | Number]) -> Profile:
    return _at_points_only(min, values)


def _at_points_only(
    choose: Callable[[Number, Number], Number], values: Iterable[Profile | Number]
) -> Profile:
    first, *others = sorted(values, key=lambda value: not isinstance(value, Profile))
    assert isinstance(first, Profile)

    def combine(one: Profile, other: Profile | Number) -> Profile:
        return Profile((s, e, choose(a0, b0), choose(a1, b1)) for s, e, a0, a1, b0, b1 in paired(one, other))

    return reduce(combine, others, first)
