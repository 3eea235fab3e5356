"""GB Replacement Reserve Schedule: energy.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def scheduled_energy(
    rules: Rules,
    *,
    baseline: Profile,
    boundaries: Sequence[Instant],
    schedule: Profile,
) -> Sequence[records.Energy]:
    """Energy of the schedule (gb-rr.scheduled-energy).

    The area between the schedule and the RR Baseline, which keeps its last level for as long as a ramp
    lasts.

    Replacement Reserve Schedule Methodology, 1.4.3.
    """
    last_time: Instant = fn.end(fn.overlay([baseline, schedule]))
    edges: Sequence[Instant] = [fn.start(baseline), *boundaries, last_time]
    above: Profile = (
        schedule
        - fn.overlay(
            [baseline, fn.flat(fn.just_before(baseline, fn.end(baseline)), fn.end(baseline), last_time)],
        )
    )
    return [
        records.Energy(
            start=fn.item(edges, n),
            energy=fn.integral(fn.during(above, fn.item(edges, n), fn.item(edges, n + 1))),
        )
        for n in range(len(edges) - 1)
    ]
