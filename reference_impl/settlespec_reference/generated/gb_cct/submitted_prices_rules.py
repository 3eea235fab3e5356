"""GB Constraint Cost Target: submitted prices.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def actions(rules: Rules) -> Sequence[str]:
    """Kinds of action (gb-cct.actions).

    Four for generating, and two for pumping.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.15.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.18.
    """
    return ["desync_bid", "energy_bid", "energy_offer", "sync_offer", "pump_offer", "pump_bid"]


def is_bid(rules: Rules, *, action: str) -> bool:
    """Bids and offers (gb-cct.is-bid).

    A bid lowers generation or raises pumping.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.18.
    """
    return action in ["desync_bid", "energy_bid", "pump_bid"]


def CPN(rules: Rules, *, FPN: Number, MEL: Number) -> Number:
    """Capped Physical Notification (gb-cct.capped-notification).

    The notification, capped at the export limit.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.19.
    """
    return min(FPN, MEL)


def price_range(
    rules: Rules,
    *,
    action: str,
    CPN: Number,
    MEL: Number,
    SEL: Number,
    MIL: Number,
) -> records.LevelRange | None:
    """The range of each price (gb-cct.price-range).

    Table 10's ranges and conditions.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.18.
    Readings: CCT-8, CCT-16.
    """
    if action == "desync_bid" and CPN > 0:
        return records.LevelRange(low=0, high=SEL)
    if action == "energy_bid" and CPN > SEL:
        return records.LevelRange(low=SEL, high=CPN)
    if action == "energy_offer" and (SEL <= CPN and CPN < MEL):
        return records.LevelRange(low=CPN, high=MEL)
    if action == "sync_offer" and CPN == 0:
        return records.LevelRange(low=0, high=SEL if SEL > 0 else MEL)
    if action == "pump_offer" and CPN < 0:
        return records.LevelRange(low=CPN, high=0)
    if action == "pump_bid" and (0 > CPN and CPN > MIL):
        return records.LevelRange(low=MIL, high=CPN)
    return None


def pair_ranges(rules: Rules, *, pairs: Sequence[records.Pair], CPN: Number) -> Sequence[records.PairRange]:
    """Stacking the pairs (gb-cct.pair-ranges).

    Positive pairs stack upward from the capped notification, and negative ones downward.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.19.
    Readings: CCT-16.
    """
    return [
        records.PairRange(
            low=min(inner, inner + p.level),
            high=max(inner, inner + p.level),
            offer_price=p.offer_price,
            bid_price=p.bid_price,
        )
        for p in pairs
        for inner in [
            CPN
            + sum(
                q.level
                for q in pairs
                if 0 < q.number and q.number < p.number or p.number < q.number and q.number < 0
            ),
        ]
    ]


def average_price(
    rules: Rules,
    *,
    action: str,
    level_range: records.LevelRange,
    pair_ranges: Sequence[records.PairRange],
    CPN: Number,
) -> Number | None:
    """Volume-weighted price (gb-cct.average-price).

    Weights each pair's price by the MW of the range that it covers. Bids lie below the notification,
    and offers above.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.19.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    Readings: CCT-16.
    """
    is_bid: bool = rules.is_bid(action=action)
    high: Number = min(level_range.high, CPN) if is_bid else level_range.high
    low: Number = level_range.low if is_bid else max(level_range.low, CPN)
    widths: Sequence[Number] = [max(min(p.high, high) - max(p.low, low), 0) for p in pair_ranges]
    prices: Sequence[Number] = [p.bid_price if is_bid else p.offer_price for p in pair_ranges]
    return (
        fn.divide(sum(fn.item(widths, n) * fn.item(prices, n) for n in range(len(widths))), sum(widths))
        if sum(widths) > 0
        else None
    )


def submitted_prices(
    rules: Rules,
    *,
    notification: records.Notification,
    pairs: Sequence[records.Pair],
    available: records.Available,
) -> Sequence[records.Price]:
    """Prices from a unit's own submission (gb-cct.submitted-prices).

    Each of the six prices whose condition holds and whose range the pairs reach.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.18.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.19.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    Readings: CCT-8, CCT-16.
    """
    FPN: Number = notification.FPN
    MEL: Number = notification.MEL if notification.MEL is not None else available.MEL
    CPN: Number = rules.CPN(FPN=FPN, MEL=MEL)
    SEL: Number = min((notification.SEL if notification.SEL is not None else available.SEL), MEL)
    MIL: Number = notification.MIL if notification.MIL is not None else available.MIL
    pair_ranges: Sequence[records.PairRange] = rules.pair_ranges(pairs=pairs, CPN=CPN)
    return [
        records.Price(action=action, price=price)
        for action in rules.actions()
        for level_range in [rules.price_range(action=action, CPN=CPN, MEL=MEL, SEL=SEL, MIL=MIL)]
        if level_range is not None
        for price in [
            rules.average_price(action=action, level_range=level_range, pair_ranges=pair_ranges, CPN=CPN),
        ]
        if price is not None
    ]
