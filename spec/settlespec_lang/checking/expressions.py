"""Gives every node of a formula its type and unit."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import TypeAlias

from ..faults import RuleError, fault, nearest
from ..formula import tree
from . import operators, types
from .builtins import BUILTINS, WRITTEN
from .declarations import Declarations, check_name
from .types import BOOLEAN, CONDITION, TIME, ListOf, Number, Profile, Text, Type
from .units import MW, NO_UNIT, parse_unit

# Bound names, and a `_tested` key for each value that cannot be None. A faulty name has None.
Scope: TypeAlias = Mapping[str, Type | None]

_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}


def _path(node: tree.Node) -> str:
    if isinstance(node, tree.Attribute) and (record := _path(node.record)):
        return f"{record}.{node.name}"
    return node.name if isinstance(node, tree.Name) else ""


def _tested(node: tree.Node) -> str:
    """Apart from the bound names, since a constant can be tested too."""
    return f"{_path(node)}.<tested>"


class TypeChecker:
    """`found` gains the type of every node checked, and `constants` each name that calls a constant rule."""

    def __init__(self, declarations: Declarations) -> None:
        self.declarations = declarations
        self.found: dict[tree.Node, Type] = {}
        self.constants: set[tree.Node] = set()

    def expect(self, node: tree.Node, scope: Scope, wanted: Type, what: str) -> None:
        given = self.check(node, scope)
        if not types.fits(given, wanted):
            raise fault(node.place, f"{what} must be {wanted}, but this is {given}")

    def narrowed(self, condition: tree.Node, holds: bool, scope: Scope) -> Scope:
        """The scope in which a checked condition is known to hold, or to fail."""
        match condition:
            case tree.IsNone(operand=operand) if condition.negated == holds and _path(operand):
                return {**scope, _tested(operand): types.present(self.found[operand])}
            case tree.Not():
                return self.narrowed(condition.operand, not holds, scope)
            case tree.Logic() if (condition.operator == "and") == holds and self.found[condition] == BOOLEAN:
                for operand in condition.operands:
                    scope = self.narrowed(operand, holds, scope)
        return scope

    def check(self, node: tree.Node, scope: Scope) -> Type:
        inferred = self._infer(node, scope)
        self.found[node] = result = scope.get(_tested(node)) or inferred
        return result

    def _infer(self, node: tree.Node, scope: Scope) -> Type:
        match node:
            case tree.Literal():
                return _literal(node.value)
            case tree.Name():
                return self._name(node, scope)
            case tree.Attribute():
                return self._attribute(node, scope)
            case tree.Index():
                self.expect(node.position, scope, types.WHOLE, "an index")
                return self._item(node.items, scope)
            case tree.Negate() | tree.Power():
                return self._unary(node, scope)
            case tree.Arithmetic() | tree.Compare():
                return self._binary(node, scope)
            case tree.IsNone():
                if not isinstance(kind := self.check(node.operand, scope), types.Optional):
                    raise fault(node.place, f"this is {kind}, which is never None")
                return BOOLEAN
            case tree.Not():
                return self._truth(node.operand, scope)
            case tree.Logic():
                return self._logic(node, scope)
            case tree.Conditional():
                return self._conditional(node, scope)
            case tree.Items():
                return self._items(node, scope)
            case tree.Comprehension():
                return ListOf(self.check(node.element, self._within(node.clauses, scope)))
            case tree.Sorted():
                return self._sorted(node, scope)
            case tree.Call():
                return self._call(node, scope)
            case tree.Message():
                for part in node.parts:
                    self._scalar(part, scope, "a value in a message")
                return Text()
            case tree.Problem():
                for child in tree.children(node):
                    self.check(child, scope)
                return Text()
        raise AssertionError(node)

    def _name(self, node: tree.Name, scope: Scope) -> Type:
        if node.name not in scope:
            self.constants.add(node)
            return self.declarations.symbols[node.name].type
        if kind := scope[node.name]:
            return kind
        raise RuleError  # Its formula's fault is already reported.

    def _attribute(self, node: tree.Attribute, scope: Scope) -> Type:
        record = self.check(node.record, scope)
        if not isinstance(record, types.Record):
            raise fault(node.place, f"cannot take .{node.name} of {record}{_none_hint(record)}")
        fields = self.declarations.field_types(record.name)
        if node.name not in fields:
            raise fault(node.place, f"{record} has no field {node.name!r}{nearest(node.name, fields)}")
        return fields[node.name]

    def _item(self, items: tree.Node, scope: Scope) -> Type:
        kind = self.check(items, scope)
        if not isinstance(kind, ListOf) or kind.item == types.NOTHING:
            raise fault(items.place, f"expected a list with items, but this is {kind}{_none_hint(kind)}")
        return kind.item

    def _scalar(self, node: tree.Node, scope: Scope, what: str) -> None:
        kind = self.check(node, scope)
        if not isinstance(kind, Number | Text) and kind not in (TIME, BOOLEAN):
            raise fault(node.place, f"{what} must be a number, a time or text, but this is {kind}")

    def _unary(self, node: tree.Negate | tree.Power, scope: Scope) -> Type:
        kind = self.check(node.base if isinstance(node, tree.Power) else node.operand, scope)
        if isinstance(node, tree.Power) and isinstance(kind, Number):
            return Number(kind.unit and kind.unit**node.exponent)
        if isinstance(node, tree.Power) and isinstance(kind, types.Decided) and not kind.squares:
            if node.exponent == 2:
                return types.Decided(kind.unit and kind.unit**2, squares=True)
        elif isinstance(node, tree.Negate) and isinstance(kind, Number | Profile | types.Decided):
            return kind
        raise fault(node.place, f"expected a number, but this is {kind}{_none_hint(kind)}")

    def _binary(self, node: tree.Arithmetic | tree.Compare, scope: Scope) -> Type:
        left, right = self.check(node.left, scope), self.check(node.right, scope)
        combine = operators.arithmetic if isinstance(node, tree.Arithmetic) else operators.comparison
        if result := combine(node.operator, left, right):
            return result
        verb = _VERBS.get(node.operator, "compare")
        raise fault(node.place, f"cannot {verb} {left} and {right}{_none_hint(left, right)}")

    def _truth(self, node: tree.Node, scope: Scope) -> Type:
        kind = self.check(node, scope)
        if kind not in (BOOLEAN, CONDITION):
            raise fault(node.place, f"expected a condition, but this is {kind}")
        return kind

    def _logic(self, node: tree.Logic, scope: Scope) -> Type:
        kinds, inner = [], scope
        for operand in node.operands:
            kinds.append(self._truth(operand, inner))
            inner = self.narrowed(operand, node.operator == "and", inner)
        if CONDITION not in kinds:
            return BOOLEAN
        for operand in node.operands:  # Over profiles every operand is evaluated, so none guards another.
            self._truth(operand, scope)
        return CONDITION

    def _conditional(self, node: tree.Conditional, scope: Scope) -> Type:
        varies = self._truth(node.condition, scope) == CONDITION
        then = self.check(node.then, self.narrowed(node.condition, True, scope))
        otherwise = self.check(node.otherwise, self.narrowed(node.condition, False, scope))
        result = (types.lifted if varies else types.common)(then, otherwise)
        if varies and isinstance(result, Number):
            return Profile(result.unit or MW)
        if result is None or (varies and not isinstance(result, Profile)):
            raise fault(node.place, f"cannot choose between {then} and {otherwise}")
        return result

    def _items(self, node: tree.Items, scope: Scope) -> Type:
        result: Type = types.NOTHING
        for item in node.items:
            shared = types.common(result, kind := self.check(item, scope))
            if shared is None:
                raise fault(item.place, f"a list cannot hold both {result} and {kind}")
            result = shared
        return ListOf(result)

    def _within(self, clauses: list[tree.Node], scope: Scope) -> Scope:
        used: set[str] = set()
        for index, clause in enumerate(clauses):
            # Python makes a later `for` variable local to the whole comprehension but its first list.
            used |= {use.name for use in tree.free_names(clause)} if index else set()
            if isinstance(clause, tree.For):
                check_name(clause.variable, clause.place)
                if clause.variable in used:
                    raise fault(
                        clause.place, f"{clause.variable} is used before this `for`; choose another name"
                    )
                item = self._item(clause.items, scope)
                outer = {path: kind for path, kind in scope.items() if path.split(".")[0] != clause.variable}
                scope = {**outer, clause.variable: item}
            else:
                self.expect(clause, scope, BOOLEAN, "a condition here")
                scope = self.narrowed(clause, True, scope)
        return scope

    def _sorted(self, node: tree.Sorted, scope: Scope) -> Type:
        inner = self._within([node.over], scope)
        for key in node.keys:
            self._scalar(key, inner, "a sort key")
        return self.found[node.over.items]

    def _call(self, node: tree.Call, scope: Scope) -> Type:
        if node.function in WRITTEN:
            return self._written(node, scope)
        if builtin := BUILTINS.get(node.function):
            given = [self.check(each, scope) for each in (*node.arguments, *node.keywords.values())]
            has_default = builtin.takes_default and len(given) == 2 and isinstance(given[0], ListOf)
            result = builtin.result(given) if list(node.keywords) == ["default"] * has_default else None
            if node.function == "sum" and not node.keywords:
                result = result or _sum_of_variables(given)
            if result is None:
                found = ", ".join(map(str, given)) or "nothing"
                raise fault(node.place, f"expected {builtin.usage}, but got {found}{_none_hint(*given)}")
            return result
        if self.declarations.is_record(node.function):
            wanted, result = self.declarations.field_types(node.function), types.Record(node.function)
        else:
            wanted = {name: self.declarations.symbols[name].type for name in node.keywords}
            result = self.declarations.symbols[node.function].type
        for name, value in node.keywords.items():
            self.expect(value, scope, wanted[name], f"the {name} of {node.function}")
        return result

    def _written(self, node: tree.Call, scope: Scope) -> Type:
        try:
            match node.function, node.arguments, bool(node.keywords):
                case "quantity", [value, tree.Literal(value=str(unit))], False:
                    self.expect(value, scope, Number(), "the value of a quantity")
                    return Number(parse_unit(unit))
                case "instant", [tree.Literal(value=str(text))], False if datetime.fromisoformat(text).tzinfo:
                    self.check(node.arguments[0], scope)
                    return TIME
        except ValueError as error:
            raise fault(node.place, str(error)) from None
        raise fault(node.place, 'expected quantity(number, "unit") or instant("2020-01-15T14:00:00Z")')


def _literal(value: Decimal | str | bool | None) -> Type:
    if isinstance(value, Decimal):
        return Number(NO_UNIT if value else None, whole=value == value.to_integral_value())
    if isinstance(value, str):
        return Text((value,))
    return types.NONE if value is None else BOOLEAN


def _sum_of_variables(given: list[Type]) -> Type | None:
    match given:
        case [ListOf(item=types.Decided() as item)]:
            return item
    return None


def _none_hint(*kinds: Type) -> str:
    return "; test for None first" if any(isinstance(kind, types.Optional) for kind in kinds) else ""
