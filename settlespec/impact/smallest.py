"""Finds a small input on which an option changes the result."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import Any

from settlespec_conformance.engine import methodology_of
from settlespec_conformance.strategies import strategies_of
from settlespec_reference.runtime import exact_json

from .comparison import Comparison, Contrast

DRAWS = 300
_SECONDS = 10
_STARTS = 3


@dataclass(frozen=True, slots=True)
class Smallest:
    """`irreducible` says that no one row or field can go, and no one number be made rounder."""

    contrast: Contrast
    irreducible: bool


def size(value: Any) -> tuple[int, int]:
    """Fewer values first, and then shorter ones."""
    return _count(value), len(exact_json.dumps(value))


def _count(value: Any) -> int:
    if isinstance(value, dict | list):
        return 1 + sum(map(_count, value.values() if isinstance(value, dict) else value))
    return 1


def smallest(comparison: Comparison, name: str, known: list[Contrast]) -> tuple[Smallest | None, int]:
    """Reduces the smallest `known` inputs. With none, it draws inputs at random, and says how many."""
    deadline = time.process_time() + _SECONDS
    starts, drawn = [each for each in known if each.valid_in_both], 0
    for inputs in () if starts else _drawn(name):
        drawn += 1
        if (found := comparison.contrast(name, inputs)) and found.valid_in_both:
            starts.append(found)
        if starts or time.process_time() > deadline:
            break
    deadline = time.process_time() + _SECONDS
    reduced = [
        _reduced(comparison, name, start, deadline)
        for start in sorted(starts or known, key=lambda each: size(each.inputs))[:_STARTS]
    ]
    return min(reduced, key=lambda each: size(each.contrast.inputs), default=None), drawn


def _drawn(name: str) -> Iterator[Any]:
    from settlespec_conformance.strategies.drawing import draws

    if (strategy := strategies_of(methodology_of(name)).get(name)) is not None:
        yield from (inputs for _, inputs in islice(draws(strategy, "impact"), DRAWS))


def _reduced(comparison: Comparison, name: str, best: Contrast, deadline: float) -> Smallest:
    """A pass resumes where it last succeeded. Passes repeat until one changes nothing."""
    skipped, progressed = 0, False
    while True:
        for candidate in islice(_simpler(best.inputs), skipped, None):
            if time.process_time() > deadline:
                return Smallest(best, irreducible=False)
            found = comparison.contrast(name, candidate)
            if found and found.valid_in_both == best.valid_in_both:
                best, progressed = found, True
                break
            skipped += 1
        else:
            if not progressed:
                return Smallest(best, irreducible=True)
            skipped, progressed = 0, False


def _simpler(value: Any) -> Iterator[Any]:
    for length in sorted(
        set(_lengths(value)) - {0, 1}, reverse=True
    ):  # Lists that run in step shorten together.
        yield from (_without_item(value, length, index) for index in range(length))
    yield from _one_change(value)


def _lengths(value: Any) -> Iterator[int]:
    if isinstance(value, list):
        yield len(value)
    for item in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        yield from _lengths(item)


def _without_item(value: Any, length: int, index: int) -> Any:
    if isinstance(value, dict):
        return {key: _without_item(item, length, index) for key, item in value.items()}
    if isinstance(value, list):
        kept = value[:index] + value[index + 1 :] if len(value) == length else value
        return [_without_item(item, length, index) for item in kept]
    return value


def _one_change(value: Any) -> Iterator[Any]:
    if isinstance(value, dict):
        yield from ({k: v for k, v in value.items() if k != key} for key in value)
        for key, item in value.items():
            yield from (value | {key: simpler} for simpler in _one_change(item))
    elif isinstance(value, list):
        if len(value) > 3:
            yield from (value[: len(value) // 2], value[len(value) // 2 :])
        yield from (value[:index] + value[index + 1 :] for index in range(len(value)))
        for index, item in enumerate(value):
            yield from ([*value[:index], simpler, *value[index + 1 :]] for simpler in _one_change(item))
    elif isinstance(value, int | Decimal) and not isinstance(value, bool):
        # Zero is not tried: it would make ramps of flat levels, and the example harder to read.
        yield from dict.fromkeys(
            each
            for each in (round(int(value), -2), round(int(value), -1), int(value))
            if _rounder(each, value)
        )


def _rounder(candidate: int, value: int | Decimal) -> bool:
    return candidate not in (0, value) and (value != int(value) or _zeros(candidate) > _zeros(int(value)))


def _zeros(whole: int) -> int:
    return len(str(whole)) - len(str(whole).rstrip("0"))
