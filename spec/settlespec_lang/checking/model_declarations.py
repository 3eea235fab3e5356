"""Declares what optimisation rules define: their symbols, and each model's record of a solution."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..faults import Faults, Place, nearest
from ..source.methodology import Methodology
from ..source.placed import validate
from ..source.rule_file import RecordSpec, RuleSpec, SymbolSpec
from ..source.yaml_text import PlacedMap


def members(model: RuleSpec, rules: Iterable[RuleSpec]) -> list[RuleSpec]:
    """A model's variables and constraints: those of its groups first, in the order of `includes`."""
    assert model.model
    found = {
        rule.id: rule
        for group in (*model.model.includes, model.defines)
        for rule in rules
        if rule.member and group in rule.member.of
    }
    return list(found.values())


def with_model_declarations(source: Methodology, faults: Faults) -> Methodology:
    result = replace(source, symbols=dict(source.symbols), records=dict(source.records))
    rules = list(source.rules.values())
    for rule in rules:
        if rule.defines and (rule.member or rule.model):
            if earlier := source.symbols.get(rule.defines):
                faults.add(earlier.place, f"{rule.id} declares {rule.defines} itself, so remove this")
            result.symbols[rule.defines] = validate(SymbolSpec, _symbol(rule), rule.place)
        if rule.model:
            if rule.model.solution in result.records:
                faults.add(rule.model.at("solution"), f"the record {rule.model.solution} is already declared")
            result.records[rule.model.solution] = validate(RecordSpec, _solution(rule, rules), rule.place)
    _check_membership(rules, faults)
    return result


def _check_membership(rules: list[RuleSpec], faults: Faults) -> None:
    """A constraint that no model takes would be a formula that nothing runs."""
    taken = [name for rule in rules if rule.model for name in (rule.function_name, *rule.model.includes)]
    groups = [name for rule in rules if rule.member for name in rule.member.of]
    for rule in rules:
        for name in rule.member.of if rule.member else ():
            if name not in taken:
                faults.add(
                    rule.at(rule.body_key, "of"), f"no model is or includes {name!r}{nearest(name, taken)}"
                )
        for name in rule.model.includes if rule.model else ():
            if name not in groups:
                faults.add(rule.at("model", "includes"), f"nothing is `of` {name!r}{nearest(name, groups)}")


def _placed(place: Place, **values: Any) -> PlacedMap:
    result = PlacedMap(place)
    result.update({key: value for key, value in values.items() if value is not None})
    return result


def _symbol(rule: RuleSpec) -> PlacedMap:
    body = rule.member or rule.model
    assert body
    kind = "constraints"
    if rule.variable:
        kind = "list of " * len(rule.variable.each) + "variable"
    elif rule.model:
        kind = f"model of {rule.model.solution}"
    return _placed(body.at("unit"), meaning=rule.title, type=kind, unit=body.unit)


def _solution(model: RuleSpec, rules: list[RuleSpec]) -> PlacedMap:
    assert model.model
    place, unit = model.model.at("solution"), model.model.unit
    fields = _placed(
        place,
        objective=_placed(place, meaning="The objective's value", unit=unit, default="0"),
        bound=_placed(place, meaning="A proven lower bound on the objective", unit=unit, default="0"),
        finished=_placed(
            place, meaning="Whether the gap was reached in time", type="boolean", default="true"
        ),
    )
    for rule in members(model, rules):
        if variable := rule.variable:
            kind = "list of " * len(variable.each) + ("integer" if variable.whole else "number")
            fields[rule.function_name] = _placed(
                rule.place, meaning=rule.title, type=kind, unit=variable.unit
            )
    return _placed(place, meaning=f"{model.title}: a value for each variable", fields=fields)
