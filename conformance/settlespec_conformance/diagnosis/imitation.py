"""Looks for the mutants that give an implementation's wrong answers, and its right ones too."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from typing import TypeVar

from ..engine import Engine
from ..judge import compare
from ..mutation.mutants import Mutant, mutants_of
from ..mutation.trial import NoAnswer, Trial
from ..outcome import CaseResult

T = TypeVar("T")

_PROBES = 4
_FAILURES_SAMPLED = 12
_PASSES_SAMPLED = 40
_CONTRADICTIONS_ALLOWED = 1


class Imitator:
    """Works on the results of one calculation, until the `deadline` in processor time."""

    def __init__(self, engine: Engine, methodology: str, deadline: float) -> None:
        self.engine = engine
        self.deadline = deadline
        self.mutants = mutants_of(engine.compiled(methodology))
        self._trials: dict[str, Trial] = {}

    def explain(
        self, failures: Sequence[CaseResult], passes: Sequence[CaseResult]
    ) -> Iterator[tuple[Mutant, list[CaseResult]]]:
        left = list(failures)
        for probe in _spread(failures, _PROBES):
            if any(probe is each for each in left) and (mutant := self._best(probe, left, passes)):
                explained = [result for result in left if self._imitates(mutant, result)]
                left = [result for result in left if not any(result is each for each in explained)]
                yield mutant, explained

    def _best(
        self, probe: CaseResult, failures: list[CaseResult], passes: Sequence[CaseResult]
    ) -> Mutant | None:
        """Of equally good mutants, that of the rule which is applied first."""
        order = {name: index for index, name in enumerate(self._trial(probe).calls)}
        reached = [mutant for mutant in self.mutants if mutant.rule.function.name in order]
        sample, best, best_score = _spread(failures, _FAILURES_SAMPLED), None, (0, 0)
        for mutant in sorted(reached, key=lambda each: order[each.rule.function.name]):
            if time.process_time() > self.deadline:
                break
            if self._imitates(mutant, probe):
                explained = sum(self._imitates(mutant, result) for result in sample)
                # One match in many is as likely to be chance.
                if explained >= max(best_score[0], min(len(sample), 2), len(sample) / 4):
                    wrong = sum(not self._imitates(mutant, each) for each in _spread(passes, _PASSES_SAMPLED))
                    if wrong <= _CONTRADICTIONS_ALLOWED and (explained, -wrong) > best_score:
                        best, best_score = mutant, (explained, -wrong)
        return best

    def _trial(self, result: CaseResult) -> Trial:
        return self._trials.setdefault(result.case.id, Trial(self.engine, result.case))

    def _imitates(self, mutant: Mutant, result: CaseResult) -> bool:
        answer = self._trial(result).answer(mutant)
        if isinstance(answer, NoAnswer):
            return answer is NoAnswer.UNCHANGED and result.status == "passed"
        shape = self.engine.calculation(result.case.calculation).outputs
        marked = {name: value for name, value in answer.items() if name in (result.case.expected or ())}
        return not compare(marked, result.answer.outputs, shape)


def _spread(items: Sequence[T], most: int) -> list[T]:
    return [items[n * len(items) // most] for n in range(most)] if len(items) > most else list(items)
