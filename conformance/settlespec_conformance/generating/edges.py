"""Measures how close a case comes to each comparison, `min`, `max` and rounding in the rules."""

from __future__ import annotations

import ast
import operator
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from itertools import combinations
from numbers import Rational
from typing import Any, NamedTuple

from settlespec_reference.runtime.numbers import Number, divide, round_down
from settlespec_reference.runtime.profile import Profile

from ..case import Case
from ..engine import Engine
from ..mutation.mutants import Mutant
from ..mutation.operators import EXTREMES, expression
from ..mutation.units import Slot, Unit

_WATCH = "_watch"
_RELATIONS = {ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.Eq: "eq", ast.NotEq: "ne"}
_ROUNDINGS = ("fn.round_down", "fn.round_nearest")


class Side(NamedTuple):
    """`site` counts the rule's edges. `sign` is 0 on the edge, and -1 or 1 beside it."""

    rule: str
    site: tuple[object, ...]
    sign: int


class EdgeGauge:
    """Watches the functions that these mutants alter."""

    def __init__(self, engine: Engine, mutants: Sequence[Mutant]) -> None:
        units = dict.fromkeys(mutant.unit for mutant in mutants)
        self.engine = engine
        self._sites: list[tuple[str, str]] = []
        self._gaps: dict[Side, Number] = {}
        self._watching = [(unit, unit.compile(dict(self._edits(unit)))) for unit in units]

    def gaps(self, case: Case) -> dict[Side, Number]:
        """How near the case comes to each side that it reaches. An invalid input reaches none."""
        self._gaps = {}
        with ExitStack() as stack, suppress(LookupError, ValueError, AssertionError):
            for unit, code in self._watching:
                stack.enter_context(unit.running(code, **{_WATCH: self._watch}))
            self.engine.run(case.calculation, case.inputs)
            return self._gaps
        return {}

    def _edits(self, unit: Unit) -> Iterator[tuple[Slot, ast.AST]]:
        """Only a call's function is replaced, and a comparison last, so that nested edits all hold."""
        for slot in reversed(list(unit.slots())):
            match slot.node:
                case ast.expr() if slot.field == "func" and ast.unparse(slot.node) in (
                    *EXTREMES,
                    *_ROUNDINGS,
                ):
                    yield slot, self._watched(unit, ast.unparse(slot.node), slot.node)
                case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in _RELATIONS:
                    relation = ast.Constant(_RELATIONS[type(op)])
                    yield slot, ast.Call(self._watched(unit, "", relation), [left, right], [])

    def _watched(self, unit: Unit, kind: str, function: ast.expr) -> ast.expr:
        self._sites.append((unit.rule.spec.id, kind))
        return ast.Call(expression(_WATCH), [ast.Constant(len(self._sites) - 1), function], [])

    def _watch(self, site: int, function: Callable[..., Any] | str) -> Callable[..., Any]:
        rule, kind = self._sites[site]
        apply = getattr(operator, function) if isinstance(function, str) else function

        def watched(*arguments: Any, **keywords: Any) -> Any:
            if len(arguments) == 1:
                arguments = (list(arguments[0]),)
            for place, gap in _differences(kind, arguments):
                side = Side(rule, (site, place), (gap > 0) - (gap < 0))
                self._gaps[side] = min(gap * side.sign, self._gaps.get(side, gap * side.sign))
            return apply(*arguments, **keywords)

        return watched


def _differences(kind: str, arguments: Sequence[Any]) -> Iterator[tuple[object, Number]]:
    if kind in _ROUNDINGS:
        value, step = arguments
        shifted = value if kind == "fn.round_nearest" else value + divide(step, 2)
        yield value < 0, shifted - round_down(shifted, step) - divide(step, 2)
        return
    operands = arguments[0][:3] if len(arguments) == 1 else arguments
    for (m, one), (n, other) in combinations(enumerate(operands), 2):
        if all(isinstance(each, Rational | Profile) and not isinstance(each, bool) for each in (one, other)):
            difference = one - other
            if isinstance(difference, Profile):
                levels = [(y0, y1) for _, _, y0, y1 in difference.pieces]
                yield from (((m, n), y) for ends in levels for y in ends if y or not any(ends))
                yield from (((m, n, "crossing"), 0) for y0, y1 in levels if y0 * y1 < 0)
            else:
                yield (m, n), difference
