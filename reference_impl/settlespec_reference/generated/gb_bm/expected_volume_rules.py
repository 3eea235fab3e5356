"""GB Balancing Mechanism settlement: expected volume.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

if TYPE_CHECKING:
    from .rulebook import Rules


def period_FPN(rules: Rules, *, FPN: Profile) -> Number:
    """Period FPN (gb-bm.period-fpn).

    The energy of the FPN.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return fn.integral(FPN)


def other_services(
    rules: Rules,
    *,
    QAS: Number,
    BMUADDV: Number,
    SNBABSVD: Number,
    QDD: Number,
    QBSD: Number,
) -> Number:
    """Balancing services outside acceptances (gb-bm.other-services).

    These volumes are calculated elsewhere, so they are inputs.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return QAS + BMUADDV + SNBABSVD - QDD + QBSD


def QBS(
    rules: Rules,
    *,
    offer_volume: Number,
    bid_volume: Number,
    rr_offer_volume: Number,
    rr_bid_volume: Number,
    other_services: Number,
) -> Number:
    """Balancing Services Volume (gb-bm.balancing-services).

    Every accepted volume, those of RR Schedules too, and the other services.

    Balancing and Settlement Code, Section T, T4.3.
    Replacement Reserve Schedule Methodology, 1.4.5.
    """
    return offer_volume + bid_volume + rr_offer_volume + rr_bid_volume + other_services


def notified_volume(rules: Rules, *, SEV: Number | None, period_FPN: Number) -> Number:
    """The volume expected with no balancing (gb-bm.notified-volume).

    A Baselined unit's Settlement Expected Volume takes the place of its FPN.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return SEV if SEV is not None else period_FPN


def QME(rules: Rules, *, notified_volume: Number, QBS: Number) -> Number:
    """Period Expected Metered Volume (gb-bm.expected-volume).

    What the unit notified, plus its balancing services.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return notified_volume + QBS


def QII(rules: Rules, *, QM: Number, QME: Number) -> Number:
    """Information Imbalance Volume (gb-bm.information-imbalance).

    How far the meter is from what was expected, either way.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return fn.magnitude(QM - QME)


def IIP(rules: Rules) -> Number:
    """Information Imbalance Price (gb-bm.information-price).

    The price is zero.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return 0


def CII(rules: Rules, *, QII: Number) -> Number:
    """Information Imbalance Charge (gb-bm.information-charge).

    The volume at its price.

    Balancing and Settlement Code, Section T, T4.3.
    """
    return QII * rules.IIP()
