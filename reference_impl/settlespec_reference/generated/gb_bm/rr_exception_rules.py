"""GB Balancing Mechanism settlement: rr exception.

Generated from rules/gb_bm. Do not edit.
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


def auction_length(rules: Rules) -> int:
    """Length of an auction period (gb-bm.auction-length).

    Replacement Reserve is auctioned by the hour.

    Balancing and Settlement Code, Section T, T3.4.2A.
    """
    return 60


def activation_notice(rules: Rules) -> int:
    """Notice of activation (gb-bm.activation-notice).

    The auction's timetable activates units at H-25.

    Balancing and Settlement Code, Section T, T3.4.2A.
    Readings: BM-11.
    """
    return 25


def activated_at(rules: Rules, *, schedule: records.Acceptance) -> Instant:
    """RR Activation Time (gb-bm.activation-time).

    As given, or else by the timetable of the hour that follows the schedule's Gate Closure.

    Balancing and Settlement Code, Section T, T3.4.2A.
    Readings: BM-11.
    """
    return (
        schedule.activation_time
        if schedule.activation_time is not None
        else (
            fn.round_down(schedule.time, rules.auction_length())
            + rules.auction_length()
            - rules.activation_notice()
        )
    )


def within_schedule(
    rules: Rules,
    *,
    schedule: records.Acceptance,
    FPN: Profile,
    issued: Sequence[records.Acceptance],
    boa: records.Acceptance,
) -> Profile:
    """A BOA that stops short of an RR Schedule (gb-bm.within-schedule).

    The times at which a BOA lies strictly between the schedule and the level in force before Gate
    Closure.

    Balancing and Settlement Code, Section T, T3.4.2A.
    Replacement Reserve Schedule Methodology, 1.4.1.
    Readings: BM-10.
    """
    scheduled: Profile = rules.instructed(boa=schedule, FPN=FPN)
    at_gate_closure: Profile = fn.overlay(
        [FPN, *[rules.instructed(boa=a, FPN=FPN) for a in issued if a.time < schedule.time]],
    )
    own: Profile = rules.instructed(boa=boa, FPN=FPN)
    return (
        (fn.lowest([scheduled, at_gate_closure]) < own) & (own < fn.highest([scheduled, at_gate_closure]))
    ).choose(own, fn.profile([]))


def counted(
    rules: Rules,
    *,
    boa: records.Acceptance,
    issued: Sequence[records.Acceptance],
    FPN: Profile,
) -> Profile:
    """The part of an acceptance that is settled (gb-bm.counted).

    A BOA issued after an auction's Gate Closure and before its activations is ignored wherever it stops
    short of the RR Schedule. Any other acceptance counts whole.

    Balancing and Settlement Code, Section T, T3.4.2A.
    Replacement Reserve Schedule Methodology, 1.4.1.
    Readings: BM-10.
    """
    schedules: Sequence[records.Acceptance] = [
        a
        for a in issued
        if a.rr_schedule and a.time < boa.time and boa.time < rules.activated_at(schedule=a)
    ]
    if boa.rr_schedule or boa.rr_instruction or len(schedules) == 0:
        return rules.instructed(boa=boa, FPN=FPN)
    ignored: Profile = fn.overlay(
        [rules.within_schedule(schedule=a, FPN=FPN, issued=issued, boa=boa) for a in schedules],
    )
    return rules.instructed(boa=boa, FPN=FPN) + fn.uncovered(ignored, fn.start(FPN), fn.end(FPN))
