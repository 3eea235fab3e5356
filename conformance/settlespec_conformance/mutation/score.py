"""Measures how many of a methodology's mutants the suite kills."""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import dataclass, field

from ..engine import Engine
from ..selection import stored_cases
from .equivalents import read_equivalents
from .mutants import Mutant, mutants_of
from .trial import IllTypedError, Trial


@dataclass(frozen=True, slots=True)
class Fate:
    """`killer` is a case's id. `reason` is why the mutant is listed as equivalent, if it is."""

    mutant: Mutant
    killer: str | None
    by_written_case: bool
    by_whole_calculation: bool
    reason: str


@dataclass(slots=True)
class Score:
    """`wrongly_listed` names the mutants called equivalent that are killed, or that do not exist."""

    methodology: str
    fates: list[Fate] = field(default_factory=list)
    ill_typed: int = 0
    wrongly_listed: list[str] = field(default_factory=list)

    @property
    def survivors(self) -> list[Fate]:
        return [fate for fate in self.fates if not fate.killer]

    @property
    def equivalent(self) -> int:
        return sum(bool(fate.reason) for fate in self.survivors)

    @property
    def killed(self) -> int:
        return len(self.fates) - len(self.survivors)

    @property
    def killed_by_written_cases(self) -> int:
        return sum(fate.by_written_case for fate in self.fates)

    @property
    def killed_by_whole_calculations(self) -> int:
        return sum(fate.by_whole_calculation for fate in self.fates)

    def percent(self, killed: int) -> float:
        """Of the mutants that are not equivalent. With none, nothing has been shown."""
        counted = len(self.fates) - self.equivalent
        return 100 * killed / counted if counted else 0.0


class Pool:
    """Cases in the order in which they are tried. One that kills moves to the front."""

    def __init__(self, trials: list[Trial]) -> None:
        self.trials = trials

    def killer(self, mutant: Mutant) -> str | None:
        for index, trial in enumerate(self.trials):
            if trial.kills(mutant):
                self.trials.insert(0, self.trials.pop(index))
                return trial.case.id
        return None


def measure(
    engine: Engine,
    methodology: str,
    wanted: Callable[[str], bool] = lambda _: True,
    sample: int | None = None,
    seed: str = "",
) -> Score:
    """Mutates the rules whose ids are `wanted`. The cases keep the answers of the unaltered rules."""
    mutants = mutants_of(engine.compiled(methodology))
    reasons = read_equivalents(engine.library, methodology)
    score = Score(methodology, wrongly_listed=sorted(reasons.keys() - {mutant.name for mutant in mutants}))
    mutants = [mutant for mutant in mutants if wanted(mutant.rule.spec.id)]
    if sample is not None and sample < len(mutants):
        mutants = [mutants[n] for n in sorted(random.Random(seed).sample(range(len(mutants)), sample))]

    names = list(engine.compiled(methodology).calculations)
    trials = [Trial(engine, case) for case in stored_cases(engine, names).cases]
    written_whole, written_single, generated_whole, generated_single = (
        Pool(
            [t for t in trials if ((t.case.origin == "generated"), t.case.single_rule) == (generated, single)]
        )
        for generated in (False, True)
        for single in (False, True)
    )
    for mutant in mutants:
        try:
            whole = written_whole.killer(mutant)
            written = whole or written_single.killer(mutant)
            whole = whole or generated_whole.killer(mutant)
            killer = whole or written or generated_single.killer(mutant)
        except IllTypedError:
            score.ill_typed += 1
            continue
        score.fates.append(Fate(mutant, killer, bool(written), bool(whole), reasons.get(mutant.name, "")))
    score.wrongly_listed += [fate.mutant.name for fate in score.fates if fate.killer and fate.reason]
    return score
