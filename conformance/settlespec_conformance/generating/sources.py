"""The streams of inputs from which a search chooses its cases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from ..core import CORE_CALCULATIONS
from ..engine import Engine
from ..strategies import strategies_of
from ..strategies.by_symbol import inputs_of
from ..strategies.drawing import draws
from .chooser import Chooser
from .edges import EdgeGauge, Side
from .harvest import evenly, harvest
from .placing import placed_inputs
from .store import unanswered_case

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_HARVESTED_CASES = 40
_KNOWN_INPUTS = 40
_LONGEST_KNOWN = 8000
_PLACED_FROM = 2


class Sources:
    """A whole calculation's come from its strategy, and a single rule's from the cases chosen so far."""

    def __init__(self, engine: Engine, methodology: str, choosers: Mapping[str, Chooser]) -> None:
        self.engine = engine
        self.methodology = methodology
        self.choosers = choosers

    def spread(self, name: str) -> Iterator[Any]:
        if not self._is_single(name):
            return self._whole(name, "spread")
        known = self._known(name)
        fewest_zeros_first = sorted(known, key=lambda each: repr(each).count("'0'"))
        return chain(fewest_zeros_first, self._varied(name, known, "spread"))

    def drawn(self, name: str, seed: str) -> Iterator[Any]:
        if not self._is_single(name):
            return self._whole(name, seed)
        known = self._known(name)
        return chain(known[::2], self._varied(name, known, seed))

    def largest(self, name: str, among: int) -> Iterator[Any]:
        yield from sorted(islice(self.drawn(name, "largest"), among), key=lambda each: -len(repr(each)))

    def on_edges(self, name: str) -> Iterator[Any]:
        known = self._known(name)[:_PLACED_FROM] if self._is_single(name) else []
        return placed_inputs(self.engine, name, known) if known else iter(())

    def widening(self, name: str, gauge: EdgeGauge) -> Iterator[Any]:
        """An input that takes a new way through a single rule is varied in turn, so that changes build up."""
        known = self._known(name)
        ways: set[frozenset[Side]] = set()
        for inputs in self._varied(name, known, "survivors"):
            if way := frozenset(gauge.gaps(unanswered_case(self.engine, name, inputs))):
                if way not in ways and len(repr(inputs)) < _LONGEST_KNOWN:
                    known.append(inputs)
                ways.add(way)
            yield inputs

    def _is_single(self, name: str) -> bool:
        return self.engine.calculation(name).single_rule

    def _whole(self, name: str, seed: str) -> Iterator[Any]:
        if (written := strategies_of(self.methodology).get(name)) is not None:
            return _draws(written, seed)
        if name in CORE_CALCULATIONS:
            # Only a written strategy can be trusted to stay within what the protocol settles.
            return iter(())
        known = [case.inputs for case in self.choosers[name].written if not case.expects_rejection]
        return self._varied(name, known, seed)

    def _varied(self, name: str, known: list[Any], seed: str) -> Iterator[Any]:
        if not self.engine.calculation(name).inputs.fields:
            return iter([{}])
        return _draws(inputs_of(self.engine, name, known), seed)

    def _known(self, name: str) -> list[Any]:
        harvested = evenly(self._harvested.get(name, []), _KNOWN_INPUTS)
        return [*harvested, *(case.inputs for case in self.choosers[name].cases)]

    @cached_property
    def _harvested(self) -> dict[str, list[dict[str, Any]]]:
        whole = [each.cases for name, each in self.choosers.items() if not self._is_single(name)]
        sample = [case for cases in whole for case in evenly(cases, _HARVESTED_CASES)]
        return harvest(self.engine, self.methodology, sample)


def _draws(strategy: SearchStrategy[Any], seed: str) -> Iterator[Any]:
    return (inputs for _, inputs in draws(strategy, seed))
