"""GB Constraint Cost Target: balancing.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def offered(rules: Rules, *, committed: Sequence[records.UnitDay]) -> Sequence[Sequence[models.Term]]:
    """Offer taken (gb-cct.offered).

    Output above the base.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.13.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                None,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in committed
    ]


def bid_down(rules: Rules, *, committed: Sequence[records.UnitDay]) -> Sequence[Sequence[models.Term]]:
    """Energy Bid taken (gb-cct.bid-down).

    Output below the base, while the unit stays on.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.13.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                None,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in committed
    ]


def rising(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    bands: Sequence[Sequence[records.Bands]],
) -> Sequence[Sequence[models.Term]]:
    """Direction of a change (gb-cct.rising).

    1 if the unit takes its offer. It is needed only where taking both bands at once would pay.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.22.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                1
                if rules.crossed(
                    bid=fn.item(fn.item(bands, u.n), t.h).energy_bid,
                    offer=fn.item(fn.item(bands, u.n), t.h).offer,
                )
                else 0,
                whole=True,
            )
            for t in u.periods
        ]
        for u in committed
    ]


def crossed(rules: Rules, *, bid: records.ActionBand, offer: records.ActionBand) -> bool:
    """Prices out of order (gb-cct.crossed).

    A unit's bid is above its offer, and both have room.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.22.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.8.
    """
    return bid.width > 0 and offer.width > 0 and bid.price > offer.price


