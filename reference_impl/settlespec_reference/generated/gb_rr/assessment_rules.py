"""GB Replacement Reserve Schedule: assessment.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def meets_target(rules: Rules, *, direction: int, Y: Number, y1: Number) -> bool:
    """Whether a candidate works (gb-rr.meets-target).

    It works if it gets at least as far as the required level.

    Replacement Reserve Schedule Methodology, A2.3.
    """
    return direction * (Y - y1) >= 0


def keeps_elbow(rules: Rules, *, direction: int, E: Number, y1: Number) -> bool:
    """Elbows in an accepted ramp (gb-rr.keeps-elbow).

    An elbow stays in the ramp only if it comes before the target level.

    Replacement Reserve Schedule Methodology, A2.3.
    Readings: RR-2.
    """
    return direction * (E - y1) < 0


def accepted_ramp(
    rules: Rules,
    *,
    t0: Instant,
    y0: Number,
    t1: Instant,
    y1: Number,
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> Profile | None:
    """Testing a candidate (gb-rr.accepted-ramp).

    A candidate that works becomes its start, its elbows, and the target point itself.

    Replacement Reserve Schedule Methodology, 3.2.
    Replacement Reserve Schedule Methodology, A2.3.
    """
    direction: int = rules.direction(y1=y1, y0=y0)
    run: records.Run = rules.run(t0=t0, y0=y0, t1=t1, direction=direction, run_up=run_up, run_down=run_down)
    if not rules.meets_target(direction=direction, Y=run.Y, y1=y1):
        return None
    kept: Sequence[records.ElbowPoint] = [
        point
        for point in run.elbow_points
        if rules.keeps_elbow(direction=direction, E=point.E, y1=y1)
    ]
    return fn.through([t0, *[point.EPT for point in kept], t1], [y0, *[point.E for point in kept], y1])
