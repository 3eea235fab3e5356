"""GB Replacement Reserve Schedule: ramps.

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


def final_ramp(
    rules: Rules,
    *,
    P: Profile,
    t: Instant,
    hour: Instant,
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> Profile:
    """Final ramp (gb-rr.final-ramp).

    Leaves at t-5 at the declared rates, and runs for as long as it takes to meet the profile. Even at
    its slowest rate it has passed the constant baseline by `far_future`.

    Replacement Reserve Schedule Methodology, 3.3.4.
    Replacement Reserve Schedule Methodology, A2.3.
    Replacement Reserve Schedule Methodology, P6.
    Readings: RR-7.
    """
    t0: Instant = t - rules.half_ramp()
    start_levels: Sequence[Number] = rules.start_levels(P=P, t0=t0, t=t, hour=hour)
    y0: Number = fn.first(start_levels)
    settled: Number = fn.just_before(P, fn.end(P))
    t1: Instant = t + rules.half_ramp()
    y1: Number = rules.y1(P=P, t1=t1)
    direction: int = rules.direction(y1=y1, y0=y0)
    ramp_rates: records.RampRates = rules.ramp_rates(direction=direction, run_up=run_up, run_down=run_down)
    far_future: Instant = fn.end(P) + fn.divide(fn.magnitude(settled - y0), fn.least(ramp_rates.rates))
    unlimited: records.Run = rules.run(
        t0=t0,
        y0=y0,
        t1=far_future,
        direction=direction,
        run_up=run_up,
        run_down=run_down,
    )
    R: Profile = fn.through(
        [t0, *[point.EPT for point in unlimited.elbow_points], far_future],
        [y0, *[point.E for point in unlimited.elbow_points], unlimited.Y],
    )
    target: Profile = fn.during(fn.overlay([P, fn.flat(settled, fn.end(P), far_future)]), t1, far_future)
    return fn.during(R, t0, fn.first_reach(direction * R, direction * target))


def straight_ramp(rules: Rules, *, P: Profile, t: Instant, hour: Instant, first_boundary: Instant) -> Profile:
    """Straight ramp (gb-rr.straight-ramp).

    Ignores the declared rates. It ends at t+5, and lasts 30 minutes if it is the initial ramp, or else
    ten.

    Replacement Reserve Schedule Methodology, 3.3.5.
    Replacement Reserve Schedule Methodology, P8.
    Readings: RR-1.
    """
    t1: Instant = t + rules.half_ramp()
    t0: Instant = t1 - rules.longest_initial_ramp() if t == first_boundary else t - rules.half_ramp()
    start_levels: Sequence[Number] = rules.start_levels(P=P, t0=t0, t=t, hour=hour)
    y1: Number = rules.y1(P=P, t1=t1)
    return fn.through([t0, t1], [fn.first(start_levels), y1])


def boundary_ramp(
    rules: Rules,
    *,
    P: Profile,
    t: Instant,
    hour: Instant,
    first_boundary: Instant,
    last_boundary: Instant,
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> records.Ramp | None:
    """The ramp for a boundary (gb-rr.boundary-ramp).

    A short ramp if one works. Failing that, a slow ramp at the first or last boundary. Failing that, a
    straight one, except at H+60.

    Replacement Reserve Schedule Methodology, 3.3.
    Readings: RR-5.
    """
    short_candidates: Sequence[records.Candidate] = rules.short_candidates(t=t)
    short: Profile | None = rules.workable_ramp(
        candidates=short_candidates,
        P=P,
        t=t,
        hour=hour,
        run_up=run_up,
        run_down=run_down,
    )
    if short is not None:
        return records.Ramp(t=t, step=2, unrounded=short, levels=rules.rounded(unrounded=short))
    initial: Profile | None = (
        rules.workable_ramp(
            candidates=rules.initial_candidates(t=t),
            P=P,
            t=t,
            hour=hour,
            run_up=run_up,
            run_down=run_down,
        )
        if t == first_boundary
        else None
    )
    if initial is not None:
        return records.Ramp(t=t, step=3, unrounded=initial, levels=rules.rounded(unrounded=initial))
    if t == last_boundary:
        final_ramp: Profile = rules.final_ramp(P=P, t=t, hour=hour, run_up=run_up, run_down=run_down)
        return records.Ramp(t=t, step=4, unrounded=final_ramp, levels=rules.rounded(unrounded=final_ramp))
    hour_end: Instant = rules.hour_end(hour=hour)
    if t == hour_end:
        return None
    straight_ramp: Profile = rules.straight_ramp(P=P, t=t, hour=hour, first_boundary=first_boundary)
    return records.Ramp(t=t, step=5, unrounded=straight_ramp, levels=rules.rounded(unrounded=straight_ramp))
