"""What a calculation can apply, read from the rules without running them."""

from __future__ import annotations

from settlespec_lang.checking import types
from settlespec_lang.checking.book import Book, Rule

from .engine import Engine, methodology_of


def rules_reached(book: Book, calculation: str, through_inputs: bool = False) -> list[Rule]:
    """The calculation, and every rule that it can apply; `through_inputs`, those behind its inputs too."""
    unseen = dict(book.by_function)
    reached = [unseen.pop(book.rules[calculation].function.name)]
    for rule in reached:
        names = (*rule.function.uses, *(rule.function.inputs if through_inputs else ()))
        reached += [unseen.pop(name) for name in names if name in unseen]
    return reached


def is_solved(engine: Engine, calculation: str) -> bool:
    """Whether it builds or takes a model."""
    return any(
        rule.spec.kind in ("model", "variable")
        or any(isinstance(kind, types.Model) for kind in rule.function.inputs.values())
        for rule in rules_reached(engine.compiled(methodology_of(calculation)).book, calculation)
    )


def auxiliary_rules(book: Book) -> set[str]:
    """The ids of those that only help the solver or judge an answer, and that no vendor computes."""
    by_function = {rule.function.name: rule.spec.id for rule in book.rules.values()}
    checks = [each for rule in book.rules.values() for each in (rule.judge, rule.stored) if each]
    judging = [by_function[name] for check in checks for name in check.uses if name in by_function]
    whole = [name for name, rule in book.rules.items() if rule.spec.kind == "calculation"]
    judged, computed = (
        {r.spec.id for name in each for r in rules_reached(book, name)} for each in (judging, whole)
    )
    implied = {
        name for name, rule in book.rules.items() if rule.spec.constraint and rule.spec.constraint.implied
    }
    return judged - computed | implied


def can_be_generated(engine: Engine, calculation: str) -> bool:
    """The reference's answer to an optimisation is one of many, so its rule must say how to judge another."""
    return bool(engine.calculation(calculation).judging) or not is_solved(engine, calculation)
