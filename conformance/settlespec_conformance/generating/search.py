"""Brings a methodology's generated cases into step with its rules, and looks for those that it lacks."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ..core import CORE_CALCULATIONS
from ..engine import Engine
from ..mutation.mutants import Mutant
from ..mutation.pool import Pool
from ..reach import auxiliary_rules, can_be_generated, is_solved, rules_reached
from ..suite import build_suite
from ..variants import Variants
from .chooser import Chooser
from .edges import EdgeGauge
from .plans import SEARCH_ORDER, SINGLE, WHOLE, plan_for
from .quarry import Quarry
from .sources import Sources
from .store import Row, path_of, read_file, rules_digest, stored_files


class Search:
    """Cases that are stored already keep their ids. `effort` scales the draws."""

    def __init__(self, engine: Engine, methodology: str, effort: float = 1, afresh: bool = False) -> None:
        self.engine = engine
        self.methodology = methodology
        self.effort = effort
        self.book = engine.compiled(methodology).book
        self.written = build_suite(engine, methodologies=[methodology])
        self._plans = {name: plan_for(engine, name) for name in self.book.rules}
        variants, auxiliary = Variants(engine), auxiliary_rules(self.book)
        self.choosers = {
            name: Chooser(variants, name, [case for case in self.written.cases if case.calculation == name])
            for name in sorted(self.book.rules, key=lambda name: SEARCH_ORDER.index(self._plans[name]))
            if name not in auxiliary and can_be_generated(engine, name)
        }
        self._sources = Sources(engine, methodology, self.choosers)
        self._quarry = Quarry(engine, methodology)
        for path in () if afresh else stored_files(engine.library.folders[methodology]):
            header, rows = read_file(path)
            # With no search to run, there is time to notice a changed procedure too.
            in_step = bool(effort) and header["rules"] == rules_digest(engine.library, methodology)
            for row in rows:
                if row["calculation"] in self.choosers:
                    self.choosers[row["calculation"]].keep(row, in_step)

    @property
    def faults(self) -> list[str]:
        return [fault for chooser in self.choosers.values() for fault in chooser.faults]

    def files(self) -> dict[Path, list[Row]]:
        files: dict[Path, list[Row]] = defaultdict(list)
        for name, chooser in sorted(self.choosers.items()):
            files[path_of(self.engine, name)] += chooser.rows
        return {path: rows for path, rows in files.items() if rows}

    def steps(self, names: Collection[str]) -> Iterator[str]:
        """Searches for cases of these calculations, and says what it has done as it goes."""
        chosen = [name for name in self.choosers if name in names]
        singles = [name for name in chosen if self._plans[name] is SINGLE]
        whole = [name for name in chosen if name not in singles]
        for name in whole:
            self._cover(name)
            yield f"Covered {name}"
        if singles:
            for name in singles:
                self._cover(name)
            yield "Covered the single rules"
            for name in singles:
                self._hunt_survivors(name)
            yield "Hunted survivors in the single rules"
        for name in whole:  # These are slow, so they are left only the mutants that nothing else kills.
            if self._plans[name].for_survivors:
                self._hunt_survivors(name)
                yield f"Hunted survivors in {name}"

    def _cover(self, name: str) -> None:
        chooser, plan = self.choosers[name], self._plans[name]
        chooser.top_up(plan.spread, "Drawn at random.", islice(self._sources.spread(name), 4 * plan.spread))
        chooser.top_up(plan.largest, "Chosen for its size.", self._sources.largest(name, 25 * plan.largest))

        mutants = self._mutants_for(name)
        if plan is WHOLE:
            in_core = {
                m for core in self.choosers if core in CORE_CALCULATIONS for m in self._mutants_for(core)
            }
            mutants = [m for m in mutants if m not in in_core and m not in self._quarry.killed]
        if plan.for_edges and mutants:
            drawn = islice(self._sources.drawn(name, "edges"), math.ceil(plan.for_edges * self.effort))
            inputs = chain(self._sources.on_edges(name), drawn)
            chooser.add_for_edges(EdgeGauge(self.engine, mutants), chooser.candidates(inputs))
        if plan.kills and (wanted := self._quarry.kills_lacking(mutants, chooser.cases, plan.kills)):
            self._hunt(name, wanted, self._sources.drawn(name, "mutants"), plan.patience)

    def _hunt_survivors(self, name: str) -> None:
        quick, slow = self._pools
        pools = [quick, slow] if is_solved(self.engine, name) else [quick]
        survivors = [m for m in self._mutants_for(name, callees=True) if self._quarry.survives(m, pools)]
        if survivors:
            inputs = (
                self._sources.widening(name, EdgeGauge(self.engine, self._mutants_for(name)))
                if self._plans[name] is SINGLE
                else self._sources.drawn(name, "survivors")
            )
            self._hunt(name, dict.fromkeys(survivors, 1), inputs, self._plans[name].for_survivors)

    def _hunt(self, name: str, wanted: dict[Mutant, int], inputs: Iterator[Any], patience: int) -> None:
        left = dict(wanted)
        self.choosers[name].add_for_mutants(left, inputs, math.ceil(patience * self.effort))
        self._quarry.note_hunt(wanted, left)

    def _mutants_for(self, name: str, callees: bool = False) -> list[Mutant]:
        """A single rule answers for its own, and with `callees` for those of rules that can have no case."""
        reached = {rule.spec.id for rule in rules_reached(self.book, name)}
        if self._plans[name] is SINGLE:
            reached = {name, *(reached - self.choosers.keys() if callees else ())}
        return self._quarry.in_rules(reached)

    @cached_property
    def _pools(self) -> tuple[Pool, Pool]:
        """Every case so far: those that do not call the solver, and those that do."""
        chosen = [case for chooser in self.choosers.values() for case in chooser.chosen.values()]
        cases = [*self.written.cases, *chosen]
        solved = {name for name in self.book.rules if is_solved(self.engine, name)}
        return (
            Pool(self.engine, (case for case in cases if case.calculation not in solved)),
            Pool(self.engine, (case for case in cases if case.calculation in solved)),
        )
