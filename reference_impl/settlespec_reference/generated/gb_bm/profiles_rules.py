"""GB Balancing Mechanism settlement: profiles.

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


def period_length(rules: Rules) -> int:
    """Length of a Settlement Period (gb-bm.period-length).

    Volumes are settled by the half hour.

    Balancing and Settlement Code, Section T, T3.8.
    """
    return 30


def period_end(rules: Rules, *, period_start: Instant) -> Instant:
    """End of the Settlement Period (gb-bm.period-end).

    Half an hour after its start.

    Balancing and Settlement Code, Section T, T3.8.
    """
    return period_start + rules.period_length()


def over_period(rules: Rules, *, submitted: Profile, period_start: Instant, period_end: Instant) -> Profile:
    """Records as a level through the period (gb-bm.over-period).

    Zero before the first point, straight lines between points, and the last level held to the period's
    end.

    Balancing and Settlement Code, Section T, T3.1.2.
    Balancing and Settlement Code, Section T, T3.2.
    Balancing and Settlement Code, Section T, T3.3.
    Readings: BM-8.
    """
    points: Profile = fn.joined(fn.during(submitted, period_start, period_end))
    if fn.empty(points):
        return fn.flat(0, period_start, period_end)
    return fn.overlay(
        [
            fn.flat(0, period_start, fn.start(points)),
            points,
            fn.flat(fn.just_before(points, fn.end(points)), fn.end(points), period_end),
        ],
    )


def FPN(rules: Rules, *, fpn: Profile, period_start: Instant, period_end: Instant) -> Profile:
    """Final Physical Notification (gb-bm.fpn).

    The Physical Notification's records, as a level through the period.

    Balancing and Settlement Code, Section T, T3.2.
    """
    return rules.over_period(submitted=fpn, period_start=period_start, period_end=period_end)


def widths(
    rules: Rules,
    *,
    pairs: Sequence[records.Pair],
    period_start: Instant,
    period_end: Instant,
) -> Sequence[records.Width]:
    """Bid-offer volumes (gb-bm.widths).

    Each submitted pair's width through the period.

    Balancing and Settlement Code, Section T, T3.3.
    """
    return [
        records.Width(
            pair=p.number,
            qBO=(
                rules.over_period(submitted=p.levels, period_start=period_start, period_end=period_end)
                if p.levels is not None
                else fn.flat(p.level if p.level is not None else 0, period_start, period_end)
            ),
            offer_price=p.offer_price,
            bid_price=p.bid_price,
        )
        for p in sorted(pairs, key=lambda p: p.number)
    ]