def from_base(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    output: Sequence[Sequence[models.Term]],
    bands: Sequence[Sequence[records.Bands]],
    on: Sequence[Sequence[models.Term]],
    offered: Sequence[Sequence[models.Term]],
    bid_down: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Output from its base (gb-cct.redispatch).

    A unit that is on is at its base, plus its offer, less its bid.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.22.
    """
    return [
        models.equal(
            fn.item(fn.item(output, u.n), t.h),
            fn.item(fn.item(bands, u.n), t.h).FPN * fn.item(fn.item(on, u.n), t.h)
            + fn.item(fn.item(offered, u.n), t.h)
            - fn.item(fn.item(bid_down, u.n), t.h),
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in committed
        for t in u.periods
    ]


def within_offer(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    bands: Sequence[Sequence[records.Bands]],
    offered: Sequence[Sequence[models.Term]],
    rising: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Offer within its band (gb-cct.offer-limit).

    Up to MEL, and only while the unit is on and not bid down.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.14.
    """
    return [
        models.at_most(
            fn.item(fn.item(offered, u.n), t.h),
            b.offer.width
            * (
                fn.item(fn.item(rising, u.n), t.h)
                if rules.crossed(bid=b.energy_bid, offer=b.offer)
                else fn.item(fn.item(on, u.n), t.h)
            ),
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in committed
        for t in u.periods
        for b in [fn.item(fn.item(bands, u.n), t.h)]
    ]


def within_bid(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    bid_down: Sequence[Sequence[models.Term]],
    bands: Sequence[Sequence[records.Bands]],
    on: Sequence[Sequence[models.Term]],
    rising: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Energy Bid within its band (gb-cct.bid-limit).

    Down to SEL. Below that the unit goes off altogether.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.14.
    """
    return [
        models.at_most(
            fn.item(fn.item(bid_down, u.n), t.h),
            fn.item(fn.item(bands, u.n), t.h).energy_bid.width
            * (fn.item(fn.item(on, u.n), t.h) - fn.item(fn.item(rising, u.n), t.h)),
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in committed
        for t in u.periods
    ]


def pump_offered(rules: Rules, *, pumps: Sequence[records.UnitDay]) -> Sequence[Sequence[models.Term]]:
    """Pump Offer taken (gb-cct.pump-offered).

    Pumping below the base.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.20.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                None,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in pumps
    ]


def pump_bid_taken(rules: Rules, *, pumps: Sequence[records.UnitDay]) -> Sequence[Sequence[models.Term]]:
    """Pump Bid taken (gb-cct.pump-bid).

    Pumping above the base.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.20.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                None,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in pumps
    ]


def pumping_less(
    rules: Rules,
    *,
    pumps: Sequence[records.UnitDay],
    bands: Sequence[Sequence[records.Bands]],
) -> Sequence[Sequence[models.Term]]:
    """Direction of a change in pumping (gb-cct.pumping-less).

    1 if the unit takes its Pump Offer. It is needed only where taking both bands at once would pay.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.22.
    """
    return [
        [
            models.variable(
                [u.generator.unit, " at ", fn.format_instant(t.time)],
                0,
                1
                if rules.crossed(
                    bid=fn.item(fn.item(bands, u.n), t.h).pump_bid,
                    offer=fn.item(fn.item(bands, u.n), t.h).pump_offer,
                )
                else 0,
                whole=True,
            )
            for t in u.periods
        ]
        for u in pumps
    ]


def from_pumping_base(
    rules: Rules,
    *,
    pumps: Sequence[records.UnitDay],
    pump_load: Sequence[Sequence[models.Term]],
    bands: Sequence[Sequence[records.Bands]],
    pump_bid_taken: Sequence[Sequence[models.Term]],
    pump_offered: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Pumping from its base (gb-cct.pump-redispatch).

    Pump load is its base, plus the bid, less the offer.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.18.
    """
    return [
        models.equal(
            fn.item(fn.item(pump_load, u.n), t.h),
            fn.item(fn.item(bands, u.n), t.h).pumping
            + fn.item(fn.item(pump_bid_taken, u.n), t.h)
            - fn.item(fn.item(pump_offered, u.n), t.h),
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in pumps
        for t in u.periods
    ]


def within_pump_offer(
    rules: Rules,
    *,
    pumps: Sequence[records.UnitDay],
    bands: Sequence[Sequence[records.Bands]],
    pump_offered: Sequence[Sequence[models.Term]],
    pumping_less: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Pump Offer within its band (gb-cct.pump-offer-limit).

    Down to no pumping.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.21.
    """
    return [
        models.at_most(
            fn.item(fn.item(pump_offered, u.n), t.h),
            b.pumping * fn.item(fn.item(pumping_less, u.n), t.h)
            if rules.crossed(bid=b.pump_bid, offer=b.pump_offer)
            else b.pumping,
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in pumps
        for t in u.periods
        for b in [fn.item(fn.item(bands, u.n), t.h)]
    ]


def within_pump_bid(
    rules: Rules,
    *,
    pumps: Sequence[records.UnitDay],
    pump_bid_taken: Sequence[Sequence[models.Term]],
    bands: Sequence[Sequence[records.Bands]],
    pumping_less: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Pump Bid within its band (gb-cct.pump-bid-limit).

    Up to MIL.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.21.
    """
    return [
        models.at_most(
            fn.item(fn.item(pump_bid_taken, u.n), t.h),
            fn.item(fn.item(bands, u.n), t.h).pump_bid.width * (1 - fn.item(fn.item(pumping_less, u.n), t.h)),
            [u.generator.unit, " at ", fn.format_instant(t.time)],
        )
        for u in pumps
        for t in u.periods
    ]


def balancing_cost(
    rules: Rules,
    *,
    committed: Sequence[records.UnitDay],
    bands: Sequence[Sequence[records.Bands]],
    offered: Sequence[Sequence[models.Term]],
    bid_down: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
    pumps: Sequence[records.UnitDay],
    pump_offered: Sequence[Sequence[models.Term]],
    pump_bid_taken: Sequence[Sequence[models.Term]],
    infeeds: Sequence[records.UnitDay],
    withheld: Sequence[Sequence[models.Term]],
) -> models.Term:
    """Cost of bids and offers (gb-cct.balancing-cost).

    Offers are paid and bids pay. A unit that goes off takes the whole of both its bids.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.11.
    Readings: CCT-5, CCT-8.
    """
    return (
        fn.divide(rules.period_length(), 60)
        * (
            models.total(
                b.offer.price * fn.item(fn.item(offered, u.n), t.h)
                - b.energy_bid.price * fn.item(fn.item(bid_down, u.n), t.h)
                - (
                    (b.energy_bid.price * b.energy_bid.width + b.desync_bid.price * b.desync_bid.width)
                    * (1 - fn.item(fn.item(on, u.n), t.h))
                )
                for u in committed
                for t in u.periods
                for b in [fn.item(fn.item(bands, u.n), t.h)]
            )
            + models.total(
                b.pump_offer.price * fn.item(fn.item(pump_offered, u.n), t.h)
                - b.pump_bid.price * fn.item(fn.item(pump_bid_taken, u.n), t.h)
                for u in pumps
                for t in u.periods
                for b in [fn.item(fn.item(bands, u.n), t.h)]
            )
            - models.total(
                fn.item(fn.item(bands, u.n), t.h).energy_bid.price
                * fn.item(fn.item(withheld, u.n - len(committed)), t.h)
                for u in infeeds
                for t in u.periods
            )
        )
    )


def arbitrage_run(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    fleet: Sequence[records.Plant],
    bands: Sequence[Sequence[records.Bands]],
) -> models.Model[records.ArbitrageSolution]:
    """Arbitrage alone (gb-cct.arbitrage-run).

    The second run with no boundary and no logical rule. Its cost is the part that no constraint causes.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.8.
    Readings: CCT-9.
    """
    output: Sequence[Sequence[models.Term]] = rules.output(fleet=fleet)
    on: Sequence[Sequence[models.Term]] = rules.on(fleet=fleet)
    started: Sequence[Sequence[models.Term]] = rules.started(fleet=fleet)
    stopped: Sequence[Sequence[models.Term]] = rules.stopped(fleet=fleet)
    started_as: Sequence[Sequence[Sequence[models.Term]]] = rules.started_as(fleet=fleet)
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    drawn_early: Sequence[models.Term] = rules.drawn_early(committed=committed, states=states)
    infeeds: Sequence[records.UnitDay] = rules.infeeds(day=day)
    withheld: Sequence[Sequence[models.Term]] = rules.withheld(infeeds=infeeds)
    pumps: Sequence[records.UnitDay] = rules.pumps(day=day)
    pump_load: Sequence[Sequence[models.Term]] = rules.pump_load(pumps=pumps)
    head: Sequence[Sequence[models.Term]] = rules.head(day=day)
    offered: Sequence[Sequence[models.Term]] = rules.offered(committed=committed)
    bid_down: Sequence[Sequence[models.Term]] = rules.bid_down(committed=committed)
    rising: Sequence[Sequence[models.Term]] = rules.rising(committed=committed, bands=bands)
    pump_offered: Sequence[Sequence[models.Term]] = rules.pump_offered(pumps=pumps)
    pump_bid_taken: Sequence[Sequence[models.Term]] = rules.pump_bid_taken(pumps=pumps)
    pumping_less: Sequence[Sequence[models.Term]] = rules.pumping_less(pumps=pumps, bands=bands)
    above_lowest: Sequence[models.Row] = rules.above_lowest(fleet=fleet, output=output, on=on)
    below_highest: Sequence[models.Row] = rules.below_highest(fleet=fleet, output=output, on=on)
    start_output: Sequence[Sequence[models.Term]] = rules.start_output(
        fleet=fleet,
        started_as=started_as,
        started=started,
    )
    within_start_limit: Sequence[models.Row] = rules.within_start_limit(
        fleet=fleet,
        output=output,
        on=on,
        started=started,
        start_output=start_output,
    )
    earlier_range: Sequence[Sequence[records.Range]] = rules.earlier_range(fleet=fleet)
    earlier_output: Sequence[Sequence[models.Term]] = rules.earlier_output(fleet=fleet, output=output)
    was_on: Sequence[Sequence[models.Term]] = rules.was_on(fleet=fleet, on=on)
    within_stop_limit: Sequence[models.Row] = rules.within_stop_limit(
        fleet=fleet,
        earlier_range=earlier_range,
        earlier_output=earlier_output,
        was_on=was_on,
        stopped=stopped,
    )
    within_ramp_up: Sequence[models.Row] = rules.within_ramp_up(
        fleet=fleet,
        earlier_range=earlier_range,
        output=output,
        earlier_output=earlier_output,
        on=on,
        started=started,
        start_output=start_output,
        stopped=stopped,
    )
    within_ramp_down: Sequence[models.Row] = rules.within_ramp_down(
        fleet=fleet,
        earlier_range=earlier_range,
        earlier_output=earlier_output,
        output=output,
        on=on,
        started=started,
        stopped=stopped,
    )
    switching: Sequence[models.Row] = rules.switching(
        fleet=fleet,
        on=on,
        was_on=was_on,
        started=started,
        stopped=stopped,
    )
    kept_on: Sequence[models.Row] = rules.kept_on(fleet=fleet, on=on)
    stays_on: Sequence[models.Row] = rules.stays_on(fleet=fleet, on=on, started=started)
    stays_off: Sequence[models.Row] = rules.stays_off(fleet=fleet, on=on, stopped=stopped)
    one_kind: Sequence[models.Row] = rules.one_kind(fleet=fleet, started_as=started_as, started=started)
    within_water: Sequence[models.Row] = rules.within_water(
        committed=committed,
        states=states,
        output=output,
        drawn_early=drawn_early,
    )
    one_mode: Sequence[models.Row] = rules.one_mode(pumps=pumps, pump_load=pump_load, on=on)
    closed_storage: Sequence[models.Row] = rules.closed_storage(
        day=day,
        head=head,
        pumps=pumps,
        pump_load=pump_load,
        output=output,
    )
    from_base: Sequence[models.Row] = rules.from_base(
        committed=committed,
        output=output,
        bands=bands,
        on=on,
        offered=offered,
        bid_down=bid_down,
    )
    within_offer: Sequence[models.Row] = rules.within_offer(
        committed=committed,
        bands=bands,
        offered=offered,
        rising=rising,
        on=on,
    )
    within_bid: Sequence[models.Row] = rules.within_bid(
        committed=committed,
        bid_down=bid_down,
        bands=bands,
        on=on,
        rising=rising,
    )
    from_pumping_base: Sequence[models.Row] = rules.from_pumping_base(
        pumps=pumps,
        pump_load=pump_load,
        bands=bands,
        pump_bid_taken=pump_bid_taken,
        pump_offered=pump_offered,
    )
    within_pump_offer: Sequence[models.Row] = rules.within_pump_offer(
        pumps=pumps,
        bands=bands,
        pump_offered=pump_offered,
        pumping_less=pumping_less,
    )
    within_pump_bid: Sequence[models.Row] = rules.within_pump_bid(
        pumps=pumps,
        pump_bid_taken=pump_bid_taken,
        bands=bands,
        pumping_less=pumping_less,
    )
    net_output: Sequence[Sequence[models.Term]] = rules.net_output(
        committed=committed,
        output=output,
        pumps=pumps,
        pump_load=pump_load,
        infeeds=infeeds,
        withheld=withheld,
    )
    supply_meets_demand: Sequence[models.Row] = rules.supply_meets_demand(day=day, net_output=net_output)
    balancing_cost: models.Term = rules.balancing_cost(
        committed=committed,
        bands=bands,
        offered=offered,
        bid_down=bid_down,
        on=on,
        pumps=pumps,
        pump_offered=pump_offered,
        pump_bid_taken=pump_bid_taken,
        infeeds=infeeds,
        withheld=withheld,
    )
    drawing_cost: models.Term = rules.drawing_cost(drawn_early=drawn_early)
    return models.Model(
        records.ArbitrageSolution,
        variables={
            "output": output,
            "on": on,
            "started": started,
            "stopped": stopped,
            "started_as": started_as,
            "drawn_early": drawn_early,
            "withheld": withheld,
            "pump_load": pump_load,
            "head": head,
            "offered": offered,
            "bid_down": bid_down,
            "rising": rising,
            "pump_offered": pump_offered,
            "pump_bid_taken": pump_bid_taken,
            "pumping_less": pumping_less,
        },
        included={
            "above_lowest": above_lowest,
            "below_highest": below_highest,
            "within_start_limit": within_start_limit,
            "within_stop_limit": within_stop_limit,
            "within_ramp_up": within_ramp_up,
            "within_ramp_down": within_ramp_down,
            "switching": switching,
            "kept_on": kept_on,
            "stays_on": stays_on,
            "stays_off": stays_off,
            "one_kind": one_kind,
            "within_water": within_water,
            "one_mode": one_mode,
            "closed_storage": closed_storage,
            "from_base": from_base,
            "within_offer": within_offer,
            "within_bid": within_bid,
            "from_pumping_base": from_pumping_base,
            "within_pump_offer": within_pump_offer,
            "within_pump_bid": within_pump_bid,
            "supply_meets_demand": supply_meets_demand,
        },
        own={},
        implied={},
        objective=balancing_cost + drawing_cost,
    )
