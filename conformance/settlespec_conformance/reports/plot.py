"""Draws an expected profile against the actual one."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.instants import to_datetime
from settlespec_reference.runtime.profile import Profile

from ..display import is_profile

_MOST_SEGMENTS = 5000
_HIGHEST_LEVEL = 10**12


def paired_profiles(expected: Any, actual: Any, name: str = "") -> Iterator[tuple[str, Profile, Profile]]:
    """Each profile in an answer that differs from the one expected, if both can be read."""
    if isinstance(expected, dict) and isinstance(actual, dict):
        for key, value in expected.items():
            yield from paired_profiles(value, actual.get(key), f"{name}.{key}".lstrip("."))
    elif isinstance(actual, list) and len(actual) <= _MOST_SEGMENTS and actual != expected:
        fields = shapes.SEGMENT.fields
        segments = [{k: each.get(k) for k in fields} if isinstance(each, dict) else each for each in actual]
        if is_profile(expected) or (expected == [] and is_profile(segments)):
            with suppress(InputError):
                pair = shapes.ProfileShape().read(expected), shapes.ProfileShape().read(segments)
                if all(y * y < _HIGHEST_LEVEL**2 for each in pair for p in each.pieces for y in p[2:]):
                    yield name, *pair


def plot(expected: Profile, actual: Profile) -> str:
    """A data URL. As an image, it can hold nothing that a browser would run."""
    from matplotlib import dates, rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 2.8))
    figure.subplots_adjust(left=0.08, right=0.98, bottom=0.17, top=0.88)
    axes = figure.subplots()
    axes.plot(*_line(expected), label="Expected", color="#0072b2", linewidth=3.5, alpha=0.55)
    axes.plot(*_line(actual), label="Actual", color="#d55e00", linewidth=1.5, linestyle="--")
    axes.xaxis.set_major_locator(dates.AutoDateLocator())  # type: ignore[no-untyped-call]
    axes.xaxis.set_major_formatter(dates.DateFormatter("%H:%M"))  # type: ignore[no-untyped-call]
    axes.set(xlabel="UTC", ylabel="MW", xmargin=0)
    axes.grid(alpha=0.3)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, frameon=False, borderaxespad=0)
    image = io.BytesIO()
    with rc_context({"svg.hashsalt": "settlespec", "svg.fonttype": "none"}):
        figure.savefig(image, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Type", "Format")))
    return "data:image/svg+xml;base64," + base64.b64encode(image.getvalue()).decode()


def _line(profile: Profile) -> tuple[list[Any], list[float]]:
    """A gap breaks the line."""
    points, previous = [], None
    for start, end, level_from, level_to in profile.pieces:
        if previous not in (None, start):
            points.append((start, math.nan))
        points += [(start, float(level_from)), (end, float(level_to))]
        previous = end
    return [to_datetime(time) for time, _ in points], [level for _, level in points]
