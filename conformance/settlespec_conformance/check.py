"""Runs the suite against an implementation."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import closing

from settlespec_lang.faults import nearest
from settlespec_lang.library import UnknownNameError

from .case import Case
from .engine import Engine, methodology_of
from .marking import mark
from .outcome import CaseResult, Outcome
from .protocol import Ask, Declined, ProtocolError
from .suite import Suite, build_suite
from .transports.base import Transport


def run_check(engine: Engine, transport: Transport, only: Sequence[str] = ()) -> Outcome:
    """Raises ProtocolError only if the implementation cannot be started at all."""
    rules = engine.rules()
    selections = [_select(prefix, rules) for prefix in only]
    scope = set().union(*selections) if only else set(rules)
    with closing(transport):
        ready = transport.start()
        claimed = scope.intersection(ready.calculations)
        # What the user asked for must not pass on nothing, nor a methodology on a single rule.
        whole = {name for name, rule in rules.items() if rule.spec.kind == "calculation"}
        needed = [each & whole or each for each in selections]
        unmet = set().union(*(each for each in needed if not each & claimed))
        suite = build_suite(engine, (claimed | unmet).__contains__)
        for prefix, selection in zip(only, selections, strict=True):
            if not any(case.calculation in selection for case in suite.cases):
                raise UnknownNameError(f"--only {prefix!r} selects nothing that has a case")
        outcome = Outcome(
            ready, [each.id for each in engine.amendments], engine.readings, set_aside=suite.set_aside
        )
        for seq, case in enumerate(suite.cases, start=1):
            if case.calculation in claimed:
                outcome.results.append(_ask(transport, seq, case, engine, suite))
            else:
                outcome.results.append(
                    CaseResult(case, "skipped", "the implementation does not declare this calculation")
                )
    tested = outcome.by_calculation()
    outcome.unclaimed = sorted((scope & whole) - claimed)
    outcome.untested = [n for n in ready.calculations if n not in tested and (n in scope or n not in rules)]
    return outcome


def _select(prefix: str, names: Collection[str]) -> set[str]:
    """A whole id selects itself alone, and not the longer ids that begin with it."""
    selected = {prefix} if prefix in names else {name for name in names if name.startswith(prefix)}
    if not selected:
        hint = nearest(prefix, [*dict.fromkeys(map(methodology_of, names)), *names])
        raise UnknownNameError(f"--only {prefix!r} matches no methodology or calculation{hint}")
    return selected


def _ask(transport: Transport, seq: int, case: Case, engine: Engine, suite: Suite) -> CaseResult:
    try:
        response = transport.ask(Ask(seq=seq, calculation=case.calculation, inputs=case.inputs))
    except ProtocolError as error:
        return CaseResult(case, "error", str(error))
    if isinstance(response, Declined):
        if response.type == "skipped":
            return CaseResult(case, "skipped", response.message)
        if case.expects_rejection:
            return CaseResult(case, "passed", response.message)
        return CaseResult(case, "failed", f"it rejected a valid input: {response.message}")
    answer = response.outputs
    if case.expected is None:
        return CaseResult(
            case, "failed", f"it should have rejected the input: {case.rejects} is invalid", answer
        )
    if mismatches := mark(engine, case, answer):
        others = suite.alternatives[case.id].items()
        matches = [choice for choice, (other, variant) in others if not mark(other, variant, answer)]
        return CaseResult(case, "failed", "", answer, mismatches, matches)
    return CaseResult(case, "passed", answer=answer)
