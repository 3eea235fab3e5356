"""A model: variables, constraints and an objective, each under the name of the rule that states it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from ..errors import UndefinedError
from ..numbers import Number
from .linear import Expression, Row, Term, Variable

S = TypeVar("S")


@dataclass(frozen=True, slots=True)
class Model(Generic[S]):
    """`solution` builds the record of its variables' values. Variables stand in nested lists."""

    solution: Callable[..., S]
    variables: Mapping[str, Any]
    included: Mapping[str, Sequence[Row]]
    own: Mapping[str, Sequence[Row]]
    implied: Mapping[str, Sequence[Row]]
    objective: Term
    held: Mapping[Variable, Number] = field(default_factory=dict)

    @property
    def stated(self) -> dict[str, Sequence[Row]]:
        return {**self.included, **self.own}

    def columns(self) -> Iterator[tuple[str, Variable]]:
        for name, nest in self.variables.items():
            yield from ((name, each) for each in _leaves(nest))

    def values(self, solution: S) -> dict[Variable, Number]:
        return {
            each: value
            for name, nest in self.variables.items()
            for each, value in _paired(name, nest, getattr(solution, name))
        }

    def record(self, values: Mapping[Variable, Number], **results: Any) -> S:
        return self.solution(
            **{name: _filled(nest, values) for name, nest in self.variables.items()}, **results
        )


def fixed(model: Model[S], solution: S) -> Model[S]:
    """The linear model that is left when every whole variable keeps its value in the solution."""
    held = {each: value for each, value in model.values(solution).items() if each.whole}
    return replace(model, held=held, implied={})


def _only(expression: Expression) -> Variable:
    return next(iter(expression.weights))


def _leaves(nest: Any) -> list[Variable]:
    return (
        [_only(nest)] if isinstance(nest, Expression) else [each for item in nest for each in _leaves(item)]
    )


def _filled(nest: Any, values: Mapping[Variable, Number]) -> Any:
    return values[_only(nest)] if isinstance(nest, Expression) else [_filled(item, values) for item in nest]


def _paired(name: str, nest: Any, values: Any) -> Iterator[tuple[Variable, Number]]:
    if isinstance(nest, Expression):
        yield _only(nest), values
    elif len(nest) != len(values):
        raise UndefinedError(f"{name} needs {len(nest)} values, not {len(values)}")
    else:
        for index, item in enumerate(nest):
            yield from _paired(f"{name}[{index}]", item, values[index])
