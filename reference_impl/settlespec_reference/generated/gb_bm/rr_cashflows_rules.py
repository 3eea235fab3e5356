"""GB Balancing Mechanism settlement: rr cashflows.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def quarter_hour(rules: Rules) -> Number:
    """Length of an activation (gb-bm.quarter-hour).

    An RR Activation lasts a quarter of an hour.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return fn.exact("0.25")


def RRAV(rules: Rules, *, activated: Number) -> Number:
    """RR Activation Volume (gb-bm.rr-activation-volume).

    The energy of a quarter hour's activation.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return activated * rules.quarter_hour()


def CCR(rules: Rules, *, RRAV: Number, RRAP: Number) -> Number:
    """Quarter-hour RR cashflow (gb-bm.rr-quarter-cashflow).

    The activation's volume at its price, with no adjustment for losses.

    Balancing and Settlement Code, Section T, T3.11A.
    """
    return RRAV * RRAP


def CRR(
    rules: Rules,
    *,
    rr_activations: Sequence[records.Activation],
    period_start: Instant,
    period_end: Instant,
) -> Number:
    """Period RR cashflow (gb-bm.rr-cashflow).

    Adds the cashflows of the period's quarter hours.

    Balancing and Settlement Code, Section T, T3.11B.
    """
    return sum(
        rules.CCR(RRAV=rules.RRAV(activated=a.activated), RRAP=a.RRAP)
        for a in rr_activations
        if period_start <= a.start and a.start < period_end
    )
