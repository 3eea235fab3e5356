"""Exact rational numbers. No value here ever passes through a float."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, TypeAlias, TypeVar

from .errors import UndefinedError

if TYPE_CHECKING:  # gmpy2 ships no types; Fraction has the same arithmetic.
    from fractions import Fraction

    Rational: TypeAlias = Fraction
else:
    from gmpy2 import mpq as Rational

Number: TypeAlias = Rational | int
Step = TypeVar("Step", int, Number)  # A multiple of a whole step is whole.

OUTPUT_PLACES = 12
MAX_DIGITS = 400

_HALF = Rational(1, 2)
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE](?P<exponent>[+-]?[0-9]+))?")


@lru_cache(maxsize=65536)
def exact(text: str) -> Number:
    """The number that a decimal string spells. Raises ValueError if it spells none."""
    match = _DECIMAL.fullmatch(text)
    if not match:
        raise ValueError(f"{text[:40]!r} is not a decimal number")
    if len(text) > MAX_DIGITS or abs(int(match["exponent"] or 0)) > MAX_DIGITS:
        raise ValueError(f"a number may have at most {MAX_DIGITS} digits")
    numerator, denominator = Decimal(text).as_integer_ratio()
    return numerator if denominator == 1 else Rational(numerator, denominator)


def divide(numerator: Number, denominator: Number) -> Number:
    """Exact division; `/` would turn two ints into a float."""
    if not denominator:
        raise UndefinedError("division by zero")
    return (numerator if type(numerator) is Rational else Rational(numerator)) / denominator


def round_down(value: Number, step: Step) -> Step:
    """The greatest multiple of `step` that is not above `value`."""
    if not step:
        raise UndefinedError("division by zero")
    return int(value // step) * step


def round_nearest(value: Number, step: Step) -> Step:
    """The nearest multiple of `step`; halves go away from zero."""
    if type(value) is int and step.numerator == 1:  # The commonest case: it is a multiple already.
        return value
    return _nearest_whole(divide(value, step)) * step


def _nearest_whole(value: Number) -> int:
    return int(value + _HALF if value >= 0 else value - _HALF)  # `int` cuts towards zero.


def to_decimal(value: Number, places: int = OUTPUT_PLACES) -> Decimal:
    """The value rounded for output, without trailing zeros."""
    if value.denominator == 1:
        return Decimal(int(value))
    if not (digits := _nearest_whole(value * 10**places)):
        return Decimal(0)
    text = str(digits)
    kept = max(len(text.rstrip("0")), len(text) - places)
    return Decimal(f"{text[:kept]}e{len(text) - kept - places}")


def format_number(value: Number, places: int = OUTPUT_PLACES) -> str:
    return f"{to_decimal(value, places):f}"
