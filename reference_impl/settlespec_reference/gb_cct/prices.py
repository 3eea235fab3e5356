"""Gives every unit its prices, half hour by half hour, keeping the last of each kind."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from ..runtime.errors import InputError
from ..runtime.instants import format_instant
from .spans import RowsInForce

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Available, Day, ModelPrice, PeerPrice, Price, Study
    from ..generated.gb_cct.rulebook import Rules


class BalancingPrices:
    """Half hours must be asked for in order. `own` holds each unit's last relevant prices."""

    def __init__(self, rules: Rules, study: Study, times: range, day_before: Day | None) -> None:
        self.rules, self.units, self.times = rules, study.units, times
        self.notifications = RowsInForce("notifications", study.notifications, times, "unit")
        self.pairs = RowsInForce("pairs", study.pairs, times, "unit", ["number"])
        self.types = [rules.fuel_type(generator=each) for each in study.units]
        self.countries = {each.node: each.country for each in study.nodes}
        self.next_to = {name: rules.neighbours(node=name, lines=study.lines) for name in self.countries}
        self.own: list[Sequence[Price]] = (
            [each.own_prices for each in day_before.units]
            if day_before
            else [
                [
                    rules.Price(action=p.action, price=p.price)
                    for p in study.last_prices
                    if p.unit == each.unit
                ]
                for each in study.units
            ]
        )

    def at(self, h: int, limits: Sequence[Available], groups: Sequence[str]) -> list[Sequence[ModelPrice]]:
        rules = self.rules
        submitted = [
            self._submitted(each.unit, h, limit) for each, limit in zip(self.units, limits, strict=True)
        ]
        self.own = [
            rules.own_prices(submitted_prices=new, own_last_prices=old)
            for new, old in zip(submitted, self.own, strict=True)
        ]
        peers = self._peers()

        # A unit borrows only a kind of price that it lacks, so it is never among its own peers.
        @cache
        def borrowed(fuel_type: str, node: str, action: str) -> list[Price]:
            price = rules.peer_price(
                peers=peers[fuel_type, action],
                node=node,
                neighbours=self.next_to[node],
                country=self.countries[node],
            )
            return [] if price is None else [rules.Price(action=action, price=price)]

        results = []
        for n, generator in enumerate(self.units):
            held = {each.action for each in self.own[n]}
            lacking = [action for action in rules.actions() if action not in held]
            capped = rules.capped_prices(
                submitted_prices=submitted[n],
                own_prices=self.own[n],
                borrowed_prices=[
                    p for each in lacking for p in borrowed(self.types[n], generator.node, each)
                ],
            )
            results.append(
                rules.model_prices(
                    repricing_group=groups[n], submitted_prices=submitted[n], capped_prices=capped
                )
            )
        return results

    def _submitted(self, unit: str, h: int, limit: Available) -> Sequence[Price]:
        notified, pairs = self.notifications.at(unit, h), self.pairs.at(unit, h)
        if not pairs:
            return ()
        if not notified:
            when = format_instant(self.times[h])
            raise InputError("notifications", f"has nothing for {unit} at {when}, so its pairs have no base")
        return self.rules.submitted_prices(notification=notified[0], pairs=pairs, available=limit)

    def _peers(self) -> dict[tuple[str, str], list[PeerPrice]]:
        peers = defaultdict(list)
        for generator, fuel_type, prices in zip(self.units, self.types, self.own, strict=True):
            node, country = generator.node, self.countries[generator.node]
            for each in prices:
                peers[fuel_type, each.action].append(
                    self.rules.PeerPrice(node=node, country=country, price=each.price)
                )
        return peers
