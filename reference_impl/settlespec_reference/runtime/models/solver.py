"""Solves a model with HiGHS, and trusts the answer only after testing its status and residuals."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InfeasibleError, SolverError
from ..functions import magnitude
from ..numbers import Number, exact, format_number
from .checker import NOISE
from .linear import total, variable
from .matrix import Floats, Matrix
from .model import Model, S
from .quadratic import minimise_quadratic
from .search import Found, Status, outcome, search

PLACES, FIGURES = 9, 14
NAMED_CAUSES = 3
DIAGNOSIS_SECONDS, DIAGNOSIS_GAP = 60, 0.01


def from_float(value: float, places: int = PLACES) -> Number:
    """The decimal that a float stands for, without the noise in its last figures."""
    return exact(f"{round(value, places):.{FIGURES}g}")


def solve(model: Model[S], gap: Number, seconds: Number | None, seed: int) -> S:
    """Raises InfeasibleError if nothing meets the constraints, and SolverError if the solver fails."""
    matrix, limit = Matrix(model), np.inf if seconds is None else float(seconds)
    if matrix.whole.any():
        if matrix.hessian:
            raise SolverError("a model cannot have both whole variables and squares")
        found = search(matrix, float(gap), limit, seed)
        values, best = _with_whole_values(matrix, trusted(found, model))
        bound = found.bound
    else:
        matrix.normalise_rows()
        found = _linear(matrix, limit, seed)
        values, best = trusted(found, model), found.cost
        if matrix.hessian:
            values, best = minimise_quadratic(matrix)
        bound = best
    require_feasible(matrix, values)
    exact_values = {
        each: round(value) if each.whole else from_float(value)
        for each, value in zip(matrix.variables, values.tolist(), strict=True)
    }
    return model.record(
        exact_values,
        objective=from_float(best),
        bound=from_float(min(bound, best)),
        finished=found.status == Status.kOptimal,
    )


def _linear(matrix: Matrix, seconds: float, seed: int) -> Found:
    if not matrix.variables:
        values = np.zeros(0)
        status = Status.kInfeasible if matrix.fault(values) else Status.kOptimal
        return Found(status, values, matrix.offset, matrix.offset)
    highs = matrix.loaded(time_limit=seconds, random_seed=seed)
    if matrix.hessian:  # Only feasibility is in question, and the linear part alone may be unbounded.
        count = len(matrix.variables)
        highs.changeColsCost(count, np.arange(count, dtype=np.int32), np.zeros(count))
    return outcome(highs, is_whole=False)


def trusted(found: Found, model: Model[Any]) -> Floats:
    """The values of an optimum, or of the best whole solution at the time limit."""
    if found.status in (Status.kInfeasible, Status.kUnboundedOrInfeasible) and (causes := _causes(model)):
        raise InfeasibleError("", f"nothing meets every constraint; the nearest solution breaks {causes}")
    if found.status not in (Status.kOptimal, Status.kTimeLimit):
        raise SolverError(f"the solver ended with the status {found.status.name.removeprefix('k')}")
    if found.values is None or not np.isfinite(found.bound):
        raise SolverError("the time limit came before the solver had both a solution and a bound")
    return found.values


def require_feasible(matrix: Matrix, values: Floats) -> None:
    if broken := matrix.fault(values):
        raise SolverError(f"the solver's answer breaks {broken}")


def _with_whole_values(matrix: Matrix, values: Floats) -> tuple[Floats, float]:
    """Solves again with the whole variables rounded, so that 0.999999 of a unit leaves no trace."""
    highs = matrix.loaded(solve_relaxation=True)
    columns = np.flatnonzero(matrix.whole).astype(np.int32)
    rounded = values[columns].round()
    highs.changeColsBounds(len(columns), columns, rounded, rounded)
    highs.run()
    if highs.getModelStatus() != Status.kOptimal:
        raise SolverError("the solver's answer does not hold once its whole variables are rounded")
    return np.array(highs.getSolution().col_value), highs.getInfo().objective_function_value


def _causes(model: Model[Any]) -> str:
    """The rows that must give way: the model's own if that is enough, or else any."""
    for firm, soft in ((model.included, model.own), ({}, model.stated)):
        rows = [(name, row) for name, each in soft.items() for row in each]
        gives = [[variable([], 0, None), variable([], 0, None)] for _ in rows]
        eased = [
            replace(row, difference=row.difference + up - down)
            for (_, row), (up, down) in zip(rows, gives, strict=True)
        ]
        variables = {**model.variables, "": gives}
        least = total(each for pair in gives for each in pair)
        matrix = Matrix(Model(dict, variables, firm, {"": eased}, {}, least, model.held))
        highs = matrix.loaded(time_limit=float(DIAGNOSIS_SECONDS), mip_rel_gap=DIAGNOSIS_GAP)
        highs.run()
        if highs.getModelStatus() == Status.kOptimal:
            found = [from_float(value) for value in highs.getSolution().col_value]
            values = dict(zip(matrix.variables, found, strict=True))
            broken = [
                f"{row.place(name)} by {format_number(excess, 3)}"
                for name, row in rows
                if (excess := magnitude(row.excess(values))) > NOISE
            ]
            more = f" and {len(broken) - NAMED_CAUSES} more" if len(broken) > NAMED_CAUSES else ""
            return "; ".join(broken[:NAMED_CAUSES]) + more
    return ""
