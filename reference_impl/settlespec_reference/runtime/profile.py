"""Piecewise-linear functions of time, with exact arithmetic and exact crossings."""

from __future__ import annotations

from collections.abc import Iterable

from .instants import Instant
from .numbers import Number, divide
from .sweep import Paired, crossing, cut_together, envelope
from .sweep import Piece as Piece


class Profile:
    """Straight pieces in time order, each of some length, that may jump and may leave gaps.

    An operation on two profiles is defined where both are. Collinear pieces are never merged,
    because a methodology may round every point that was submitted.
    """

    __slots__ = ("pieces",)

    def __init__(self, pieces: Iterable[Piece] = ()) -> None:
        self.pieces: tuple[Piece, ...] = tuple(pieces)

    def __repr__(self) -> str:
        return f"Profile({self.pieces!r})"

    def __add__(self, other: Profile | Number) -> Profile:
        return Profile([(s, e, a0 + b0, a1 + b1) for s, e, a0, a1, b0, b1 in paired(self, other)])

    def __sub__(self, other: Profile | Number) -> Profile:
        return Profile([(s, e, a0 - b0, a1 - b1) for s, e, a0, a1, b0, b1 in paired(self, other)])

    def __mul__(self, factor: Number) -> Profile:
        return Profile([(s, e, y0 * factor, y1 * factor) for s, e, y0, y1 in self.pieces])

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: Number) -> Profile:
        return -self + other

    def __truediv__(self, divisor: Number) -> Profile:
        return self * divide(1, divisor)

    def __neg__(self) -> Profile:
        return self * -1

    def __abs__(self) -> Profile:
        return upper(self, -self)

    def __gt__(self, other: Profile | Number) -> Condition:
        return Condition([(s, e, a0 > b0 or a1 > b1) for s, e, a0, a1, b0, b1 in uncrossed(self, other)])

    def __lt__(self, other: Profile | Number) -> Condition:
        return Condition([(s, e, a0 < b0 or a1 < b1) for s, e, a0, a1, b0, b1 in uncrossed(self, other)])

    def __ge__(self, other: Profile | Number) -> Condition:
        return ~(self < other)

    def __le__(self, other: Profile | Number) -> Condition:
        return ~(self > other)


class Condition:
    """Whether something holds, span by span. What holds only at a single instant is not recorded."""

    __slots__ = ("spans",)

    def __init__(self, spans: Iterable[tuple[Instant, Instant, bool]]) -> None:
        self.spans = tuple(spans)

    def __invert__(self) -> Condition:
        return Condition([(s, e, not holds) for s, e, holds in self.spans])

    def __and__(self, other: Condition | bool) -> Condition:
        steps = other._steps() if isinstance(other, Condition) else int(other)
        return Condition([(s, e, bool(a and b)) for s, e, a, _, b, _ in paired(self._steps(), steps)])

    def __or__(self, other: Condition | bool) -> Condition:
        return ~(~self & (~other if isinstance(other, Condition) else not other))

    __rand__ = __and__
    __ror__ = __or__

    def _steps(self) -> Profile:
        return Profile([(s, e, int(holds), int(holds)) for s, e, holds in self.spans])

    def choose(self, then: Profile | Number, otherwise: Profile | Number) -> Profile:
        """`then` where the condition holds, and `otherwise` where it does not."""
        pieces: list[Piece] = []
        for wanted, value in ((True, then), (False, otherwise)):
            if spans := [(s, e, 0, 0) for s, e, holds in self.spans if holds == wanted]:
                pieces += [(s, e, y0, y1) for s, e, _, _, y0, y1 in paired(Profile(spans), value)]
        return Profile(sorted(pieces))


def paired(first: Profile, second: Profile | Number) -> list[Paired]:
    """The two, cut at each other's points, over the times that they share."""
    if isinstance(second, Profile):
        return cut_together(first.pieces, second.pieces)
    return [(s, e, y0, y1, second, second) for s, e, y0, y1 in first.pieces]


def uncrossed(first: Profile, second: Profile | Number) -> list[Paired]:
    """As `paired`, and cut again wherever the two cross."""
    pairs: list[Paired] = []
    for pair in paired(first, second):
        s, e, a0, a1, b0, b1 = pair
        if (a0 < b0 and a1 > b1) or (a0 > b0 and a1 < b1):
            time, level = crossing(pair)
            pairs += (s, time, a0, level, b0, level), (time, e, level, a1, level, b1)
        else:
            pairs.append(pair)
    return pairs


def upper(first: Profile, second: Profile | Number) -> Profile:
    return Profile(envelope(paired(first, second), True))


def lower(first: Profile, second: Profile | Number) -> Profile:
    return Profile(envelope(paired(first, second), False))
