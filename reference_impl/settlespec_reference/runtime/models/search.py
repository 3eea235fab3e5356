"""The search for whole values: relax, complete the relaxation's own choices, and only then search in full."""

from __future__ import annotations

import time
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from .matrix import Floats, Matrix

Status = highspy.HighsModelStatus

WHOLE_ENOUGH = ABSOLUTE_GAP = 1e-6
# A model with fewer whole variables is searched in full at once.
LARGE = 500
COMPLETION_NODES, COMPLETION_SHARE_OF_GAP, COMPLETION_TRIES = 200, 0.25, 2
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

    whole = np.flatnonzero(matrix.whole).astype(np.int32)
    start = Found(Status.kOptimal)
    if len(whole) >= LARGE and (relaxed := outcome(loaded(solve_relaxation=True), False)).values is not None:
        levels = relaxed.values.round()
        loose = (matrix.whole > 0) & (np.abs(relaxed.values - levels) > WHOLE_ENOUGH)
        for _ in range(COMPLETION_TRIES):
            settled = whole[~loose[whole]]
            highs = loaded(mip_rel_gap=gap * COMPLETION_SHARE_OF_GAP, mip_max_nodes=COMPLETION_NODES)
            highs.changeColsBounds(len(settled), settled, levels[settled], levels[settled])
            if (completed := outcome(highs, True)).status != Status.kInfeasible:
                break
            # Nothing completes these choices, so free those that share a row with a loose one.
            touched = np.isin(matrix.owners, matrix.owners[loose[matrix.indices]])
            loose[matrix.indices[touched]] = True
            loose &= matrix.whole > 0
        start = Found(Status.kOptimal, completed.values, completed.cost, relaxed.cost)
        if start.within(gap):
            return start

    options = _PROOF_ONLY if start.within(NEAR * gap) else {}
    highs = loaded(mip_rel_gap=gap, mip_heuristic_run_feasibility_jump=False, **options)
    if start.values is not None:
        highs.setSolution(len(start.values), np.arange(len(start.values), dtype=np.int32), start.values)
    found = outcome(highs, True)
    if found.values is None:
        found.values, found.cost = start.values, start.cost
    found.bound = max(found.bound, start.bound)
    return found
