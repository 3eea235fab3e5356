"""A model as the sparse arrays that HiGHS takes. Floats begin here."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from ..errors import SolverError
from .linear import Expression, Row, as_expression
from .model import Model

Floats = NDArray[np.float64]
RESIDUAL = 1e-7
_Highs: Any = highspy.Highs


class Matrix:
    """Rows are stored one after another. `rows` pairs each with the name of its constraint."""

    def __init__(self, model: Model[Any]) -> None:
        self.variables = [each for _, each in model.columns()]
        self.column = {each: index for index, each in enumerate(self.variables)}
        self.rows: list[tuple[str, Row]] = [
            (name, row) for name, rows in {**model.stated, **model.implied}.items() for row in rows
        ]
        self.whole = np.array([each.whole and each not in model.held for each in self.variables], np.int32)
        self.lowest = _floats([model.held.get(each, each.lowest) for each in self.variables], -np.inf)
        self.highest = _floats([model.held.get(each, each.highest) for each in self.variables], np.inf)
        self._fill_rows([row for _, row in self.rows])
        self._fill_objective(as_expression(model.objective))

    def _fill_rows(self, rows: list[Row]) -> None:
        column = self.column
        weights = [row.difference.weights for row in rows]
        indices = np.array([column[each] for row in weights for each in row], np.int32)
        entries = np.array([float(weight) for row in weights for weight in row.values()])
        owners = np.repeat(np.arange(len(rows)), [len(row) for row in weights])
        kept = entries != 0
        self.indices, self.entries, self.owners = indices[kept], entries[kept], owners[kept]
        self.starts = np.searchsorted(self.owners, np.arange(len(rows))).astype(np.int32)
        sides = np.array([-float(row.difference.constant) for row in rows])
        self.floors = np.where([row.floored for row in rows], sides, -np.inf)
        self.caps = np.where([row.capped for row in rows], sides, np.inf)

    def _fill_objective(self, objective: Expression) -> None:
        self.costs = np.zeros(len(self.variables))
        self.hessian: dict[tuple[int, int], float] = defaultdict(float)
        linear = Expression(objective.weights, objective.constant)
        for factor, base in objective.squares:
            if factor < 0:
                raise SolverError("a square in the objective has a negative weight, so it is not convex")
            linear += Expression(base.weights) * (2 * factor * base.constant) + factor * base.constant**2
            for one, first in base.weights.items():
                for other, second in base.weights.items():
                    self.hessian[self.column[one], self.column[other]] += float(2 * factor * first * second)
        for each, weight in linear.weights.items():
            self.costs[self.column[each]] = float(weight)
        self.offset = float(linear.constant)

    def normalise_rows(self) -> None:
        """So that the solver's tolerance on a row of large terms is not finer than a float can hold."""
        largest = np.zeros(len(self.rows))
        np.maximum.at(largest, self.owners, np.abs(self.entries))
        largest[largest == 0] = 1
        self.entries = self.entries / largest[self.owners]
        self.floors, self.caps = self.floors / largest, self.caps / largest

    def fault(self, values: Floats) -> str | None:
        """What the values break by more than the noise of floats, if anything."""
        activities = self.activities(values)
        residuals = np.maximum(self.floors - activities, activities - self.caps) / self.sizes(values)
        outside = np.maximum(self.lowest - values, values - self.highest) / (1 + np.abs(values))
        if not (outside <= RESIDUAL).all():
            return "a variable's bounds"
        if not (residuals <= RESIDUAL).all():
            name, row = self.rows[int(residuals.argmax())]
            return row.place(name)
        return None

    def activities(self, values: Floats) -> Floats:
        return self._by_row(self.entries * values[self.indices])

    def sizes(self, values: Floats) -> Floats:
        """The scale of each row, against which its residual is measured."""
        return 1 + self._by_row(np.abs(self.entries) * (1 + np.abs(values[self.indices])))

    def _by_row(self, terms: Floats) -> Floats:
        return np.bincount(self.owners, terms, len(self.rows)).astype(np.float64)

    def loaded(self, **options: Any) -> Any:
        """A quiet HiGHS on one thread that holds the linear part of this model."""
        highs = _Highs()
        for name, value in {"output_flag": False, "threads": 1, **options}.items():
            highs.setOptionValue(name, value)
        status = highs.passModel(
            len(self.variables), len(self.rows), len(self.entries),
            int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMinimize), self.offset,
            self.costs, self.lowest, self.highest, self.floors, self.caps,
            self.starts, self.indices, self.entries, self.whole,
        )  # fmt: skip
        if status == highspy.HighsStatus.kError:
            raise SolverError("the solver refused the model; a number in it may be too large")
        return highs


def _floats(bounds: list[Any], absent: float) -> Floats:
    return np.array([absent if bound is None else float(bound) for bound in bounds])
