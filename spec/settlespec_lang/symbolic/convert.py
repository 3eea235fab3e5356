"""Turns a checked rule into a SymPy expression. It is built from the tree; no rule text is evaluated."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, TypeAlias

import sympy

from ..checking import types
from ..checking.function import Bind, Function, Return
from ..checking.units import HOURS, MINUTES
from ..formula import tree

Expression: TypeAlias = Any  # SymPy ships no types.
Scope: TypeAlias = dict[str, Expression]

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_MINUTES_PER_HOUR = 60


class NotAFormulaError(Exception):
    """The rule has no expression: it is a procedure, a variable or a calculation."""


def symbol(name: str) -> Expression:
    return sympy.Symbol(name, real=True)


def _acts_instant_by_instant(node: tree.Node) -> bool:
    if isinstance(node, tree.Call):
        return node.function in ("min", "max") and len(node.arguments) > 1
    return isinstance(
        node, tree.Arithmetic | tree.Power | tree.Compare | tree.Not | tree.Logic | tree.Conditional
    )


class Conversion:
    """One rule's value as `expression`, with `where` written out and a decision as a Piecewise.

    Inputs and constants are real symbols of their own names. A profile stands for its level at one
    time, and true and false for 1 and 0. Whatever algebra cannot express, such as a table or a call of
    another rule, becomes a symbol named by its text, and is listed in `opaque`.

    `edges` are zero where a `min`, `max`, `abs` or comparison changes sides.

    A result covers only the times that its operands share, which algebra does not see. `profiles` are the
    symbols that stand for profiles, and `cancels_a_profile` says whether one dropped out, as in `a + 0 * b`.

    A model stands for its objective, and a constraint for its slack, which is positive when it is met with
    room. `frame` is the rest of a constraint, as text: its relation and its rows.
    """

    def __init__(self, function: Function) -> None:
        self.opaque: set[Expression] = set()
        self.edges: list[Expression] = []
        self.frame = ""
        self.profiles: set[Expression] = set()
        self.cancels_a_profile = False
        self._operands: list[set[Expression]] = [set()]  # The symbols met under each node being converted.
        self._types = function.types
        self._loops: dict[Expression, set[Expression]] = {}  # The loop variables that a symbol depends on.
        self._taken = set(function.inputs) | set(function.uses)
        self._taken |= {each.name for each in function.statements if isinstance(each, Bind)}
        scope: Scope = {}
        rows = []
        for statement in function.statements:
            if isinstance(statement, Bind):
                scope = self._bound(scope, [statement])
            elif isinstance(statement, Return):
                holds = self._truth(statement.condition, scope) if statement.condition else sympy.true
                rows.append((self._value(statement.value, self._bound(scope, statement.binds)), holds))
        if not rows:
            raise NotAFormulaError(function.name)
        self.expression: Expression = sympy.Piecewise(*rows)

    def _bound(self, scope: Scope, binds: Iterable[Bind]) -> Scope:
        scope = dict(scope)
        for bind in binds:
            value = self._value(bind.value, scope)
            scope[bind.name] = self._term(bind.name, []) if str(value) == f"{bind.name}()" else value
        return scope

    def _term(self, text: str, parts: Iterable[Expression], binding: Iterable[Expression] = ()) -> Expression:
        term = symbol(text)
        self.opaque.add(term)
        self._loops[term] = self._loops_in(parts) - set(binding)
        return term

    def _loops_in(self, parts: Iterable[Expression]) -> set[Expression]:
        return {loop for part in parts for each in part.free_symbols for loop in self._loops.get(each, ())}

    def _applied(self, name: str, parts: list[Expression]) -> Expression:
        return self._term(f"{name}({', '.join(map(str, parts))})", parts)

    def _edge(self, difference: Expression) -> None:
        if difference.free_symbols and difference not in self.edges:
            self.edges.append(difference)

    def _truth(self, node: tree.Node, scope: Scope) -> Expression:
        match node:
            case tree.Compare() if node.operator in _RELATIONS:
                left, right = self._value(node.left, scope), self._value(node.right, scope)
                self._edge(left - right)
                return _RELATIONS[node.operator](left, right)
            case tree.Not():
                return sympy.Not(self._truth(node.operand, scope))
            case tree.Logic():
                join = sympy.And if node.operator == "and" else sympy.Or
                return join(*(self._truth(each, scope) for each in node.operands))
        return sympy.Ne(self._value(node, scope), 0)

    def _value(self, node: tree.Node, scope: Scope) -> Expression:
        self._operands.append(set())
        value = self._converted(node, scope)
        dropped = self._operands.pop() - value.free_symbols
        self._operands[-1] |= value.free_symbols
        if _acts_instant_by_instant(node) and dropped & self.profiles:
            self.cancels_a_profile = True
        if value.is_Symbol and isinstance(self._types.get(node), types.Profile):
            self.profiles.add(value)
        return value

    def _converted(self, node: tree.Node, scope: Scope) -> Expression:
        match node:
            case tree.Literal(value=Decimal() | bool() as number):
                return sympy.Rational(*number.as_integer_ratio())
            case tree.Literal():
                return self._term(repr(node.value), [])
            case tree.Name():
                return scope.get(node.name, symbol(node.name))
            case tree.Attribute():
                record = self._value(node.record, scope)
                return self._term(f"{record if record.is_Symbol else f'({record})'}.{node.name}", [record])
            case tree.Negate():
                return -self._value(node.operand, scope)
            case tree.Power():
                return self._value(node.base, scope) ** node.exponent
            case tree.Arithmetic():
                sides = [self._value(node.left, scope), self._value(node.right, scope)]
                if isinstance(self._types.get(node), types.ListOf):  # Joining does not commute.
                    return self._applied("join", sides)
                return _ARITHMETIC[node.operator](*sides)
            case tree.Compare() if node.operator not in _RELATIONS:
                sides = [self._value(node.left, scope), self._value(node.right, scope)]
                return self._term(f"({sides[0]} {node.operator} {sides[1]})", sides)
            case tree.Compare() | tree.Not() | tree.Logic():
                return sympy.Piecewise((1, self._truth(node, scope)), (0, True))
            case tree.IsNone():
                operand = self._value(node.operand, scope)
                absent = self._term(f"({operand} is None)", [operand])
                return sympy.Piecewise((0, sympy.Ne(absent, 0)), (1, True)) if node.negated else absent
            case tree.Conditional():
                then = (self._value(node.then, scope), self._truth(node.condition, scope))
                return sympy.Piecewise(then, (self._value(node.otherwise, scope), True))
            case tree.Call():
                return self._call(node, scope)
            case tree.Comprehension():
                inner, text, parts, loops = self._clauses(node.clauses, scope)
                element = self._value(node.element, inner)
                return self._term(f"[{element}{text}]", [element, *parts], loops)
            case tree.Sorted():
                inner, text, parts, loops = self._clauses([node.over], scope)
                keys = [self._value(key, inner) for key in node.keys]
                return self._term(f"sorted(by {keys}{text})", [*keys, *parts], loops)
            case tree.Constraints():
                inner, rows, _, _ = self._clauses(node.clauses, scope)
                self.frame = f"{'equal to' if node.relation == '==' else 'at least'} 0{rows}"
                excess = self._value(node.left, inner) - self._value(node.right, inner)
                return -excess if node.relation == "<=" else excess
            case tree.Model():
                return self._value(node.objective, scope)
            case tree.Index():
                parts = [self._value(node.items, scope), self._value(node.position, scope)]
                return self._term(f"{parts[0] if parts[0].is_Symbol else f'({parts[0]})'}[{parts[1]}]", parts)
            case tree.Items():
                parts = [self._value(each, scope) for each in tree.children(node)]
                return self._applied("list", parts)
        raise NotAFormulaError(type(node).__name__)

    def _clauses(
        self, clauses: list[tree.Node], scope: Scope
    ) -> tuple[Scope, str, list[Expression], list[Expression]]:
        """The scope inside a comprehension, its text after the element, what it reads and what it binds."""
        text, parts, loops = "", [], []
        for clause in clauses:
            if isinstance(clause, tree.For):
                parts.append(self._value(clause.items, scope))
                name = clause.variable
                while name in self._taken or symbol(name) in scope.values():  # It must capture nothing.
                    name += "'"
                loops.append(symbol(name))
                self._loops[loops[-1]] = {loops[-1]}
                scope = scope | {clause.variable: loops[-1]}
                text += f" for {name} in {parts[-1]}"
            else:
                parts.append(self._truth(clause, scope))
                text += f" if {parts[-1]}"
        return scope, text, parts, loops

    def _call(self, call: tree.Call, scope: Scope) -> Expression:
        match call.function, call.arguments:
            case "sum", [tree.Comprehension() as terms]:
                return self._sum(terms, scope)
            case "quantity", [amount, _]:
                return self._value(amount, scope)
        given = [self._value(each, scope) for each in call.arguments]
        match call.function, given:
            case (("min" | "max"), [_, _, *_]):
                for index, one in enumerate(given):
                    for other in given[:index]:
                        self._edge(other - one)
                return (sympy.Min if call.function == "min" else sympy.Max)(*given)
            case "abs", [value]:
                self._edge(value)
                return sympy.Abs(value)
            case (("hours" | "minutes"), [value]):
                unit = getattr(self._types.get(call.arguments[0]), "unit", None)
                if (call.function, unit) == ("hours", MINUTES):
                    return value / _MINUTES_PER_HOUR
                return value * _MINUTES_PER_HOUR if (call.function, unit) == ("minutes", HOURS) else value
        named = {name: self._value(each, scope) for name, each in call.keywords.items()}
        stated = [f"{name}={value}" for name, value in named.items() if value != symbol(name)]
        return self._term(
            f"{call.function}({', '.join([*map(str, given), *stated])})", [*given, *named.values()]
        )

    def _sum(self, terms: tree.Comprehension, scope: Scope) -> Expression:
        """Taken term by term, so that what two sums have in common cancels."""
        inner, text, parts, loops = self._clauses(terms.clauses, scope)
        total = sympy.Integer(0)
        for term in sympy.Add.make_args(sympy.expand_mul(self._value(terms.element, inner), deep=False)):
            varying = [each for each in term.free_symbols if self._loops_in([each]) & set(loops)]
            factor, rest = (
                term.as_independent(*varying, as_Add=False) if varying else (term, sympy.Integer(1))
            )
            total += factor * self._term(f"sum({rest}{text})", [rest, *parts], loops)
        return total
