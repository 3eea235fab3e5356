"""Chooses, from a stream of inputs to one calculation, those that add something to its cases."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.errors import InputError, InvariantError, SolverError
from settlespec_reference.runtime.numbers import Number

from ..case import Case
from ..marking import mark
from ..mutation.mutants import Mutant
from ..mutation.trial import IllTypedError, Trial
from ..variants import Variants
from .admission import admitted, answered
from .edges import EdgeGauge, Side
from .store import Row, unanswered_case

_DRAWS_PER_VALID = 4
_NEARER = 5  # A case beside an edge is worth adding if it is this many times nearer than any so far.


class Chooser:
    """`faults` lists the inputs on which the reference breaks its own invariants or judging."""

    def __init__(self, variants: Variants, name: str, written: list[Case]) -> None:
        self.variants = variants
        self.engine = variants.engine
        self.name = name
        self.written = written
        self.chosen: dict[str, Case] = {}
        self.rows: list[Row] = []
        self.faults: list[str] = []

    @property
    def cases(self) -> list[Case]:
        return [case for case in (*self.written, *self.chosen.values()) if not case.expects_rejection]

    def candidates(self, stream: Iterable[Any]) -> Iterator[Case]:
        seen = set()
        for inputs in stream:
            blank = unanswered_case(self.engine, self.name, inputs)
            if blank.id not in seen and blank.id not in self.chosen:
                seen.add(blank.id)
                try:
                    case = answered(self.variants, blank)
                except SolverError as error:
                    self._fault(blank, str(error))
                    continue
                if case:
                    yield case

    def keep(self, row: Row, in_step: bool) -> None:
        """A stored case. Unless the rules are those that answered it, it must earn its place again."""
        if in_step:
            case = replace(unanswered_case(self.engine, self.name, row["inputs"]), expected=row["expected"])
            self.chosen[case.id] = case
            self.rows.append(row)
        else:
            for case in self.candidates([row["inputs"]]):
                self.add(case, row["why"], row["rule"])

    def add(self, case: Case, why: str, rule: str = "") -> bool:
        """False if it would not be a fair case."""
        fair = case.id not in self.chosen and self._is_sound(case) and admitted(self.variants, case)
        if fair:
            self.chosen[case.id] = fair
            self.rows.append(
                {
                    "calculation": self.name,
                    "rule": rule or self.name,
                    "why": why,
                    "readings": list(fair.readings),
                    "inputs": case.inputs,
                    "expected": case.expected,
                }
            )
        return bool(fair)

    def top_up(self, wanted: int, why: str, stream: Iterable[Any]) -> None:
        """Reads no more of the stream than it needs."""
        lacking, candidates = wanted - sum(row["why"] == why for row in self.rows), self.candidates(stream)
        while lacking > 0 and (case := next(candidates, None)):
            lacking -= self.add(case, why)

    def add_for_edges(self, gauge: EdgeGauge, candidates: Iterable[Case]) -> None:
        """For each side of each edge, the fair case that comes nearest."""
        nearest: dict[Side, Number] = {}

        def note(gaps: Mapping[Side, Number]) -> None:
            nearest.update({side: min(gap, nearest.get(side, gap)) for side, gap in gaps.items()})

        for case in self.cases:
            note(gauge.gaps(case))
        measured = [(case, gauge.gaps(case)) for case in candidates]
        for side in dict.fromkeys(side for _, gaps in measured for side in gaps):
            for case, gaps in sorted(
                (each for each in measured if side in each[1]), key=lambda e: e[1][side]
            ):
                if side in nearest and gaps[side] * _NEARER >= nearest[side]:
                    break
                if self.add(
                    case,
                    f"Chosen to sit {'beside' if side.sign else 'on'} an edge of {side.rule}.",
                    side.rule,
                ):
                    note(gaps)
                    break

    def add_for_mutants(self, wanted: dict[Mutant, int], stream: Iterator[Any], patience: int) -> None:
        """`wanted` counts down the kills that each mutant still needs, and loses those that need none."""
        while wanted:
            for case in islice(self.candidates(islice(stream, patience * _DRAWS_PER_VALID)), patience):
                killed = _kills(Trial(self.engine, case), wanted)
                rule = killed[0].rule.spec.id if killed else ""
                if killed and self.add(case, f"Chosen to catch a slip in {rule}.", rule):
                    _count_down(wanted, killed)
                    break
            else:
                return

    def _is_sound(self, case: Case) -> bool:
        try:
            wrong = mark(self.engine, case, self.engine.run(self.name, case.inputs, verify=True))
        except (InvariantError, InputError, SolverError) as error:
            return self._fault(case, str(error))
        return self._fault(case, f"its own answer is marked wrong: {wrong[0]}") if wrong else True

    def _fault(self, case: Case, cause: str) -> bool:
        if not case.single_rule:  # A single rule's invariants may take for granted what its callers ensure.
            self.faults.append(f"{self.name}: {cause}; on {exact_json.dumps(case.inputs)}")
        return False


def _kills(trial: Trial, wanted: dict[Mutant, int]) -> list[Mutant]:
    """An ill-typed mutant is no longer wanted."""
    killed = []
    for mutant in list(wanted):
        try:
            if trial.kills(mutant):
                killed.append(mutant)
        except IllTypedError:
            del wanted[mutant]
    return killed


def _count_down(wanted: dict[Mutant, int], killed: Iterable[Mutant]) -> None:
    for mutant in killed:
        wanted[mutant] -= 1
        if not wanted[mutant]:
            del wanted[mutant]
