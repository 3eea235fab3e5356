"""Compares two versions of a rule by algebra."""

from __future__ import annotations

import random
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

import sympy

from ..checking import types
from ..checking.function import Function
from ..formula import tree
from .convert import Conversion, Expression, NotAFormulaError

# `simplify` has no time limit, so it is given only small expressions.
_MOST_OPERATIONS = 40
_LONGEST_SHOWN = 600
_SAMPLES = 60


@dataclass(frozen=True, slots=True)
class Difference:
    """`text` is after minus before, or why the two could not be compared."""

    verdict: Literal["equivalent", "differs", "undecided"]
    text: str = ""


def difference(before: Function, after: Function) -> Difference:
    """Two rules are equivalent if they agree wherever both have a value."""
    try:
        return _difference(before, after)
    except NotAFormulaError:
        return Difference("undecided", "the rule has no single formula")
    except (TypeError, ValueError, NotImplementedError, RecursionError):
        return Difference("undecided", "SymPy cannot work with these formulas")


def _difference(before: Function, after: Function) -> Difference:
    old, new = Conversion(before), Conversion(after)
    if old.frame != new.frame:
        return Difference("undecided", "the constraint has other rows, or another relation")
    if old.frame and new.expression != 0:  # Scaling both sides leaves a constraint as it was.
        ratio = sympy.cancel(old.expression / new.expression)
        if ratio.is_Rational and (ratio > 0 or (ratio < 0 and old.frame.startswith("equal"))):
            return Difference("equivalent")
    change = _simplified(new.expression - old.expression)
    if change == 0:
        if not _cover_the_same_times(old, new):
            return Difference("undecided", "the levels agree, but the two may cover different times")
        return Difference("equivalent")
    # A term that only one side has may be another spelling of what the other side computes.
    unmatched = change.free_symbols & (old.opaque ^ new.opaque)
    both_sides = bool(unmatched & old.opaque) and bool(unmatched & new.opaque)
    numeric = isinstance(after.result, types.Number | types.Profile) or after.result in (
        types.TIME,
        types.BOOLEAN,
    )
    numeric |= any(isinstance(node, tree.Constraints | tree.Model) for node in after.types)
    if both_sides or not numeric or len(str(change)) > _LONGEST_SHOWN:
        return Difference("undecided", "the change is in tables, profiles or calls of other rules")
    if not _is_ever_nonzero(change):
        return Difference("undecided", f"no value tried separates them, but {change} does not simplify to 0")
    return Difference("differs", _written(change) + ", in the slack" * bool(old.frame))


def _written(change: Expression) -> str:
    """A constant changes by 0.08, not by 2/25."""
    if change.is_Rational and sympy.Rational(str(decimal := Decimal(change.p) / change.q)) == change:
        return f"{decimal:f}"
    return str(change)


def _cover_the_same_times(old: Conversion, new: Conversion) -> bool:
    """Certain only if both are written alike, or both need the same profiles whichever branch is taken."""
    if old.cancels_a_profile or new.cancels_a_profile:
        return False
    if old.expression == new.expression:
        return True
    profiles = old.profiles | new.profiles
    choices = old.expression.atoms(sympy.Piecewise) | new.expression.atoms(sympy.Piecewise)
    return old.expression.free_symbols & profiles == new.expression.free_symbols & profiles and all(
        choice.free_symbols & profiles <= branch.free_symbols
        for choice in choices
        for branch, _ in choice.args
    )


def _simplified(change: Expression) -> Expression:
    if change == 0 or sympy.count_ops(change) > _MOST_OPERATIONS:
        return change
    forms = [sympy.factor(change), sympy.simplify(change)]
    if len(change.atoms(sympy.Min, sympy.Max, sympy.Abs)) in (1, 2, 3):
        by_cases = sympy.simplify(sympy.piecewise_fold(change.rewrite(sympy.Piecewise)))
        forms += [by_cases] if by_cases == 0 else []
    return min(forms, key=sympy.count_ops)


def _is_ever_nonzero(change: Expression) -> bool:
    draw = random.Random(0)
    names = sorted(change.free_symbols, key=str)
    for sample in range(_SAMPLES):
        reach = 10 ** (sample % 5)
        try:
            value = change.xreplace({name: sympy.Integer(draw.randint(-reach, reach)) for name in names})
        except (TypeError, ValueError):  # A comparison met a division by zero.
            continue
        if value.is_Rational and value != 0:
            return True
    return False
