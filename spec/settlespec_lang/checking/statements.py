"""Parses the parts of a rule into statements, before any name is resolved."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..faults import Faults, fault
from ..formula import tree
from ..formula.parse import parse_clauses, parse_formula, parse_message
from ..source.placed import Placed
from ..source.rule_file import Check, Invariant, Requirement, Row, RuleSpec
from .declarations import check_name
from .function import Delegate, Refuse, Return, ReturnOutputs, Statement
from .model_declarations import members
from .model_statements import parse_constraint, parse_model, parse_variable


@dataclass(frozen=True, slots=True)
class ParsedRule:
    where: dict[str, tree.Node]
    statements: list[Statement]


def parse_named(holder: Placed, key: str, faults: Faults) -> dict[str, tree.Node]:
    """The formulas of a mapping such as `where`."""
    named = {}
    for name, text in getattr(holder, key).items():
        with faults.gathering():
            check_name(name, holder.at(key, name))
            named[name] = parse_formula(text, holder.at(key, name))
    return named


def parse_rule(rule: RuleSpec, others: Iterable[RuleSpec] = ()) -> ParsedRule:
    """A model finds its variables and constraints among the `others`."""
    faults = Faults()
    parsed = ParsedRule(parse_named(rule, "where", faults), [])
    for requirement in rule.requires:
        with faults.gathering():
            parsed.statements.append(parse_requirement(requirement))
    with faults.gathering():
        parsed.statements.extend(_body(rule, others))
    faults.raise_any()
    return parsed


def parse_requirement(requirement: Requirement) -> Refuse:
    field = parse_message(requirement.field, requirement.at("field"))
    message = parse_message(requirement.otherwise, requirement.at("else"))
    return _refusal(requirement, tree.Problem(requirement.place, field, message))


def parse_invariant(invariant: Invariant) -> Refuse:
    place = invariant.at("says")
    message = tree.Message(place, [tree.Literal(place, " ".join(invariant.says.split()))])
    return _refusal(invariant, tree.Problem(place, None, message))


def _refusal(check: Check, problem: tree.Problem) -> Refuse:
    clauses = parse_clauses(check.each, check.at("for")) if check.each else []
    broken = tree.Not(check.at("that"), parse_formula(check.that, check.at("that")))
    return Refuse(tree.Comprehension(check.place, [*clauses, broken], problem))


def _body(rule: RuleSpec, others: Iterable[RuleSpec]) -> list[Statement]:
    place = rule.at(rule.body_key)
    if rule.variable:
        return [Return(parse_variable(rule.variable))]
    if rule.constraint:
        return [Return(parse_constraint(rule.constraint))]
    if rule.model:
        return [Return(parse_model(rule, members(rule, list(others))))]
    if rule.formula is not None:
        return [Return(parse_formula(rule.formula, place))]
    if rule.outputs is not None:
        return [ReturnOutputs([tree.Name(place, name) for name in (*rule.outputs, *rule.details)])]
    if rule.decision is None:
        return [Delegate()]
    if len(rule.decision) < 2:
        raise fault(place, "a decision needs at least one `when` row and an `otherwise` row")
    return [_row(row, last=row is rule.decision[-1]) for row in rule.decision]


def _row(row: Row, last: bool) -> Return:
    if last and row.otherwise is not None and row.when is row.then is None:
        return Return(parse_formula(row.otherwise, row.at("otherwise")))
    if not last and row.when is not None and row.then is not None and row.otherwise is None:
        return Return(parse_formula(row.then, row.at("then")), parse_formula(row.when, row.at("when")))
    raise fault(
        row.place, "each row of a decision has `when` and `then`, except the last, which has `otherwise`"
    )
