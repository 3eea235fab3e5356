"""Runs the suite against an implementation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import closing, suppress

from .diagnosis.causes import find_causes
from .diagnosis.pruning import pruned
from .diagnosis.repeating import unsteady_calculations
from .engine import Engine
from .examiner import Examiner
from .generating.shrinking import shrink_failures
from .outcome import Answer, CaseResult, Outcome
from .selection import Scope, names_in, select
from .sharing import is_worth_sharing, shared_results
from .transports.base import Transport
from .transports.reference import ReferenceTransport
from .variants import Variants

_INTERRUPTED = "not asked, because the check was interrupted"


def run_check(
    engine: Engine,
    transport: Transport,
    scope: Scope | Sequence[str] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Outcome:
    """`scope` may be just the prefixes to check. Ctrl-C ends the check, and keeps what it has found.

    Raises ProtocolError only if the implementation cannot be started at all.
    """
    scope = scope if isinstance(scope, Scope) else Scope(scope)
    variants = Variants(engine)
    names_in(engine, scope.only)  # A wrong name is reported before anything is started.
    outcome = None
    unsteady: list[str] = []
    try:
        with closing(transport):
            ready = transport.start()
            outcome = Outcome(ready, scope, select(variants, scope, ready.calculations))
            examiner, cases = Examiner(variants, transport, ready), outcome.selection.cases
            is_shared = type(transport) is ReferenceTransport and is_worth_sharing(cases)
            results = shared_results(examiner, cases) if is_shared else (examiner.examine(c) for c in cases)
            with closing(results):
                for result in results:
                    outcome.results.append(result)
                    progress(len(outcome.results), len(cases))
            if transport.takes_new_inputs:
                outcome.shrunk += (pruned(examiner, each) for each in shrink_failures(examiner, outcome))
                unsteady += unsteady_calculations(examiner, outcome.results)
    except KeyboardInterrupt:
        if outcome is None:
            raise
        unasked = outcome.selection.cases[len(outcome.results) :]
        answer = Answer("unasked", message=_INTERRUPTED)
        outcome.results += [CaseResult(case, answer, "skipped", _INTERRUPTED) for case in unasked]
        outcome.interrupted = bool(unasked)
    with suppress(KeyboardInterrupt):
        counted = [result for result in outcome.results if not result.advisory]
        outcome.causes = find_causes(variants, counted, search=not outcome.interrupted, unsteady=unsteady)
    return outcome
