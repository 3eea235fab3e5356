"""GB Balancing Mechanism settlement: cashflows.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def CO(rules: Rules, *, QAO: Number, tlm: Number, offer_price: Number) -> Number:
    """Offer cashflow (gb-bm.offer-cashflow).

    Accepted offers, adjusted for losses, at the offer price.

    Balancing and Settlement Code, Section T, T3.10.
    """
    return QAO * tlm * offer_price


def CB(rules: Rules, *, QAB: Number, tlm: Number, bid_price: Number) -> Number:
    """Bid cashflow (gb-bm.bid-cashflow).

    Accepted bids, adjusted for losses, at the bid price. At a positive price the party pays.

    Balancing and Settlement Code, Section T, T3.10.
    """
    return QAB * tlm * bid_price


def cashflow(
    rules: Rules,
    *,
    prices: Sequence[records.Price],
    volumes: Sequence[records.Volume],
    tlm: Number,
) -> Number:
    """Period BM Unit Cashflow (gb-bm.unit-cashflow).

    The offer and bid cashflows of every pair.

    Balancing and Settlement Code, Section T, T3.11.
    """
    return sum(
        rules.CO(QAO=rules.QAO(volumes=volumes, n=p.pair), tlm=tlm, offer_price=p.offer_price)
        + rules.CB(QAB=rules.QAB(volumes=volumes, n=p.pair), tlm=tlm, bid_price=p.bid_price)
        for p in prices
    )


def rows(
    rules: Rules,
    *,
    volumes: Sequence[records.Volume],
    prices: Sequence[records.Price],
    tlm: Number,
) -> Sequence[records.PricedVolume]:
    """Cashflow by acceptance and pair (gb-bm.priced-volumes).

    Each volume with the cashflow that it would give alone.

    Balancing and Settlement Code, Section T, T3.10.
    Balancing and Settlement Code, Section T, T3.11.
    """
    return [
        records.PricedVolume(
            acceptance=v.acceptance,
            pair=v.pair,
            submitted=p.submitted,
            offer_volume=v.offer_volume,
            bid_volume=v.bid_volume,
            cashflow=rules.cashflow(prices=[p], volumes=[v], tlm=tlm),
        )
        for v in volumes
        for p in prices
        if p.pair == v.pair
    ]
