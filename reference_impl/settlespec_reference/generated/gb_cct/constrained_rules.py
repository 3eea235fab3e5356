"""GB Constraint Cost Target: constrained.

Generated from rules/gb_cct. Do not edit.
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


def line_limit(rules: Rules) -> Number:
    """Limit of a line (gb-cct.line-limit).

    So large that only boundaries bind.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.9.
    """
    return 99999


def line_flow(rules: Rules, *, day: records.Day) -> Sequence[Sequence[models.Term]]:
    """Flow on a line (gb-cct.line-flow).

    No law of physics shares flows among lines.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.9.
    """
    return [
        [
            models.variable(
                [name, " at ", fn.format_instant(t.time)],
                -rules.line_limit(),
                rules.line_limit(),
                tolerance=fn.exact("0.001"),
            )
            for t in day.periods
        ]
        for name in day.grid.lines
    ]


def nodal_balance(
    rules: Rules,
    *,
    day: records.Day,
    net_output: Sequence[Sequence[models.Term]],
    line_flow: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Balance at a node (gb-cct.nodal-balance).

    Generation less the node's share of demand leaves on its lines. The first node's balance follows
    from the others.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.15.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.17.
    """
    return [
        models.equal(
            models.total(fn.item(fn.item(net_output, n), t.h) for n in k.units) - k.share * t.demand,
            models.total(w.coefficient * fn.item(fn.item(line_flow, w.n), t.h) for w in k.lines),
            [k.node, " at ", fn.format_instant(t.time)],
        )
        for k in day.grid.nodes
        if k.n > 0
        for t in day.periods
    ]


def flow(rules: Rules, *, day: records.Day) -> Sequence[Sequence[models.Term]]:
    """Flow across a boundary (gb-cct.flow).

    Positive in the direction of export.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    """
    return [
        [
            models.variable(
                [b.boundary, " at ", fn.format_instant(t.time)],
                None,
                None,
                tolerance=fn.exact("0.01"),
            )
            for t in day.periods
        ]
        for b in day.grid.boundaries
    ]


