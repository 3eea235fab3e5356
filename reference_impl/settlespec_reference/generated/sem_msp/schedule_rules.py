"""SEM market schedule and price: schedule.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def schedule_model(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    horizon: records.Horizon,
    schedule_demand: Sequence[Number],
    pumping_limits: Sequence[Sequence[Number]],
    allowances: Sequence[records.Allowance],
    links: Sequence[records.Link],
    stores: Sequence[records.Store],
    targets: Sequence[records.Target],
    shortfall_cost: Number,
    surplus_cost: Number,
    limit_cost: Number,
) -> models.Model[records.Solution]:
    """Least-cost schedule (sem-msp.schedule-model).

    Production cost over the horizon, plus the cost of any constraint that has to be broken.

    Appendix N: Operation of the MSP Software, N.23A.1.
    Appendix N: Operation of the MSP Software, N.23B.1.
    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    output: Sequence[Sequence[models.Term]] = rules.output(fleet=fleet)
    on: Sequence[Sequence[models.Term]] = rules.on(fleet=fleet)
    started: Sequence[Sequence[models.Term]] = rules.started(fleet=fleet)
    stopped: Sequence[Sequence[models.Term]] = rules.stopped(fleet=fleet)
    started_as: Sequence[Sequence[Sequence[models.Term]]] = rules.started_as(fleet=fleet)
    in_band: Sequence[Sequence[Sequence[models.Term]]] = rules.in_band(fleet=fleet)
    shortfall: Sequence[models.Term] = rules.shortfall(horizon=horizon)
    surplus: Sequence[models.Term] = rules.surplus(horizon=horizon)
    energy_excess: Sequence[models.Term] = rules.energy_excess(allowances=allowances)
    ramp_excess: Sequence[Sequence[models.Term]] = rules.ramp_excess(links=links, horizon=horizon)
    pumped: Sequence[Sequence[models.Term]] = rules.pumped(fleet=fleet, pumping_limits=pumping_limits)
    pumping_mode: Sequence[Sequence[models.Term]] = rules.pumping_mode(stores=stores, horizon=horizon)
    stored: Sequence[Sequence[models.Term]] = rules.stored(stores=stores, horizon=horizon)
    level_excess: Sequence[Sequence[models.Term]] = rules.level_excess(stores=stores, horizon=horizon)
    target_deficit: Sequence[models.Term] = rules.target_deficit(targets=targets)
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
    stops_in_time: Sequence[models.Row] = rules.stops_in_time(fleet=fleet, on=on, started=started)
    one_kind: Sequence[models.Row] = rules.one_kind(fleet=fleet, started_as=started_as, started=started)
    warm_enough: Sequence[models.Row] = rules.warm_enough(fleet=fleet, started_as=started_as, stopped=stopped)
    colder_can_pay: Sequence[bool] = rules.colder_can_pay(fleet=fleet)
    cold_enough: Sequence[models.Row] = rules.cold_enough(
        fleet=fleet,
        colder_can_pay=colder_can_pay,
        stopped=stopped,
        started_as=started_as,
    )
    made_of_bands: Sequence[models.Row] = rules.made_of_bands(
        fleet=fleet,
        output=output,
        on=on,
        in_band=in_band,
    )
    scheduled: Sequence[Sequence[models.Term]] = rules.scheduled(fleet=fleet, output=output, pumped=pumped)
    demand_balance: Sequence[models.Row] = rules.demand_balance(
        horizon=horizon,
        scheduled=scheduled,
        shortfall=shortfall,
        surplus=surplus,
        schedule_demand=schedule_demand,
    )
    within_energy_limit: Sequence[models.Row] = rules.within_energy_limit(
        allowances=allowances,
        horizon=horizon,
        output=output,
        energy_excess=energy_excess,
    )
    flow: Sequence[Sequence[models.Term]] = rules.flow(
        links=links,
        earlier_output=earlier_output,
        horizon=horizon,
        output=output,
    )
    within_link_ramp: Sequence[models.Row] = rules.within_link_ramp(
        links=links,
        horizon=horizon,
        flow=flow,
        ramp_excess=ramp_excess,
    )
    pumps_while_on: Sequence[models.Row] = rules.pumps_while_on(
        fleet=fleet,
        pumping_limits=pumping_limits,
        pumped=pumped,
        on=on,
    )
    pumps_in_mode: Sequence[models.Row] = rules.pumps_in_mode(
        stores=stores,
        fleet=fleet,
        horizon=horizon,
        pumped=pumped,
        pumping_limits=pumping_limits,
        pumping_mode=pumping_mode,
    )
    generates_in_mode: Sequence[models.Row] = rules.generates_in_mode(
        stores=stores,
        fleet=fleet,
        horizon=horizon,
        output=output,
        pumping_mode=pumping_mode,
    )
    reservoir_balance: Sequence[models.Row] = rules.reservoir_balance(
        stores=stores,
        horizon=horizon,
        stored=stored,
        pumped=pumped,
        output=output,
    )
    above_minimum_level: Sequence[models.Row] = rules.above_minimum_level(
        stores=stores,
        horizon=horizon,
        stored=stored,
        level_excess=level_excess,
    )
    below_maximum_level: Sequence[models.Row] = rules.below_maximum_level(
        stores=stores,
        horizon=horizon,
        stored=stored,
        level_excess=level_excess,
    )
    meets_target: Sequence[models.Row] = rules.meets_target(
        targets=targets,
        stored=stored,
        target_deficit=target_deficit,
    )
    band_limit: Sequence[models.Row] = rules.band_limit(
        fleet=fleet,
        in_band=in_band,
        on=on,
        started=started,
        stopped=stopped,
    )
    running_cost: models.Term = rules.running_cost(fleet=fleet, on=on, in_band=in_band)
    switching_cost: models.Term = rules.switching_cost(fleet=fleet, stopped=stopped, started_as=started_as)
    return models.Model(
        records.Solution,
        variables={
            "output": output,
            "on": on,
            "started": started,
            "stopped": stopped,
            "started_as": started_as,
            "in_band": in_band,
            "shortfall": shortfall,
            "surplus": surplus,
            "energy_excess": energy_excess,
            "ramp_excess": ramp_excess,
            "pumped": pumped,
            "pumping_mode": pumping_mode,
            "stored": stored,
            "level_excess": level_excess,
            "target_deficit": target_deficit,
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
            "stops_in_time": stops_in_time,
            "one_kind": one_kind,
            "warm_enough": warm_enough,
            "cold_enough": cold_enough,
            "made_of_bands": made_of_bands,
        },
        own={
            "demand_balance": demand_balance,
            "within_energy_limit": within_energy_limit,
            "within_link_ramp": within_link_ramp,
            "pumps_while_on": pumps_while_on,
            "pumps_in_mode": pumps_in_mode,
            "generates_in_mode": generates_in_mode,
            "reservoir_balance": reservoir_balance,
            "above_minimum_level": above_minimum_level,
            "below_maximum_level": below_maximum_level,
            "meets_target": meets_target,
        },
        implied={"band_limit": band_limit},
        objective=(
            horizon.TPD * running_cost
            + switching_cost
            + shortfall_cost * models.total(shortfall)
            + surplus_cost * models.total(surplus)
            + (
                limit_cost
                * (
                    models.total(energy_excess)
                    + models.total(target_deficit)
                    + models.total(models.total(each) for each in [*ramp_excess, *level_excess])
                )
            )
        ),
    )


