"""SEM market schedule and price: ties.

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


def tied_offers(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    tie_breaking_adder: Number,
) -> Sequence[records.Offer]:
    """Tied pairs (sem-msp.tied-offers).

    Pairs with the same price as another that applies in the same period. With no adder, none needs a
    draw.

    Appendix N: Operation of the MSP Software, N.21H.
    Readings: MSP-4.
    """
    rows: Sequence[records.Offer] = [row for s in makers if tie_breaking_adder > 0 for row in s.offers]
    prices: Sequence[Number] = [row.price for row in rows]
    return [
        row
        for same in fn.grouped(rows, prices, fn.distinct(prices))
        for row in same
        if len([o for o in same if o.period is None or row.period is None or o.period == row.period]) > 1
    ]


def draw(rules: Rules, *, seed: int, place: int) -> Number:
    """The reference's random value (sem-msp.draw).

    Steps of the golden ratio from a seeded start, so that draws repeat from run to run and keep apart.

    Appendix N: Operation of the MSP Software, N.21H.
    Readings: MSP-4.
    """
    turns: Number = fn.exact("0.618034") * (place + 1) + fn.exact("0.414214") * seed
    return turns - int(fn.round_down(turns, 1))


def draw__invariants(rules: Rules, *, seed: int, place: int, draw: Number) -> None:
    """What every result of sem-msp.draw satisfies."""
    if not (0 <= draw and draw <= 1):
        raise fn.InvariantError("A draw is from zero to one.")


def tie_breaks(
    rules: Rules,
    *,
    tied_offers: Sequence[records.Offer],
    seed: int,
) -> Sequence[records.TieBreak]:
    """Draws for the tied pairs (sem-msp.tie-breaks).

    One for each tied pair.

    Appendix N: Operation of the MSP Software, N.21H.
    Readings: MSP-4.
    """
    return [
        records.TieBreak(
            unit=row.unit,
            period=row.period,
            pair=row.pair,
            draw=rules.draw(seed=seed, place=place),
        )
        for place in range(len(tied_offers))
        for row in [fn.item(tied_offers, place)]
    ]


def broken_price(
    rules: Rules,
    *,
    price: Number,
    priority_dispatch: bool,
    draw: Number,
    tie_breaking_adder: Number,
) -> Number:
    """Price once the tie is broken (sem-msp.broken-price).

    Lower with Priority Dispatch, and higher without.

    Appendix N: Operation of the MSP Software, N.21H.
    """
    return price + (-draw if priority_dispatch else draw) * tie_breaking_adder
