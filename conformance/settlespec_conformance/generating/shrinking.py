"""Makes a random failure small, by putting ever simpler inputs to the vendor's own program."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any

from settlespec_reference.runtime import exact_json

from ..examiner import Examiner
from ..outcome import CaseResult, Outcome
from .fresh import random_case, strategy_for

_MOST_CALCULATIONS = 6
_MOST_TRIES = 1000
_MOST_SECONDS = 15


def shrink_failures(examiner: Examiner, outcome: Outcome) -> Iterator[CaseResult]:
    """One for each calculation that failed a random case."""
    tickets = outcome.selection.tickets
    smallest: dict[str, CaseResult] = {}
    for result in sorted(
        outcome.results, key=lambda r: (r.status != "failed", r.case.id in tickets and _size(r))
    ):
        if result.case.id in tickets and result.status in ("failed", "error"):
            smallest.setdefault(result.case.calculation, result)
    for result in list(smallest.values())[:_MOST_CALCULATIONS]:
        yield _shrunk(examiner, result, tickets[result.case.id])


def _size(result: CaseResult) -> int:
    return len(exact_json.dumps(result.case.inputs))


def _shrunk(examiner: Examiner, failure: CaseResult, ticket: str) -> CaseResult:
    from ..strategies.drawing import shrink

    name, deadline = failure.case.calculation, time.monotonic() + _MOST_SECONDS
    tried: dict[str, bool] = {}
    failing = [failure]

    def fails(inputs: Any) -> bool:
        if (text := repr(inputs)) not in tried:
            case = random_case(examiner.variants, name, inputs, prefix="shrunk")
            result = examiner.examine(case) if case else None
            tried[text] = False
            if result and (result.status, result.answer.reply) == (failure.status, failure.answer.reply):
                tried[text] = True
                failing.append(result)
        return tried[text]

    def go_on() -> bool:
        return len(tried) < _MOST_TRIES and time.monotonic() < deadline

    shrink(strategy_for(examiner.variants.engine, name), ticket, fails, go_on)
    return min(reversed(failing), key=_size)
