"""Chooses the calculations and the cases of a check."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

from settlespec_lang.faults import nearest
from settlespec_lang.library import UnknownNameError

from .case import Case
from .core import leaves_validity_open
from .engine import Engine, methodology_of
from .generating.fresh import random_cases
from .generating.store import add_stored, readings_of_written_cases
from .reach import can_be_generated
from .strategies import strategies_of
from .suite import Suite, build_suite
from .variants import Variants

_DRAWN_FOR_AN_AMENDMENT = 150


@dataclass(frozen=True, slots=True)
class Scope:
    """`only` and `claimed` hold prefixes of ids. `random` is a number of cases for each calculation.

    Without `require_rejections`, only those that the protocol settles decide the verdict.
    """

    only: Sequence[str] = ()
    claimed: Sequence[str] = ()
    random: int = 0
    seed: int = 0
    generated: bool = True
    require_rejections: bool = True


@dataclass(slots=True)
class Selection:
    """`tickets` can draw each random case again. `too_few` counts them, where fewer were found than asked.

    `unclaimed` lists the calculations in scope that the implementation does not declare, and `untested`
    those that it declares, but that have no case or do not exist.
    """

    cases: list[Case] = field(default_factory=list)
    in_scope: set[str] = field(default_factory=set)
    set_aside: dict[str, str] = field(default_factory=dict)
    tickets: dict[str, str] = field(default_factory=dict)
    too_few: dict[str, int] = field(default_factory=dict)
    unclaimed: list[str] = field(default_factory=list)
    untested: list[str] = field(default_factory=list)


def methodologies_in(engine: Engine, prefixes: Sequence[str]) -> list[str]:
    """Those that the prefixes could select from, so that no other need be loaded."""
    folders = engine.library.folders
    return [m for m in folders if any(m.startswith(p) or methodology_of(p) == m for p in prefixes or [""])]


def names_in(engine: Engine, prefixes: Sequence[str]) -> list[str]:
    """The calculations and single rules that any of the prefixes selects; with none, all of them."""
    return list(dict.fromkeys(name for prefix in prefixes or [""] for name in _named(engine, prefix)))


def _named(engine: Engine, prefix: str) -> list[str]:
    """A whole id selects itself alone, and not the longer ids that begin with it."""
    names = [
        name for each in methodologies_in(engine, [prefix]) for name in engine.compiled(each).calculations
    ]
    selected = [prefix] if prefix in names else [name for name in names if name.startswith(prefix)]
    if not selected:
        hint = nearest(prefix, [*engine.library.folders, *names])
        raise UnknownNameError(f"{prefix!r} matches no methodology or calculation{hint}")
    return selected


def stored_cases(engine: Engine, names: Collection[str], generated: bool = True) -> Suite:
    """The written cases, and then the shipped generated ones."""
    wanted = dict.fromkeys(names)
    methodologies = dict.fromkeys(map(methodology_of, wanted))
    found = {k: v for each in methodologies for k, v in readings_of_written_cases(engine, each).items()}
    suite = build_suite(engine, wanted.__contains__, methodologies, found)
    if generated:
        add_stored(suite, engine, wanted)
    return suite


def select(variants: Variants, scope: Scope, declared: Collection[str]) -> Selection:
    """The cases include those that were asked for by name and are not `declared`, which cannot pass."""
    engine = variants.engine
    names = names_in(engine, scope.only)
    whole = {name for name in names if not engine.calculation(name).single_rule}
    claims = [set(names).intersection(_named(engine, prefix)) for prefix in scope.claimed]
    offered = set(declared).intersection(set().union(*claims) if claims else names)
    # What the user asked for must not pass on nothing, nor a methodology on a single rule.
    asked_for = [set(_named(engine, prefix)) for prefix in scope.only]
    owed = [each & whole or each for each in asked_for if not (each & whole or each) & offered]
    owed += [each & whole or each for each in claims]
    chosen = [name for name in names if name in offered or any(name in each for each in owed)]

    suite = stored_cases(engine, chosen, scope.generated)
    if scope.generated:
        suite.cases += _with_amended_inputs(variants, chosen)
    cases = suite.cases if scope.require_rejections else list(map(_leniently, suite.cases))
    selection = Selection(cases, set(names), suite.set_aside, unclaimed=sorted(whole - offered))
    # A methodology's hundreds of single rules are drawn for only if they are named, or are all that there is.
    covered = {methodology_of(name) for name in chosen if name in whole}
    varied = [n for n in chosen if n in whole or n in scope.only or methodology_of(n) not in covered]
    for name in (each for each in varied if scope.random and can_be_generated(engine, each)):
        drawn = list(random_cases(variants, name, scope.random, scope.seed, suite.cases))
        selection.cases += [case for _, case in drawn]
        selection.tickets |= {case.id: ticket for ticket, case in drawn}
        if len(drawn) < scope.random and name in whole:
            selection.too_few[name] = len(drawn)

    tested = {case.calculation for case in selection.cases}
    for prefix, each in (*zip(scope.only, asked_for, strict=True), *zip(scope.claimed, claims, strict=True)):
        if each and not each & tested:
            raise UnknownNameError(f"{prefix!r} selects nothing that has a case")
    selection.untested = [
        n for n in declared if n not in tested and (n in offered or not _may_exist(engine, n, scope))
    ]
    return selection


def _with_amended_inputs(variants: Variants, names: Collection[str]) -> Iterator[Case]:
    """No stored case holds an input that an amendment adds, so such cases are drawn, from a fixed seed."""
    for amendment in variants.engine.amendments:
        for name in (each for each in names if methodology_of(each) == amendment.methodology):
            if f"{name}+{amendment.id}" in strategies_of(amendment.methodology):
                for _, case in random_cases(variants, name, _DRAWN_FOR_AN_AMENDMENT, seed=0):
                    yield replace(case, id=case.id.replace("/random-", "/generated-"))


def _leniently(case: Case) -> Case:
    is_open = case.expects_rejection and leaves_validity_open(case.calculation, case.readings)
    return replace(case, may_be_answered=True) if is_open else case


def _may_exist(engine: Engine, name: str, scope: Scope) -> bool:
    methodology = methodology_of(name)
    if methodology not in methodologies_in(engine, scope.only):
        return methodology in engine.library.folders
    return name in engine.compiled(methodology).calculations
