"""The innermost loops of profile arithmetic, written for speed. `profile.py` says what they are for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from .instants import Instant
from .numbers import Number, Rational

# time from, time to, level from, level to
Piece: TypeAlias = tuple[Instant, Instant, Number, Number]
# time from, time to, then the two levels of one profile and the two of another
Paired: TypeAlias = tuple[Instant, Instant, Number, Number, Number, Number]
# time from, time to, and whether something holds
Span: TypeAlias = tuple[Instant, Instant, bool]


def level_at(piece: Piece, time: Instant) -> Number:
    start, end, y0, y1 = piece
    if y0 == y1 or time == start:
        return y0
    if time == end:
        return y1
    return Rational(y0 * (end - time) + y1 * (time - start), end - start)


def cut_together(first: Sequence[Piece], second: Sequence[Piece]) -> list[Paired]:
    """One pass along both. Most levels are flat or uncut, and need no interpolation."""
    if len(first) == 1 == len(second):
        (s, e, a0, a1), (b_from, b_to, b0, b1) = first[0], second[0]
        if s == b_from and e == b_to:
            return [(s, e, a0, a1, b0, b1)]
    pairs: list[Paired] = []
    others = iter(second)
    b = next(others, None)
    for a in first:
        s, a_to, a0, a1 = a
        while b:
            b_from, b_to, b0, b1 = b
            if s < b_to:
                if s < b_from:
                    if a_to <= b_from:
                        break
                    s, a0 = b_from, level_at(a, b_from)
                elif s != b_from and b0 != b1:
                    b0 = level_at(b, s)
                if a_to < b_to:
                    pairs.append((s, a_to, a0, a1, b0, b1 if b0 == b1 else level_at(b, a_to)))
                    break
                if a_to == b_to:
                    pairs.append((s, a_to, a0, a1, b0, b1))
                    b = next(others, None)
                    break
                level = a0 if a0 == a1 else level_at(a, b_to)
                pairs.append((s, b_to, a0, level, b0, b1))
                s, a0 = b_to, level
            b = next(others, None)
    return pairs


def crossing(pair: Paired) -> tuple[Instant, Number]:
    """The time and level at which two lines cross."""
    s, e, a0, a1, b0, b1 = pair
    share = Rational(a0 - b0, a0 - b0 - a1 + b1)
    return s + (e - s) * share, a0 + (a1 - a0) * share


def envelope(first: Sequence[Piece], second: Sequence[Piece], higher: bool) -> list[Piece]:
    """The higher or the lower of the two at each time, cut at the points of both and where they cross."""
    if len(second) == 1 and first:
        s, e, y0, y1 = second[0]
        if y0 == y1 and s <= first[0][0] and first[-1][1] <= e:
            return level_envelope(first, y0, higher)
    pieces: list[Piece] = []
    for pair in cut_together(first, second):
        s, e, a0, a1, b0, b1 = pair
        if a0 >= b0 and a1 >= b1:
            pieces.append((s, e, a0, a1) if higher else (s, e, b0, b1))
        elif a0 <= b0 and a1 <= b1:
            pieces.append((s, e, b0, b1) if higher else (s, e, a0, a1))
        else:
            pieces += _crossed(pair, higher)
    return pieces


def level_envelope(first: Sequence[Piece], level: Number, higher: bool) -> list[Piece]:
    """As `envelope`, with a level that never changes."""
    pieces: list[Piece] = []
    for piece in first:
        s, e, y0, y1 = piece
        if y0 >= level and y1 >= level:
            pieces.append(piece if higher else (s, e, level, level))
        elif y0 <= level and y1 <= level:
            pieces.append((s, e, level, level) if higher else piece)
        else:
            pieces += _crossed((s, e, y0, y1, level, level), higher)
    return pieces


def _crossed(pair: Paired, higher: bool) -> tuple[Piece, Piece]:
    s, e, a0, a1, b0, b1 = pair
    time, level = crossing(pair)
    y0, y1 = (a0, b1) if (a0 > b0) == higher else (b0, a1)
    return (s, time, y0, level), (time, e, level, y1)


def spans_beyond(pairs: Sequence[Paired], above: bool, strictly: bool) -> list[Span]:
    """Whether the first is above the second, or else below it, cut again where they cross."""
    spans: list[Span] = []
    for pair in pairs:
        s, e, a0, a1, b0, b1 = pair
        if a0 >= b0 and a1 >= b1:
            spans.append((s, e, not strictly if a0 == b0 and a1 == b1 else above))
        elif a0 <= b0 and a1 <= b1:
            spans.append((s, e, not above))
        else:
            time, at_first = crossing(pair)[0], (a0 > b0) == above
            spans += (s, time, at_first), (time, e, not at_first)
    return spans
