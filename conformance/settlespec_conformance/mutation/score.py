"""Measures how many of a methodology's mutants the suite kills."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field

from ..core import CORE_CALCULATIONS
from ..engine import Engine
from ..reach import is_solved, rules_reached
from ..selection import stored_cases
from .equivalents import read_equivalents
from .mutants import Mutant, mutants_of
from .pool import Pool
from .trial import IllTypedError

_KINDS = ("core", "other", "solved")


@dataclass(frozen=True, slots=True)
class Fate:
    """`killer` is a case's id. `reason` is why the mutant is listed as equivalent, if it is.

    `by_core_calculation` is None if no core calculation applies the mutant's rule.
    """

    mutant: Mutant
    killer: str | None
    by_written_case: bool
    by_core_calculation: bool | None
    reason: str


@dataclass(slots=True)
class Score:
    """`wrongly_listed` names the mutants called equivalent that are killed, or that do not exist."""

    methodology: str
    fates: list[Fate] = field(default_factory=list)
    ill_typed: int = 0
    untried: int = 0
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

    def shares(self) -> dict[str, tuple[int, int]]:
        """Mutants killed, and mutants that are not equivalent."""
        counted = [fate for fate in self.fates if fate.killer or not fate.reason]
        core = [fate.by_core_calculation for fate in counted if fate.by_core_calculation is not None]
        return {
            "the whole suite": (self.killed, len(counted)),
            "document and derived cases alone": (sum(f.by_written_case for f in counted), len(counted)),
            "the core calculations alone, in the rules that they apply": (sum(core), len(core)),
        }

    @property
    def percent(self) -> float:
        """With no mutant to count, nothing has been shown."""
        counted = len(self.fates) - self.equivalent
        return 100 * self.killed / counted if counted else 0.0


def measure(
    engine: Engine,
    methodology: str,
    wanted: Callable[[Mutant], bool] = lambda _: True,
    sample: int | None = None,
    seed: str = "",
    single_rules: bool = True,
) -> Score:
    """Tries the mutants that are `wanted`. The cases keep the answers of the unaltered rules.

    Without `single_rules`, it uses only the cases of whole calculations, which most vendors are held to.
    """
    mutants = mutants_of(engine.compiled(methodology))
    reasons = read_equivalents(engine.library, methodology)
    score = Score(methodology, wrongly_listed=sorted(reasons.keys() - {mutant.name for mutant in mutants}))
    total, mutants = len(mutants), [*filter(wanted, mutants)]
    if sample is not None and sample < len(mutants):
        mutants = [mutants[n] for n in sorted(random.Random(seed).sample(range(len(mutants)), sample))]
    score.untried = total - len(mutants)

    book = engine.compiled(methodology).book
    kinds = {
        n: "core" if n in CORE_CALCULATIONS else "solved" if is_solved(engine, n) else "other"
        for n in book.rules
    }
    in_core = {rule.spec.id for n in book.rules if kinds[n] == "core" for rule in rules_reached(book, n)}
    grouped = defaultdict(list)
    claimed = [name for name in book.rules if single_rules or not engine.calculation(name).single_rule]
    for case in stored_cases(engine, claimed).cases:
        grouped[case.origin != "generated", kinds[case.calculation]].append(case)
    pools = {
        (written, kind): Pool(engine, grouped[written, kind]) for written in (True, False) for kind in _KINDS
    }

    for mutant in mutants:
        try:
            core = pools[True, "core"].killer(mutant)
            written = core or pools[True, "other"].killer(mutant) or pools[True, "solved"].killer(mutant)
            core = core or pools[False, "core"].killer(mutant)
            killer = (
                core
                or written
                or pools[False, "other"].killer(mutant)
                or pools[False, "solved"].killer(mutant)
            )
        except IllTypedError:
            score.ill_typed += 1
            continue
        by_core = bool(core) if mutant.rule.spec.id in in_core else None
        score.fates.append(Fate(mutant, killer, bool(written), by_core, reasons.get(mutant.name, "")))
    score.wrongly_listed += [fate.mutant.name for fate in score.fates if fate.killer and fate.reason]
    return score
