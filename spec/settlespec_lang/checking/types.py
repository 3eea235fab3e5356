"""The types of values, and which may stand for which."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from .units import NO_UNIT, Unit


def _named(unit: Unit | None) -> str:
    return str(unit) if unit and unit.powers else "no unit"


@dataclass(frozen=True, slots=True)
class Number:
    """A unit of None fits any: it is a written 0, or a constant that takes its symbol's unit."""

    unit: Unit | None = NO_UNIT
    whole: bool = False

    def __str__(self) -> str:
        if self.unit and self.unit.powers:
            return str(self.unit)
        return "a whole number" if self.whole else "a plain number"


@dataclass(frozen=True, slots=True)
class Profile:
    unit: Unit

    def __str__(self) -> str:
        return f"a profile in {_named(self.unit)}"


@dataclass(frozen=True, slots=True)
class Text:
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        return " or ".join(map(repr, self.choices)) or "text"


@dataclass(frozen=True, slots=True)
class Simple:
    description: str

    def __str__(self) -> str:
        return self.description


@dataclass(frozen=True, slots=True)
class Record:
    name: str

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True, slots=True)
class ListOf:
    item: Type

    def __str__(self) -> str:
        return "an empty list" if self.item == NOTHING else f"a list of {self.item}"


@dataclass(frozen=True, slots=True)
class Optional:
    inner: Type

    def __str__(self) -> str:
        return "None" if self.inner == NOTHING else f"{self.inner} or None"


@dataclass(frozen=True, slots=True)
class Decided:
    """A number that depends on a model's variables: linearly, unless it holds `squares`."""

    unit: Unit | None
    squares: bool = False

    def __str__(self) -> str:
        return f"a {'quadratic' if self.squares else 'variable'} amount in {_named(self.unit)}"


@dataclass(frozen=True, slots=True)
class Constraints:
    unit: Unit | None

    def __str__(self) -> str:
        return f"constraints in {_named(self.unit)}"


@dataclass(frozen=True, slots=True)
class Model:
    """`unit` is that of its objective."""

    solution: str
    unit: Unit

    def __str__(self) -> str:
        return f"a model of {self.solution} in {_named(self.unit)}"


Type: TypeAlias = (
    Number | Profile | Text | Simple | Record | ListOf | Optional | Decided | Constraints | Model
)

TIME = Simple("a time")
BOOLEAN = Simple("true or false")
CONDITION = Simple("a condition that varies in time")
NOTHING = Simple("nothing")  # What an empty list holds.
FINDING = Simple("a fault in an answer")
NONE = Optional(NOTHING)
WHOLE = Number(whole=True)
SEGMENT = Record("Segment")


def unit_fits(given: Unit | None, wanted: Unit | None) -> bool:
    return given is None or wanted is None or given == wanted


def has_squares(kind: Type) -> bool:
    return isinstance(kind, Decided) and kind.squares


def fits(given: Type, wanted: Type) -> bool:
    match given, wanted:
        case Number(), Number():
            return unit_fits(given.unit, wanted.unit) and (given.whole or not wanted.whole)
        case Number() | Decided(), Decided():
            return unit_fits(given.unit, wanted.unit) and (wanted.squares or not has_squares(given))
        case Constraints(), Constraints():
            return unit_fits(given.unit, wanted.unit)
        case Text(), Text():
            return not wanted.choices or (bool(given.choices) and set(given.choices) <= set(wanted.choices))
        case ListOf(), ListOf():
            return fits(given.item, wanted.item)
        case _, Optional():
            return fits(given.inner if isinstance(given, Optional) else given, wanted.inner)
    return given in (wanted, NOTHING)


def common(first: Type, second: Type) -> Type | None:
    """The narrowest type that both fit, if there is one."""
    if NOTHING in (first, second):
        return second if first == NOTHING else first
    if isinstance(first, Optional) or isinstance(second, Optional):
        inner = common(present(first), present(second))
        return inner and Optional(inner)
    match first, second:
        case Number(), Number() if unit_fits(first.unit, second.unit):
            return Number(first.unit or second.unit, first.whole and second.whole)
        case Number() | Decided(), Number() | Decided() if unit_fits(first.unit, second.unit):
            return Decided(first.unit or second.unit, has_squares(first) or has_squares(second))
        case Text(), Text():
            both = first.choices + second.choices if first.choices and second.choices else ()
            return Text(tuple(dict.fromkeys(both)))
        case ListOf(), ListOf():
            item = common(first.item, second.item)
            return item and ListOf(item)
    return first if first == second else None


def present(kind: Type) -> Type:
    """The type once None is ruled out."""
    return kind.inner if isinstance(kind, Optional) else kind


def lifted(first: Type, second: Type) -> Type | None:
    """As `common`, but a number may stand beside a profile, as a level that does not vary."""
    for profile, other in ((first, second), (second, first)):
        if isinstance(profile, Profile) and isinstance(other, Number):
            return profile if unit_fits(other.unit, profile.unit) else None
    return common(first, second)


def in_any_unit(kind: Type) -> Type:
    match kind:
        case Number(unit=unit) if unit == NO_UNIT:
            return Number(None, kind.whole)
        case ListOf():
            return ListOf(in_any_unit(kind.item))
    return kind
