"""One-sided rates of change of a linear model's optimum. A solver's dual is only some value between them."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..errors import SolverError
from ..numbers import Number
from .matrix import Matrix
from .model import Model
from .search import Status, outcome
from .solver import from_float, require_feasible, trusted

# A limit this close to the optimum counts as reached.
REACHED = 1e-6
RATE_PLACES = 7


def marginals(model: Model[Any], constraint: str, direction: int) -> list[Number | None]:
    """Each rate is the optimum of the model of small moves, in which only limits that are reached remain."""
    matrix = Matrix(model)
    if constraint not in model.stated or matrix.whole.any() or matrix.hessian:
        raise SolverError(
            f"rates need a linear model, with its whole variables fixed, that holds {constraint}"
        )
    highs = matrix.loaded()
    values = trusted(outcome(highs, is_whole=False), model)
    require_feasible(matrix, values)
    activities = matrix.activities(values)
    floors = np.where(activities - matrix.floors <= REACHED, 0, -np.inf)
    caps = np.where(matrix.caps - activities <= REACHED, 0, np.inf)
    highs.changeObjectiveOffset(0)
    highs.changeColsBounds(
        len(values),
        np.arange(len(values), dtype=np.int32),
        np.where(values - matrix.lowest <= REACHED, 0, -np.inf),
        np.where(matrix.highest - values <= REACHED, 0, np.inf),
    )
    for index in range(len(floors)):
        highs.changeRowBounds(index, floors[index], caps[index])

    rates: list[Number | None] = []
    for index in (index for index, (name, _) in enumerate(matrix.rows) if name == constraint):
        highs.changeRowBounds(index, floors[index] + direction, caps[index] + direction)
        highs.run()
        status = highs.getModelStatus()
        if status not in (Status.kOptimal, Status.kInfeasible):
            raise SolverError(f"pricing ended with the status {highs.modelStatusToString(status)!r}")
        rate = direction * highs.getInfo().objective_function_value
        rates.append(from_float(rate, RATE_PLACES) if status == Status.kOptimal else None)
        highs.changeRowBounds(index, floors[index], caps[index])
    return rates
