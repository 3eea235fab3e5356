"""GB Balancing Mechanism settlement: non delivery.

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


def QNDO(rules: Rules, *, QME: Number, QM: Number, offer_volume: Number, rr_offer_volume: Number) -> Number:
    """Non-Delivered Offer Volume (gb-bm.undelivered-offer-volume).

    The shortfall on the expected volume, up to all that was offered.

    Balancing and Settlement Code, Section T, T4.8.
    Replacement Reserve Schedule Methodology, 1.4.3.
    """
    return min(max(QME - QM, 0), offer_volume + rr_offer_volume)


def QNDB(rules: Rules, *, QME: Number, QM: Number, bid_volume: Number, rr_bid_volume: Number) -> Number:
    """Non-Delivered Bid Volume (gb-bm.undelivered-bid-volume).

    The excess over the expected volume, up to all that was bid.

    Balancing and Settlement Code, Section T, T4.8.
    Replacement Reserve Schedule Methodology, 1.4.3.
    """
    return max(min(QME - QM, 0), bid_volume + rr_bid_volume)


def paid_offers(
    rules: Rules,
    *,
    prices: Sequence[records.Price],
    volumes: Sequence[records.Volume],
    standard_volumes: Sequence[records.StandardVolume],
    IOD: Number,
) -> Sequence[records.Paid]:
    """Offers and their prices (gb-bm.paid-offers).

    Each pair at its price, each standard shape at its clearing price, and the deviation at its own.

    Balancing and Settlement Code, Section T, T4.8.
    Replacement Reserve Schedule Methodology, 1.4.3.
    Readings: BM-12.
    """
    return [
        *[records.Paid(volume=rules.QAO(volumes=volumes, n=p.pair), price=p.offer_price) for p in prices],
        *[records.Paid(volume=row.DSPO, price=row.RRAP) for row in standard_volumes],
        records.Paid(volume=max(IOD, 0), price=rules.BEDP()),
    ]


def paid_bids(
    rules: Rules,
    *,
    prices: Sequence[records.Price],
    volumes: Sequence[records.Volume],
    standard_volumes: Sequence[records.StandardVolume],
    IBD: Number,
) -> Sequence[records.Paid]:
    """Bids and their prices (gb-bm.paid-bids).

    Each pair at its price, each standard shape at its clearing price, and the deviation at its own.

    Balancing and Settlement Code, Section T, T4.8.
    Replacement Reserve Schedule Methodology, 1.4.3.
    Readings: BM-12.
    """
    return [
        *[records.Paid(volume=rules.QAB(volumes=volumes, n=p.pair), price=p.bid_price) for p in prices],
        *[records.Paid(volume=row.DSPB, price=row.RRAP) for row in standard_volumes],
        records.Paid(volume=min(IBD, 0), price=rules.BEDP()),
    ]


def undelivered_offers(
    rules: Rules,
    *,
    paid_offers: Sequence[records.Paid],
    QNDO: Number,
) -> Sequence[records.Paid]:
    """Sharing the non-delivered offer volume (gb-bm.undelivered-offers).

    It fills the offers from the highest price down.

    Balancing and Settlement Code, Section T, T4.8.
    Readings: BM-12.
    """
    ranked: Sequence[records.Paid] = sorted(paid_offers, key=lambda p: -p.price)
    return [
        records.Paid(
            volume=min(
                max(QNDO - sum(fn.item(ranked, j).volume for j in range(k)), 0),
                fn.item(ranked, k).volume,
            ),
            price=fn.item(ranked, k).price,
        )
        for k in range(len(ranked))
    ]


def undelivered_bids(
    rules: Rules,
    *,
    paid_bids: Sequence[records.Paid],
    QNDB: Number,
) -> Sequence[records.Paid]:
    """Sharing the non-delivered bid volume (gb-bm.undelivered-bids).

    It fills the bids from the lowest price up.

    Balancing and Settlement Code, Section T, T4.8.
    Readings: BM-12.
    """
    ranked: Sequence[records.Paid] = sorted(paid_bids, key=lambda p: p.price)
    return [
        records.Paid(
            volume=max(
                min(QNDB - sum(fn.item(ranked, j).volume for j in range(k)), 0),
                fn.item(ranked, k).volume,
            ),
            price=fn.item(ranked, k).price,
        )
        for k in range(len(ranked))
    ]


def CNDO(rules: Rules, *, undelivered_offers: Sequence[records.Paid], SBP: Number, tlm: Number) -> Number:
    """Non-Delivered Offer Charge (gb-bm.undelivered-offer-charge).

    Takes back what an undelivered offer was paid above the System Buy Price.

    Balancing and Settlement Code, Section T, T4.8.
    """
    return sum(p.volume * max(p.price - SBP, 0) * tlm for p in undelivered_offers)


def CNDB(rules: Rules, *, undelivered_bids: Sequence[records.Paid], SSP: Number, tlm: Number) -> Number:
    """Non-Delivered Bid Charge (gb-bm.undelivered-bid-charge).

    Takes back what an undelivered bid gained by a price below the System Sell Price.

    Balancing and Settlement Code, Section T, T4.8.
    """
    return sum(p.volume * min(p.price - SSP, 0) * tlm for p in undelivered_bids)


def CND(rules: Rules, *, CNDO: Number, CNDB: Number) -> Number:
    """Non-Delivery Charge (gb-bm.non-delivery-charge).

    The charges on offers and on bids.

    Balancing and Settlement Code, Section T, T4.8.
    """
    return CNDO + CNDB