def commitment(
    rules: Rules,
    *,
    schedule_model: models.Model[records.Solution],
    gap: Number,
    time_limit: Number | None,
) -> records.Solution:
    """Unit commitment (sem-msp.unit-commitment).

    Step 1 finds who runs, and each reservoir's mode, to within the gap.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.23A.
    """
    return models.solve(schedule_model, gap, time_limit)


def dispatch(
    rules: Rules,
    *,
    schedule_model: models.Model[records.Solution],
    commitment: records.Solution,
) -> records.Solution:
    """Economic dispatch (sem-msp.economic-dispatch).

    Step 2 takes that commitment as given, and finds the least-cost quantities.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.23B.1.
    """
    return models.solve(models.fixed(schedule_model, commitment))


def bounded(rules: Rules, *, price: Number, PCAP: Number, PFLOOR: Number) -> Number:
    """Price within the floor and cap (sem-msp.bounded-price).

    No lower than the floor, and no higher than the cap.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.23B.6.
    """
    if not (PFLOOR <= PCAP):
        raise fn.InputError("PFLOOR", "is above PCAP")
    return max(PFLOOR, min(PCAP, price))


def lowest_prices(
    rules: Rules,
    *,
    TPCOUNT: int,
    schedule_model: models.Model[records.Solution],
    commitment: records.Solution,
    PFLOOR: Number,
    TPD: Number,
    PCAP: Number,
) -> Sequence[Number]:
    """Least Shadow Price (sem-msp.lowest-prices).

    What the dispatch would save per MWh if demand were a little lower.

    Appendix N: Operation of the MSP Software, N.23B.6.
    Readings: MSP-5.
    """
    rates: Sequence[Number | None] = models.saving_of_less(
        models.fixed(schedule_model, commitment),
        "demand_balance",
    )
    return [
        PFLOOR if rate is None else rules.bounded(price=fn.divide(rate, TPD), PCAP=PCAP, PFLOOR=PFLOOR)
        for h in range(TPCOUNT)
        for rate in [fn.item(rates, h)]
    ]


def highest_prices(
    rules: Rules,
    *,
    TPCOUNT: int,
    schedule_model: models.Model[records.Solution],
    commitment: records.Solution,
    PCAP: Number,
    TPD: Number,
    PFLOOR: Number,
) -> Sequence[Number]:
    """Greatest Shadow Price (sem-msp.highest-prices).

    What the dispatch would cost per MWh if demand were a little higher.

    Appendix N: Operation of the MSP Software, N.23B.6.
    Readings: MSP-5.
    """
    rates: Sequence[Number | None] = models.cost_of_more(
        models.fixed(schedule_model, commitment),
        "demand_balance",
    )
    return [
        PCAP if rate is None else rules.bounded(price=fn.divide(rate, TPD), PCAP=PCAP, PFLOOR=PFLOOR)
        for h in range(TPCOUNT)
        for rate in [fn.item(rates, h)]
    ]


def shadow_prices(rules: Rules, *, lowest_prices: Sequence[Number]) -> Sequence[Number]:
    """Shadow Prices (sem-msp.shadow-prices).

    The cost of the last unit of demand, which is the lower end of what is allowed.

    Appendix N: Operation of the MSP Software, N.23B.6.
    Appendix N: Operation of the MSP Software, N.3.
    Readings: MSP-5.
    """
    return lowest_prices
