"""Everything that generated optimisation rules call, as `models.name`. HiGHS loads on the first solve."""

from __future__ import annotations

from ..numbers import Number
from .checker import Finding, breaches, leeway, objective
from .linear import Row, Term, at_least, at_most, equal, square, total, variable
from .model import Model, S, fixed

__all__ = [
    "Finding",
    "Model",
    "Row",
    "Term",
    "at_least",
    "at_most",
    "breaches",
    "cost_of_more",
    "equal",
    "fixed",
    "leeway",
    "objective",
    "saving_of_less",
    "solve",
    "square",
    "total",
    "variable",
]


def solve(model: Model[S], gap: Number = 0, seconds: Number | None = None, seed: int = 0) -> S:
    from . import solver

    return solver.solve(model, gap, seconds, seed)


def cost_of_more(model: Model[S], constraint: str) -> list[Number | None]:
    """For each row, how fast the optimum rises as its right side rises. None where it cannot rise."""
    from .marginals import marginals

    return marginals(model, constraint, 1)


def saving_of_less(model: Model[S], constraint: str) -> list[Number | None]:
    """For each row, how fast the optimum falls as its right side falls. None where it cannot fall."""
    from .marginals import marginals

    return marginals(model, constraint, -1)
