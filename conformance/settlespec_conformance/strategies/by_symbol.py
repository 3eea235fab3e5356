"""A strategy for any rule, made from the types and typical ranges of its symbols and from known inputs."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from settlespec_lang.checking import types
from settlespec_lang.checking.declarations import Declaration, Declarations
from settlespec_lang.source.rule_file import SymbolSpec
from settlespec_reference.runtime.instants import format_instant, parse_instant

from ..engine import Engine, methodology_of
from ..selection import stored_cases
from .parts import HOURS, Dice, Level, decimal

_UNSTATED_RANGE = ("-100", "100")


def inputs_of(engine: Engine, name: str, known: Sequence[Any] | None = None) -> st.SearchStrategy[Any]:
    """Some draws are invalid. Altering a `known` input, by default a case's, keeps its parts in step."""
    book = engine.compiled(methodology_of(name)).book
    fields = {each: book.declarations.symbols[each] for each in engine.calculation(name).inputs.fields}
    if known is None:
        known = [case.inputs for case in stored_cases(engine, [name]).cases if not case.expects_rejection]

    @st.composite
    def inputs(draw: st.DrawFn) -> Any:
        dice = Dice(draw)
        if known and dice.between(0, 3):
            return _Values(dice, book.declarations).altered_record(dice.pick(known), fields)
        return _Values(dice, book.declarations).record(fields)

    return inputs()


class _Values:
    """Often repeats a number of the same unit, since ties are where rules change their minds."""

    def __init__(self, dice: Dice, declarations: Declarations) -> None:
        self.dice = dice
        self.declarations = declarations
        self.hour = dice.pick(HOURS)
        self.odds = dice.pick([4, 4, 15, 60])  # A large input stays valid only if little of it changes.
        self.used: dict[str | None, list[Level]] = {}

    def record(self, fields: dict[str, Declaration]) -> dict[str, Any]:
        return {name: self.value(field.type, field.spec) for name, field in fields.items()}

    def value(self, kind: types.Type, spec: SymbolSpec) -> Any:
        dice = self.dice
        match kind:
            case types.Optional():
                return self.value(kind.inner, spec) if dice.between(0, 2) else None
            case types.ListOf():
                return [self.value(kind.item, spec) for _ in range(dice.pick([1, 2, 2, 3, 4, 0]))]
            case types.Record() if kind.name in self.declarations.records:
                return self.record(self.declarations.records[kind.name].fields)
            case types.Record():
                return dice.profile(self.hour, [0, 30], lambda: self.number(spec, False))[0]
            case types.Profile():
                return dice.profile(self.hour, dice.times(0, 30, 2), lambda: self.number(spec, False))
            case types.Text():
                return dice.pick(kind.choices or ("A", "B", "C", "D"))
            case types.Number():
                return self.number(spec, kind.whole)
            case types.Decided():
                return self.number(spec, False) if spec.unit else dice.between(0, 1)
        return format_instant(self.hour + 5 * dice.between(0, 6)) if kind == types.TIME else dice.one_in(2)

    def number(self, spec: SymbolSpec, whole: bool) -> Level:
        dice = self.dice
        low, high = map(Decimal, spec.typical or _UNSTATED_RANGE)
        if spec.valid and not spec.typical:
            low = Decimal(spec.valid.min or spec.valid.above or low)
            high = Decimal(spec.valid.max or spec.valid.below or max(high, low + 1))
        used = self.used.setdefault(spec.unit, [])
        tied = [each for each in (0, *used) if low <= each <= high and (not whole or each == int(each))]
        if tied and dice.one_in(3):
            return dice.pick(tied)
        places = 0 if whole else dice.pick([0, 0, 1, 2]) if high - low >= 10 else 3
        first = int(low * 10**places)
        used.append(decimal(dice.between(first, max(first, int(high * 10**places))), places))
        return used[-1]

    def altered_record(self, given: dict[str, Any], fields: dict[str, Declaration]) -> dict[str, Any]:
        return {
            name: self.altered(given[name], field.type, field.spec)
            for name, field in fields.items()
            if name in given
        }

    def altered(self, given: Any, kind: types.Type, spec: SymbolSpec) -> Any:
        dice = self.dice
        match kind, given:
            case _, None:
                return None
            case types.Optional(), _:
                return self.altered(given, kind.inner, spec)
            case types.ListOf(), list():
                return [self.altered(item, kind.item, spec) for item in given]
            case types.Record(), dict() if kind.name in self.declarations.records:
                return self.altered_record(given, self.declarations.records[kind.name].fields)
            case types.Profile(), list() if given and dice.one_in(3):
                level = self.number(spec, False)
                return [
                    each | {"level_from": level, "level_to": level} if dice.one_in(2) else each
                    for each in given
                ]
            case types.Number(whole=True), int() if not spec.typical:
                return given + dice.pick([1, -1]) if dice.one_in(3 * self.odds) else given
            case types.Number(), int() | Decimal():
                self.used.setdefault(spec.unit, []).append(given)
                return self.number(spec, kind.whole) if dice.one_in(self.odds) else given
            case types.Decided(), int() | Decimal() if dice.one_in(4):
                if not spec.unit and given in (0, 1):
                    return 1 - given
                return given + decimal(dice.pick([1, -1]) * dice.pick([5, 10, 50, 200, 600, 1500]), 1)
            case _, bool():
                return given != dice.one_in(self.odds)
            case types.Text(choices=choices), _ if choices and dice.one_in(4):
                return dice.pick(choices)
            case _, str() if kind == types.TIME and dice.one_in(6):
                return format_instant(parse_instant(given) + dice.pick([1, -1, 5, -5, 30, -30]))
        return given
