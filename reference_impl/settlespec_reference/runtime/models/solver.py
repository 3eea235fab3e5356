"""Solves a model with HiGHS, and trusts the answer only after testing its status and residuals."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import highspy
import numpy as np

from ..errors import InfeasibleError, SolverError
from ..functions import magnitude
from ..numbers import Number, exact, format_number
from .checker import NOISE
from .linear import total, variable
from .matrix import Floats, Matrix
from .model import Model, S
from .quadratic import minimise_quadratic

PLACES, FIGURES = 9, 14
NAMED_CAUSES = 3
DIAGNOSIS_SECONDS, DIAGNOSIS_GAP = 60, 0.01

Status = highspy.HighsModelStatus


def from_float(value: float, places: int = PLACES) -> Number:
    """The decimal that a float stands for, without the noise in its last figures."""
    return exact(f"{round(value, places):.{FIGURES}g}")


def solve(model: Model[S], gap: Number, seconds: Number | None, seed: int) -> S:
    """Raises InfeasibleError if nothing meets the constraints, and SolverError if the solver fails."""
    matrix = Matrix(model)
    if not matrix.whole.any():
        matrix.normalise_rows()
    if matrix.hessian and matrix.whole.any():
        raise SolverError("a model cannot have both whole variables and squares")
    limit = np.inf if seconds is None else float(seconds)
    highs = matrix.loaded(mip_rel_gap=float(gap), time_limit=limit, random_seed=seed)
    if matrix.hessian:  # Only a feasible start is wanted, and the linear part alone may be unbounded.
        count = len(matrix.variables)
        highs.changeColsCost(count, np.arange(count, dtype=np.int32), np.zeros(count))
    values = run(highs, model, matrix)
    finished = highs.getModelStatus() != Status.kTimeLimit
    best = highs.getInfo().objective_function_value if matrix.variables else matrix.offset
    bound = highs.getInfo().mip_dual_bound if matrix.whole.any() else best
    if not np.isfinite(bound):
        raise SolverError("the time limit came before the solver had proved any bound")
    if matrix.hessian:
        values, best = minimise_quadratic(matrix)
        bound = best
    elif matrix.whole.any():
        values, best = _with_whole_values(matrix, values)
    require_feasible(matrix, values)
    exact_values = {
        each: round(value) if each.whole else from_float(value)
        for each, value in zip(matrix.variables, values.tolist(), strict=True)
    }
    return model.record(
        exact_values,
        objective=from_float(best),
        bound=from_float(min(bound, best)),
        finished=finished,
    )


def run(highs: Any, model: Model[Any], matrix: Matrix) -> Floats:
    """The values of an optimum, or of the best whole solution at the time limit."""
    highs.run()
    status = highs.getModelStatus()
    if status == Status.kModelEmpty:
        status = (
            Status.kOptimal if (matrix.floors <= 0).all() and (matrix.caps >= 0).all() else Status.kInfeasible
        )
    if status in (Status.kInfeasible, Status.kUnboundedOrInfeasible) and (causes := _causes(model)):
        raise InfeasibleError("", f"nothing meets every constraint; the nearest solution breaks {causes}")
    has_values = highs.getInfo().primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    if status == Status.kTimeLimit and not (has_values and matrix.whole.any()):
        raise SolverError("the time limit came before the solver had found any solution")
    if status not in (Status.kOptimal, Status.kTimeLimit):
        raise SolverError(f"the solver ended with the status {highs.modelStatusToString(status)!r}")
    return np.array(highs.getSolution().col_value)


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
