"""GB Replacement Reserve Schedule: search.

Generated from rules/gb_rr. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.gb_rr import search as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def short_candidates(rules: Rules, *, t: Instant) -> Sequence[records.Candidate]:
    """The ten short candidates (gb-rr.short-candidates).

    From t-1 to t, growing by a minute at the end and then at the start, up to t-5 to t+5.

    Replacement Reserve Schedule Methodology, 3.3.2.
    Replacement Reserve Schedule Methodology, P4.
    """
    return [
        records.Candidate(t0=t - before, t1=t + after)
        for before in range(rules.time_step(), rules.half_ramp() + rules.time_step())
        for after in [before - rules.time_step(), before]
    ]


def initial_candidates(rules: Rules, *, t: Instant) -> Sequence[records.Candidate]:
    """Candidates for a slow initial ramp (gb-rr.initial-candidates).

    Each ends at t+5 and starts a minute earlier than the last, from t-6 back to t-25.

    Replacement Reserve Schedule Methodology, 3.3.3.
    Replacement Reserve Schedule Methodology, P5.
    """
    return [
        records.Candidate(t0=t - before, t1=t + rules.half_ramp())
        for before in range(
            rules.half_ramp() + rules.time_step(),
            rules.longest_initial_ramp() - rules.half_ramp() + rules.time_step(),
        )
    ]


def workable_ramp(
    rules: Rules,
    *,
    candidates: Sequence[records.Candidate],
    P: Profile,
    t: Instant,
    hour: Instant,
    run_up: records.RampRates,
    run_down: records.RampRates,
) -> Profile | None:
    """The first candidate that works (gb-rr.workable-ramp).

    Tests candidates in turn, and stops at the first that reaches its level.

    1. For each candidate in turn, find the level that it must reach.
    2. Test it from each level at which it may start.
    3. Give the first ramp that is accepted, or None.

    Replacement Reserve Schedule Methodology, 3.3.2.
    Replacement Reserve Schedule Methodology, 3.3.3.
    Replacement Reserve Schedule Methodology, 3.2.1.
    """
    return procedures.workable_ramp(
        rules,
        candidates=candidates,
        P=P,
        t=t,
        hour=hour,
        run_up=run_up,
        run_down=run_down,
    )


def workable_ramp__invariants(
    rules: Rules,
    *,
    candidates: Sequence[records.Candidate],
    P: Profile,
    t: Instant,
    hour: Instant,
    run_up: records.RampRates,
    run_down: records.RampRates,
    workable_ramp: Profile | None,
) -> None:
    """What every result of gb-rr.workable-ramp satisfies."""
    if not (
        workable_ramp is None
        or any(c.t0 == fn.start(workable_ramp) and c.t1 == fn.end(workable_ramp) for c in candidates)
    ):
        raise fn.InvariantError("the ramp has the times of one of the candidates")
