"""The ways in which one node of a function can be altered."""

from __future__ import annotations

import ast
import copy
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, TypeVar

from settlespec_reference.runtime.instants import format_instant, parse_instant

from .units import Slot

SLIPS = "_slips"
N = TypeVar("N", bound=ast.AST)

_OPERATORS: dict[type[ast.AST], list[type[ast.AST]]] = {
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.BitAnd: [ast.BitOr],
    ast.BitOr: [ast.BitAnd],
    ast.And: [ast.Or],
    ast.Or: [ast.And],
    ast.Lt: [ast.LtE, ast.Gt],
    ast.LtE: [ast.Lt, ast.GtE],
    ast.Gt: [ast.GtE, ast.Lt],
    ast.GtE: [ast.Gt, ast.LtE],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
}
_OPPOSITES = [
    ("min", "max"),
    ("any", "all"),
    ("fn.lowest", "fn.highest"),
    ("fn.least", "fn.greatest"),
    ("fn.first", "fn.last"),
    ("fn.start", "fn.end"),
    ("fn.just_before", "fn.just_after"),
    ("fn.ever", "fn.always"),
    ("fn.round_down", "fn.round_nearest"),
    ("fn.lowest_level", "fn.highest_level"),
    ("models.at_most", "models.at_least"),
    ("models.cost_of_more", "models.saving_of_less"),
]
_SUBSTITUTES = {one: [other] for pair in _OPPOSITES for one, other in (pair, pair[::-1])}
_SUBSTITUTES["models.equal"] = ["models.at_most", "models.at_least"]
_SUBSTITUTES["fn.local_time_of_day"] = [f"{SLIPS}.utc_time_of_day"]
_SUBSTITUTES["fn.round_down"] += [f"{SLIPS}.round_up"]
_SUBSTITUTES["fn.round_nearest"] += [f"{SLIPS}.round_half_up", f"{SLIPS}.round_half_even"]
_SUBSTITUTES["fn.highest"] += [f"{SLIPS}.highest_ignoring_crossings"]
_SUBSTITUTES["fn.lowest"] += [f"{SLIPS}.lowest_ignoring_crossings"]
# Calls that can be forgotten, leaving their first argument.
_ADJUSTMENTS = {"sorted", "fn.magnitude", "fn.round_down", "fn.round_nearest", "fn.during", "fn.joined"}
_ADJUSTMENTS |= {"fn.distinct", "fn.divide", "models.square", "models.fixed"}
EXTREMES = {"min", "max", "fn.least", "fn.greatest", "fn.lowest", "fn.highest"}


def expression(source: str) -> ast.expr:
    return ast.parse(source, mode="eval").body


def changed(node: N, **fields: Any) -> N:
    """A shallow copy, so that the tree itself stays as it is."""
    other = copy.copy(node)
    for name, value in fields.items():
        setattr(other, name, value)
    return other


def alterations(slot: Slot, lookalikes: Mapping[str, str], by_hand: bool) -> Iterator[ast.AST]:
    """`lookalikes` gives, for a `name` or a `.field`, the one most easily mistaken for it."""
    node = slot.node
    is_test = slot.field == "test" and not isinstance(slot.parent, ast.While)
    is_choice = isinstance(slot.parent, ast.Attribute) and slot.parent.attr == "choose"
    if is_test or slot.field == "ifs":
        yield ast.Constant(True)
        yield ast.Constant(False)
    match node:
        case ast.Call():
            yield from _calls(node)
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)) if not (value == 0 and _tests_for_none_at_all(slot.parent)):
            is_term = isinstance(slot.parent, ast.BinOp)  # Then making it 0 would only repeat dropping it.
            yield from (ast.Constant(other) for other in (value + 1, value - 1) if other or not is_term)
        case ast.Name(id=name) if name in lookalikes and slot.field != "func" and not is_choice:
            yield changed(node, id=lookalikes[name])
        case ast.Attribute(attr=name) if f".{name}" in lookalikes and slot.field != "func":
            yield changed(node, attr=lookalikes[f".{name}"])
        case ast.expr():
            yield from _operations(node)
        case ast.stmt() if by_hand:
            yield from _control_flow(node)


def _tests_for_none_at_all(node: ast.AST) -> bool:
    """The zero of `x != 0` or `len(x) > 0` is no threshold. The test is altered as a whole instead."""
    match node:
        case ast.Compare(ops=[ast.Eq() | ast.NotEq()]) | ast.Compare(left=ast.Call(func=ast.Name(id="len"))):
            return True
    return False


