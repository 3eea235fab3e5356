"""The mutants that a search hunts, and which of them are still alive."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cached_property

from ..case import Case
from ..engine import Engine
from ..mutation.equivalents import read_equivalents
from ..mutation.mutants import Mutant, mutants_of
from ..mutation.pool import Pool
from ..mutation.trial import IllTypedError


class Quarry:
    """Those listed as equivalent are left alone."""

    def __init__(self, engine: Engine, methodology: str) -> None:
        self.engine = engine
        self.methodology = methodology
        self.killed: set[Mutant] = set()
        self._tried: set[tuple[Mutant, Pool]] = set()

    @cached_property
    def _mutants(self) -> list[Mutant]:
        equivalent = read_equivalents(self.engine.library, self.methodology)
        mutants = mutants_of(self.engine.compiled(self.methodology))
        return [mutant for mutant in mutants if mutant.name not in equivalent]

    def in_rules(self, rules: Collection[str]) -> list[Mutant]:
        return [mutant for mutant in self._mutants if mutant.rule.spec.id in rules]

    def kills_lacking(self, mutants: list[Mutant], cases: list[Case], kills: int) -> dict[Mutant, int]:
        """For each mutant that these cases kill fewer than `kills` times, how many more it needs."""
        pool, lacking = Pool(self.engine, cases), {}
        for mutant in mutants:
            with suppress(IllTypedError):
                found = len(pool.killers(mutant, kills))
                if found:
                    self.killed.add(mutant)
                if found < kills:
                    lacking[mutant] = kills - found
        return lacking

    def note_hunt(self, wanted: Mapping[Mutant, int], left: Mapping[Mutant, int]) -> None:
        self.killed.update(mutant for mutant, count in wanted.items() if left.get(mutant, 0) < count)

    def survives(self, mutant: Mutant, pools: list[Pool]) -> bool:
        for pool in pools:
            if mutant not in self.killed and (mutant, pool) not in self._tried:
                self._tried.add((mutant, pool))
                try:
                    if pool.killer(mutant):
                        self.killed.add(mutant)
                except IllTypedError:
                    self.killed.add(mutant)
        return mutant not in self.killed
