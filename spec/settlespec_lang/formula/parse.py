"""Parses a closed subset of Python expressions into the formula tree. Nothing is ever evaluated."""

from __future__ import annotations

import ast
import re
import warnings
from decimal import Decimal

from ..faults import Place, RuleError, fault
from . import tree

MAX_LENGTH = 20_000
MAX_DEPTH = 60
MAX_EXPONENT = 8

_NUMBER = re.compile(r"[0-9_]{0,40}\.?[0-9]{0,40}([eE][+-]?[0-9]{1,2})?")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS = {
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip


def parse_formula(text: str, place: Place) -> tree.Node:
    """`place` is where the formula's first line stands."""
    if len(text) > MAX_LENGTH:
        raise fault(place, f"a formula may have at most {MAX_LENGTH:,} characters")
    if not text.strip():
        raise fault(place, "the formula is empty")
    source = f"({text.rstrip()}\n)"  # In brackets, a formula may run over several lines.
    try:
        with warnings.catch_warnings(action="ignore"):
            expression = ast.parse(source, mode="eval").body
    except SyntaxError as error:
        line = min(error.lineno or 1, text.rstrip().count("\n") + 1)
        raise fault(place.down(line - 1), f"invalid formula: {error.msg}") from None
    except (RecursionError, MemoryError, ValueError):
        raise fault(place, "invalid formula: it is too deep, or is not text") from None
    takes_our_bracket = (expression.lineno, expression.col_offset) == (1, 0)
    if takes_our_bracket and not isinstance(expression, ast.GeneratorExp | ast.Tuple):
        raise fault(place, "invalid formula: unmatched ')'")
    return _Parser(source, place).node(expression)


def parse_clauses(text: str, place: Place) -> list[tree.Node]:
    """What follows the first `for` of a comprehension."""
    parsed = parse_formula(f"0 for {text}", place)
    if not isinstance(parsed, tree.Comprehension):
        raise fault(place, "expected something like `row in table`")
    return parsed.clauses


def parse_message(text: str, place: Place) -> tree.Message:
    pieces = _PLACEHOLDER.split(" ".join(text.split()))
    parts = [
        parse_formula(piece, place) if index % 2 else tree.Literal(place, piece)
        for index, piece in enumerate(pieces)
        if piece or index % 2
    ]
    return tree.Message(place, parts)


class _Parser:
    def __init__(self, source: str, origin: Place) -> None:
        self.source = source
        self.lines = source.encode().splitlines()
        self.origin = origin
        self.depth = 0

    def place(self, node: ast.expr) -> Place:
        return self.origin.down(node.lineno - 1)

    def refuse(self, node: ast.expr, why: str = "is not part of the formula language") -> RuleError:
        text = " ".join((ast.get_source_segment(self.source, node) or "this").split())
        return fault(self.place(node), f"`{text[:60]}` {why}")

    def node(self, node: ast.expr) -> tree.Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise fault(self.place(node), f"a formula may be nested at most {MAX_DEPTH} deep")
        result = self.convert(node, self.place(node))
        self.depth -= 1
        return result

    def convert(self, node: ast.expr, place: Place) -> tree.Node:
        match node:
            case ast.Constant(value=str() | bool() | None as value):
                return tree.Literal(place, value)
            case ast.Constant(value=int() | float()):
                return tree.Literal(place, self.number(node))
            case ast.Name(id=name):
                return tree.Name(place, name)
            case ast.Attribute(value=record, attr=name):
                return tree.Attribute(place, self.node(record), name)
            case ast.Subscript(value=items, slice=position):
                return tree.Index(place, self.node(items), self.node(position))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return tree.Negate(place, self.node(operand))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return tree.Not(place, self.node(operand))
            case ast.BinOp(op=ast.Pow()):
                return self.power(node)
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _ARITHMETIC:
                return tree.Arithmetic(place, _ARITHMETIC[type(operator)], self.node(left), self.node(right))
            case ast.BoolOp(op=connective, values=values):
                word = "and" if isinstance(connective, ast.And) else "or"
                return tree.Logic(place, word, [self.node(value) for value in values])
            case ast.Compare():
                return self.comparison(node)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return tree.Conditional(place, self.node(test), self.node(then), self.node(otherwise))
            case ast.List(elts=items):
                return tree.Items(place, [self.node(item) for item in items])
            case ast.ListComp() | ast.GeneratorExp():
                return self.comprehension(node)
            case ast.Call(func=ast.Name(id="text"), args=[ast.Constant(value=str(words))], keywords=[]):
                return parse_message(words, place)
            case ast.Call(func=ast.Name(id="sorted")):
                return self.sorting(node)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=keywords):
                named = {each.arg: self.node(each.value) for each in keywords if each.arg}
                if len(named) != len(keywords):
                    raise self.refuse(node, "must name each argument once")
                return tree.Call(place, name, [self.node(each) for each in arguments], named)
        raise self.refuse(node)

    def number(self, node: ast.expr) -> Decimal:
        # From the text, because the parser has already turned 0.1 into a float.
        text = self.lines[node.lineno - 1][node.col_offset : node.end_col_offset].decode()
        if not _NUMBER.fullmatch(text):
            raise self.refuse(node, "must be a decimal number of at most 40 digits")
        return Decimal(text)

    def power(self, node: ast.BinOp) -> tree.Node:
        match node.right:
            case ast.Constant(value=int(exponent)) if 2 <= exponent <= MAX_EXPONENT:
                base = self.node(node.left)
                if not any(isinstance(each, tree.Power) for each in tree.walk(base)):
                    return tree.Power(self.place(node), base, exponent)
        raise self.refuse(node, f"needs a written exponent from 2 to {MAX_EXPONENT}, and no power inside it")

    def comparison(self, node: ast.Compare) -> tree.Node:
        place = self.place(node)
        links: list[tree.Node] = []
        for left, operator, right in zip(
            [node.left, *node.comparators], node.ops, node.comparators, strict=False
        ):
            if type(operator) in _COMPARISONS:
                if len(node.ops) > 1 and any(isinstance(each, ast.Compare) for each in ast.walk(left)):
                    raise self.refuse(node, "chains comparisons that hold comparisons; join them with `and`")
                symbol = _COMPARISONS[type(operator)]
                links.append(tree.Compare(place, symbol, self.node(left), self.node(right)))
            elif isinstance(right, ast.Constant) and right.value is None:
                links.append(tree.IsNone(place, self.node(left), isinstance(operator, ast.IsNot)))
            else:
                raise self.refuse(node, "uses `is`, which only compares with None")
        return links[0] if len(links) == 1 else tree.Logic(place, "and", links)

    def comprehension(self, node: ast.ListComp | ast.GeneratorExp) -> tree.Node:
        clauses: list[tree.Node] = []
        for each in node.generators:
            if not isinstance(each.target, ast.Name) or each.is_async:
                raise self.refuse(each.target, "must be a single name")
            clauses.append(tree.For(self.place(each.target), each.target.id, self.node(each.iter)))
            clauses += [self.node(condition) for condition in each.ifs]
        return tree.Comprehension(self.place(node), clauses, self.node(node.elt))

    def sorting(self, node: ast.Call) -> tree.Node:
        place = self.place(node)
        match node:
            case ast.Call(args=[items], keywords=[]):
                return tree.Sorted(
                    place, tree.For(place, "item", self.node(items)), [tree.Name(place, "item")]
                )
            case ast.Call(
                args=[items], keywords=[ast.keyword(arg="key", value=ast.Lambda(args=signature, body=body))]
            ) if len(signature.args) == 1 and len(list(ast.iter_child_nodes(signature))) == 1:
                keys = body.elts if isinstance(body, ast.Tuple) and body.elts else [body]
                over = tree.For(place, signature.args[0].arg, self.node(items))
                return tree.Sorted(place, over, [self.node(key) for key in keys])
        raise self.refuse(node, "should read sorted(items) or sorted(items, key=lambda item: ...)")
