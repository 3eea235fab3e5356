"""Tries candidate ramps in turn."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from collections.abc import Sequence

    from ..generated.gb_rr.records import Candidate, RampRates
    from ..generated.gb_rr.rulebook import Rules
    from ..runtime.instants import Instant
    from ..runtime.profile import Profile


def workable_ramp(
    rules: Rules,
    *,
    candidates: Sequence[Candidate],
    P: Profile,
    t: Instant,
    hour: Instant,
    run_up: RampRates,
    run_down: RampRates,
) -> Profile | None:
    for candidate in candidates:
        y1 = rules.y1(P=P, t1=candidate.t1)
        for y0 in rules.start_levels(P=P, t0=candidate.t0, t=t, hour=hour):
            ramp = rules.accepted_ramp(
                t0=candidate.t0, y0=y0, t1=candidate.t1, y1=y1, run_up=run_up, run_down=run_down
            )
            if ramp is not None:
                return ramp
    return None
