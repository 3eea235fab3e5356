"""Sets each part of a checked rule: its body, its named parts, and its conditions."""

from __future__ import annotations

from ..checking.book import Book, Rule
from ..checking.function import Bind, Function, Refuse, Report, Return
from ..formula import tree
from .formulas import Binding, Targets, Typesetter
from .layout import Box, Lines, Row, Script, listed, operator, related, words


def body(book: Book, rule: Rule, targets: Targets) -> Box | None:
    """None for a procedure or a calculation. For a model, its objective."""
    rows = [each for each in rule.function.statements if isinstance(each, Return)]
    if not rows:
        return None
    setter, value = Typesetter(rule.function, targets), rows[0].value
    defined = setter.symbol(rule.function.name)
    if len(rows) > 1:
        return related(defined, "=", setter.cases([(row.value, row.condition) for row in rows]))
    if isinstance(value, tree.Model):
        return Lines([words("minimise  "), setter.box(value.objective)], hanging=True)
    if isinstance(value, tree.Constraints):
        relation = setter.within(value.clauses).comparison(value.left, value.relation, value.right)
        return setter.qualified(relation, value.clauses)
    if rule.spec.variable:
        return _variable(setter, defined, value)
    unit = book.declarations.symbols[rule.function.name].spec.unit
    if unit and isinstance(value.operand if isinstance(value, tree.Negate) else value, tree.Literal):
        return related(defined, "=", Row(setter.box(value), words(f" {unit}")))
    return _equation(setter, defined, value)


def named_parts(function: Function, names: list[str], targets: Targets) -> dict[str, Box]:
    """The equation of each `where` name that the function uses."""
    binds = [
        bind
        for each in function.statements
        for bind in (each.binds if isinstance(each, Return) else [each] if isinstance(each, Bind) else [])
    ]
    setter, values = Typesetter(function, targets), {bind.name: bind.value for bind in binds}
    return {name: _equation(setter, setter.symbol(name), values[name]) for name in names if name in values}


def conditions(function: Function | None, targets: Targets) -> list[Box]:
    """What must hold, for each requirement, invariant or test of an answer, in the order written."""
    if function is None:
        return []
    setter = Typesetter(function, targets)
    return [
        _condition(setter, each.problems if isinstance(each, Refuse) else each.findings)
        for each in function.statements
        if isinstance(each, Refuse | Report)
    ]


def _equation(setter: Typesetter, left: Box, value: tree.Node) -> Box:
    is_condition = isinstance(value, tree.Compare | tree.Logic | tree.IsNone | tree.Not)
    return related(left, "⇔" if is_condition else "=", setter.box(value))


def _condition(setter: Typesetter, faults: tree.Node) -> Box:
    """The checker holds each as the faults that are found where it is not so."""
    match faults:
        case tree.Comprehension(clauses=[*clauses, tree.Not(operand=holds)]):
            return setter.qualified(setter.within(clauses).box(holds), clauses)
        case tree.Comprehension(clauses=[*clauses, tree.For(items=breaches)]):
            return setter.qualified(_condition(setter.within(clauses), breaches), clauses)
        case tree.Call(function="breaches", arguments=[model, solution]):
            return Lines([setter.box(solution), Row(words(" meets every constraint of "), setter.box(model))])
    raise NotImplementedError(f"{faults.place}: this is not a condition")


def _variable(setter: Typesetter, defined: Box, node: tree.Node) -> Box:
    clauses: list[tree.Node] = []
    indices = []
    while isinstance(node, tree.Comprehension):
        clauses += node.clauses
        indices += [each.variable for each in node.clauses[:1] if isinstance(each, tree.For)]
        node = node.element
    assert isinstance(node, tree.Variable)
    inner = setter.within(clauses)
    parts = [
        Script("msub", defined, listed([inner.symbol(each) for each in indices])) if indices else defined
    ]
    if node.lowest:
        parts.insert(0, Row(inner.box(node.lowest, Binding.SUM), operator("≤")))
    if node.highest:
        parts.append(Row(operator("≤"), inner.box(node.highest, Binding.SUM)))
    if node.whole:
        parts.append(words(", a whole number,"))
    elif not (node.lowest or node.highest):
        parts.append(words(" is free"))
    return setter.qualified(Lines(parts), clauses)
