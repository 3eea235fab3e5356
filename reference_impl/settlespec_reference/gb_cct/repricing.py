"""Reprices each high cost, low volume action. A month's or a period's substitute is found only once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Accepted, Repriced, Substitute
    from ..generated.gb_cct.rulebook import Rules


def repriced(
    rules: Rules, *, accepted: Sequence[Accepted], substitutes: Sequence[Substitute]
) -> Sequence[Repriced]:
    kept = rules.ordinary(accepted=accepted)
    kept_ids = set(map(id, kept))
    wind_in = cache(lambda month: rules.wind_bid_price(ordinary=kept, month=month))
    bid_at = cache(lambda time: rules.dearest_bid(ordinary=kept, time=time))
    offer_at = cache(lambda time: rules.dearest_offer(ordinary=kept, time=time))
    results = []
    for each in (each for each in accepted if id(each) not in kept_ids):
        met = rules.criterion(repricing_group=each.repricing_group, volume=each.volume, price=each.price)
        price = rules.appendix_price(
            criterion=met,
            repricing_group=each.repricing_group,
            fallback_price=each.fallback_price,
            wind_bid_price=wind_in(rules.month(time=each.time)),
            dearest_bid=bid_at(each.time),
            dearest_offer=offer_at(each.time),
        )
        results.append(
            rules.repriced_action(
                one_accepted=each, criterion=met, appendix_price=price, substitutes=substitutes
            )
        )
    return results
