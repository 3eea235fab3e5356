"""I-SEM imbalance settlement: bands.

Generated from rules/isem. Do not edit.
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


def qBOUR(rules: Rules, *, i: int, bands: Sequence[records.Band], ceiling_level: Number) -> Number:
    """Bid Offer Upper Range (isem.upper-range).

    The top of a positive band. The last band stretches to hold any action above it.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    if i == 0:
        return 0
    if any(b.number > i for b in bands):
        limit: Number = fn.first(b.limit for b in bands if b.number == i)
        return limit
    limit = fn.first(b.limit for b in bands if b.number == i)
    return max(limit, ceiling_level)


def qBOLR(rules: Rules, *, i: int, bands: Sequence[records.Band], floor_level: Number) -> Number:
    """Bid Offer Lower Range (isem.lower-range).

    The bottom of a negative band. The lowest band stretches to hold any action below it.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    Readings: IS-8.
    """
    if i == 0:
        return 0
    if any(b.number < i for b in bands):
        limit: Number = fn.first(b.limit for b in bands if b.number == i)
        return limit
    limit = fn.first(b.limit for b in bands if b.number == i)
    return min(limit, floor_level)


def ranges(
    rules: Rules,
    *,
    bands: Sequence[records.Band],
    ceiling_level: Number,
    floor_level: Number,
) -> Sequence[records.Range]:
    """Bands reached (isem.ranges).

    The bands that share some output with an order's move. Its quantity in any other is zero.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return [
        records.Range(band=b.number, inner=inner, outer=outer)
        for b in bands
        for inner in [
            rules.qBOUR(i=b.number - 1, bands=bands, ceiling_level=ceiling_level)
            if b.number > 0
            else rules.qBOLR(i=b.number + 1, bands=bands, floor_level=floor_level),
        ]
        for outer in [
            rules.qBOUR(i=b.number, bands=bands, ceiling_level=ceiling_level)
            if b.number > 0
            else rules.qBOLR(i=b.number, bands=bands, floor_level=floor_level),
        ]
        if min(inner, outer) < ceiling_level and max(inner, outer) > floor_level
    ]


def qBOA(rules: Rules, *, i: int, qDA: Profile, outer: Number, inner: Number, qDA_before: Profile) -> Profile:
    """Bid Offer Acceptance Quantity (isem.banded-move).

    The current curve less the previous one, each held within the band. With their own adjusted curves,
    this is also qBOANF, qBOACURL, qBOAPO and qBOAWTOTSO.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic4.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    if i > 0:
        return (
            fn.highest([fn.lowest([qDA, outer]), inner])
            - fn.highest([fn.lowest([qDA_before, outer]), inner])
        )
    return fn.lowest([fn.highest([qDA, outer]), inner]) - fn.lowest([fn.highest([qDA_before, outer]), inner])


def qAO(rules: Rules, *, i: int, inner: Number, outer: Number, qDA: Profile, qDA_before: Profile) -> Profile:
    """Accepted offer (isem.offer-part).

    The positive part of a move worked out with the inputs for incs. Also qAOOPO and qAOWTOTSO.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    qBOA: Profile = rules.qBOA(i=i, qDA=qDA, outer=outer, inner=inner, qDA_before=qDA_before)
    return fn.highest([qBOA, 0])


def qAB(rules: Rules, *, i: int, inner: Number, outer: Number, qDA: Profile, qDA_before: Profile) -> Profile:
    """Accepted bid (isem.bid-part).

    The negative part of a move worked out with the inputs for decs. Also qABNF, qABCURL, qABBPO and
    qABWTOTSO.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic4.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    qBOA: Profile = rules.qBOA(i=i, qDA=qDA, outer=outer, inner=inner, qDA_before=qDA_before)
    return fn.lowest([qBOA, 0])


def energy(rules: Rules, *, power: Profile) -> Number:
    """Integration over the period (isem.energy).

    Each straight segment's mean MW times its minutes, summed, over 60.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-1.
    """
    return fn.integral(power)
