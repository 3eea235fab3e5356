"""Writes a checked formula as a Python expression."""

from __future__ import annotations

from datetime import datetime
from decimal import Decimal
from enum import IntEnum, auto

from ..checking import types
from ..checking.builtins import BUILTINS
from ..checking.function import Function
from ..checking.units import HOURS, MINUTES
from ..formula import tree
from . import literals
from .layout import Code, Group, bracketed, chain

# These read their argument once, so a comprehension need not be built as a list.
_LAZY = ("sum", "any", "all", "first")


class Binding(IntEnum):
    """How tightly Python binds an operator."""

    CONDITIONAL = auto()
    OR = auto()
    AND = auto()
    NOT = auto()
    COMPARISON = auto()
    BIT_OR = auto()
    BIT_AND = auto()
    SUM = auto()
    PRODUCT = auto()
    UNARY = auto()
    POWER = auto()
    ATOM = auto()


def call(function: str, arguments: list[Code]) -> Code:
    return [function, Group("(", arguments, ")")]


class ExpressionWriter:
    def __init__(self, function: Function, records: str) -> None:
        self.types = function.types
        self.constants = function.constants
        self.records = records

    def write(self, node: tree.Node, at_least: int = Binding.CONDITIONAL) -> Code:
        code, binding = self._write(node)
        return code if binding >= at_least else bracketed(code)

    def _write(self, node: tree.Node) -> tuple[Code, Binding]:
        varies = self.types.get(node) == types.CONDITION
        match node:
            case tree.Negate():
                return ["-", self.write(node.operand, Binding.POWER)], Binding.UNARY
            case tree.Power():
                return [self.write(node.base, Binding.ATOM), f" ** {node.exponent}"], Binding.POWER
            case tree.Arithmetic():
                return self._arithmetic(node)
            case tree.Compare():
                left, right = (self.write(side, Binding.SUM) for side in (node.left, node.right))
                return chain([left, [f"{node.operator} ", right]]), Binding.COMPARISON
            case tree.IsNone():
                test = " is not None" if node.negated else " is None"
                return [self.write(node.operand, Binding.SUM), test], Binding.COMPARISON
            case tree.Not() if varies:
                return ["~", self.write(node.operand, Binding.ATOM)], Binding.UNARY
            case tree.Not():
                return self._negation(node.operand)
            case tree.Logic():
                symbol, binding = {
                    ("and", False): ("and", Binding.AND),
                    ("or", False): ("or", Binding.OR),
                    ("and", True): ("&", Binding.BIT_AND),
                    ("or", True): ("|", Binding.BIT_OR),
                }[node.operator, varies]
                first, *rest = (self.write(operand, binding + 1) for operand in node.operands)
                return chain([first, *([f"{symbol} ", each] for each in rest)]), binding
            case tree.Conditional() if self.types[node.condition] == types.BOOLEAN:
                then, condition = self.write(node.then, Binding.OR), self.write(node.condition, Binding.OR)
                return chain(
                    [then, ["if ", condition], ["else ", self.write(node.otherwise)]]
                ), Binding.CONDITIONAL
        return self._atom(node), Binding.ATOM

    def _negation(self, operand: tree.Node) -> tuple[Code, Binding]:
        match operand:
            case tree.IsNone():
                return self._write(tree.IsNone(operand.place, operand.operand, not operand.negated))
            case tree.Compare(operator="in"):
                return self._write(tree.Compare(operand.place, "not in", operand.left, operand.right))
        return ["not ", self.write(operand, Binding.BIT_OR)], Binding.NOT

    def _atom(self, node: tree.Node) -> Code:
        match node:
            case tree.Literal(value=Decimal() as value):
                return literals.number(value)
            case tree.Literal(value=value):
                return literals.string(value) if isinstance(value, str) else repr(value)
            case tree.Name():
                return f"rules.{node.name}()" if node in self.constants else node.name
            case tree.Attribute():
                return [self.write(node.record, Binding.ATOM), f".{node.name}"]
            case tree.Index():
                return call("fn.item", [self.write(node.items), self.write(node.position)])
            case tree.Conditional():
                choices = [self.write(node.then), self.write(node.otherwise)]
                return [self.write(node.condition, Binding.ATOM), call(".choose", choices)]
            case tree.Items():
                return Group("[", [self.write(item) for item in node.items], "]")
            case tree.Comprehension():
                return self.comprehension(node, "[]")
            case tree.Sorted():
                keys = [self.write(key) for key in node.keys]
                key = keys[0] if len(keys) == 1 else Group("(", keys, ")")
                return call(
                    "sorted", [self.write(node.over.items), [f"key=lambda {node.over.variable}: ", key]]
                )
            case tree.Call():
                return self._builtin(node) if node.function in BUILTINS else self._call(node)
            case tree.Message():
                first, *rest = [self._as_text(part) for part in node.parts] or ['""']
                return chain([first, *(["+ ", part] for part in rest)])
            case tree.Problem():
                error = "fn.InputError" if node.field else "fn.InvariantError"
                return call(error, [self.write(child) for child in tree.children(node)])
        raise AssertionError(node)

    def comprehension(self, node: tree.Comprehension, brackets: str) -> Code:
        return Group(brackets[0], [self.write(node.element), *self.clauses(node.clauses)], brackets[1], "")

    def clauses(self, clauses: list[tree.Node]) -> list[Code]:
        return [
            [f"for {clause.variable} in ", self.write(clause.items, Binding.OR)]
            if isinstance(clause, tree.For)
            else ["if ", self.write(clause, Binding.OR)]
            for clause in clauses
        ]

    def _arithmetic(self, node: tree.Arithmetic) -> tuple[Code, Binding]:
        kind = self.types[node]
        if isinstance(kind, types.ListOf):
            return Group("[", self._spread(node), "]"), Binding.ATOM
        if node.operator == "/" and isinstance(kind, types.Number):
            return call("fn.divide", [self.write(node.left), self.write(node.right)]), Binding.ATOM
        if node.operator == "/" and isinstance(kind, types.Decided):
            share = call("fn.divide", ["1", self.write(node.right)])
            return [self.write(node.left, Binding.PRODUCT), " * ", share], Binding.PRODUCT
        binding = Binding.SUM if node.operator in "+-" else Binding.PRODUCT
        left, left_binding = self._write(node.left)
        right: Code = [f"{node.operator} ", self.write(node.right, binding + 1)]
        if left_binding == binding and isinstance(left, Group):
            return chain([*left.items, right]), binding
        return chain([left if left_binding >= binding else bracketed(left), right]), binding

    def _spread(self, node: tree.Node) -> list[Code]:
        if isinstance(node, tree.Arithmetic):
            return self._spread(node.left) + self._spread(node.right)
        if isinstance(node, tree.Items):
            return [self.write(item) for item in node.items]
        return [["*", self.write(node, Binding.ATOM)]]

    def _as_text(self, part: tree.Node) -> Code:
        kind = self.types[part]
        if isinstance(kind, types.Text):
            return self.write(part, Binding.ATOM)
        writer = (
            "fn.format_instant"
            if kind == types.TIME
            else "str"
            if kind == types.BOOLEAN
            else "fn.format_number"
        )
        return call(writer, [self.write(part)])

    def _call(self, node: tree.Call) -> Code:
        match node.function, node.arguments:
            case "quantity", [value, _]:
                return self.write(value, Binding.ATOM)
            case "instant", [tree.Literal(value=str(text))]:
                return f"fn.parse_instant({literals.string(datetime.fromisoformat(text).isoformat())})"
        is_record = self.types[node] == types.Record(node.function)
        name = literals.record_class(node.function, self.records) if is_record else f"rules.{node.function}"
        return call(name, [[f"{keyword}=", self.write(value)] for keyword, value in node.keywords.items()])

    def _builtin(self, node: tree.Call) -> Code:
        name, subject = node.function, node.arguments[0]
        default = node.keywords.get("default")
        if name in ("minutes", "hours"):
            return self._duration(name, subject)
        if name in ("min", "max"):
            return self._extreme(node)
        if default:
            items = call("iter" if name == "first" else "reversed", [self.write(subject)])
            if name == "first" and isinstance(subject, tree.Comprehension):
                items = self.comprehension(subject, "()")
            return call("next", [items, self.write(default)])
        if name in _LAZY and len(node.arguments) == 1 and isinstance(subject, tree.Comprehension):
            return [BUILTINS[name].python, self.comprehension(subject, "()")]
        code = call(BUILTINS[name].python, [self.write(argument) for argument in node.arguments])
        kind = self.types[node]
        rounds_to_whole = name in ("round", "floor") and isinstance(kind, types.Number) and kind.whole
        return call("int", [code]) if rounds_to_whole else code

    def _duration(self, name: str, subject: tree.Node) -> Code:
        given = self.types[subject]
        unit = given.unit if isinstance(given, types.Number) else None
        if name == "hours" and unit == MINUTES:
            return call("fn.divide", [self.write(subject), "60"])
        if name == "minutes" and unit == HOURS:
            return bracketed([self.write(subject, Binding.PRODUCT), " * 60"])
        return self.write(subject, Binding.ATOM)

    def _extreme(self, node: tree.Call) -> Code:
        arguments = [self.write(argument, Binding.AND) for argument in node.arguments]
        default = node.keywords.get("default")
        over_profiles = isinstance(self.types[node], types.Profile)
        if len(arguments) > 1 and not over_profiles:
            return call(node.function, arguments)
        values = arguments[0] if len(arguments) == 1 else Group("[", arguments, "]")
        if default:
            values = chain([values, ["or ", Group("[", [self.write(default)], "]")]])
        names = {"max": "highest", "min": "lowest"} if over_profiles else {"max": "greatest", "min": "least"}
        return call(f"fn.{names[node.function]}", [values])