def _operations(node: ast.expr) -> Iterator[ast.AST]:
    match node:
        case ast.BinOp(op=ast.Mult(), right=ast.Constant(1)) | ast.BinOp(op=ast.Mult(), left=ast.Constant(1)):
            pass  # The 1 is there for its unit.
        case ast.BinOp(op=ast.Pow()):
            yield node.left
        case ast.BinOp(left=left, op=op, right=right):
            yield from (changed(node, op=other()) for other in _OPERATORS.get(type(op), ()))
            if isinstance(op, ast.Mult):
                yield ast.Call(expression("fn.divide"), [left, right], [])
            yield left
            if not isinstance(op, ast.Sub) and not isinstance(left, ast.BinOp):
                yield right
        case ast.BoolOp(op=op, values=values):
            if not isinstance(values[-1], ast.List):  # `items or [default]` is not logic.
                yield from (changed(node, op=other()) for other in _OPERATORS[type(op)])
                for rest in _each_left_out(values):
                    yield changed(node, values=rest) if len(rest) > 1 else rest[0]
        case ast.Compare(
            left=ast.Call(func=ast.Name(id="len")), ops=[ast.Gt()], comparators=[ast.Constant(0)]
        ):
            yield changed(node, ops=[ast.Eq()])
        case ast.Compare(ops=[op]):
            yield from (changed(node, ops=[other()]) for other in _OPERATORS.get(type(op), ()))
        case ast.UnaryOp():
            yield node.operand


def _calls(node: ast.Call) -> Iterator[ast.AST]:
    name = ast.unparse(node.func)
    if name == "fn.divide" and ast.unparse(node.args[1]) == "1":
        return
    yield from (changed(node, func=expression(other)) for other in _SUBSTITUTES.get(name, ()))
    if name in _ADJUSTMENTS:
        yield node.args[0]
    match name, node.args:
        case "fn.divide", [left, right]:
            yield ast.BinOp(left, ast.Mult(), right)
        case "fn.exact", [ast.Constant(value=str(text))]:
            last_place = Decimal(1).scaleb(-len(text.partition(".")[2]))
            for value in filter(None, (Decimal(text) + last_place, Decimal(text) - last_place)):
                yield changed(node, args=[ast.Constant(f"{value:f}")])
        case "fn.parse_instant", [ast.Constant(value=str(text))]:
            for days in (1, -1):
                yield changed(node, args=[ast.Constant(format_instant(parse_instant(text) + days * 1440))])
        case _, [ast.List(elts=[_, _, *_] as items)] if name in EXTREMES or name == "fn.overlay":
            yield from (changed(node, args=[ast.List(rest, ast.Load())]) for rest in _each_left_out(items))
            if name == "fn.overlay":
                yield changed(node, args=[ast.List(items[::-1], ast.Load())])
        case "min" | "max", [_, _, *_]:
            for rest in _each_left_out(node.args):
                yield changed(node, args=rest) if len(rest) > 1 else rest[0]
        case "models.at_most" | "models.at_least" | "models.equal", _:
            yield changed(node, func=expression(f"{SLIPS}.not_enforced"))
        case "sorted", _:
            yield from _orderings(node)
        case _, [then, otherwise] if name.endswith(".choose"):
            yield then
            yield otherwise


def _orderings(node: ast.Call) -> Iterator[ast.AST]:
    match node.keywords:
        case [ast.keyword(arg="key", value=ast.Lambda(body=body) as key)]:
            yield changed(node, keywords=[*node.keywords, ast.keyword("reverse", ast.Constant(True))])
            for rest in _each_left_out(body.elts) if isinstance(body, ast.Tuple) else ():
                shorter = changed(key, body=ast.Tuple(rest, ast.Load()))
                yield changed(node, keywords=[ast.keyword("key", shorter)])


def _control_flow(node: ast.stmt) -> Iterator[ast.AST]:
    match node:
        case ast.Break() | ast.Continue() | ast.Expr() | ast.AugAssign():
            yield ast.Pass()
        case ast.For(iter=items):
            listed = ast.Call(expression("list"), [items], [])
            yield changed(node, iter=ast.Call(expression("reversed"), [listed], []))


def _each_left_out(items: list[ast.expr]) -> Iterator[list[ast.expr]]:
    return (items[:index] + items[index + 1 :] for index in range(len(items)))
