"""Finds the cases that kill a mutant, trying the likeliest first."""

from __future__ import annotations

from collections.abc import Iterable

from ..case import Case
from ..engine import Engine
from .mutants import Mutant
from .trial import Trial
from .units import Unit


class Pool:
    """For each function, the cases that reach it. One that kills moves to the front."""

    def __init__(self, engine: Engine, cases: Iterable[Case]) -> None:
        self._trials = [Trial(engine, case) for case in cases]
        self._reaching: dict[Unit, list[Trial]] = {}

    def killers(self, mutant: Mutant, enough: int = 1) -> list[str]:
        """Their ids. Raises IllTypedError."""
        if mutant.unit not in self._reaching:
            reaching = [trial for trial in self._trials if trial.reaches(mutant)]
            reaching.sort(key=lambda trial: trial.case.calculation != mutant.rule.spec.id)
            self._reaching[mutant.unit] = reaching
        trials, found = self._reaching[mutant.unit], []
        for index, trial in enumerate(trials):
            if trial.kills(mutant):
                trials.insert(0, trials.pop(index))
                found.append(trial.case.id)
                if len(found) == enough:
                    break
        return found

    def killer(self, mutant: Mutant) -> str | None:
        return next(iter(self.killers(mutant)), None)
