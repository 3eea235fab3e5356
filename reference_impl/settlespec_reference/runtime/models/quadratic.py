"""Solves a convex quadratic model, and tests the conditions of optimality before the answer is used."""

from __future__ import annotations

from typing import Any

import highspy
import numpy as np

from ..errors import SolverError
from .matrix import Floats, Matrix

DUAL_RESIDUAL = 1e-7
ITERATIONS = 100_000
# The active-set method can stall on a degenerate corner. Scaled otherwise, it takes another path.
OBJECTIVE_SCALES = (1.0, 16.0, 1 / 16, 256.0)


def minimise_quadratic(matrix: Matrix) -> tuple[Floats, float]:
    """The optimum of a feasible model, and its objective."""
    hessian = np.zeros((len(matrix.variables),) * 2)
    for position, entry in matrix.hessian.items():
        hessian[position] = entry
    for scale in OBJECTIVE_SCALES:
        factor = scale / (np.abs(hessian).max() or 1)
        solution = _attempt(matrix, hessian * factor, matrix.costs * factor)
        if solution.dual_valid and _is_optimal(matrix, hessian * factor, matrix.costs * factor, solution):
            values = np.array(solution.col_value)
            return values, float(matrix.offset + (matrix.costs + hessian @ values / 2) @ values)
    raise SolverError("the solver found no answer that could be proved optimal")


def _attempt(matrix: Matrix, hessian: Floats, costs: Floats) -> Any:
    highs, count = matrix.loaded(qp_regularization_value=0.0, qp_iteration_limit=ITERATIONS), len(costs)
    highs.changeColsCost(count, np.arange(count, dtype=np.int32), costs)
    columns, rows = np.nonzero(np.triu(hessian))
    starts = np.searchsorted(columns, np.arange(count)).astype(np.int32)
    triangular = int(highspy.HessianFormat.kTriangular)
    highs.passHessian(count, len(rows), triangular, starts, rows.astype(np.int32), hessian[columns, rows])
    highs.run()
    return highs.getSolution()


def _is_optimal(matrix: Matrix, hessian: Floats, costs: Floats, solution: Any) -> bool:
    """Feasible, with a gradient that is balanced by limits that are reached, each pushing the right way."""
    values, row_duals = np.array(solution.col_value), np.array(solution.row_dual)
    gradient = costs + hessian @ values
    column_duals = gradient - np.bincount(
        matrix.indices, matrix.entries * row_duals[matrix.owners], len(values)
    )
    noise = DUAL_RESIDUAL * (1 + np.abs(gradient).max())

    def held(duals: Floats, levels: Floats, lowest: Floats, highest: Floats, sizes: Floats) -> bool:
        room = np.where(duals > noise, levels - lowest, np.where(duals < -noise, highest - levels, 0))
        return bool((room <= DUAL_RESIDUAL * sizes).all())

    return (
        matrix.fault(values) is None
        and held(row_duals, matrix.activities(values), matrix.floors, matrix.caps, matrix.sizes(values))
        and held(column_duals, values, matrix.lowest, matrix.highest, 1 + np.abs(values))
    )
