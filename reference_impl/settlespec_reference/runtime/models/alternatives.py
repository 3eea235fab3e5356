"""Other solutions of a relaxation, which show the whole variables that a good solution may have to change."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import highspy
import numpy as np

from .matrix import Floats, Matrix

WHOLE_ENOUGH = 1e-6
THRESHOLDS, DIVES = (0.2, 0.35, 0.5, 0.65, 0.8), 3
# A change of commitment, with its start and stop, makes a row of four. A minimum time makes a longer one.
SHORT_ROW = 4


def roundings(relaxation: Any, matrix: Matrix, values: Floats) -> Iterator[Floats]:
    """Rounds the slow choices at several thresholds, to see which quick ones make up the difference.

    A choice is slow if it is in a long row of whole variables alone. Each rounding meets all such rows.
    """
    count = len(matrix.rows)
    lengths = np.bincount(matrix.owners, minlength=count)
    all_whole = lengths == np.bincount(matrix.owners, matrix.whole[matrix.indices], count)
    slow = np.unique(matrix.indices[(all_whole & (lengths > SHORT_ROW))[matrix.owners]])
    if not len(slow):
        return
    rounding, mixed = matrix.loaded(solve_relaxation=True), np.flatnonzero(~all_whole).astype(np.int32)
    rounding.deleteRows(len(mixed), mixed)
    rounding.changeColsCost(len(values), np.arange(len(values), dtype=np.int32), np.zeros(len(values)))
    for threshold in THRESHOLDS:
        rounding.changeColsCost(len(slow), slow, threshold - values[slow])
        if (rounded := _optimum(rounding)) is not None:
            relaxation.changeColsBounds(len(slow), slow, rounded[slow], rounded[slow])
            if (completed := _optimum(relaxation)) is not None:
                yield completed
    relaxation.changeColsBounds(len(slow), slow, matrix.lowest[slow], matrix.highest[slow])


def dives(relaxation: Any, matrix: Matrix, values: Floats) -> Iterator[Floats]:
    """Takes away small fractions, such as a tenth of a large unit, to see what takes their place."""
    for _ in range(DIVES):
        fractions = values - np.floor(values)
        is_small = (matrix.whole > 0) & (fractions > WHOLE_ENOUGH) & (fractions < 0.5)
        small = np.flatnonzero(is_small).astype(np.int32)
        relaxation.changeColsBounds(len(small), small, matrix.lowest[small], np.floor(values[small]))
        if (dived := _optimum(relaxation)) is None:
            return
        yield (values := dived)


def _optimum(highs: Any) -> Floats | None:
    highs.run()
    solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return np.array(highs.getSolution().col_value) if solved else None
