"""Makes a few small changes to a known input: ties, near misses, absent values, and rows added or lost."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from settlespec_lang.checking import types
from settlespec_lang.checking.declarations import Declaration
from settlespec_lang.checking.function import formulas
from settlespec_lang.formula import tree
from settlespec_lang.source.rule_file import SymbolSpec
from settlespec_reference.runtime.instants import format_instant, parse_instant
from settlespec_reference.runtime.numbers import to_decimal

from ..engine import Engine, methodology_of
from .parts import Level
from .typical import TypicalValues

_OFFSETS: list[Level] = [0, 0, 0, 1, -1, Decimal("0.5"), Decimal("-0.5"), Decimal("0.01"), Decimal("-0.01")]
_MINUTES = [0, 0, 0, 30, -30, 1, -1, 5, -5, 60, 1440, -1440]


class Spot(NamedTuple):
    """Where a value stands. The spots of one field, in all the rows of a table, have the same `path`."""

    holder: Any
    key: str | int
    kind: types.Type
    spec: SymbolSpec
    path: str

    @property
    def value(self) -> Any:
        return self.holder.get(self.key) if isinstance(self.holder, dict) else self.holder[self.key]


def constants_of(engine: Engine, name: str) -> list[Level]:
    """The numbers that a rule writes out, and the constants that it names."""
    compiled = engine.compiled(methodology_of(name))
    function = compiled.book.rules[name].function
    nodes = [node for each in function.statements for top in formulas(each) for node in tree.walk(top)]
    written = [n.value for n in nodes if isinstance(n, tree.Literal) and isinstance(n.value, Decimal)]
    named = [
        to_decimal(getattr(compiled.rules_class(), rule.function.name)())
        for rule in compiled.book.rules.values()
        if rule.function.name in function.uses and isinstance(rule.function.result, types.Number)
        if not rule.function.inputs
    ]
    return [0, *dict.fromkeys(each for value in (*written, *named) for each in (value, -value) if value)]


class Variation:
    def __init__(self, values: TypicalValues, constants: Sequence[Level]) -> None:
        self.values = values
        self.dice = values.dice
        self.constants = constants

    def of(self, known: Sequence[dict[str, Any]], fields: dict[str, Declaration]) -> dict[str, Any]:
        dice = self.dice
        inputs: dict[str, Any] = _copied(dice.pick(known))
        if dice.one_in(6):
            name, other = dice.pick(list(fields)), dice.pick(known)
            inputs |= {name: _copied(other[name])} if name in other else {}
        for _ in range(dice.pick([1, 1, 2, 2, 3, 5, 8])):
            spots = list(self._fields(inputs, fields, ""))
            # By path, so that a lone number is as likely to change as one of a long table's.
            path = dice.pick(list(dict.fromkeys(spot.path for spot in spots)))
            alike = [spot for spot in spots if spot.path == path]
            for spot in alike[:12] if dice.one_in(3) else [dice.pick(alike)]:
                if isinstance(spot.key, str) or spot.key < len(spot.holder):
                    spot.holder[spot.key] = self._changed(spot, spot.kind, spots)
        return inputs

    def _fields(self, record: dict[str, Any], fields: dict[str, Declaration], path: str) -> Iterator[Spot]:
        for name, field in fields.items():
            yield from self._within(Spot(record, name, field.type, field.spec, f"{path}.{name}"))

    def _within(self, spot: Spot) -> Iterator[Spot]:
        records = self.values.declarations.records
        kind = spot.kind.inner if isinstance(spot.kind, types.Optional) else spot.kind
        value = spot.value
        if kind is not spot.kind or not (isinstance(kind, types.Record) and isinstance(value, dict)):
            yield spot
        if isinstance(kind, types.Record) and kind.name in records and isinstance(value, dict):
            yield from self._fields(value, records[kind.name].fields, spot.path)
        elif isinstance(kind, types.ListOf) and isinstance(value, list):
            for index in range(len(value)):
                yield from self._within(Spot(value, index, kind.item, spot.spec, f"{spot.path}[]"))

    def _changed(self, spot: Spot, kind: types.Type, spots: list[Spot]) -> Any:
        dice, value = self.dice, spot.value
        if isinstance(kind, types.Optional):
            return None if value is not None and dice.one_in(3) else self._changed(spot, kind.inner, spots)
        others = [each.value for each in spots if _is_like(each, kind, spot.spec)]
        match kind:
            case types.Number() | types.Decided() if value is not None or (others and dice.one_in(2)):
                return self._number(value or 0, others, kind, spot.spec)
            case types.Text(choices=()) if others:
                return dice.pick([*others, "A"])
            case types.ListOf() if value:
                return self._rows(value, kind, spot.spec)
            case types.Profile() if value and dice.between(0, 5):
                return self._segments(value, others, spot.spec)
            case _ if kind == types.TIME and others:
                return format_instant(parse_instant(dice.pick(others)) + dice.pick(_MINUTES))
            case _ if isinstance(value, bool):
                return not value
        return self.values.value(kind, spot.spec)

    def _number(self, value: Level, others: list[Level], kind: types.Type, spec: SymbolSpec) -> Level:
        dice, whole = self.dice, isinstance(kind, types.Number) and kind.whole
        if isinstance(kind, types.Decided) and not spec.unit and value in (0, 1):
            return 1 - value
        one, other, constant = dice.pick(others or [0]), dice.pick(others or [0]), dice.pick(self.constants)
        near = [one, one, value, value, constant, constant, -value, one - other, one + other, one + constant]
        if dice.one_in(5):
            return self.values.number(spec, whole)
        number = dice.pick(near) + dice.pick(_OFFSETS)
        return int(number) if whole or number == int(number) else number

    def _rows(self, rows: list[Any], kind: types.ListOf, spec: SymbolSpec) -> list[Any]:
        dice = self.dice
        index = dice.between(0, len(rows) - 1)
        match dice.pick(["lose", "copy", "copy", "add", "reverse", "empty"]):
            case "lose":
                return rows[:index] + rows[index + 1 :]
            case "copy":
                return [*rows[:index], _copied(dice.pick(rows)), *rows[index:]]
            case "add":
                return [*rows, self.values.value(kind.item, spec)]
            case "reverse":
                return rows[::-1]
        return []

    def _segments(self, segments: list[Any], profiles: list[Any], spec: SymbolSpec) -> list[Any]:
        dice = self.dice
        index = dice.between(0, len(segments) - 1)
        if dice.one_in(6):
            return segments[:index] + segments[index + 1 :]
        levels = [each["level_to"] for profile in profiles for each in profile]
        level = self._number(segments[index]["level_to"], levels, types.Number(), spec)
        ends = dict.fromkeys(dice.pick([["level_from", "level_to"], ["level_from"], ["level_to"]]), level)
        everywhere = dice.one_in(2)
        return [each | ends if everywhere or n == index else each for n, each in enumerate(segments)]


def _is_like(spot: Spot, kind: types.Type, spec: SymbolSpec) -> bool:
    own = spot.kind.inner if isinstance(spot.kind, types.Optional) else spot.kind
    if isinstance(kind, types.Number | types.Decided):
        return type(spot.value) in (int, Decimal) and spot.spec.unit == spec.unit
    return own == kind and spot.value is not None


def _copied(value: Any) -> Any:
    """Unlike `deepcopy`, it parts the rows that YAML anchors share."""
    if isinstance(value, dict):
        return {name: _copied(item) for name, item in value.items()}
    return [_copied(item) for item in value] if isinstance(value, list) else value
