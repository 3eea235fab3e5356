"""The functions that formulas apply to profiles. docs/rule-language.md describes each."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from .errors import UndefinedError
from .instants import Instant, format_instant
from .numbers import Number, Rational, divide
from .profile import Condition, Piece, Profile, lower, paired, upper
from .sweep import level_at

_START, _END, _HOLDS = itemgetter(0), itemgetter(1), itemgetter(2)


class Segment(NamedTuple):
    time_from: Instant
    time_to: Instant
    level_from: Number
    level_to: Number


def segments(levels: Profile) -> list[Segment]:
    return list(map(Segment._make, levels.pieces))


def profile(parts: Iterable[Piece]) -> Profile:
    """Segments in any order. One with no length is only a jump, which its neighbours already show."""
    pieces = sorted([(s, e, y0, y1) for s, e, y0, y1 in parts if s != e])
    for start, end, _, _ in pieces:
        if end < start:
            raise UndefinedError(f"the segment from {format_instant(start)} ends before it starts")
    for earlier, later in pairwise(pieces):
        if later[0] < earlier[1]:
            raise UndefinedError(f"two segments overlap at {format_instant(later[0])}")
    return Profile(pieces)


def flat(level: Number, time_from: Instant, time_to: Instant) -> Profile:
    return Profile([(time_from, time_to, level, level)] if time_from < time_to else [])


def through(times: Sequence[Instant], levels: Sequence[Number]) -> Profile:
    if len(times) != len(levels):
        raise UndefinedError(f"{len(times)} times cannot be paired with {len(levels)} levels")
    return profile(zip(times, times[1:], levels, levels[1:], strict=False))


def during(levels: Profile, time_from: Instant, time_to: Instant) -> Profile:
    first = bisect_right(levels.pieces, time_from, key=_END)
    pieces = [*levels.pieces[first : bisect_left(levels.pieces, time_to, first, key=_START)]]
    if not pieces or time_from >= time_to:
        return Profile()
    if (piece := pieces[0])[0] < time_from:
        pieces[0] = time_from, piece[1], level_at(piece, time_from), piece[3]
    if (piece := pieces[-1])[1] > time_to:
        pieces[-1] = piece[0], time_to, piece[2], level_at(piece, time_to)
    return Profile(pieces)


def uncovered(levels: Profile, time_from: Instant, time_to: Instant) -> Profile:
    pieces: list[Piece] = []
    reached = time_from
    for s, e, _, _ in levels.pieces:
        if reached < min(s, time_to):
            pieces.append((reached, min(s, time_to), 0, 0))
        reached = max(reached, e)
    if reached < time_to:
        pieces.append((reached, time_to, 0, 0))
    return Profile(pieces)


def overlay(layers: Iterable[Profile]) -> Profile:
    pieces: list[Piece] = []
    for layer in layers:
        if not pieces:
            pieces += layer.pieces
            continue
        for piece in layer.pieces:
            if pieces[-1][1] > piece[0]:
                _lay_over(pieces, piece)
            else:
                pieces.append(piece)
    return Profile(pieces)


def _lay_over(pieces: list[Piece], piece: Piece) -> None:
    s, e, _, _ = piece
    first = bisect_right(pieces, s, key=_END)
    beyond = bisect_left(pieces, e, first, key=_START)
    showing = [piece]
    if first < beyond:
        left, right = pieces[first], pieces[beyond - 1]
        if left[0] < s:
            showing.insert(0, (left[0], s, left[2], level_at(left, s)))
        if e < right[1]:
            showing.append((e, right[1], level_at(right, e), right[3]))
    pieces[first:beyond] = showing


def joined(levels: Profile) -> Profile:
    bridges = [(a[1], b[0], a[3], b[2]) for a, b in pairwise(levels.pieces) if a[1] < b[0]]
    return Profile(sorted([*levels.pieces, *bridges])) if bridges else levels


def empty(levels: Profile) -> bool:
    return not levels.pieces


def start(levels: Profile) -> Instant:
    if not levels.pieces:
        raise UndefinedError("an empty profile has no start")
    return levels.pieces[0][0]


def end(levels: Profile) -> Instant:
    if not levels.pieces:
        raise UndefinedError("an empty profile has no end")
    return levels.pieces[-1][1]


def just_before(levels: Profile, time: Instant) -> Number:
    pieces = levels.pieces
    index = bisect_left(pieces, time, key=_END)
    if index < len(pieces) and (piece := pieces[index])[0] < time:
        return level_at(piece, time)
    raise UndefinedError(f"the profile has no level just before {format_instant(time)}")


def just_after(levels: Profile, time: Instant) -> Number:
    pieces = levels.pieces
    index = bisect_right(pieces, time, key=_END)
    if index < len(pieces) and (piece := pieces[index])[0] <= time:
        return level_at(piece, time)
    raise UndefinedError(f"the profile has no level just after {format_instant(time)}")


def integral(levels: Profile) -> Number:
    """Level × hours."""
    doubled: Number = 0
    for s, e, y0, y1 in levels.pieces:
        if y0 or y1:
            doubled += (y0 + y1) * (e - s)
    return Rational(doubled, 2 * 60) if doubled else 0


def highest_level(levels: Profile) -> Number:
    if not levels.pieces:
        raise UndefinedError("an empty profile has no highest level")
    return max([y0 if y0 > y1 else y1 for _, _, y0, y1 in levels.pieces])


def lowest_level(levels: Profile) -> Number:
    if not levels.pieces:
        raise UndefinedError("an empty profile has no lowest level")
    return min([y0 if y0 < y1 else y1 for _, _, y0, y1 in levels.pieces])


def first_reach(levels: Profile, target: Profile, otherwise: Instant | None = None) -> Instant:
    for s, e, a0, a1, b0, b1 in paired(levels, target):
        if a0 >= b0:
            return s
        if a1 > b1:  # Meeting exactly at the end is judged by the later side, in the next piece.
            return s + divide((e - s) * (b0 - a0), (b0 - a0) + (a1 - b1))
    if otherwise is None:
        raise UndefinedError("the profile never reaches its target")
    return otherwise


def spans_where(condition: Condition) -> list[Segment]:
    spans: list[Segment] = []
    for s, e, holds in condition.spans:
        if holds:
            continues = spans and spans[-1].time_to == s
            spans.append(Segment(spans.pop().time_from if continues else s, e, 0, 0))
    return spans


def ever(condition: Condition) -> bool:
    return any(map(_HOLDS, condition.spans))


def always(condition: Condition) -> bool:
    return all(map(_HOLDS, condition.spans))


def highest(values: Iterable[Profile | Number]) -> Profile:
    if type(values) is list and len(values) == 2 and type(values[0]) is Profile:
        return upper(values[0], values[1])
    return _envelope(upper, values)


def lowest(values: Iterable[Profile | Number]) -> Profile:
    if type(values) is list and len(values) == 2 and type(values[0]) is Profile:
        return lower(values[0], values[1])
    return _envelope(lower, values)


def _envelope(
    pick: Callable[[Profile, Profile | Number], Profile], values: Iterable[Profile | Number]
) -> Profile:
    others = list(values)
    for index, value in enumerate(others):
        if isinstance(value, Profile):
            del others[index]
            return reduce(pick, others, value)
    raise UndefinedError("min or max of an empty list")
