"""GB Constraint Cost Target: price fallbacks.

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


def fuel_type(rules: Rules, *, generator: records.Unit) -> str:
    """Fuel type (gb-cct.fuel-type).

    Units that burn nothing are grouped by their kind.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    """
    return generator.fuel if generator.fuel is not None else generator.kind


def own_prices(
    rules: Rules,
    *,
    submitted_prices: Sequence[records.Price],
    own_last_prices: Sequence[records.Price],
) -> Sequence[records.Price]:
    """The last relevant price (gb-cct.own-prices).

    Option (i). A price that the submission does not give keeps its last value.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    """
    return [
        *submitted_prices,
        *[p for p in own_last_prices if p.action not in [s.action for s in submitted_prices]],
    ]


def peer_price(
    rules: Rules,
    *,
    peers: Sequence[records.PeerPrice],
    node: str,
    neighbours: Sequence[str],
    country: str,
) -> Number | None:
    """Other units' prices (gb-cct.peer-price).

    Options (ii) to (v). The average for the fuel type at the node, its neighbours, its country or GB.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    Readings: CCT-17.
    """
    circles: Sequence[Sequence[Number]] = [
        [p.price for p in peers if p.node == node],
        [p.price for p in peers if p.node in neighbours],
        [p.price for p in peers if p.country == country],
        [p.price for p in peers],
    ]
    return next((fn.divide(sum(prices), len(prices)) for prices in circles if len(prices) > 0), None)


def capped_prices(
    rules: Rules,
    *,
    submitted_prices: Sequence[records.Price],
    own_prices: Sequence[records.Price],
    borrowed_prices: Sequence[records.Price],
) -> Sequence[records.Price]:
    """The cap against self-arbitrage (gb-cct.capped-prices).

    No fall-back offer is below a submitted bid of the unit, and no fall-back bid is above one of its
    offers.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    Readings: CCT-17.
    """
    fallbacks: Sequence[records.Price] = [
        p
        for p in [*own_prices, *borrowed_prices]
        if p.action not in [s.action for s in submitted_prices]
    ]
    pump_actions: Sequence[str] = ["pump_offer", "pump_bid"]
    offers: Sequence[records.Price] = [
        records.Price(
            action=p.action,
            price=fn.greatest(
                [
                    p.price,
                    *[
                        s.price
                        for s in submitted_prices
                        if (
                            rules.is_bid(action=s.action)
                            and (s.action in pump_actions) == (p.action in pump_actions)
                        )
                    ],
                ],
            ),
        )
        for p in fallbacks
        if not rules.is_bid(action=p.action)
    ]
    bids: Sequence[records.Price] = [
        records.Price(
            action=p.action,
            price=fn.least(
                [
                    p.price,
                    *[
                        s.price
                        for s in [*submitted_prices, *offers]
                        if (
                            not rules.is_bid(action=s.action)
                            and (s.action in pump_actions) == (p.action in pump_actions)
                        )
                    ],
                ],
            ),
        )
        for p in fallbacks
        if rules.is_bid(action=p.action)
    ]
    return [*submitted_prices, *offers, *bids]


def outside_bm_price(rules: Rules) -> Number:
    """Default price outside the BM (gb-cct.outside-bm-price).

    High enough to be a last resort.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.26.
    """
    return 99999


def sbr_price(rules: Rules) -> Number:
    """Default price of reserve (gb-cct.sbr-price).

    The least economical action.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    """
    return -111111


def repricing_group(
    rules: Rules,
    *,
    generator: records.Unit,
    role: str,
    fuels: Sequence[records.Fuel],
) -> str:
    """Categories of unit (gb-cct.repricing-group).

    The categories that default prices and repricing tell apart.

    The Statement of the Constraint Cost Target Modelling Methodology, A.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    """
    if role == "sbr":
        return "sbr"
    u: records.Unit = generator
    if u.kind == "wind":
        return "bm_wind"
    if u.kind == "embedded_wind":
        return "non_bm_wind"
    if u.named is not None:
        return u.named
    if any(u.fuel is not None and f.fuel == u.fuel and f.category == "nuclear" for f in fuels):
        return "nuclear"
    return "other"


def default_price(
    rules: Rules,
    *,
    repricing_group: str,
    action: str,
    submitted_prices: Sequence[records.Price],
) -> Number | None:
    """Default prices (gb-cct.default-price).

    Reserve units and wind outside the BM always take a default. The two named stations do when they
    submit nothing.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.25.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.26.
    Readings: CCT-21.
    """
    if repricing_group == "sbr" and action == "desync_bid":
        return rules.sbr_price()
    if repricing_group == "non_bm_wind" and action == "energy_bid":
        return -rules.outside_bm_price()
    if (
        repricing_group in ["lynemouth", "stevens_croft"]
        and action not in [s.action for s in submitted_prices]
    ):
        is_bid: bool = rules.is_bid(action=action)
        return -rules.outside_bm_price() if is_bid else rules.outside_bm_price()
    return None


def model_prices(
    rules: Rules,
    *,
    repricing_group: str,
    submitted_prices: Sequence[records.Price],
    capped_prices: Sequence[records.Price],
) -> Sequence[records.ModelPrice]:
    """Prices in the second run (gb-cct.model-prices).

    The default where there is one, and otherwise the submitted price or its fall-back.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.19.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.26.
    """
    return [
        records.ModelPrice(action=action, price=price, fallback_price=found if standing is not None else None)
        for action in rules.actions()
        for standing in [
            rules.default_price(
                repricing_group=repricing_group,
                action=action,
                submitted_prices=submitted_prices,
            ),
        ]
        for found in [next((p.price for p in capped_prices if p.action == action), None)]
        for price in [standing if standing is not None else found]
        if price is not None
    ]
