"""A small drawing of a case's profiles. There are hundreds, and matplotlib would take most of the build."""

from __future__ import annotations

import math
from typing import Any

from markupsafe import Markup

from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.instants import to_datetime
from settlespec_reference.runtime.profile import Profile
from settlespec_reference.runtime.shapes import ProfileShape

from .templating import render

_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 616, 12, 152
_MOST_LINES = 6
_TIME_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440)

Lines = list[tuple[str, list[dict[str, Any]]]]


def sketch(given: Lines, results: Lines) -> Markup:
    """Nothing, if there is no profile, or too many to tell apart. Results are drawn heavier."""
    try:
        lines = [(label, ProfileShape().read(segments)) for label, segments in (*given, *results)]
    except InputError:
        return Markup()
    pieces = [piece for _, profile in lines for piece in profile.pieces]
    if not pieces or len(lines) > _MOST_LINES:
        return Markup()
    first, last = float(min(p[0] for p in pieces)), float(max(p[1] for p in pieces))
    levels = _level_ticks([float(level) for piece in pieces for level in piece[2:]])
    step = next((step for step in _TIME_STEPS if last - first <= 8 * step), None)
    if step is None:
        return Markup()

    def x(time: float) -> float:
        return round(_LEFT + (time - first) / (last - first) * (_RIGHT - _LEFT), 1)

    def y(level: float) -> float:
        return round(_BOTTOM - (level - levels[0]) / (levels[-1] - levels[0]) * (_BOTTOM - _TOP), 1)

    def path(profile: Profile) -> str:
        steps, previous = [], None
        for start, end, level_from, level_to in profile.pieces:
            steps.append(f"{'L' if start == previous else 'M'}{x(float(start))} {y(float(level_from))}")
            steps.append(f"L{x(float(end))} {y(float(level_to))}")
            previous = end
        return "".join(steps)

    times = range(math.ceil(first / step) * step, math.floor(last) + 1, step)
    return render(
        "sketch.svg",
        lines=[(label, path(profile), index >= len(given)) for index, (label, profile) in enumerate(lines)],
        levels=[(y(level), f"{level:.10g}") for level in levels],
        times=[(x(time), f"{to_datetime(time):%H:%M}") for time in times],
        left=_LEFT,
        right=_RIGHT,
        bottom=_BOTTOM,
    )


def _level_ticks(levels: list[float]) -> list[float]:
    lowest, highest = min(levels), max(levels)
    span = highest - lowest or max(abs(highest), 1)
    power = 10.0 ** math.floor(math.log10(span / 4))
    step = next(each * power for each in (1, 2, 5, 10, 20) if span <= 4 * each * power)
    margin = span / 50
    return [
        n * step
        for n in range(math.floor((lowest - margin) / step), math.ceil((highest + margin) / step) + 1)
    ]
