"""Puts cases to an implementation, one at a time, and gives each answer its status."""

from __future__ import annotations

import time
from collections import defaultdict
from itertools import count

from .case import Case
from .engine import Engine, methodology_of
from .marking import mark
from .outcome import Answer, CaseResult
from .protocol import Ask, Declined, ProtocolError, Ready
from .transports.base import Transport
from .variants import Variants, is_right_under

_LONGEST_MESSAGE = 3000
# A calculation is given up once this many cases in a row have had no answer, and have taken this long.
_ERRORS_IN_A_ROW = 5
PATIENCE_SECONDS = 120


class Examiner:
    def __init__(self, variants: Variants, transport: Transport, ready: Ready) -> None:
        self.variants = variants
        self._transport = transport
        self._declared = set(ready.calculations)
        self._seq = count(1)
        self._wasted: dict[str, list[float]] = defaultdict(list)

    def examine(self, case: Case) -> CaseResult:
        return grade(self.variants, case, self._ask(case))

    def examine_afresh(self, case: Case) -> CaseResult:
        """A process is started again first, so that it remembers no earlier case."""
        self._transport.close()
        return self.examine(case)

    def _ask(self, case: Case) -> Answer:
        if case.calculation not in self._declared:
            return Answer("unasked", message="the implementation does not declare this calculation")
        wasted, started = self._wasted[case.calculation], time.monotonic()
        if len(wasted) >= _ERRORS_IN_A_ROW and sum(wasted) > PATIENCE_SECONDS:
            return Answer("unasked", message=f"not asked, after {len(wasted)} cases in a row had no answer")
        try:
            response = self._transport.ask(
                Ask(seq=next(self._seq), calculation=case.calculation, inputs=case.inputs)
            )
        except ProtocolError as error:
            wasted.append(time.monotonic() - started)
            return Answer("none", message=str(error)[:_LONGEST_MESSAGE])
        wasted.clear()
        if isinstance(response, Declined):
            return Answer(response.type, message=response.message[:_LONGEST_MESSAGE])
        return Answer("result", _worth_keeping(self.variants.engine, case, response.outputs))


def _worth_keeping(engine: Engine, case: Case, outputs: dict[str, object]) -> dict[str, object]:
    """The outputs, and any intermediate values. Other extras are ignored, and could be of any size."""
    symbols = engine.compiled(methodology_of(case.calculation)).symbols
    return {name: value for name, value in outputs.items() if name in symbols} or dict.fromkeys(
        list(outputs)[:9]
    )


def grade(variants: Variants, case: Case, answer: Answer) -> CaseResult:
    match answer.reply:
        case "none":
            return CaseResult(case, answer, "error", answer.message)
        case "skipped" | "unasked":
            return CaseResult(case, answer, "skipped", answer.message)
        case "rejected" if case.expects_rejection:
            return CaseResult(case, answer, "passed", answer.message)
        case "rejected":
            return CaseResult(case, answer, "failed", f"it rejected a valid input: {answer.message}")
    if case.expects_rejection:
        return CaseResult(
            case, answer, "failed", f"it should have rejected the input: {case.rejects} is invalid"
        )
    outputs = answer.outputs or {}
    if not (mismatches := mark(variants.engine, case, outputs)):
        return CaseResult(case, answer, "passed")
    for choice, other in variants.open_readings(case.calculation).items():
        if is_right_under(other, case, outputs):
            return CaseResult(case, answer, "passed", f"right under {choice}, which the protocol leaves open")
    return CaseResult(case, answer, "failed", mismatches=mismatches)
