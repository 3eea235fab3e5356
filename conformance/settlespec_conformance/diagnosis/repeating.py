"""Finds the calculations whose answer depends on what the implementation was asked before."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..examiner import Examiner
from ..outcome import CaseResult

_MOST_RESTARTS = 6


def unsteady_calculations(examiner: Examiner, results: Sequence[CaseResult]) -> Iterator[str]:
    """Those whose first wrong answer comes right when it is asked for again, after a restart."""
    first: dict[str, CaseResult] = {}
    for result in results:
        if result.mismatches:
            first.setdefault(result.case.calculation, result)
    for result in sorted(first.values(), key=lambda each: each.case.single_rule)[:_MOST_RESTARTS]:
        if examiner.examine_afresh(result.case).status == "passed":
            yield result.case.calculation
