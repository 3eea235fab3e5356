"""GB Balancing Mechanism settlement: accepted volumes.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def qABO(rules: Rules, *, n: int, qA: Profile, outer: Profile, inner: Profile, qA_before: Profile) -> Profile:
    """Accepted Bid-Offer Volume (gb-bm.bid-offer-volume).

    The part of the move from the preceding level that falls within a pair's range.

    Balancing and Settlement Code, Section T, T3.6.
    """
    if n > 0:
        return (
            fn.highest([fn.lowest([qA, outer]), inner])
            - fn.highest([fn.lowest([qA_before, outer]), inner])
        )
    return fn.lowest([fn.highest([qA, outer]), inner]) - fn.lowest([fn.highest([qA_before, outer]), inner])


def qAO(rules: Rules, *, qABO: Profile) -> Profile:
    """Accepted Offer Volume (gb-bm.offer-part).

    The part of the bid-offer volume that is an increase, on a pair of either sign.

    Balancing and Settlement Code, Section T, T3.7.
    """
    return fn.highest([qABO, 0])


def qAB(rules: Rules, *, qABO: Profile) -> Profile:
    """Accepted Bid Volume (gb-bm.bid-part).

    The part of the bid-offer volume that is a decrease, on a pair of either sign.

    Balancing and Settlement Code, Section T, T3.7.
    """
    return fn.lowest([qABO, 0])


def QAO_kn(rules: Rules, *, qAO: Profile) -> Number:
    """Period Accepted Offer Volume (gb-bm.period-offer).

    The accepted offer's energy over the period.

    Balancing and Settlement Code, Section T, T3.8.
    """
    return fn.integral(qAO)


def QAB_kn(rules: Rules, *, qAB: Profile) -> Number:
    """Period Accepted Bid Volume (gb-bm.period-bid).

    The accepted bid's energy over the period.

    Balancing and Settlement Code, Section T, T3.8.
    """
    return fn.integral(qAB)


def pair_volume(
    rules: Rules,
    *,
    acceptance: int,
    n: int,
    qA: Profile,
    qA_before: Profile,
    inner: Profile,
    outer: Profile,
) -> records.Volume:
    """One acceptance on one pair (gb-bm.pair-volume).

    Offers and bids are split before they are integrated, so one acceptance can have both on a pair.

    Balancing and Settlement Code, Section T, T3.8.
    """
    qABO: Profile = rules.qABO(n=n, qA=qA, outer=outer, inner=inner, qA_before=qA_before)
    qAO: Profile = rules.qAO(qABO=qABO)
    QAO_kn: Number = rules.QAO_kn(qAO=qAO)
    qAB: Profile = rules.qAB(qABO=qABO)
    QAB_kn: Number = rules.QAB_kn(qAB=qAB)
    return records.Volume(acceptance=acceptance, pair=n, offer_volume=QAO_kn, bid_volume=QAB_kn)


def accepted(
    rules: Rules,
    *,
    moves: Sequence[records.Move],
    rr_schedule: bool,
    ranges: Sequence[records.Range],
) -> Sequence[records.Volume]:
    """Volumes of one kind of acceptance (gb-bm.accepted).

    The non-zero volumes of the RR Schedules, or of the other acceptances. An RR Instruction has no
    volume, but sets the level from which the next acceptance is measured.

    Balancing and Settlement Code, Section T, T3.6.
    Balancing and Settlement Code, Section T, T3.8.
    """
    return [
        v
        for move in moves
        if not move.acceptance.rr_instruction and move.acceptance.rr_schedule == rr_schedule
        for r in ranges
        for v in [
            rules.pair_volume(
                acceptance=move.acceptance.number,
                n=r.pair,
                qA=move.qA,
                qA_before=move.qA_before,
                inner=r.inner,
                outer=r.outer,
            ),
        ]
        if v.offer_volume != 0 or v.bid_volume != 0
    ]


def volumes(
    rules: Rules,
    *,
    moves: Sequence[records.Move],
    ranges: Sequence[records.Range],
) -> Sequence[records.Volume]:
    """Accepted offers and bids (gb-bm.accepted-volumes).

    QAO and QAB for each acceptance and pair, leaving out RR Schedules.

    Balancing and Settlement Code, Section T, T3.8.
    """
    return rules.accepted(moves=moves, rr_schedule=False, ranges=ranges)


def rr_volumes(
    rules: Rules,
    *,
    moves: Sequence[records.Move],
    ranges: Sequence[records.Range],
) -> Sequence[records.Volume]:
    """RR accepted offers and bids (gb-bm.rr-schedule-volumes).

    RRAO and RRAB for each RR Schedule and pair.

    Balancing and Settlement Code, Section T, T3.8.
    """
    return rules.accepted(moves=moves, rr_schedule=True, ranges=ranges)
