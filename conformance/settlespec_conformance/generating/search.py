"""Brings a methodology's generated cases into step with its rules, and looks for those that it lacks."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ..core import CORE_CALCULATIONS
from ..engine import Engine
from ..mutation.equivalents import read_equivalents
from ..mutation.mutants import Mutant, mutants_of
from ..mutation.trial import Trial
from ..reach import can_be_generated, is_solved, rules_reached
from ..strategies import strategies_of
from ..strategies.by_symbol import inputs_of
from ..strategies.drawing import draws
from ..suite import build_suite
from ..variants import Variants
from .chooser import Chooser, count_down, kills
from .edges import EdgeGauge
from .harvest import harvest
from .placing import placed_inputs
from .store import Row, path_of, read_file, stored_files

_SPREAD = "Drawn at random."
_HARVESTED_CASES = 80
_KNOWN_INPUTS = 40


@dataclass(frozen=True, slots=True)
class Plan:
    """Cases to keep at random, kills wanted of each mutant, and draws to search for edges.

    The hunt for mutants ends after `patience` draws in a row kill none.
    """

    spread: int
    kills: int
    for_edges: int
    patience: int


# Most vendors declare only the core calculations, so those must find a fault with no help from the rest.
_PLANS = {
    ("core", False): Plan(spread=300, kills=3, for_edges=600, patience=300),
    ("core", True): Plan(spread=40, kills=2, for_edges=0, patience=30),
    ("whole", False): Plan(spread=12, kills=1, for_edges=40, patience=40),
    ("whole", True): Plan(spread=6, kills=1, for_edges=0, patience=6),
    ("single", False): Plan(spread=2, kills=1, for_edges=12, patience=250),
}


class Search:
    """Cases that are stored already keep their ids. `effort` scales the draws; 0 only answers them again."""

    def __init__(
        self, engine: Engine, methodology: str, effort: float, afresh: bool, tell: Callable[[str], None]
    ) -> None:
        self.engine = engine
        self.methodology = methodology
        self.effort = effort
        self.tell = tell
        self.book = engine.compiled(methodology).book
        self.stored: dict[str, list[Row]] = defaultdict(list)
        for path in () if afresh else stored_files(engine.library.folders[methodology]):
            for row in read_file(path)[1]:
                self.stored[row["calculation"]].append(row)
        variants, written = Variants(engine), build_suite(engine, methodologies=[methodology]).cases
        self.choosers = {
            name: Chooser(variants, name, [case for case in written if case.calculation == name])
            for name in sorted(self.book.rules, key=self._kind)
            if can_be_generated(engine, name)
        }
        self.killed: set[Mutant] = set()
        self.equivalent = read_equivalents(engine.library, methodology)

    @cached_property
    def mutants(self) -> list[Mutant]:
        return mutants_of(self.engine.compiled(self.methodology))

    @property
    def faults(self) -> list[str]:
        return [fault for chooser in self.choosers.values() for fault in chooser.faults]

    def files(self) -> dict[Path, list[Row]]:
        for name, chooser in self.choosers.items():
            for row in self.stored[name]:
                for case in chooser.candidates([row["inputs"]]):
                    chooser.add(case, row["why"], row["rule"] if row["rule"] in self.book.rules else "")
        if self.effort:
            for name in self.choosers:
                self._search(name)
        files: dict[Path, list[Row]] = defaultdict(list)
        for name, chooser in sorted(self.choosers.items()):
            files[path_of(self.engine, name)] += chooser.rows
        return {path: rows for path, rows in files.items() if rows}

    def _kind(self, name: str) -> tuple[int, bool]:
        rank = 0 if name in CORE_CALCULATIONS else 2 if self.engine.calculation(name).single_rule else 1
        return rank, is_solved(self.engine, name)

    def _search(self, name: str) -> None:
        rank, solved = self._kind(name)
        kind, chooser = ("core", "whole", "single")[rank], self.choosers[name]
        plan = _PLANS.get((kind, solved), _PLANS["whole", True])
        stream = self._single_inputs if kind == "single" else self._whole_inputs

        for case in chooser.candidates(islice(stream(name, "spread"), 4 * plan.spread)):
            if chooser.count(_SPREAD) >= plan.spread:
                break
            chooser.add(case, _SPREAD)

        reached = {rule.spec.id for rule in rules_reached(self.book, name)}
        mutants = [mutant for mutant in self.mutants if mutant.rule.spec.id in reached]
        own = [mutant for mutant in mutants if kind != "single" or mutant.rule.spec.id == name]
        if plan.for_edges and own:
            inputs = islice(stream(name, "edges"), int(plan.for_edges * self.effort))
            placed = placed_inputs(self.engine, name, self._known(name)[:2]) if kind == "single" else ()
            gauge = EdgeGauge(self.engine, list(dict.fromkeys(mutant.unit for mutant in own)))
            chooser.add_for_edges(gauge, chooser.candidates(chain(placed, inputs)))

        targets = own if kind == "core" else [m for m in own if kind == "single" or m not in self.killed]
        if kind == "single":  # A rule that cannot have cases of its own is tested through its callers.
            targets += [m for m in mutants if m.rule.spec.id not in self.choosers and m not in self.killed]
        self._hunt(chooser, targets, plan, stream(name, "mutants"))
        if kind != "single":
            self.tell(
                f"{name}: {len(chooser.rows)} cases; {len(set(own) - self.killed)} of {len(own)} mutants left"
            )

    def _hunt(self, chooser: Chooser, targets: list[Mutant], plan: Plan, stream: Iterator[Any]) -> None:
        """A mutant listed as equivalent, or killed elsewhere, gets only a tenth of the patience."""
        wanted = dict.fromkeys(targets, plan.kills)
        for case in chooser.cases:
            count_down(wanted, kills(Trial(self.engine, case), wanted) if wanted else ())
        patience = math.ceil(plan.patience * self.effort)
        chooser.add_for_mutants(wanted, stream, patience // 10)
        elsewhere = set() if chooser.name in CORE_CALCULATIONS else self.killed
        given_up = {m: wanted.pop(m) for m in list(wanted) if m.name in self.equivalent or m in elsewhere}
        chooser.add_for_mutants(wanted, stream, patience)
        left = wanted | given_up
        self.killed.update(mutant for mutant in targets if left.get(mutant, 0) < plan.kills)

    def _whole_inputs(self, name: str, seed: str) -> Iterator[Any]:
        """Only a written strategy can be trusted to stay within what the protocol settles."""
        written = strategies_of(self.methodology).get(name)
        if written is None and name in CORE_CALCULATIONS:
            return iter(())
        known = [case.inputs for case in self.choosers[name].written if not case.expects_rejection]
        return _inputs(draws(inputs_of(self.engine, name, known) if written is None else written, seed))

    def _single_inputs(self, name: str, seed: str) -> Iterator[Any]:
        known = self._known(name)
        if not self.engine.calculation(name).inputs.fields:
            return iter([{}])
        real = known[len(known) // 2 :] if seed == "spread" else known[::2]
        return chain(real, _inputs(draws(inputs_of(self.engine, name, known), seed)))

    def _known(self, name: str) -> list[Any]:
        harvested = self._harvested.get(name, [])
        written = [case.inputs for case in self.choosers[name].written if not case.expects_rejection]
        return [*harvested[:: max(len(harvested) // _KNOWN_INPUTS, 1)], *written]

    @cached_property
    def _harvested(self) -> dict[str, list[dict[str, Any]]]:
        whole = [each.cases for name, each in self.choosers.items() if self._kind(name)[0] < 2]
        sample = [case for cases in whole for case in cases[:: max(len(cases) // _HARVESTED_CASES, 1)]]
        return harvest(self.engine, self.methodology, sample)


def _inputs(drawn: Iterable[tuple[str, Any]]) -> Iterator[Any]:
    return (inputs for _, inputs in drawn)
