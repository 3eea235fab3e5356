"""Solves a formula's edges with SymPy, and moves one value of a known input onto and beside each."""

from __future__ import annotations

import copy
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import sympy

from settlespec_lang.symbolic.convert import Conversion, NotAFormulaError
from settlespec_reference.runtime.numbers import divide, to_decimal

from ..display import is_profile
from ..engine import Engine, methodology_of

_STEP = Decimal("0.01")
_PLACES = 6

Holder = tuple[dict[str, Any], str]


def placed_inputs(engine: Engine, name: str, known: Sequence[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """Some may be invalid. A profile is made flat, and of a table the first row is moved."""
    compiled = engine.compiled(methodology_of(name))
    function = compiled.book.rules[name].function
    try:
        edges = Conversion(function).edges
    except NotAFormulaError:
        return
    constants = {
        rule.function.name: getattr(compiled.rules_class(), rule.function.name)()
        for rule in compiled.book.rules.values()
        if rule.function.name in function.uses and not rule.function.inputs
    }
    for inputs in known:
        for edge in edges:
            yield from _around(edge, inputs, constants)


def _around(edge: Any, inputs: dict[str, Any], constants: dict[str, Any]) -> Iterator[dict[str, Any]]:
    inputs = copy.deepcopy(inputs)
    symbols = sorted(edge.free_symbols, key=str)
    holders = {each: holder for each in symbols if (holder := _holder(str(each), inputs))}
    values = {each: _level(record[field]) for each, (record, field) in holders.items()}
    fixed = {
        each: constants[str(each)] for each in symbols if hasattr(constants.get(str(each)), "denominator")
    }
    if len(values) + len(fixed) < len(symbols):
        return
    exact = {each: sympy.Rational(str(value)) for each, value in (values | fixed).items()}
    for each, holder in holders.items():
        _put(holder, values[each])
    for unknown, holder in holders.items():
        for root in _roots(edge.xreplace({k: v for k, v in exact.items() if k != unknown}), unknown):
            for offset in (0, _STEP, -_STEP, 1, -1):
                _put(holder, root + offset)
                yield copy.deepcopy(inputs)
        _put(holder, values[unknown])


def _roots(expression: Any, unknown: Any) -> list[Decimal]:
    try:
        roots = sympy.solve(expression.rewrite(sympy.Piecewise), unknown)
    except (NotImplementedError, ValueError, TypeError):
        return []
    return [to_decimal(divide(int(root.p), int(root.q)), _PLACES) for root in roots if root.is_Rational]


def _holder(name: str, inputs: dict[str, Any]) -> Holder | None:
    """The record and field that `x` or `row.x` stands for, if it holds a number or a profile."""
    owner, _, field = name.rpartition(".")
    rows = [value[0] for value in inputs.values() if isinstance(value, list) and value]
    for record in [inputs.get(owner), *rows] if owner else [inputs]:
        value = record.get(field) if isinstance(record, dict) else None
        if type(value) in (int, Decimal) or is_profile(value):
            return record, field  # type: ignore[return-value]
    return None


def _level(value: Any) -> Any:
    return value[0]["level_from"] if isinstance(value, list) else value


def _put(holder: Holder, level: Any) -> None:
    record, field = holder
    if isinstance(record[field], list):
        record[field] = [segment | {"level_from": level, "level_to": level} for segment in record[field]]
    else:
        record[field] = level
