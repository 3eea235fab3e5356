"""GB Replacement Reserve Schedule: ramp ends.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

if TYPE_CHECKING:
    from .rulebook import Rules


def start_levels(rules: Rules, *, P: Profile, t0: Instant, t: Instant, hour: Instant) -> Sequence[Number]:
    """Where a ramp may start (gb-rr.start-levels).

    The profile's level at t0. At a jump before the hour, the later side and then the earlier. At a jump
    inside it, the side that faces the centre of the quarter hour before the boundary.

    Replacement Reserve Schedule Methodology, 3.2.1.
    Replacement Reserve Schedule Methodology, A2.1.
    Readings: RR-1.
    """
    if not (int(fn.round_down(t - t0, rules.time_step())) == t - t0):
        raise fn.InputError(
            "t0",
            "must be a whole number of minutes from the boundary, " + fn.format_instant(t),
        )
    if fn.start(P) < t0 and t0 < hour:
        return fn.distinct([fn.just_after(P, t0), fn.just_before(P, t0)])
    if t0 > t - fn.divide(rules.quarter_hour(), 2):
        return [fn.just_before(P, t0)]
    return [fn.just_after(P, t0)]


def y1(rules: Rules, *, P: Profile, t1: Instant) -> Number:
    """Where a ramp must end (gb-rr.end-level).

    The profile's level at t1; at a jump, the later side.

    Replacement Reserve Schedule Methodology, 3.2.1.
    Replacement Reserve Schedule Methodology, A2.1.
    Readings: RR-1.
    """
    return fn.just_after(P, t1)


def direction(rules: Rules, *, y1: Number, y0: Number) -> int:
    """Direction of a ramp (gb-rr.direction).

    A ramp is upward unless it must end lower than it starts.

    Replacement Reserve Schedule Methodology, A2.1.
    """
    if y1 >= y0:
        return 1
    return -1
