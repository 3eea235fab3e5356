"""SEM market schedule and price: offers.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def period_key(rules: Rules, *, pair_period: int | None) -> int:
    """The set that a pair belongs to (sem-msp.period-key).

    An Interconnector Unit may give a set of pairs for each period. The set for the whole day comes
    before them.

    Appendix N: Operation of the MSP Software, N.21G.
    """
    return 0 if pair_period is None else pair_period


def priced_offers(
    rules: Rules,
    *,
    submission: records.Submission,
    tie_breaks: Sequence[records.TieBreak],
    tie_breaking_adder: Number,
) -> Sequence[records.Offer]:
    """A unit's pairs with ties broken (sem-msp.priced-offers).

    As offered, quantities rise and prices do not fall with the pair's number.

    Appendix N: Operation of the MSP Software, N.21H.
    Appendix N: Operation of the MSP Software, N.21G.
    """
    ordered: Sequence[records.Offer] = sorted(
        submission.offers,
        key=lambda row: (rules.period_key(pair_period=row.period), row.pair),
    )
    fn.refuse(
        fn.InputError(
            "offers",
            "pair "
            + fn.format_number(b.pair)
            + " of "
            + b.unit
            + " must have a higher quantity than pair "
            + fn.format_number(a.pair)
            + ", and no lower a price",
        )
        for i in range(1, len(ordered))
        for a in [fn.item(ordered, i - 1)]
        for b in [fn.item(ordered, i)]
        if rules.period_key(pair_period=a.period) == rules.period_key(pair_period=b.period)
        if not (a.quantity < b.quantity and a.price <= b.price)
    )
    own: Sequence[records.TieBreak] = [row for row in tie_breaks if row.unit == submission.unit.unit]
    return [
        records.Offer(
            unit=row.unit,
            period=row.period,
            pair=row.pair,
            quantity=row.quantity,
            price=rules.broken_price(
                price=row.price,
                priority_dispatch=submission.unit.priority_dispatch,
                draw=sum(
                    t.draw
                    for t in own
                    if (
                        t.pair == row.pair
                        and rules.period_key(pair_period=t.period) == rules.period_key(pair_period=row.period)
                    )
                ),
                tie_breaking_adder=tie_breaking_adder,
            ),
        )
        for row in ordered
    ]


def pairs(
    rules: Rules,
    *,
    priced_offers: Sequence[records.Offer],
    h: int,
    TPCOUNT: int,
) -> Sequence[records.Offer]:
    """Pairs for a period (sem-msp.period-pairs).

    The period's own, or else the day's. The overlap period repeats those of the day's first periods.

    Appendix N: Operation of the MSP Software, N.21G.
    """
    own: Sequence[records.Offer] = [
        row
        for row in priced_offers
        if row.period is not None and row.period == h - int(fn.round_down(h, TPCOUNT)) + 1
    ]
    return own if len(own) > 0 else [row for row in priced_offers if row.period is None]


def pairs_in_use(
    rules: Rules,
    *,
    pairs: Sequence[records.Offer],
    low: Number,
    high: Number,
) -> Sequence[records.Offer]:
    """Pairs within the range (sem-msp.pairs-in-use).

    From the first whose quantity is above the bottom of the range to the first that reaches its top.

    Appendix N: Operation of the MSP Software, N.21G.
    Readings: MSP-3.
    """
    return [
        fn.item(pairs, i)
        for i in range(len(pairs))
        if (
            (fn.item(pairs, i).quantity > low or i == len(pairs) - 1)
            and (i == 0 or fn.item(pairs, i - 1).quantity < high)
        )
    ]


def slices(
    rules: Rules,
    *,
    pairs: Sequence[records.Offer],
    low: Number,
    high: Number,
) -> Sequence[records.Band]:
    """Offer over the range (sem-msp.slices).

    Each price applies up to its quantity, and the last up to Availability. Cheaper slices are scheduled
    first.

    Appendix N: Operation of the MSP Software, N.21G.
    Appendix N: Operation of the MSP Software, N.35.
    Readings: MSP-3.
    """
    pairs_in_use: Sequence[records.Offer] = rules.pairs_in_use(pairs=pairs, low=low, high=high)
    edges: Sequence[Number] = [
        low,
        *[fn.item(pairs_in_use, i).quantity for i in range(len(pairs_in_use) - 1)],
        high,
    ]
    return sorted(
        [
            records.Band(
                width=fn.item(edges, i + 1) - fn.item(edges, i),
                price=fn.item(pairs_in_use, i).price,
            )
            for i in range(len(pairs_in_use))
            if fn.item(edges, i + 1) > fn.item(edges, i)
        ],
        key=lambda band: band.price,
    )


def BC(rules: Rules, *, slices: Sequence[records.Band], low: Number, level: Number) -> Number:
    """Cost of an output (sem-msp.bid-cost).

    Each slice's price on the part of it that lies between zero and the output. An export earns its
    price.

    Appendix N: Operation of the MSP Software, N.35.
    Appendix N: Operation of the MSP Software, N.23B.1.
    """
    return sum(
        fn.item(slices, i).price
        * (
            min(max(level - bottom, 0), fn.item(slices, i).width)
            - min(max(-bottom, 0), fn.item(slices, i).width)
        )
        for i in range(len(slices))
        for bottom in [low + sum(fn.item(slices, j).width for j in range(i))]
    )