def boundary_sum(
    rules: Rules,
    *,
    day: records.Day,
    flow: Sequence[Sequence[models.Term]],
    line_flow: Sequence[Sequence[models.Term]],
    net_output: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """What a boundary adds up (gb-cct.boundary-sum).

    Its lines' flows and its units' net outputs, each at its coefficient.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.12.
    """
    return [
        models.equal(
            fn.item(fn.item(flow, b.n), t.h),
            models.total(w.coefficient * fn.item(fn.item(line_flow, w.n), t.h) for w in b.lines)
            + models.total(w.coefficient * fn.item(fn.item(net_output, w.n), t.h) for w in b.units),
            [b.boundary, " at ", fn.format_instant(t.time)],
        )
        for b in day.grid.boundaries
        for t in day.periods
    ]


def the_export_limit(
    rules: Rules,
    *,
    day: records.Day,
    flow: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Export limit (gb-cct.export-limit).

    Flow in the boundary's direction is within its limit.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.8.
    """
    return [
        models.at_most(
            fn.item(fn.item(flow, b.n), t.h),
            limit,
            [b.boundary, " at ", fn.format_instant(t.time)],
        )
        for b in day.grid.boundaries
        for t in day.periods
        for limit in [fn.item(t.limits, b.n).export_limit]
        if limit is not None
    ]


def the_import_limit(
    rules: Rules,
    *,
    day: records.Day,
    flow: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Import limit (gb-cct.import-limit).

    Flow against the boundary's direction is within its limit.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.8.
    """
    return [
        models.at_most(
            -fn.item(fn.item(flow, b.n), t.h),
            limit,
            [b.boundary, " at ", fn.format_instant(t.time)],
        )
        for b in day.grid.boundaries
        for t in day.periods
        for limit in [fn.item(t.limits, b.n).import_limit]
        if limit is not None
    ]


def the_running_rule(
    rules: Rules,
    *,
    day: records.Day,
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Units kept on (gb-cct.logical-rule).

    Enough of a rule's units are generating.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.24.
    """
    return [
        models.at_least(
            models.total(fn.item(fn.item(on, n), t.h) for n in r.units),
            fn.item(t.units_needed, r.n),
            [r.rule, " at ", fn.format_instant(t.time)],
        )
        for r in day.grid.logical_rules
        for t in day.periods
    ]


def constrained_run(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    fleet: Sequence[records.Plant],
    bands: Sequence[Sequence[records.Bands]],
) -> models.Model[records.BalancedSolution]:
    """The constrained run (gb-cct.constrained-run).

    Moves the first run's schedule to one that the network can carry, at the least cost of bids and
    offers.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.8.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.2.
    The Statement of the Constraint Cost Target Modelling Methodology, 1.9.
    Readings: CCT-7, CCT-9, CCT-11.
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
    line_flow: Sequence[Sequence[models.Term]] = rules.line_flow(day=day)
    flow: Sequence[Sequence[models.Term]] = rules.flow(day=day)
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
    nodal_balance: Sequence[models.Row] = rules.nodal_balance(
        day=day,
        net_output=net_output,
        line_flow=line_flow,
    )
    boundary_sum: Sequence[models.Row] = rules.boundary_sum(
        day=day,
        flow=flow,
        line_flow=line_flow,
        net_output=net_output,
    )
    the_export_limit: Sequence[models.Row] = rules.the_export_limit(day=day, flow=flow)
    the_import_limit: Sequence[models.Row] = rules.the_import_limit(day=day, flow=flow)
    the_running_rule: Sequence[models.Row] = rules.the_running_rule(day=day, on=on)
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
        records.BalancedSolution,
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
            "line_flow": line_flow,
            "flow": flow,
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
            "nodal_balance": nodal_balance,
            "boundary_sum": boundary_sum,
        },
        own={
            "the_export_limit": the_export_limit,
            "the_import_limit": the_import_limit,
            "the_running_rule": the_running_rule,
        },
        implied={},
        objective=balancing_cost + drawing_cost,
    )


def overload(rules: Rules, *, day: records.Day) -> Sequence[Sequence[models.Term]]:
    """Overload (gb-cct.overload).

    The extent of congestion under a dispatch that is already settled.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return [
        [models.variable([b.boundary, " at ", fn.format_instant(t.time)], 0, None) for t in day.periods]
        for b in day.grid.boundaries
    ]


def overload_covers_flow(
    rules: Rules,
    *,
    day: records.Day,
    flow: Sequence[Sequence[models.Term]],
    overload: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Flow beyond a limit (gb-cct.overload-covers-flow).

    The overload is at least the excess in either direction.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return [
        models.at_most(
            sign * fn.item(fn.item(flow, b.n), t.h) - fn.item(fn.item(overload, b.n), t.h),
            limit,
            [b.boundary, " at ", fn.format_instant(t.time)],
        )
        for b in day.grid.boundaries
        for t in day.periods
        for sign in [1, -1]
        for limit in [
            fn.item(t.limits, b.n).export_limit if sign > 0 else fn.item(t.limits, b.n).import_limit,
        ]
        if limit is not None
    ]


def routing(
    rules: Rules,
    *,
    day: records.Day,
    net_output: Sequence[Sequence[models.Term]],
) -> models.Model[records.Routes]:
    """Routing a dispatch (gb-cct.routing).

    Finds line flows for given outputs. Only a boundary that does not cut the network in two leaves any
    choice.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.9.
    """
    line_flow: Sequence[Sequence[models.Term]] = rules.line_flow(day=day)
    flow: Sequence[Sequence[models.Term]] = rules.flow(day=day)
    overload: Sequence[Sequence[models.Term]] = rules.overload(day=day)
    nodal_balance: Sequence[models.Row] = rules.nodal_balance(
        day=day,
        net_output=net_output,
        line_flow=line_flow,
    )
    boundary_sum: Sequence[models.Row] = rules.boundary_sum(
        day=day,
        flow=flow,
        line_flow=line_flow,
        net_output=net_output,
    )
    overload_covers_flow: Sequence[models.Row] = rules.overload_covers_flow(
        day=day,
        flow=flow,
        overload=overload,
    )
    return models.Model(
        records.Routes,
        variables={"line_flow": line_flow, "flow": flow, "overload": overload},
        included={"nodal_balance": nodal_balance, "boundary_sum": boundary_sum},
        own={"overload_covers_flow": overload_covers_flow},
        implied={},
        objective=models.total(models.total(each) for each in overload),
    )


def routed(rules: Rules, *, day: records.Day, dispatch: records.Dispatch) -> records.Routes:
    """Flows of a dispatch (gb-cct.routed).

    The flows with the least overload.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return models.solve(
        rules.routing(
            day=day,
            net_output=[
                [
                    fn.item(fn.item(dispatch.output, u.n), t.h)
                    - fn.item(fn.item(dispatch.pump_load, u.n), t.h)
                    for t in u.periods
                ]
                for u in day.units
            ],
        ),
    )


def constrained(
    rules: Rules,
    *,
    day: records.Day,
    dispatch: records.Dispatch,
) -> Sequence[records.Constrained]:
    """Schedule of the constrained run (gb-cct.constrained-schedule).

    Each unit's output and pump load.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return [
        records.Constrained(
            time=t.time,
            unit=u.generator.unit,
            output=fn.item(fn.item(dispatch.output, u.n), t.h),
            pump_load=fn.item(fn.item(dispatch.pump_load, u.n), t.h),
        )
        for u in day.units
        for t in u.periods
    ]


def inertia(rules: Rules, *, day: records.Day, dispatch: records.Dispatch) -> Sequence[records.Inertia]:
    """Inertia of the constrained run (gb-cct.inertia).

    The sum over the units that are generating.

    The Statement of the Constraint Cost Target Modelling Methodology, 7.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.17.
    Readings: CCT-20.
    """
    return [
        records.Inertia(
            time=t.time,
            generator_inertia=sum(
                u.generator.inertia
                for u in day.units
                if fn.item(fn.item(dispatch.output, u.n), t.h) > 0
            ),
        )
        for t in day.periods
    ]
