"""Solves a convex quadratic model, and proves the answer optimal before it is used."""

from __future__ import annotations

import highspy
import numpy as np

from ..errors import SolverError
from .matrix import Floats, Matrix


def minimise_quadratic(matrix: Matrix) -> tuple[Floats, float]:
    """The optimum of a feasible model, and its objective."""
    highs = matrix.loaded(qp_regularization_value=0.0, qp_iteration_limit=100000)
    count = len(matrix.variables)
    lower = sorted((column, row, entry) for (row, column), entry in matrix.hessian.items() if row >= column)
    columns, rows, entries = (np.array(each) for each in zip(*lower, strict=True))
    starts = np.searchsorted(columns, np.arange(count)).astype(np.int32)
    highs.passHessian(
        count, len(lower), int(highspy.HessianFormat.kTriangular), starts, rows.astype(np.int32), entries
    )
    highs.run()
    if (status := highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
        raise SolverError(f"the solver ended with the status {highs.modelStatusToString(status)!r}")
    return np.array(highs.getSolution().col_value), highs.getInfo().objective_function_value
