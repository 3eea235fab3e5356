"""Finds the cases that a correct program could get wrong only because it computes in binary floats.

The reference is run again with a tiny error in every value that a float could not hold exactly. A tie
between values that floats do hold, such as 20.25 MW to be rounded, is a fair test and stays.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from settlespec_reference.runtime import functions
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.numbers import Number, exact
from settlespec_reference.runtime.profile import Profile

from ..case import Case
from ..engine import Engine, NoValueError
from ..marking import mark
from ..reach import is_solved

_INPUT_ERROR = Decimal("1e-13")
_STEP_ERROR = exact("1e-11")


def survives_floats(engine: Engine, case: Case) -> bool:
    if is_solved(engine, case.calculation):
        return True  # It is judged within a gap, and the reference's own solver uses floats.
    for input_sign, step_sign in ((1, 1), (-1, -1), (1, 0), (-1, 0)):
        inputs = _nudged(case.inputs, input_sign * _INPUT_ERROR)
        if not step_sign and inputs == case.inputs:
            continue
        try:
            with _inexact_functions(step_sign * _STEP_ERROR):
                outputs = engine.run(case.calculation, inputs)
        except NoValueError:
            return False
        except InputError:
            continue  # A check on the input, which sees it before any arithmetic does.
        if mark(engine, case, outputs):
            return False
    return True


def _is_binary(denominator: int) -> bool:
    return not denominator & (denominator - 1)


def _nudged(value: Any, error: Decimal) -> Any:
    if isinstance(value, dict):
        return {name: _nudged(item, error) for name, item in value.items()}
    if isinstance(value, list):
        return [_nudged(item, error) for item in value]
    if isinstance(value, Decimal) and not _is_binary(value.as_integer_ratio()[1]):
        return value * (1 + error)
    return value


@contextmanager
def _inexact_functions(error: Number) -> Iterator[None]:
    def inexact(value: Number) -> Number:
        return value if _is_binary(value.denominator) else value + error

    def of_result(function: Callable[..., Any]) -> Callable[..., Any]:
        return lambda *arguments: inexact(function(*arguments))

    def of_argument(function: Callable[..., Any]) -> Callable[..., Any]:
        return lambda value, step: function(inexact(value), step)

    def of_interpolation(function: Callable[..., Any]) -> Callable[..., Any]:
        def level(profile: Profile, time: Number) -> Any:
            sloping = any(start < time < end and y0 != y1 for start, end, y0, y1 in profile.pieces)
            return function(profile, time) + error * sloping

        return level

    wrappers = {
        **dict.fromkeys(("divide", "integral"), of_result),
        **dict.fromkeys(("round_down", "round_nearest"), of_argument),
        **dict.fromkeys(("just_before", "just_after"), of_interpolation),
    }
    originals = {name: getattr(functions, name) for name in wrappers}
    try:
        vars(functions).update({name: wrap(originals[name]) for name, wrap in wrappers.items()})
        yield
    finally:
        vars(functions).update(originals)
