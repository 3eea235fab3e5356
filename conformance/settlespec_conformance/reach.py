"""What a calculation can apply, read from the rules without running them."""

from __future__ import annotations

from settlespec_lang.checking import types
from settlespec_lang.checking.book import Book, Rule

from .engine import Engine, methodology_of


def rules_reached(book: Book, calculation: str) -> list[Rule]:
    """The calculation, and every rule that it can apply."""
    unseen = {rule.function.name: rule for rule in book.rules.values()}
    reached = [unseen.pop(book.rules[calculation].function.name)]
    for rule in reached:
        reached += [unseen.pop(name) for name in rule.function.uses if name in unseen]
    return reached


def is_solved(engine: Engine, calculation: str) -> bool:
    """Whether it builds or takes a model."""
    return any(
        rule.spec.kind in ("model", "variable")
        or any(isinstance(kind, types.Model) for kind in rule.function.inputs.values())
        for rule in rules_reached(engine.compiled(methodology_of(calculation)).book, calculation)
    )


def is_implied(rule: Rule) -> bool:
    """Such a constraint only helps the solver, so it is no part of the methodology."""
    return bool(rule.spec.constraint and rule.spec.constraint.implied)


def can_be_generated(engine: Engine, calculation: str) -> bool:
    """The reference's answer to an optimisation is one of many, so its rule must say how to judge another."""
    if is_implied(engine.compiled(methodology_of(calculation)).book.rules[calculation]):
        return False
    return bool(engine.calculation(calculation).judging) or not is_solved(engine, calculation)
