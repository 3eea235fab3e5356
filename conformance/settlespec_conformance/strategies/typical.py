"""Draws a value of any declared type, within its symbol's typical range."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from settlespec_lang.checking import types
from settlespec_lang.checking.declarations import Declaration, Declarations
from settlespec_lang.source.rule_file import SymbolSpec
from settlespec_reference.runtime.instants import format_instant

from .parts import HOURS, Dice, Level, decimal

_UNSTATED_RANGE = ("-100", "100")
_UNSTATED_WHOLE_RANGE = ("0", "4")


class TypicalValues:
    """Often repeats a number of the same unit, since ties are where rules change their minds."""

    def __init__(self, dice: Dice, declarations: Declarations) -> None:
        self.dice = dice
        self.declarations = declarations
        self.hour = dice.pick(HOURS)
        self._used: dict[str | None, list[Level]] = {}

    def record(self, fields: dict[str, Declaration]) -> dict[str, Any]:
        return {name: self.value(field.type, field.spec) for name, field in fields.items()}

    def value(self, kind: types.Type, spec: SymbolSpec) -> Any:
        dice = self.dice
        match kind:
            case types.Optional():
                return self.value(kind.inner, spec) if dice.between(0, 2) else None
            case types.ListOf():
                return [self.value(kind.item, spec) for _ in range(dice.pick([1, 1, 2, 2, 3, 0]))]
            case types.Record() if kind.name in self.declarations.records:
                return self.record(self.declarations.records[kind.name].fields)
            case types.Record():
                return dice.profile(self.hour, [0, 30], lambda: self.number(spec))[0]
            case types.Profile():
                return dice.profile(self.hour, dice.times(0, 30, 2), lambda: self.number(spec))
            case types.Text():
                return dice.pick(kind.choices or ("A", "B", "C"))
            case types.Number():
                return self.number(spec, kind.whole)
            case types.Decided():
                return self.number(spec) if spec.unit else dice.between(0, 1)
        return format_instant(self.hour + 30 * dice.between(0, 3)) if kind == types.TIME else dice.one_in(2)

    def number(self, spec: SymbolSpec, whole: bool = False) -> Level:
        dice = self.dice
        low, high = map(Decimal, spec.typical or (_UNSTATED_WHOLE_RANGE if whole else _UNSTATED_RANGE))
        if spec.valid and not spec.typical:
            low = Decimal(spec.valid.min or spec.valid.above or low)
            high = Decimal(spec.valid.max or spec.valid.below or max(high, low + 1))
        used = self._used.setdefault(spec.unit, [])
        tied = [each for each in (0, *used) if low <= each <= high and (not whole or each == int(each))]
        if tied and dice.one_in(3):
            return dice.pick(tied)
        places = 0 if whole else dice.pick([0, 0, 1, 2]) if high - low >= 10 else 3
        first = int(low * 10**places)
        used.append(decimal(dice.between(first, max(first, int(high * 10**places))), places))
        return used[-1]
