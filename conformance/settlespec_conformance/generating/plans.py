"""How hard to search for the cases of each kind of calculation."""

from __future__ import annotations

from dataclasses import dataclass

from ..core import CORE_CALCULATIONS
from ..engine import Engine
from ..reach import is_solved


@dataclass(frozen=True, slots=True)
class Plan:
    """Cases to keep at random, draws to search for edges, and kills wanted of each mutant.

    A hunt ends after `patience` draws in a row kill none, or `for_survivors` if no other case kills them.
    `largest` cases are kept for their size, since long lists are drawn too seldom to be left to chance.
    """

    spread: int
    for_edges: int
    kills: int
    patience: int
    for_survivors: int
    largest: int = 0


# Most vendors declare only the core calculations, so those must find a fault with no help from the rest.
CORE = Plan(spread=380, for_edges=300, kills=2, patience=120, for_survivors=0, largest=16)
SOLVED_CORE = Plan(spread=80, for_edges=0, kills=2, patience=20, for_survivors=0)
WHOLE = Plan(spread=15, for_edges=20, kills=1, patience=10, for_survivors=30)
SOLVED = Plan(spread=16, for_edges=0, kills=0, patience=0, for_survivors=15)
SINGLE = Plan(spread=3, for_edges=10, kills=1, patience=20, for_survivors=400)
SEARCH_ORDER = (CORE, SOLVED_CORE, WHOLE, SOLVED, SINGLE)


def plan_for(engine: Engine, name: str) -> Plan:
    if engine.calculation(name).single_rule:
        return SINGLE
    if name in CORE_CALCULATIONS:
        return SOLVED_CORE if is_solved(engine, name) else CORE
    return SOLVED if is_solved(engine, name) else WHOLE
