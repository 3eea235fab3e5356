"""The search for whole values: relax, complete the relaxation's own choices, and only then search in full."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import highspy
import numpy as np

from .matrix import Floats, Matrix

Status = highspy.HighsModelStatus

WHOLE_ENOUGH = ABSOLUTE_GAP = 1e-6
# A model with fewer whole variables is searched in full at once.
LARGE = 500
COMPLETIONS, DIVES = 3, 3
COMPLETION_NODES, COMPLETION_SHARE_OF_GAP = 50, 0.3
# Within this many gaps of the relaxation, a few rounds of cuts prove the rest sooner than presolve would end.
NEAR = 5
_PROOF_ONLY = {"presolve": "off", "mip_detect_symmetry": False}


@dataclass(slots=True)
class Found:
    """`values` is None until there is a solution."""

    status: Any
    values: Floats | None = None
    cost: float = np.inf
    bound: float = -np.inf

    def within(self, gap: float) -> bool:
        return self.values is not None and self.cost - self.bound <= max(gap * abs(self.cost), ABSOLUTE_GAP)


def outcome(highs: Any, is_whole: bool) -> Found:
    highs.run()
    info, found = highs.getInfo(), Found(highs.getModelStatus())
    feasible = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    if found.status == Status.kOptimal or (is_whole and feasible):
        found.values, found.cost = np.array(highs.getSolution().col_value), info.objective_function_value
        found.bound = info.mip_dual_bound if is_whole else found.cost
    return found


def search(matrix: Matrix, gap: float, seconds: float, seed: int) -> Found:
    deadline = time.monotonic() + seconds

    def loaded(**options: Any) -> Any:
        return matrix.loaded(time_limit=max(deadline - time.monotonic(), 0.0), random_seed=seed, **options)

    start = (
        _near_the_relaxation(matrix, gap, loaded) if matrix.whole.sum() >= LARGE else Found(Status.kOptimal)
    )
    if start.within(gap):
        return start
    options = _PROOF_ONLY if start.within(NEAR * gap) else {}
    found = _improved(loaded(mip_rel_gap=gap, mip_heuristic_run_feasibility_jump=False, **options), start)
    found.bound = max(found.bound, start.bound)
    return found


def _improved(highs: Any, start: Found) -> Found:
    if start.values is not None:
        highs.setSolution(len(start.values), np.arange(len(start.values), dtype=np.int32), start.values)
    found = outcome(highs, is_whole=True)
    return found if found.cost <= start.cost else replace(found, values=start.values, cost=start.cost)


def _near_the_relaxation(matrix: Matrix, gap: float, loaded: Callable[..., Any]) -> Found:
    """The best solution in which only the `loose` whole variables differ from the relaxation's.

    Its bound is the relaxation's, since those of the smaller searches hold only for them.
    """
    relaxation, whole = loaded(solve_relaxation=True), matrix.whole > 0
    relaxed = outcome(relaxation, is_whole=False)
    best = Found(Status.kOptimal, bound=relaxed.bound)
    if (values := relaxed.values) is None:
        return best
    levels = values.round()
    loose = whole & (np.abs(values - levels) > WHOLE_ENOUGH)
    for attempt in range(COMPLETIONS):
        for _ in range(DIVES if attempt else 0):
            values = _dive(relaxation, matrix, values)
            loose |= whole & (np.abs(values - levels) > WHOLE_ENOUGH)
        settled = np.flatnonzero(whole & ~loose).astype(np.int32)
        highs = loaded(mip_rel_gap=gap * COMPLETION_SHARE_OF_GAP, mip_max_nodes=COMPLETION_NODES)
        highs.changeColsBounds(len(settled), settled, levels[settled], levels[settled])
        found = _improved(highs, best)
        stalled = found.values is not None and found.cost >= best.cost - ABSOLUTE_GAP
        best = replace(best, values=found.values, cost=found.cost)
        if stalled or best.within(gap):
            break
        if found.values is None:
            # Nothing completes these choices, so free those that share a row with a loose one.
            loose[matrix.indices[np.isin(matrix.owners, matrix.owners[loose[matrix.indices]])]] = True
            loose &= whole
    return best


def _dive(relaxation: Any, matrix: Matrix, values: Floats) -> Floats:
    """Takes away small fractions, such as a tenth of a large unit, to see what takes their place."""
    fractions = values - np.floor(values)
    small = np.flatnonzero((matrix.whole > 0) & (fractions > WHOLE_ENOUGH) & (fractions < 0.5)).astype(
        np.int32
    )
    relaxation.changeColsBounds(len(small), small, matrix.lowest[small], np.floor(values[small]))
    dived = outcome(relaxation, is_whole=False).values
    return values if dived is None else dived
