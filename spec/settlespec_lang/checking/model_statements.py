"""Parses variables, constraints, models and the tests of an answer into formula trees."""

from __future__ import annotations

from ..faults import fault
from ..formula import tree
from ..formula.parse import parse_clauses, parse_formula, parse_message
from ..source.model_file import AnswerTest, ConstraintSpec, VariableSpec
from ..source.rule_file import RuleSpec
from .function import Report

RELATIONS = ("<=", ">=", "==")


def parse_variable(spec: VariableSpec) -> tree.Node:
    lowest, highest = (
        parse_formula(text, spec.at(key)) if text else None
        for key, text in (("min", spec.min), ("max", spec.max))
    )
    label = parse_message(spec.label, spec.at("at"))
    node: tree.Node = tree.Variable(spec.place, lowest, highest, label, spec.whole, spec.tolerance)
    for text in reversed(spec.each):
        node = tree.Comprehension(spec.place, parse_clauses(text, spec.at("for")), node)
    return node


def parse_constraint(spec: ConstraintSpec) -> tree.Node:
    that = parse_formula(spec.that, spec.at("that"))
    if not isinstance(that, tree.Compare) or that.operator not in RELATIONS:
        raise fault(that.place, "a constraint is one comparison, with <=, >= or ==")
    clauses = parse_clauses(spec.each, spec.at("for")) if spec.each else []
    label = parse_message(spec.label, spec.at("at"))
    return tree.Constraints(spec.place, clauses, that.operator, that.left, that.right, label)


def parse_model(rule: RuleSpec, members: list[RuleSpec]) -> tree.Node:
    assert rule.model

    def named(rules: list[RuleSpec]) -> list[tree.Name]:
        return [tree.Name(each.place, each.function_name) for each in rules]

    variables = named([each for each in members if each.variable])
    if not variables:
        raise fault(rule.at("model"), f"no variable is `of` {rule.defines}")
    stated = [each for each in members if each.constraint and not each.constraint.implied]
    own = [each for each in stated if each.member and rule.defines in each.member.of]
    return tree.Model(
        rule.model.place,
        rule.model.solution,
        variables,
        named([each for each in stated if each not in own]),
        named(own),
        named([each for each in members if each.constraint and each.constraint.implied]),
        parse_formula(rule.model.minimise, rule.model.at("minimise")),
    )


def parse_test(test: AnswerTest) -> Report:
    def formula(key: str) -> tree.Node:
        return parse_formula(getattr(test, key), test.at(key))

    clauses = parse_clauses(test.each, test.at("for")) if test.each else []
    if test.meets:
        found: tree.Node = tree.Call(test.place, "breaches", [formula("meets"), formula("solution")], {})
        if clauses:
            each = tree.For(test.place, "breach", found)
            found = tree.Comprehension(test.place, [*clauses, each], tree.Name(test.place, each.variable))
        return Report(found)
    place = test.at("that")
    words = [parse_message(getattr(test, key), test.at(key)) for key in ("field", "expected", "actual")]
    finding = tree.Finding(test.place, test.clause or "", words)
    return Report(tree.Comprehension(test.place, [*clauses, tree.Not(place, formula("that"))], finding))
