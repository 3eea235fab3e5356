"""The built-in functions of formulas: what each takes and gives."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from . import types
from .types import BOOLEAN, CONDITION, TIME, WHOLE, ListOf, Number, Profile, Type
from .units import HOURS, MINUTES, MW, NO_UNIT, Unit


@dataclass(frozen=True, slots=True)
class Builtin:
    """`result` gives None for arguments that the function does not take. A `default=` comes last in them."""

    usage: str
    python: str
    result: Callable[[list[Type]], Type | None]
    takes_default: bool = False


def _fixed(*wanted: Type, gives: Type) -> Callable[[list[Type]], Type | None]:
    def result(given: list[Type]) -> Type | None:
        return gives if len(given) == len(wanted) and all(map(types.fits, given, wanted)) else None

    return result


def _of_profile(*rest: Type, gives: Callable[[Profile], Type]) -> Callable[[list[Type]], Type | None]:
    def result(given: list[Type]) -> Type | None:
        if given and isinstance(given[0], Profile):
            return _fixed(*rest, gives=gives(given[0]))(given[1:])
        return None

    return result


def _all_of(given: list[Type]) -> Type | None:
    result: Type | None = types.NOTHING
    for each in given:
        result = result and types.lifted(result, each)
    return result


def _extreme(given: list[Type]) -> Type | None:
    match given:
        case [ListOf(item=item)]:
            result: Type | None = item
        case [ListOf(item=item), default]:
            result = types.common(item, default)
        case [_, _, *_]:
            result = _all_of(given)
        case _:
            return None
    return result if isinstance(result, Number | Profile) or result == TIME else None


def _sum(given: list[Type]) -> Type | None:
    match given:
        case [ListOf(item=Number() as item)]:
            return item
        case [ListOf(item=Profile() | Number() as item), Profile() as start]:
            return types.lifted(item, start)
    return None


def _magnitude(given: list[Type]) -> Type | None:
    return given[0] if len(given) == 1 and isinstance(given[0], Number | Profile) else None


def _rounded(given: list[Type]) -> Type | None:
    match given:
        case [Number() as value, Number() as step] if types.unit_fits(value.unit, step.unit):
            return Number(value.unit or step.unit, step.whole)
    return _fixed(TIME, Number(MINUTES), gives=TIME)(given)


def _one_item(given: list[Type]) -> Type | None:
    match given:
        case [ListOf(item=item)] if item != types.NOTHING:
            return item
        case [ListOf(item=item), default]:
            return types.common(item, default)
    return None


def _length(given: list[Type]) -> Type | None:
    return WHOLE if len(given) == 1 and isinstance(given[0], ListOf) else None


def _distinct(given: list[Type]) -> Type | None:
    match given:
        case [ListOf(item=Number() | types.Text() | types.Simple())]:
            return given[0]
    return None


def _range(given: list[Type]) -> Type | None:
    item = _all_of(given)
    return (
        ListOf(Number(item.unit or NO_UNIT, True))
        if len(given) in (1, 2) and isinstance(item, Number) and item.whole
        else None
    )


def _duration(result: Unit) -> Callable[[list[Type]], Type | None]:
    def convert(given: list[Type]) -> Type | None:
        match given:
            case [Number(unit=unit, whole=whole)] if unit in (None, NO_UNIT, MINUTES, HOURS):
                return Number(result, whole and (unit, result) != (MINUTES, HOURS))
        return None

    return convert


def _flat(given: list[Type]) -> Type | None:
    if given and isinstance(given[0], Number):
        return _fixed(TIME, TIME, gives=Profile(given[0].unit or MW))(given[1:])
    return None


def _through(given: list[Type]) -> Type | None:
    match given:
        case [times, ListOf(item=Number(unit=unit))] if types.fits(times, ListOf(TIME)):
            return Profile(unit or MW)
    return None


def _overlay(given: list[Type]) -> Type | None:
    match given:
        case [ListOf(item=Profile() as item)]:
            return item
    return None


def _first_reach(given: list[Type]) -> Type | None:
    match given:
        case [Profile() as levels, target, *otherwise] if levels == target and otherwise in ([], [TIME]):
            return TIME
    return None


def _shifted(given: list[Type]) -> Type | None:
    return _fixed(TIME, gives=TIME)(given) or _fixed(TIME, WHOLE, gives=TIME)(given)


def _grouped(given: list[Type]) -> Type | None:
    match given:
        case [ListOf() as rows, ListOf() as keys, wanted] if shared := types.common(keys, wanted):
            return _distinct([shared]) and ListOf(rows)
    return None


def _overlapping(given: list[Type]) -> Type | None:
    if given and isinstance(given[0], ListOf):
        return _fixed(*[ListOf(TIME)] * 3, gives=ListOf(given[0]))(given[1:])
    return None


def _same(kind: Profile) -> Type:
    return kind


def _level(kind: Profile) -> Type:
    return Number(kind.unit)


_SEGMENTS = ListOf(types.SEGMENT)

# `quantity` and `instant` take written text, so the type checker handles them itself.
WRITTEN = ("quantity", "instant")
BUILTINS = {
    builtin.usage.partition("(")[0]: builtin
    for builtin in (
        Builtin("max(a, b, ...) or max(list), in one unit", "max", _extreme, takes_default=True),
        Builtin("min(a, b, ...) or min(list), in one unit", "min", _extreme, takes_default=True),
        Builtin("sum(numbers) or sum(profiles, first profile)", "sum", _sum),
        Builtin("abs(number or profile)", "fn.magnitude", _magnitude),
        Builtin("round(value, step), in one unit", "fn.round_nearest", _rounded),
        Builtin("floor(value, step), in one unit", "fn.round_down", _rounded),
        Builtin("minutes(duration or plain number)", "", _duration(MINUTES)),
        Builtin("hours(duration or plain number)", "", _duration(HOURS)),
        Builtin("any(list of true or false)", "any", _fixed(ListOf(BOOLEAN), gives=BOOLEAN)),
        Builtin("all(list of true or false)", "all", _fixed(ListOf(BOOLEAN), gives=BOOLEAN)),
        Builtin("len(list)", "len", _length),
        Builtin("first(list)", "fn.first", _one_item, takes_default=True),
        Builtin("last(list)", "fn.last", _one_item, takes_default=True),
        Builtin("distinct(list of numbers, times or text)", "fn.distinct", _distinct),
        Builtin("range(count) or range(first, beyond), in whole numbers", "range", _range),
        Builtin("grouped(rows, their keys, wanted keys)", "fn.grouped", _grouped),
        Builtin("overlapping(rows, their starts, their ends, edges)", "fn.overlapping", _overlapping),
        Builtin("local_time_of_day(time)", "fn.local_time_of_day", _fixed(TIME, gives=Number(MINUTES))),
        Builtin("local_day_start(time), then whole days later", "fn.local_day_start", _shifted),
        Builtin("local_month(time)", "fn.local_month", _fixed(TIME, gives=types.Text())),
        Builtin("is_month(text)", "fn.is_month", _fixed(types.Text(), gives=types.BOOLEAN)),
        Builtin("local_month_start(time), then whole months later", "fn.local_month_start", _shifted),
        Builtin("flat(level, from, to)", "fn.flat", _flat),
        Builtin("through(times, levels)", "fn.through", _through),
        Builtin("profile(segments)", "fn.profile", _fixed(_SEGMENTS, gives=Profile(MW))),
        Builtin("segments(profile in MW)", "fn.segments", _fixed(Profile(MW), gives=_SEGMENTS)),
        Builtin("overlay(list of profiles)", "fn.overlay", _overlay),
        Builtin("during(profile, from, to)", "fn.during", _of_profile(TIME, TIME, gives=_same)),
        Builtin("uncovered(profile, from, to)", "fn.uncovered", _of_profile(TIME, TIME, gives=_same)),
        Builtin("joined(profile)", "fn.joined", _of_profile(gives=_same)),
        Builtin("empty(profile)", "fn.empty", _of_profile(gives=lambda _: BOOLEAN)),
        Builtin("start(profile)", "fn.start", _of_profile(gives=lambda _: TIME)),
        Builtin("end(profile)", "fn.end", _of_profile(gives=lambda _: TIME)),
        Builtin("just_before(profile, time)", "fn.just_before", _of_profile(TIME, gives=_level)),
        Builtin("just_after(profile, time)", "fn.just_after", _of_profile(TIME, gives=_level)),
        Builtin("integral(profile)", "fn.integral", _of_profile(gives=lambda p: Number(p.unit * HOURS))),
        Builtin("highest_level(profile)", "fn.highest_level", _of_profile(gives=_level)),
        Builtin("lowest_level(profile)", "fn.lowest_level", _of_profile(gives=_level)),
        Builtin(
            "first_reach(profile, target profile), then a time for never", "fn.first_reach", _first_reach
        ),
        Builtin("spans_where(condition on profiles)", "fn.spans_where", _fixed(CONDITION, gives=_SEGMENTS)),
        Builtin("ever(condition on profiles)", "fn.ever", _fixed(CONDITION, gives=BOOLEAN)),
        Builtin("always(condition on profiles)", "fn.always", _fixed(CONDITION, gives=BOOLEAN)),
    )
}
