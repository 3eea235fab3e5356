"""GB Replacement Reserve Schedule: collation.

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


def ramped_boundaries(
    rules: Rules,
    *,
    activations: Sequence[Number],
    boundaries: Sequence[Instant],
) -> Sequence[Instant]:
    """Boundaries that get a ramp (gb-rr.ramped-boundaries).

    All five, unless the hour has no activation at all.

    Replacement Reserve Schedule Methodology, 3.3.2.
    Readings: RR-5.
    """
    if any(activation != 0 for activation in activations):
        return boundaries
    return []


def ramps(
    rules: Rules,
    *,
    P: Profile,
    hour: Instant,
    activations: Sequence[Number],
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> Sequence[records.Ramp]:
    """Ramps that the schedule includes (gb-rr.ramps).

    The initial and final ramps, and each other ramp that neither of them overlaps.

    Replacement Reserve Schedule Methodology, 3.3.6.
    Readings: RR-5.
    """
    boundaries: Sequence[Instant] = rules.boundaries(hour=hour)
    ramped_boundaries: Sequence[Instant] = rules.ramped_boundaries(
        activations=activations,
        boundaries=boundaries,
    )
    if len(ramped_boundaries) == 0:
        return []
    first_boundary: Instant = rules.first_boundary(activations=activations, boundaries=boundaries)
    last_boundary: Instant = rules.last_boundary(activations=activations, boundaries=boundaries)
    found: Sequence[records.Ramp | None] = [
        rules.boundary_ramp(
            P=P,
            t=t,
            hour=hour,
            first_boundary=first_boundary,
            last_boundary=last_boundary,
            run_up=run_up,
            run_down=run_down,
        )
        for t in ramped_boundaries
    ]
    outer: Sequence[records.Ramp] = [
        r
        for r in found
        if r is not None and r.t in [first_boundary, last_boundary]
    ]
    return [
        r
        for r in found
        if (
            r is not None
            and not any(
                o.t != r.t and fn.start(o.levels) < fn.end(r.levels) and fn.start(r.levels) < fn.end(o.levels)
                for o in outer
            )
        )
    ]


def unramped(rules: Rules, *, P: Profile, hour: Instant, hour_end: Instant) -> Profile:
    """Between the ramps (gb-rr.unramped).

    Inside the hour and outside every ramp, the schedule is FPN plus activation.

    Replacement Reserve Schedule Methodology, 3.3.6.
    Readings: RR-5.
    """
    return fn.during(P, hour, hour_end)


def schedule(rules: Rules, *, ramps: Sequence[records.Ramp], P: Profile, hour: Instant) -> Profile:
    """Collation (gb-rr.collation).

    The rounded ramps, laid over the rest of the hour, which is then rounded too.

    Replacement Reserve Schedule Methodology, 3.3.6.
    Readings: RR-4, RR-9.
    """
    if len(ramps) == 0:
        return fn.profile([])
    hour_end: Instant = rules.hour_end(hour=hour)
    unramped: Profile = rules.unramped(P=P, hour=hour, hour_end=hour_end)
    return rules.rounded(unrounded=fn.overlay([unramped, *[r.levels for r in ramps]]))
