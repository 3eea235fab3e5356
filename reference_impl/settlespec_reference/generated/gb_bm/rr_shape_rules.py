"""GB Balancing Mechanism settlement: rr shape.

Generated from rules/gb_bm. Do not edit.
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


def half_ramp(rules: Rules) -> int:
    """Half of a standard ramp (gb-bm.half-ramp).

    The standard product ramps for five minutes on each side of a boundary.

    Balancing and Settlement Code, Section T, T3.1.5.
    """
    return 5


def product_points(
    rules: Rules,
    *,
    activation: records.Activation,
    rr_activations: Sequence[records.Activation],
) -> Profile:
    """Points of an activation (gb-bm.product-points).

    From the previous quarter hour's level to its own, and then to zero.

    Balancing and Settlement Code, Section T, T3.1.5.
    """
    s: Instant = activation.start
    e: Instant = s + (rules.quarter_hour() * 60)
    previous: Number = sum(a.activated for a in rr_activations if a.start + (rules.quarter_hour() * 60) == s)
    return fn.through(
        [s - rules.half_ramp(), s + rules.half_ramp(), e - rules.half_ramp(), e + rules.half_ramp()],
        [previous, activation.activated, activation.activated, 0],
    )


def qDSP(
    rules: Rules,
    *,
    period_start: Instant,
    period_end: Instant,
    count: int,
    products: Sequence[Profile],
) -> Profile:
    """Deemed Standard Product Shape (gb-bm.product-shape).

    The shape once `count` activations are laid down. Outside its points each is the one before, and at
    first 0.

    Balancing and Settlement Code, Section T, T3.17.
    """
    return fn.during(
        fn.overlay([fn.flat(0, period_start, period_end), *[fn.item(products, j) for j in range(count)]]),
        period_start,
        period_end,
    )


def qDSPV(rules: Rules, *, qDSP: Profile, qDSP_before: Profile) -> Profile:
    """Deemed Standard Product Volume (gb-bm.product-volume).

    What an activation adds to the shape before it.

    Balancing and Settlement Code, Section T, T3.18.
    """
    return qDSP - qDSP_before


def DSPO(rules: Rules, *, qDSPV: Profile) -> Number:
    """Standard product offer (gb-bm.product-offer).

    The energy of the positive part.

    Balancing and Settlement Code, Section T, T3.19.
    """
    return fn.integral(fn.highest([qDSPV, 0]))


def DSPB(rules: Rules, *, qDSPV: Profile) -> Number:
    """Standard product bid (gb-bm.product-bid).

    The energy of the negative part.

    Balancing and Settlement Code, Section T, T3.19.
    """
    return fn.integral(fn.lowest([qDSPV, 0]))


def standard_volumes(
    rules: Rules,
    *,
    rr_activations: Sequence[records.Activation],
    period_start: Instant,
    period_end: Instant,
) -> Sequence[records.StandardVolume]:
    """Standard product volumes of the period (gb-bm.standard-volumes).

    A row for each activation whose shape reaches the period, as those of the neighbouring quarter hours
    do.

    Balancing and Settlement Code, Section T, T3.17.
    Balancing and Settlement Code, Section T, T3.18.
    Balancing and Settlement Code, Section T, T3.19.
    """
    ordered: Sequence[records.Activation] = sorted(rr_activations, key=lambda a: a.start)
    products: Sequence[Profile] = [
        rules.product_points(activation=a, rr_activations=rr_activations)
        for a in ordered
    ]
    return [
        row
        for j in range(len(ordered))
        for added in [
            rules.qDSPV(
                qDSP=rules.qDSP(
                    period_start=period_start,
                    period_end=period_end,
                    count=j + 1,
                    products=products,
                ),
                qDSP_before=rules.qDSP(
                    period_start=period_start,
                    period_end=period_end,
                    count=j,
                    products=products,
                ),
            ),
        ]
        for row in [
            records.StandardVolume(
                start=fn.item(ordered, j).start,
                DSPO=rules.DSPO(qDSPV=added),
                DSPB=rules.DSPB(qDSPV=added),
                RRAP=fn.item(ordered, j).RRAP,
            ),
        ]
        if row.DSPO != 0 or row.DSPB != 0
    ]


def TDSPO(rules: Rules, *, standard_volumes: Sequence[records.StandardVolume]) -> Number:
    """Total standard product offers (gb-bm.total-product-offers).

    Adds DSPO over the quarter hours.

    Balancing and Settlement Code, Section T, T3.19.
    """
    return sum(row.DSPO for row in standard_volumes)


def TDSPB(rules: Rules, *, standard_volumes: Sequence[records.StandardVolume]) -> Number:
    """Total standard product bids (gb-bm.total-product-bids).

    Adds DSPB over the quarter hours.

    Balancing and Settlement Code, Section T, T3.19.
    """
    return sum(row.DSPB for row in standard_volumes)
