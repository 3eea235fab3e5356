"""GB Balancing Mechanism settlement: rr deviations.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def rr_offer_volume(rules: Rules, *, rr_volumes: Sequence[records.Volume]) -> Number:
    """All RR offers (gb-bm.all-rr-offers).

    Adds RRAO over the pairs.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(rules.RRAO(rr_volumes=rr_volumes, n=n) for n in fn.distinct([v.pair for v in rr_volumes]))


def rr_bid_volume(rules: Rules, *, rr_volumes: Sequence[records.Volume]) -> Number:
    """All RR bids (gb-bm.all-rr-bids).

    Adds RRAB over the pairs.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(rules.RRAB(rr_volumes=rr_volumes, n=n) for n in fn.distinct([v.pair for v in rr_volumes]))


def IOD(rules: Rules, *, rr_offer_volume: Number, TDSPO: Number) -> Number:
    """Instructed Offer Deviation (gb-bm.offer-deviation).

    What the RR Schedule offers beyond the standard shape.

    Balancing and Settlement Code, Section T, T3.22.
    Replacement Reserve Schedule Methodology, 1.4.2.
    """
    return rr_offer_volume - TDSPO


def IBD(rules: Rules, *, rr_bid_volume: Number, TDSPB: Number) -> Number:
    """Instructed Bid Deviation (gb-bm.bid-deviation).

    What the RR Schedule bids beyond the standard shape.

    Balancing and Settlement Code, Section T, T3.22.
    Replacement Reserve Schedule Methodology, 1.4.2.
    """
    return rr_bid_volume - TDSPB


def BEDP(rules: Rules) -> Number:
    """Balancing Energy Deviation Price (gb-bm.deviation-price).

    Nothing is paid for a deviation.

    Balancing and Settlement Code, Section T, T3.23.
    Replacement Reserve Schedule Methodology, 1.4.2.
    """
    return 0


def CDR(rules: Rules, *, IOD: Number, IBD: Number) -> Number:
    """Deviation cashflow (gb-bm.deviation-cashflow).

    Both deviations at the deviation price.

    Balancing and Settlement Code, Section T, T3.23.
    """
    CDO: Number = IOD * rules.BEDP()
    CDB: Number = IBD * rules.BEDP()
    return CDO + CDB
