"""Variables, exact linear expressions over them, and the rows of constraints."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..numbers import Number, format_number

Label: TypeAlias = Sequence[str | Number]


def in_words(label: Label) -> str:
    return "".join(part if isinstance(part, str) else format_number(part) for part in label)


@dataclass(eq=False, slots=True)
class Variable:
    """`tolerance` is how far an answer's value may be from the one that it stands for."""

    label: Label
    lowest: Number | None
    highest: Number | None
    whole: bool
    tolerance: Number


class Expression:
    """A constant, plus multiples of variables, plus multiples of squares. It is never changed in place."""

    __slots__ = ("constant", "squares", "weights")

    def __init__(
        self,
        weights: dict[Variable, Number],
        constant: Number = 0,
        squares: tuple[tuple[Number, Expression], ...] = (),
    ) -> None:
        self.weights = weights
        self.constant = constant
        self.squares = squares

    def __add__(self, other: Term) -> Expression:
        if not isinstance(other, Expression):
            return Expression(self.weights, self.constant + other, self.squares)
        weights = self.weights.copy()
        for each, weight in other.weights.items():
            weights[each] = weights.get(each, 0) + weight
        return Expression(weights, self.constant + other.constant, self.squares + other.squares)

    def __radd__(self, other: Number) -> Expression:
        return self + other

    def __mul__(self, factor: Number) -> Expression:
        if not factor:
            return Expression({})
        weights = {each: weight * factor for each, weight in self.weights.items()}
        squares = self.squares and tuple((weight * factor, base) for weight, base in self.squares)
        return Expression(weights, self.constant * factor, squares)

    def __rmul__(self, factor: Number) -> Expression:
        return self * factor

    def __neg__(self) -> Expression:
        return self * -1

    def __sub__(self, other: Term) -> Expression:
        if not isinstance(other, Expression) or other.squares:
            return self + -other
        weights = self.weights.copy()
        for each, weight in other.weights.items():
            weights[each] = weights.get(each, 0) - weight
        return Expression(weights, self.constant - other.constant, self.squares)

    def __rsub__(self, other: Number) -> Expression:
        return -self + other

    def value(self, values: Mapping[Variable, Number]) -> Number:
        linear = sum(weight * values[each] for each, weight in self.weights.items())
        return self.constant + linear + sum(weight * base.value(values) ** 2 for weight, base in self.squares)


Term: TypeAlias = Expression | Number


def as_expression(term: Term) -> Expression:
    return term if isinstance(term, Expression) else Expression({}, term)


def variable(
    label: Label, lowest: Number | None, highest: Number | None, whole: bool = False, tolerance: Number = 0
) -> Term:
    return Expression({Variable(label, lowest, highest, whole, tolerance): 1})


def square(term: Term) -> Term:
    return Expression({}, 0, ((1, term),)) if isinstance(term, Expression) else term * term


def total(terms: Iterable[Term]) -> Term:
    """As `sum`, without copying the running total at each step."""
    weights: dict[Variable, Number] = {}
    constant: Number = 0
    squares: list[tuple[Number, Expression]] = []
    for term in terms:
        if isinstance(term, Expression):
            for each, weight in term.weights.items():
                weights[each] = weights.get(each, 0) + weight
            constant += term.constant
            squares += term.squares
        else:
            constant += term
    return Expression(weights, constant, tuple(squares)) if weights or squares else constant


@dataclass(slots=True)
class Row:
    """Its left side less its right side, which is `capped` at zero, `floored` at zero, or both."""

    difference: Expression
    capped: bool
    floored: bool
    label: Label

    def place(self, constraint: str) -> str:
        return f"{constraint} at {in_words(self.label)}" if self.label else constraint

    def excess(self, values: Mapping[Variable, Number]) -> Number:
        """How far the left side is above what is allowed, or if negative, below it."""
        difference = self.difference.value(values)
        return difference if (self.capped if difference > 0 else self.floored) else 0


def at_most(left: Term, right: Term, label: Label) -> Row:
    return Row(as_expression(left - right), True, False, label)


def at_least(left: Term, right: Term, label: Label) -> Row:
    return Row(as_expression(left - right), False, True, label)


def equal(left: Term, right: Term, label: Label) -> Row:
    return Row(as_expression(left - right), True, True, label)
