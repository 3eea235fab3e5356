"""Draws the cases of `--random`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime.errors import InputError, InvariantError

from ..case import Case
from ..digest import case_key
from ..engine import Engine, methodology_of
from ..strategies import strategies_of
from ..variants import Variants
from .admission import admitted, answered
from .store import unanswered_case

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_DRAWS_PER_CASE = 20


def strategy_for(engine: Engine, name: str) -> SearchStrategy[Any]:
    """The strategy written for a calculation, or else one made from its symbols and its written cases."""
    from ..strategies.by_symbol import inputs_of

    written = strategies_of(methodology_of(name))
    for key in (*(f"{name}+{each.id}" for each in engine.amendments), name):
        if key in written:
            return written[key]
    return inputs_of(engine, name)


def random_case(variants: Variants, name: str, inputs: Any, prefix: str = "random") -> Case | None:
    case = answered(variants, unanswered_case(variants.engine, name, inputs, prefix=prefix))
    if case and case.single_rule:
        try:
            variants.engine.run(name, inputs, verify=True)
        except (InvariantError, InputError):
            return None  # Its callers would never give it such an input.
    return case and admitted(variants, case)


def random_cases(
    variants: Variants, name: str, count: int, seed: int, stored: Iterable[Case] = ()
) -> Iterator[tuple[str, Case]]:
    """Cases unlike each other and the `stored` ones, each with its ticket. There may be too few."""
    from ..strategies.drawing import draws

    def distinct() -> Iterator[tuple[str, Case]]:
        seen = {case_key(name, case.inputs) for case in stored if case.calculation == name}
        drawn = draws(strategy_for(variants.engine, name), f"{seed}/{name}")
        for ticket, inputs in islice(drawn, count * _DRAWS_PER_CASE + 50):
            if (key := case_key(name, inputs)) not in seen and (case := random_case(variants, name, inputs)):
                yield ticket, case
            seen.add(key)

    return islice(distinct(), count)
