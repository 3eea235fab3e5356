"""GB Balancing Mechanism settlement: totals.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def QAO(rules: Rules, *, volumes: Sequence[records.Volume], n: int) -> Number:
    """A pair's accepted offers (gb-bm.pair-offers).

    Adds a pair's offer volumes over all acceptances.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(v.offer_volume for v in volumes if v.pair == n)


def QAB(rules: Rules, *, volumes: Sequence[records.Volume], n: int) -> Number:
    """A pair's accepted bids (gb-bm.pair-bids).

    Adds a pair's bid volumes over all acceptances.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(v.bid_volume for v in volumes if v.pair == n)


def RRAO(rules: Rules, *, rr_volumes: Sequence[records.Volume], n: int) -> Number:
    """A pair's RR offers (gb-bm.pair-rr-offers).

    Adds a pair's offer volumes over all RR Schedules.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(v.offer_volume for v in rr_volumes if v.pair == n)


def RRAB(rules: Rules, *, rr_volumes: Sequence[records.Volume], n: int) -> Number:
    """A pair's RR bids (gb-bm.pair-rr-bids).

    Adds a pair's bid volumes over all RR Schedules.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(v.bid_volume for v in rr_volumes if v.pair == n)


def offer_volume(rules: Rules, *, volumes: Sequence[records.Volume]) -> Number:
    """All accepted offers (gb-bm.all-offers).

    Adds the offer volumes of every pair.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(v.offer_volume for v in volumes)


def bid_volume(rules: Rules, *, volumes: Sequence[records.Volume]) -> Number:
    """All accepted bids (gb-bm.all-bids).

    Adds the bid volumes of every pair.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return sum(v.bid_volume for v in volumes)
