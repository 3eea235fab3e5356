"""Finds what the inputs of the failed cases share, and those of the passed ones seldom do."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from math import comb
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calendar import PERIOD_MINUTES, local_time_of_day

from ..outcome import CaseResult

_DAY = 48 * PERIOD_MINUTES
_NEAR_A_CLOCK_CHANGE = 4 * PERIOD_MINUTES
_MOST_OF_THE_PASSES = 0.5
# Hundreds of traits are tried, so one is named only if chance would hardly ever give it.
_MOST_CHANCE = 1e-5


def shared_trait(failures: Sequence[CaseResult], passes: Sequence[CaseResult], shape: shapes.Shape) -> str:
    """A sentence, or nothing."""
    failed, passed = ([_traits_of(each.case.inputs, shape) for each in group] for group in (failures, passes))
    found = []
    for trait in set(failed[0]).intersection(*failed):
        least = min(each[trait] for each in failed)
        count = sum(each.get(trait, 0) >= least for each in passed)
        found.append((count, trait.replace("{size}", str(least))))
    if not found or not passed:
        return ""
    count, words = min(found)
    chance = comb(len(failed) + count, len(failed)) / comb(len(failed) + len(passed), len(failed))
    if count > _MOST_OF_THE_PASSES * len(passed) or chance > _MOST_CHANCE:
        return ""
    return f"In every one, {words}; that is so in {count} of the {len(passed)} that pass."


def _traits_of(inputs: Any, shape: shapes.Shape) -> dict[str, int]:
    """Each with its size, which is 1 unless it is the length of a list."""
    return dict(sorted(_traits(inputs, shape, "")))


def _traits(value: Any, shape: shapes.Shape, path: str) -> Iterator[tuple[str, int]]:
    match shape, value:
        case _, None:
            yield f"{path} is left out", 1
        case shapes.OptionalShape(), _:
            yield f"{path} is given", 1
            yield from _traits(value, shape.inner, path)
        case shapes.RecordShape(), dict():
            for name, field in shape.fields.items():
                yield from _traits(value.get(name), field.shape, f"{path}.{name}".lstrip("."))
        case shapes.ProfileShape(), _:
            yield from _traits(value, shapes.ListShape(shapes.SEGMENT), path)
        case shapes.ListShape(), list():
            yield (f"{path} has {{size}} or more items", len(value)) if value else (f"{path} is empty", 1)
            yield from (trait for item in value for trait in _traits(item, shape.item, path))
        case shapes.NumberShape(), int() | Decimal():
            kinds = {"is negative": value < 0, "is zero": value == 0, "is not whole": value != int(value)}
            yield from ((f"{path} {words}", 1) for words, holds in kinds.items() if holds)
        case shapes.BooleanShape(), _:
            yield f"{path} is {str(value).lower()}", 1
        case shapes.TimeShape(), _:
            yield from ((f"{path} {words}", 1) for words in _traits_of_time(shape.read(value)))


def _traits_of_time(time: Any) -> Iterator[str]:
    before, now, after = (
        (local_time_of_day(each) - each) % _DAY
        for each in (time - _NEAR_A_CLOCK_CHANGE, time, time + _NEAR_A_CLOCK_CHANGE)
    )
    if now:
        yield "is in summer time"
    if before != after:
        yield "is near a change of the clocks"
    if time % 1:
        yield "is not a whole minute"
