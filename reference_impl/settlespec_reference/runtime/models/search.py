"""The search for whole values: relax, complete the relaxation's own choices, and only then search in full."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import highspy
import numpy as np

from .alternatives import WHOLE_ENOUGH, dives, roundings
from .matrix import Floats, Matrix

Status = highspy.HighsModelStatus

ABSOLUTE_GAP = 1e-6
# A model with fewer whole variables is searched in full at once.
LARGE = 500
COMPLETION_NODES, COMPLETION_SHARE_OF_GAP = 50, 0.3
# Within this many gaps of the relaxation, a better bound comes sooner than a better solution.
CLOSE = 2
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
        left = max(deadline - time.monotonic(), 0.0)
        return matrix.loaded(time_limit=left, random_seed=seed, mip_find_analytic_centre=False, **options)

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
    levels, loose = values.round(), np.zeros_like(whole)
    # Each stage widens the search, and is tried only while the last left more than this many gaps.
    stages: list[tuple[float, Iterable[Floats]]] = [
        (1, [values]),
        (1, roundings(relaxation, matrix, values)),
        (CLOSE, dives(relaxation, matrix, values)),
    ]
    for gaps, alternatives in stages:
        if best.within(gaps * gap):
            break
        for each in alternatives:
            loose |= whole & (np.abs(each - levels) > WHOLE_ENOUGH)
        settled = np.flatnonzero(whole & ~loose).astype(np.int32)
        highs = loaded(mip_rel_gap=gap * COMPLETION_SHARE_OF_GAP, mip_max_nodes=COMPLETION_NODES)
        highs.changeColsBounds(len(settled), settled, levels[settled], levels[settled])
        found = _improved(highs, best)
        best = replace(best, values=found.values, cost=found.cost)
    return best
