"""Pieces that several strategies share. Each list of choices starts with its simplest, for shrinking."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Any, TypeVar

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import Instant, format_instant, parse_instant
from settlespec_reference.runtime.numbers import Number

T = TypeVar("T")
Level = int | Decimal

# Ordinary hours in winter and summer, midnights, a year's end, a leap day, and each side of a clock change.
HOURS = [
    parse_instant(f"{hour}:00Z")
    for hour in (
        *("2022-01-10T14", "2021-07-22T04", "2022-01-10T23", "2021-05-03T00", "2021-06-30T23"),
        *("2021-12-31T23", "2024-02-29T00", "2022-03-27T00", "2022-03-27T01", "2022-10-30T00"),
        "2022-10-30T01",
    )
]


@cache
def _integers(low: int, high: int) -> st.SearchStrategy[int]:
    return st.integers(low, high)


class Dice:
    """A composite strategy's `draw`, with the odds of each choice stated."""

    def __init__(self, draw: st.DrawFn) -> None:
        self.draw = draw

    def between(self, low: int, high: int) -> int:
        return self.draw(_integers(low, high))

    def pick(self, choices: Sequence[T]) -> T:
        return choices[self.between(0, len(choices) - 1)]

    def one_in(self, odds: int) -> bool:
        return self.between(1, odds) == odds

    def shuffled(self, items: Sequence[T]) -> list[T]:
        left = list(items)
        return [left.pop(self.between(0, len(left) - 1)) for _ in items]

    def joints(self, usual: int) -> int:
        """The most joints for a profile. Now and then it is cut as finely as a wind farm's."""
        return 60 if self.one_in(20) else usual

    def times(self, first: int, last: int, most: int, favoured: Sequence[int] = ()) -> list[int]:
        """Rising minutes from `first` to `last`, with up to `most` between them."""
        inner = {
            self.pick(favoured) if favoured and not self.one_in(3) else self.between(first, last)
            for _ in range(self.between(0, most))
        }
        return [first, *sorted(time for time in inner if first < time < last), last]

    def profile(
        self, origin: Instant, times: Sequence[Number], level: Callable[[], Level], jumps: int = 5
    ) -> list[dict[str, Any]]:
        """Segments with no gap between them. One joint in `jumps` is a jump."""
        segments: list[dict[str, Any]] = []
        level_to = level()
        for start, end in pairwise(times):
            level_from = level() if segments and self.one_in(jumps) else level_to
            level_to = level() if self.between(0, 4) > 1 else level_from
            segments.append(
                {
                    "time_from": format_instant(origin + start),
                    "time_to": format_instant(origin + end),
                    "level_from": level_from,
                    "level_to": level_to,
                }
            )
        return segments


def decimal(units: int, places: int) -> Level:
    """`decimal(125, 1)` is 12.5."""
    whole, rest = divmod(units, 10**places)
    return Decimal(units).scaleb(-places).normalize() if rest else whole
