"""Sets a formula as a document would: names upright, terms in their order, indices as subscripts."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import IntEnum
from typing import Protocol

from ..checking import types
from ..checking.function import Function
from ..checking.solving import is_builtin
from ..formula import tree
from .layout import (
    Box,
    Cases,
    Fenced,
    Fraction,
    Limits,
    Lines,
    Link,
    Row,
    Script,
    Together,
    Token,
    listed,
    name,
    operator,
    related,
    words,
)

SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_SIGMA = Token("mo", "∑")
_DURATIONS = {"minutes": "min", "hours": "h"}
_QUANTIFIERS = {"all": "for every ", "any": "for some "}


class Binding(IntEnum):
    """How tightly a box holds together. One that is looser than its place needs is put in brackets."""

    PHRASE = 0
    LOGIC = 1
    COMPARISON = 2
    SUM = 3
    NEGATIVE = 4
    SERIES = 5
    PRODUCT = 6
    FRACTION = 7
    ATOM = 8


class Targets(Protocol):
    """Where each name leads."""

    def symbol(self, name: str) -> Link | None:
        """Of a symbol, a record, or a name that a rule gives to a part of its formula."""

    def field(self, record: str, name: str) -> Link | None: ...

    def function(self, name: str) -> Link | None: ...


@dataclass(frozen=True, slots=True)
class Typesetter:
    """`bound` holds the variables of the enclosing `for` clauses. There are no subscripts `in_script`."""

    function: Function
    targets: Targets
    bound: frozenset[str] = frozenset()
    in_script: bool = False

    def box(self, node: tree.Node, at_least: Binding = Binding.PHRASE) -> Box:
        box, binding = self._set(node)
        return box if binding >= at_least else Fenced("(", box, ")")

    def symbol(self, text: str) -> Token:
        if text in self.bound:
            return Token("mi", text, "" if len(text) == 1 else ' class="index"')
        return name(text, self.targets.symbol(text))

    def within(self, clauses: list[tree.Node]) -> Typesetter:
        variables = {each.variable for each in clauses if isinstance(each, tree.For)}
        return replace(self, bound=self.bound | variables)

    def limits(self, clauses: list[tree.Node]) -> list[tuple[str, Box]]:
        """Each clause of a comprehension, with the word that leads into it."""
        found: list[tuple[str, Box]] = []
        for index, clause in enumerate(clauses):
            before = self.within(clauses[:index])
            if not isinstance(clause, tree.For):
                found.append(("if", before.box(clause, Binding.LOGIC)))
                continue
            variable = self.within([clause]).symbol(clause.variable)
            match clause.items:
                case tree.Items(items=[only]):
                    found.append(("with", related(variable, "=", before.box(only, Binding.SUM))))
                case items:
                    found.append(("for", Row(variable, operator("∈"), before._members(items))))
        return found

    def qualified(self, box: Box, clauses: list[tree.Node]) -> Box:
        """A box followed by its `for` and `if` clauses."""
        if not clauses:
            return box
        phrases = [Row(words(f"  {word} "), limit) for word, limit in self.limits(clauses)]
        return Lines([box, Lines(phrases)])

    def cases(self, rows: list[tuple[tree.Node, tree.Node | None]]) -> Cases:
        return Cases(
            [
                (
                    self.box(value),
                    Row(words("if "), self.box(test, Binding.LOGIC)) if test else words("otherwise"),
                )
                for value, test in rows
            ]
        )

    def _set(self, node: tree.Node) -> tuple[Box, Binding]:
        match node:
            case tree.Literal():
                return _literal(node.value), Binding.ATOM
            case tree.Name():
                return self.symbol(node.name), Binding.ATOM
            case tree.Attribute():
                return self._field(node), Binding.ATOM
            case tree.Index():
                return self._indexed(node), Binding.ATOM
            case tree.Negate():
                sign = Token("mo", "−", ' form="prefix"')
                return Row(sign, self.box(node.operand, Binding.SERIES)), Binding.NEGATIVE
            case tree.Arithmetic(operator="/"):
                return Fraction(self.box(node.left), self.box(node.right)), Binding.FRACTION
            case tree.Arithmetic():
                return Lines(self._terms(node)), Binding.PRODUCT if node.operator == "*" else Binding.SUM
            case tree.Power():
                base = self.box(node.base, Binding.ATOM)
                return Script("msup", base, Token("mn", str(node.exponent))), Binding.FRACTION
            case tree.Compare():
                return self.comparison(node.left, node.operator, node.right), Binding.COMPARISON
            case tree.IsNone():
                state = words(" is given" if node.negated else " is absent")
                return Row(self.box(node.operand, Binding.SUM), state), Binding.COMPARISON
            case tree.Not():
                return Row(words("not "), self.box(node.operand, Binding.ATOM)), Binding.COMPARISON
            case tree.Logic():
                return self._logic(node), Binding.LOGIC
            case tree.Conditional():
                return self.cases(_branches(node)), Binding.PHRASE
            case tree.Items():
                return Fenced("[", listed([self.box(item) for item in node.items]), "]"), Binding.ATOM
            case tree.Comprehension():
                element = self.within(node.clauses).box(node.element)
                return Fenced("[", self.qualified(element, node.clauses), "]"), Binding.ATOM
            case tree.Sorted():
                return self._sorted(node), Binding.ATOM
            case tree.Message():
                return self._message(node), Binding.ATOM
            case tree.Call():
                return self._notation(node) or (self._call(node), Binding.ATOM)
        raise NotImplementedError(f"{node.place}: a {type(node).__name__} is not part of a formula")

    def comparison(self, left: tree.Node, sign: str, right: tree.Node) -> Box:
        side = self._members(right) if sign in ("in", "not in") else self.box(right, Binding.SUM)
        return related(self.box(left, Binding.SUM), SIGNS.get(sign, sign), side)

    def _members(self, node: tree.Node) -> Box:
        """A written list takes braces after ∈, where square brackets would read as an interval."""
        if isinstance(node, tree.Items):
            return Fenced("{", listed([self.box(item) for item in node.items]), "}")
        return self.box(node, Binding.SUM)

    def _terms(self, node: tree.Arithmetic) -> list[Box]:
        """A run of sums and differences, or of products, so that it can break at any sign."""
        product = node.operator == "*"
        left = node.left
        if isinstance(left, tree.Arithmetic) and left.operator in ("*" if product else "+-"):
            earlier = self._terms(left)
        else:
            earlier = [self.box(left, Binding.PRODUCT if product else Binding.SUM)]
        right = self.box(node.right, Binding.FRACTION if product else Binding.SERIES)
        return [*earlier, Row(operator(SIGNS.get(node.operator, node.operator)), right)]

    def _logic(self, node: tree.Logic) -> Box:
        """The parser splits `a < b < c` in two, and this joins it again."""
        parts: list[Box] = []
        for before, each in zip([None, *node.operands], node.operands, strict=False):
            if (
                node.operator == "and"
                and isinstance(before, tree.Compare)
                and isinstance(each, tree.Compare)
                and {before.operator, each.operator} <= {"<", "<="}
                and self.box(before.right).markup(0) == self.box(each.left).markup(0)
            ):
                sign = operator(SIGNS.get(each.operator, each.operator))
                parts[-1] = Lines([parts[-1], Row(sign, self.box(each.right, Binding.SUM))], hanging=True)
            else:
                box = self.box(each, Binding.COMPARISON)
                parts.append(Row(words(f"  {node.operator}  "), box) if parts else box)
        return Lines(parts)

    def _field(self, node: tree.Attribute) -> Box:
        holder = self.function.types.get(node.record)
        link = self.targets.field(holder.name, node.name) if isinstance(holder, types.Record) else None
        root = node.record
        while isinstance(root, tree.Attribute):
            root = root.record
        if isinstance(root, tree.Name) and root.name in self.bound and not self.in_script:
            return Script("msub", name(node.name, link), replace(self, in_script=True).box(node.record))
        return Row(self.box(node.record, Binding.ATOM), words("."), name(node.name, link))

    def _indexed(self, node: tree.Index) -> Box:
        items: tree.Node = node
        positions: list[tree.Node] = []
        while isinstance(items, tree.Index):
            positions.insert(0, items.position)
            items = items.items
        base = self.box(items, Binding.ATOM)
        indices = listed([replace(self, in_script=True).box(each) for each in positions])
        if self.in_script:
            return Row(base, Fenced("[", indices, "]"))
        if isinstance(base, Script):
            return Script("msub", base.base, listed([base.script, indices]))
        return Script("msub", base, indices)

    def _message(self, node: tree.Message) -> Box:
        pieces: list[Box] = []
        for part in node.parts:
            if isinstance(part, tree.Literal) and isinstance(part.value, str):
                pieces += map(words, re.findall(r"\s+|\S+\s*", part.value))
            else:
                pieces.append(self.box(part, Binding.SUM))
        return Row(words("“"), Lines([*pieces, words("”")]))

    def _sorted(self, node: tree.Sorted) -> Box:
        inner = self.within([node.over])
        keys = listed([inner.box(key) for key in node.keys])
        over = Row(inner.symbol(node.over.variable), operator("∈"), self.box(node.over.items, Binding.SUM))
        return Fenced("[", Lines([over, Row(words("  in order of "), keys)]), "]")

    def _notation(self, call: tree.Call) -> tuple[Box, Binding] | None:
        """For the functions that have a sign of their own."""
        if call.keywords:
            return None
        match call.function, call.arguments:
            case "sum", [items]:
                return self._series(_SIGMA, items), Binding.SERIES
            case "sum", [items, first]:
                rest = Row(operator("+"), self.box(first, Binding.SERIES))
                return Lines([self._series(_SIGMA, items), rest]), Binding.SUM
            case "min" | "max", [tree.Comprehension() as items]:
                return self._series(Token("mo", call.function, ' lspace="0"'), items), Binding.SERIES
            case "all" | "any", [tree.Comprehension() as items]:
                return self._quantified(_QUANTIFIERS[call.function], items), Binding.PHRASE
            case "abs", [value]:
                return Fenced("|", self.box(value), "|"), Binding.ATOM
            case "integral", [value]:
                inner = self.box(value, Binding.PRODUCT)
                return Row(Token("mo", "∫"), inner, words(" d"), Token("mi", "t")), Binding.SERIES
            case "quantity", [value, tree.Literal(value=str(unit))]:
                return Row(self.box(value, Binding.ATOM), words(f" {unit}")), Binding.FRACTION
            case "minutes" | "hours", [tree.Literal() as value]:
                return Row(self.box(value), words(f" {_DURATIONS[call.function]}")), Binding.FRACTION
            case "instant", [tree.Literal(value=str(time))]:
                return words(time), Binding.ATOM
        return None

    def _quantified(self, quantifier: str, items: tree.Comprehension) -> Box:
        (_, first), *rest = self.limits(items.clauses)
        leads = {"for": f", {quantifier}", "if": " such that ", "with": " with "}
        scope = [Row(words(quantifier), first), *(Row(words(leads[word]), box) for word, box in rest)]
        claim = self.within(items.clauses).box(items.element)
        return Lines([Row(Lines(scope), words(": ")), claim], hanging=True)

    def _series(self, sign: Token, items: tree.Node) -> Box:
        if not isinstance(items, tree.Comprehension):
            return Row(sign, self.box(items, Binding.ATOM))
        limits = [box for _, box in replace(self, in_script=True).limits(items.clauses)]
        term = self.within(items.clauses).box(items.element, Binding.SERIES)
        return Row(Limits(sign, limits), Together(term))

    def _call(self, call: tree.Call) -> Box:
        """An input that a rule takes under its own name goes without saying."""
        builtin = is_builtin(call.function)
        applies_rule = call.function in self.function.uses
        link = (self.targets.function if builtin else self.targets.symbol)(call.function)
        title = (
            Token("mi", call.function, ' class="function"', link) if builtin else name(call.function, link)
        )
        arguments = [self.box(each) for each in call.arguments]
        for keyword, value in call.keywords.items():
            if not (isinstance(value, tree.Name) and value.name == keyword) or builtin:
                arguments.append(Row(self._parameter(call, keyword), operator("="), self.box(value)))
            elif keyword in self.bound or not applies_rule:
                arguments.append(self.box(value))
        return Row(title, Fenced("(", listed(arguments), ")")) if arguments else title

    def _parameter(self, call: tree.Call, keyword: str) -> Token:
        if call.function in self.function.uses:
            return name(keyword, self.targets.symbol(keyword))
        return name(keyword, self.targets.field(call.function, keyword))


def _literal(value: Decimal | str | bool | None) -> Token:
    if isinstance(value, Decimal):
        return Token("mn", f"{value:f}")
    return words(f"“{value}”" if isinstance(value, str) else str(value).lower())


def _branches(node: tree.Node) -> list[tuple[tree.Node, tree.Node | None]]:
    if isinstance(node, tree.Conditional):
        return [(node.then, node.condition), *_branches(node.otherwise)]
    return [(node, None)]
