"""Brings a methodology's generated cases into step with its rules, and looks for those that it lacks."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ..core import CORE_CALCULATIONS
from ..engine import Engine
from ..mutation.equivalents import read_equivalents
from ..mutation.mutants import Mutant, mutants_of
from ..mutation.pool import Pool
from ..mutation.trial import IllTypedError, Trial
from ..reach import auxiliary_rules, can_be_generated, is_solved, rules_reached
from ..strategies import strategies_of
from ..strategies.by_symbol import inputs_of
from ..strategies.drawing import draws
from ..suite import build_suite
from ..variants import Variants
from .chooser import Chooser
from .edges import EdgeGauge, Side
from .harvest import harvest
from .placing import placed_inputs
from .store import Row, path_of, read_file, rules_digest, stored_files, unanswered_case

_SPREAD = "Drawn at random."
_HARVESTED_CASES = 40
_KNOWN_INPUTS = 40
_LONGEST_KNOWN = 8000


@dataclass(frozen=True, slots=True)
class Plan:
    """Cases to keep at random, draws to search for edges, and kills wanted of each mutant.

    A hunt ends after `patience` draws in a row kill none, or `for_survivors` if no other case kills them.
    """

    spread: int
    for_edges: int
    kills: int
    patience: int
    for_survivors: int


# Most vendors declare only the core calculations, so those must find a fault with no help from the rest.
_CORE = Plan(spread=300, for_edges=300, kills=2, patience=120, for_survivors=0)
_SOLVED_CORE = Plan(spread=60, for_edges=0, kills=2, patience=20, for_survivors=0)
_WHOLE = Plan(spread=15, for_edges=20, kills=1, patience=10, for_survivors=30)
_SOLVED = Plan(spread=16, for_edges=0, kills=0, patience=0, for_survivors=15)
_SINGLE = Plan(spread=3, for_edges=10, kills=1, patience=20, for_survivors=400)


class Search:
    """Cases that are stored already keep their ids. `effort` scales the draws."""

    def __init__(self, engine: Engine, methodology: str, effort: float = 1, afresh: bool = False) -> None:
        self.engine = engine
        self.methodology = methodology
        self.effort = effort
        self.book = engine.compiled(methodology).book
        self.written = build_suite(engine, methodologies=[methodology])
        variants, auxiliary = Variants(engine), auxiliary_rules(self.book)
        self.choosers = {
            name: Chooser(variants, name, [case for case in self.written.cases if case.calculation == name])
            for name in sorted(self.book.rules, key=self._rank)
            if name not in auxiliary and can_be_generated(engine, name)
        }
        self._killed: set[Mutant] = set()
        self._tried: set[tuple[Mutant, Pool]] = set()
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
        chosen = [chooser for name, chooser in self.choosers.items() if name in names]
        singles = [chooser for chooser in chosen if self._plan(chooser.name) is _SINGLE]
        for chooser in chosen:
            self._cover(chooser)
            if chooser not in singles or chooser is singles[-1]:
                yield f"Covered {'the single rules' if chooser in singles else chooser.name}"
        # The slow calculations are left only the mutants that nothing else kills.
        for chooser in (*singles, *(each for each in chosen if each not in singles)):
            if patience := self._plan(chooser.name).for_survivors:
                pools = self._pools[: 1 + is_solved(self.engine, chooser.name)]
                survivors = [
                    m for m in self._mutants_for(chooser.name, callees=True) if self._survives(m, pools)
                ]
                self._hunt(chooser, dict.fromkeys(survivors, 1), "survivors", patience)
                if chooser not in singles or chooser is singles[-1]:
                    yield f"Hunted survivors in {'the single rules' if chooser in singles else chooser.name}"

    def _plan(self, name: str) -> Plan:
        if self.engine.calculation(name).single_rule:
            return _SINGLE
        plans = (_CORE, _SOLVED_CORE) if name in CORE_CALCULATIONS else (_WHOLE, _SOLVED)
        return plans[is_solved(self.engine, name)]

    def _rank(self, name: str) -> int:
        return [_CORE, _SOLVED_CORE, _WHOLE, _SOLVED, _SINGLE].index(self._plan(name))

    @cached_property
    def _mutants(self) -> list[Mutant]:
        equivalent = read_equivalents(self.engine.library, self.methodology)
        return [
            each for each in mutants_of(self.engine.compiled(self.methodology)) if each.name not in equivalent
        ]

    def _mutants_for(self, name: str, callees: bool = False) -> list[Mutant]:
        """A single rule answers for its own, and with `callees` for those of rules that can have no case."""
        reached = {rule.spec.id for rule in rules_reached(self.book, name)}
        if self._plan(name) is _SINGLE:
            reached = {name, *(reached - self.choosers.keys() if callees else ())}
        return [mutant for mutant in self._mutants if mutant.rule.spec.id in reached]

    def _cover(self, chooser: Chooser) -> None:
        name, plan = chooser.name, self._plan(chooser.name)
        candidates = chooser.candidates(islice(self._inputs(name, "spread"), 4 * plan.spread))
        while chooser.count(_SPREAD) < plan.spread and (case := next(candidates, None)):
            chooser.add(case, _SPREAD)

        mutants = self._mutants_for(name)
        if plan is _WHOLE:
            in_core = {
                m for core in self.choosers if core in CORE_CALCULATIONS for m in self._mutants_for(core)
            }
            mutants = [m for m in mutants if m not in in_core and m not in self._killed]
        if plan.for_edges and mutants:
            drawn = islice(self._inputs(name, "edges"), math.ceil(plan.for_edges * self.effort))
            placed = placed_inputs(self.engine, name, self._known(name)[:2]) if plan is _SINGLE else ()
            gauge = EdgeGauge(self.engine, list(dict.fromkeys(mutant.unit for mutant in mutants)))
            chooser.add_for_edges(gauge, chooser.candidates(chain(placed, drawn)))

        pool, wanted = Pool([Trial(self.engine, case) for case in chooser.cases]), {}
        for mutant in mutants if plan.kills else ():
            with suppress(IllTypedError):
                killers = pool.killers(mutant, plan.kills)
                self._killed.update([mutant] * bool(killers))
                if len(killers) < plan.kills:
                    wanted[mutant] = plan.kills - len(killers)
        self._hunt(chooser, wanted, "mutants", plan.patience)

    def _hunt(self, chooser: Chooser, wanted: dict[Mutant, int], seed: str, patience: int) -> None:
        before = dict(wanted)
        if wanted:
            chooser.add_for_mutants(
                wanted, self._inputs(chooser.name, seed), math.ceil(patience * self.effort)
            )
        self._killed.update(mutant for mutant, count in before.items() if wanted.get(mutant, 0) < count)

    def _survives(self, mutant: Mutant, pools: list[Pool]) -> bool:
        for pool in pools:
            if mutant not in self._killed and (mutant, pool) not in self._tried:
                self._tried.add((mutant, pool))
                try:
                    self._killed.update([mutant] * bool(pool.killer(mutant)))
                except IllTypedError:
                    self._killed.add(mutant)
        return mutant not in self._killed

    @cached_property
    def _pools(self) -> list[Pool]:
        """Every case so far, those that call the solver last."""
        cases = [
            *self.written.cases,
            *(c for chooser in self.choosers.values() for c in chooser.chosen.values()),
        ]
        solved = {name for name in self.book.rules if is_solved(self.engine, name)}
        return [
            Pool([Trial(self.engine, c) for c in cases if (c.calculation in solved) == slow])
            for slow in (False, True)
        ]

    def _inputs(self, name: str, seed: str) -> Iterator[Any]:
        return (self._single_inputs if self._plan(name) is _SINGLE else self._whole_inputs)(name, seed)

    def _whole_inputs(self, name: str, seed: str) -> Iterator[Any]:
        """Only a written strategy can be trusted to stay within what the protocol settles."""
        written = strategies_of(self.methodology).get(name)
        if written is None and name in CORE_CALCULATIONS:
            return iter(())
        known = [case.inputs for case in self.choosers[name].written if not case.expects_rejection]
        return _without_tickets(
            draws(inputs_of(self.engine, name, known) if written is None else written, seed)
        )

    def _single_inputs(self, name: str, seed: str) -> Iterator[Any]:
        known = self._known(name)
        if not self.engine.calculation(name).inputs.fields:
            return iter([{}])
        # Inputs full of zeros would show little.
        real = sorted(known, key=lambda each: repr(each).count("'0'")) if seed == "spread" else known[::2]
        varied = _without_tickets(draws(inputs_of(self.engine, name, known), seed))
        return self._widening(name, known, varied) if seed == "survivors" else chain(real, varied)

    def _widening(self, name: str, known: list[Any], varied: Iterator[Any]) -> Iterator[Any]:
        """An input that takes a new way through the rule becomes `known`, so that changes build up."""
        gauge = EdgeGauge(self.engine, list(dict.fromkeys(m.unit for m in self._mutants_for(name))))
        ways: set[frozenset[Side]] = set()
        for inputs in varied:
            if gaps := gauge.gaps(unanswered_case(self.engine, name, inputs)):
                way = frozenset(gaps)
                known += [inputs] * (way not in ways and len(repr(inputs)) < _LONGEST_KNOWN)
                ways.add(way)
            yield inputs

    def _known(self, name: str) -> list[Any]:
        harvested = self._harvested.get(name, [])
        written = [case.inputs for case in self.choosers[name].cases]
        return [*harvested[:: max(len(harvested) // _KNOWN_INPUTS, 1)], *written]

    @cached_property
    def _harvested(self) -> dict[str, list[dict[str, Any]]]:
        whole = [each.cases for name, each in self.choosers.items() if self._plan(name) is not _SINGLE]
        sample = [case for cases in whole for case in cases[:: max(len(cases) // _HARVESTED_CASES, 1)]]
        return harvest(self.engine, self.methodology, sample)


def _without_tickets(drawn: Iterable[tuple[str, Any]]) -> Iterator[Any]:
    return (inputs for _, inputs in drawn)
