"""Tests anyone's solution against a model, in exact arithmetic and with no solver."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..functions import magnitude
from ..numbers import Number, exact, format_number
from .linear import Row, Variable, as_expression, in_words
from .model import Model, S

# The noise of a binary float, allowed on every row beside its variables' tolerances.
NOISE = exact("0.000001")


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault in an answer: under a `clause`, or under the `rule` that defines this symbol."""

    field: str
    expected: str
    actual: str
    clause: str = ""
    rule: str = ""


def objective(model: Model[S], solution: S) -> Number:
    return as_expression(model.objective).value(model.values(solution))


def leeway(model: Model[S], solution: S) -> Number:
    """How much of the objective's linear part could be rounding. No value counts for more than its size."""
    values, weights = model.values(solution), as_expression(model.objective).weights
    return NOISE + sum(
        magnitude(weight) * min(each.tolerance, magnitude(values[each])) for each, weight in weights.items()
    )


def breaches(model: Model[S], solution: S) -> list[Finding]:
    """In the order of the rules. Gives only the first at each place, since the rest often follow from it."""
    first: dict[str, Finding] = {}
    for finding in _breaches(model, model.values(solution)):
        first.setdefault(finding.field or finding.rule, finding)
    return list(first.values())


def allowance(row: Row) -> Number:
    return NOISE + sum(magnitude(weight) * each.tolerance for each, weight in row.difference.weights.items())


def _breaches(model: Model[S], values: Mapping[Variable, Number]) -> Iterator[Finding]:
    for name, each in model.columns():
        value, slack = values[each], each.tolerance + NOISE
        if each.lowest is not None and value < each.lowest - slack:
            yield _outside(name, each, f"at least {format_number(each.lowest, 6)}", value)
        if each.highest is not None and value > each.highest + slack:
            yield _outside(name, each, f"at most {format_number(each.highest, 6)}", value)
    blamed: set[Variable] = set()
    for name, rows in model.stated.items():
        for row in rows:
            if (excess := row.excess(values)) and magnitude(excess) > allowance(row):
                measured = {each for each in row.difference.weights if each.tolerance}
                if measured & blamed:
                    continue  # An earlier row has already shown one of its values to be wrong.
                blamed |= measured if len(measured) == 1 else set()
                actual = f"broken by {format_number(magnitude(excess), 6)}"
                yield Finding(in_words(row.label), "met", actual, rule=name)


def _outside(name: str, variable: Variable, expected: str, value: Number) -> Finding:
    return Finding(in_words(variable.label), expected, format_number(value, 6), rule=name)
