"""The result types of arithmetic and comparison. None means that the operands do not combine."""

from __future__ import annotations

from . import types
from .types import BOOLEAN, CONDITION, TIME, Decided, ListOf, Number, Profile, Text, Type
from .units import MINUTES, NO_UNIT


def arithmetic(operator: str, left: Type, right: Type) -> Type | None:
    if operator in "*/":
        return _product(operator, left, right)
    if left == right == TIME:
        return Number(MINUTES) if operator == "-" else None
    if left == TIME or (right == TIME and operator == "+"):
        return TIME if types.fits(right if left == TIME else left, Number(MINUTES)) else None
    result = types.lifted(left, right)
    return (
        result
        if isinstance(result, Number | Profile | Decided) or (operator == "+" and isinstance(result, ListOf))
        else None
    )


def _product(operator: str, left: Type, right: Type) -> Type | None:
    if operator == "*" and isinstance(right, Profile | Decided):
        left, right = right, left
    if not isinstance(left, Number | Profile | Decided) or not isinstance(right, Number):
        return None  # A product of two profiles, or of two variables, would not be linear.
    factor = (right.unit or NO_UNIT) ** (1 if operator == "*" else -1)
    if isinstance(left, Profile):
        return Profile(left.unit * factor)
    if isinstance(left, Decided):
        return Decided(left.unit and right.unit and left.unit * factor, left.squares)
    whole = left.whole and right.whole and operator == "*"
    return Number(left.unit and right.unit and left.unit * factor, whole)


def comparison(operator: str, left: Type, right: Type) -> Type | None:
    if operator in ("in", "not in"):
        return comparison("==", left, right.item) if isinstance(right, ListOf) else None
    shared = types.lifted(left, right)
    if isinstance(shared, Number) or shared == TIME:
        return BOOLEAN
    if operator not in ("==", "!="):
        return CONDITION if isinstance(shared, Profile) else None
    if isinstance(left, Text) and isinstance(right, Text) and left.choices and right.choices:
        return BOOLEAN if set(left.choices) & set(right.choices) else None
    return BOOLEAN if isinstance(shared, Text) or shared == BOOLEAN else None
