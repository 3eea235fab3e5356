"""Piecewise-linear functions of time, with exact arithmetic and exact crossings."""

from __future__ import annotations

from collections.abc import Iterable

from .numbers import Number, divide
from .sweep import Paired, Span, cut_together, envelope, level_envelope, spans_beyond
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
        if isinstance(other, Profile) and self.pieces == other.pieces:  # Common, and nothing needs cutting.
            return Profile([(s, e, 0, 0) for s, e, _, _ in self.pieces])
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
        return Condition(spans_beyond(paired(self, other), above=True, strictly=True))

    def __lt__(self, other: Profile | Number) -> Condition:
        return Condition(spans_beyond(paired(self, other), above=False, strictly=True))

    def __ge__(self, other: Profile | Number) -> Condition:
        return Condition(spans_beyond(paired(self, other), above=True, strictly=False))

    def __le__(self, other: Profile | Number) -> Condition:
        return Condition(spans_beyond(paired(self, other), above=False, strictly=False))


class Condition:
    """Whether something holds, span by span. What holds only at a single instant is not recorded."""

    __slots__ = ("spans",)

    def __init__(self, spans: Iterable[Span]) -> None:
        self.spans = tuple(spans)

    def __invert__(self) -> Condition:
        return Condition([(s, e, not holds) for s, e, holds in self.spans])

    def __and__(self, other: Condition | bool) -> Condition:
        if isinstance(other, Condition):
            pairs = cut_together(self._steps(), other._steps())
            return Condition([(s, e, a == 1 == b) for s, e, a, _, b, _ in pairs])
        return Condition([(s, e, holds and bool(other)) for s, e, holds in self.spans])

    def __or__(self, other: Condition | bool) -> Condition:
        return ~(~self & (~other if isinstance(other, Condition) else not other))

    __rand__ = __and__
    __ror__ = __or__

    def _steps(self) -> list[Piece]:
        return [(s, e, holds, holds) for s, e, holds in self.spans]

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


def upper(first: Profile, second: Profile | Number) -> Profile:
    if isinstance(second, Profile):
        return Profile(envelope(first.pieces, second.pieces, True))
    return Profile(level_envelope(first.pieces, second, True))


def lower(first: Profile, second: Profile | Number) -> Profile:
    if isinstance(second, Profile):
        return Profile(envelope(first.pieces, second.pieces, False))
    return Profile(level_envelope(first.pieces, second, False))
