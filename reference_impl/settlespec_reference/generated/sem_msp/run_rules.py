"""SEM market schedule and price: run.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def gap_reached(rules: Rules, *, cost: Number, bound: Number) -> Number:
    """Gap reached (sem-msp.gap-reached).

    How nearly the commitment is proved least.

    Appendix N: Operation of the MSP Software, N.23A.1.
    """
    return fn.divide(cost - bound, max(fn.magnitude(cost), fn.magnitude(bound))) if cost > bound else 0


def calculate_run(
    rules: Rules,
    *,
    run_type: str,
    day_start: Instant,
    TPD: Number,
    day_periods: int | None,
    overlap_periods: int | None,
    PCAP: Number,
    PFLOOR: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    shortfall_cost: Number,
    surplus_cost: Number,
    limit_cost: Number,
    tie_breaking_adder: Number,
    seed: int,
    gap: Number,
    time_limit: Number | None,
    units: Sequence[records.Unit],
    offers: Sequence[records.Offer],
    ramps: Sequence[records.RampStep],
    dwells: Sequence[records.Dwell],
    profiles: Sequence[records.PeriodValue],
    outturn: Sequence[records.Declared],
    metered: Sequence[records.Metered],
    demand: Sequence[records.SystemPeriod],
    interconnectors: Sequence[records.Interconnector],
    reservoirs: Sequence[records.Reservoir],
    opening_units: Sequence[records.UnitState],
    opening_reservoirs: Sequence[records.ReservoirState],
) -> dict[str, Any]:
    """Market schedule and System Marginal Price (sem-msp.run).

    One run of the MSP Software, from a day's offers to its quantities, its prices and the next day's
    opening state.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.40.
    Readings: MSP-4, MSP-5, MSP-14, MSP-15.
    """
    if not (PFLOOR <= PCAP):
        raise fn.InputError("PFLOOR", "is above PCAP")
    TPCOUNT: int = rules.TPCOUNT(day_start=day_start, TPD=TPD, day_periods=day_periods)
    horizon_periods: int = rules.horizon_periods(TPCOUNT=TPCOUNT, overlap_periods=overlap_periods, TPD=TPD)
    outturn_periods: int = rules.outturn_periods(run_type=run_type, horizon_periods=horizon_periods, TPD=TPD)
    horizon: records.Horizon = rules.horizon(
        run_type=run_type,
        day_start=day_start,
        TPD=TPD,
        TPCOUNT=TPCOUNT,
        horizon_periods=horizon_periods,
        outturn_periods=outturn_periods,
    )
    submissions: Sequence[records.Submission] = rules.submissions(
        offers=offers,
        units=units,
        ramps=ramps,
        dwells=dwells,
        profiles=profiles,
        outturn=outturn,
        metered=metered,
        opening_units=opening_units,
        horizon=horizon,
        demand=demand,
        PFLOOR=PFLOOR,
        PCAP=PCAP,
    )
    makers: Sequence[records.Submission] = rules.makers(submissions=submissions)
    tied_offers: Sequence[records.Offer] = rules.tied_offers(
        makers=makers,
        tie_breaking_adder=tie_breaking_adder,
    )
    tie_breaks: Sequence[records.TieBreak] = rules.tie_breaks(tied_offers=tied_offers, seed=seed)
    offered_fleet: Sequence[records.Plant] = rules.offered_fleet(
        makers=makers,
        horizon=horizon,
        tie_breaks=tie_breaks,
        tie_breaking_adder=tie_breaking_adder,
    )
    concessions: Sequence[Sequence[records.Concession]] = rules.concessions(offered_fleet=offered_fleet)
    fleet: Sequence[records.Plant] = rules.fleet(offered_fleet=offered_fleet, concessions=concessions)
    schedule_demand: Sequence[Number] = rules.schedule_demand(
        horizon=horizon,
        demand=demand,
        submissions=submissions,
    )
    pumping_limits: Sequence[Sequence[Number]] = rules.pumping_limits(makers=makers, horizon=horizon)
    allowances: Sequence[records.Allowance] = rules.allowances(makers=makers, horizon=horizon)
    links: Sequence[records.Link] = rules.links(makers=makers, interconnectors=interconnectors)
    stores: Sequence[records.Store] = rules.stores(
        makers=makers,
        reservoirs=reservoirs,
        opening_reservoirs=opening_reservoirs,
    )
    targets: Sequence[records.Target] = rules.targets(reservoirs=reservoirs, horizon=horizon)
    schedule_model: models.Model[records.Solution] = rules.schedule_model(
        fleet=fleet,
        horizon=horizon,
        schedule_demand=schedule_demand,
        pumping_limits=pumping_limits,
        allowances=allowances,
        links=links,
        stores=stores,
        targets=targets,
        shortfall_cost=shortfall_cost,
        surplus_cost=surplus_cost,
        limit_cost=limit_cost,
    )
    commitment: records.Solution = rules.commitment(
        schedule_model=schedule_model,
        gap=gap,
        time_limit=time_limit,
    )
    lowest_prices: Sequence[Number] = rules.lowest_prices(
        TPCOUNT=TPCOUNT,
        schedule_model=schedule_model,
        commitment=commitment,
        PFLOOR=PFLOOR,
        TPD=TPD,
        PCAP=PCAP,
    )
    shadow_prices: Sequence[Number] = rules.shadow_prices(lowest_prices=lowest_prices)
    dispatch: records.Solution = rules.dispatch(schedule_model=schedule_model, commitment=commitment)
    horizon_schedule: Sequence[records.Scheduled] = rules.horizon_schedule(fleet=fleet, dispatch=dispatch)
    schedule: Sequence[records.Scheduled] = rules.schedule(horizon_schedule=horizon_schedule, TPCOUNT=TPCOUNT)
    overlap_schedule: Sequence[records.Scheduled] = rules.overlap_schedule(
        horizon_schedule=horizon_schedule,
        TPCOUNT=TPCOUNT,
    )
    unit_schedules: Sequence[Sequence[records.Scheduled]] = rules.unit_schedules(
        schedule=schedule,
        overlap_schedule=overlap_schedule,
        makers=makers,
    )
    given_on: Sequence[Sequence[int]] = rules.given_on(makers=makers, unit_schedules=unit_schedules)
    given_starts: Sequence[Sequence[int]] = rules.given_starts(fleet=fleet, given_on=given_on)
    given_start_kinds: Sequence[Sequence[Sequence[int]]] = rules.given_start_kinds(
        fleet=fleet,
        given_on=given_on,
    )
    quantities: Sequence[Sequence[Number]] = rules.quantities(unit_schedules=unit_schedules)
    runs: Sequence[records.Run] = rules.runs(
        fleet=fleet,
        makers=makers,
        opening_units=opening_units,
        TPCOUNT=TPCOUNT,
        given_starts=given_starts,
        given_on=given_on,
        given_start_kinds=given_start_kinds,
        quantities=quantities,
        shadow_prices=shadow_prices,
        TPD=TPD,
    )
    operations: Sequence[records.Operation] = rules.operations(
        fleet=fleet,
        runs=runs,
        TPCOUNT=TPCOUNT,
        quantities=quantities,
    )
    REVMIN: Number = rules.REVMIN(TPD=TPD, shadow_prices=shadow_prices, operations=operations)
    UPLIFT: Sequence[Number] = rules.UPLIFT(
        TPD=TPD,
        alpha=alpha,
        beta=beta,
        delta=delta,
        shadow_prices=shadow_prices,
        operations=operations,
        REVMIN=REVMIN,
    )
    SMP: Sequence[Number] = rules.SMP(shadow_prices=shadow_prices, UPLIFT=UPLIFT, PCAP=PCAP, PFLOOR=PFLOOR)
    nominations: Sequence[records.Scheduled] = rules.nominations(
        schedule=schedule,
        units=units,
        run_type=run_type,
    )
    storage: Sequence[records.StoragePeriod] = rules.storage(
        stores=stores,
        horizon=horizon,
        dispatch=dispatch,
    )
    violations: Sequence[records.Violation] = rules.violations(
        horizon=horizon,
        dispatch=dispatch,
        allowances=allowances,
        links=links,
        stores=stores,
        targets=targets,
    )
    cost: Number = dispatch.objective
    bound: Number = min(commitment.bound, dispatch.objective)
    gap_reached: Number = rules.gap_reached(cost=cost, bound=bound)
    closing_units: Sequence[records.UnitState] = rules.closing_units(
        fleet=fleet,
        given_on=given_on,
        TPCOUNT=TPCOUNT,
        quantities=quantities,
        runs=runs,
        run_type=run_type,
    )
    closing_reservoirs: Sequence[records.ReservoirState] = rules.closing_reservoirs(
        storage=storage,
        TPCOUNT=TPCOUNT,
    )
    lost_costs: Sequence[records.UnitState] = rules.lost_costs(opening_units=opening_units, schedule=schedule)
    unused_data: Sequence[str] = rules.unused_data(profiles=profiles, outturn=outturn, run_type=run_type)
    unpaid: Sequence[str] = rules.unpaid(operations=operations)
    warnings: Sequence[str] = rules.warnings(
        commitment=commitment,
        dispatch=dispatch,
        violations=violations,
        fleet=fleet,
        concessions=concessions,
        lost_costs=lost_costs,
        unused_data=unused_data,
        unpaid=unpaid,
    )
    return {
        "SMP": SMP,
        "shadow_prices": shadow_prices,
        "UPLIFT": UPLIFT,
        "REVMIN": REVMIN,
        "schedule_demand": schedule_demand,
        "schedule": schedule,
        "overlap_schedule": overlap_schedule,
        "nominations": nominations,
        "storage": storage,
        "violations": violations,
        "tie_breaks": tie_breaks,
        "runs": runs,
        "cost": cost,
        "bound": bound,
        "gap_reached": gap_reached,
        "closing_units": closing_units,
        "closing_reservoirs": closing_reservoirs,
        "warnings": warnings,
    }


def calculate_run__invariants(
    rules: Rules,
    *,
    run_type: str,
    day_start: Instant,
    TPD: Number,
    day_periods: int | None,
    overlap_periods: int | None,
    PCAP: Number,
    PFLOOR: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    shortfall_cost: Number,
    surplus_cost: Number,
    limit_cost: Number,
    tie_breaking_adder: Number,
    seed: int,
    gap: Number,
    time_limit: Number | None,
    units: Sequence[records.Unit],
    offers: Sequence[records.Offer],
    ramps: Sequence[records.RampStep],
    dwells: Sequence[records.Dwell],
    profiles: Sequence[records.PeriodValue],
    outturn: Sequence[records.Declared],
    metered: Sequence[records.Metered],
    demand: Sequence[records.SystemPeriod],
    interconnectors: Sequence[records.Interconnector],
    reservoirs: Sequence[records.Reservoir],
    opening_units: Sequence[records.UnitState],
    opening_reservoirs: Sequence[records.ReservoirState],
    SMP: Sequence[Number],
    shadow_prices: Sequence[Number],
    UPLIFT: Sequence[Number],
    REVMIN: Number,
    schedule_demand: Sequence[Number],
    schedule: Sequence[records.Scheduled],
    overlap_schedule: Sequence[records.Scheduled],
    nominations: Sequence[records.Scheduled],
    storage: Sequence[records.StoragePeriod],
    violations: Sequence[records.Violation],
    tie_breaks: Sequence[records.TieBreak],
    runs: Sequence[records.Run],
    cost: Number,
    bound: Number,
    gap_reached: Number,
    closing_units: Sequence[records.UnitState],
    closing_reservoirs: Sequence[records.ReservoirState],
    warnings: Sequence[str],
) -> None:
    """What every result of sem-msp.run satisfies."""
    TPCOUNT: int = rules.TPCOUNT(day_start=day_start, TPD=TPD, day_periods=day_periods)
    horizon_periods: int = rules.horizon_periods(TPCOUNT=TPCOUNT, overlap_periods=overlap_periods, TPD=TPD)
    outturn_periods: int = rules.outturn_periods(run_type=run_type, horizon_periods=horizon_periods, TPD=TPD)
    horizon: records.Horizon = rules.horizon(
        run_type=run_type,
        day_start=day_start,
        TPD=TPD,
        TPCOUNT=TPCOUNT,
        horizon_periods=horizon_periods,
        outturn_periods=outturn_periods,
    )
    submissions: Sequence[records.Submission] = rules.submissions(
        offers=offers,
        units=units,
        ramps=ramps,
        dwells=dwells,
        profiles=profiles,
        outturn=outturn,
        metered=metered,
        opening_units=opening_units,
        horizon=horizon,
        demand=demand,
        PFLOOR=PFLOOR,
        PCAP=PCAP,
    )
    makers: Sequence[records.Submission] = rules.makers(submissions=submissions)
    offered_fleet: Sequence[records.Plant] = rules.offered_fleet(
        makers=makers,
        horizon=horizon,
        tie_breaks=tie_breaks,
        tie_breaking_adder=tie_breaking_adder,
    )
    concessions: Sequence[Sequence[records.Concession]] = rules.concessions(offered_fleet=offered_fleet)
    fleet: Sequence[records.Plant] = rules.fleet(offered_fleet=offered_fleet, concessions=concessions)
    unit_schedules: Sequence[Sequence[records.Scheduled]] = rules.unit_schedules(
        schedule=schedule,
        overlap_schedule=overlap_schedule,
        makers=makers,
    )
    quantities: Sequence[Sequence[Number]] = rules.quantities(unit_schedules=unit_schedules)
    operations: Sequence[records.Operation] = rules.operations(
        fleet=fleet,
        runs=runs,
        TPCOUNT=TPCOUNT,
        quantities=quantities,
    )
    fn.refuse(
        fn.InvariantError("Every relevant run with output recovers its cost, before the cap.")
        for run in operations
        if sum(run.MSQ) > 0
        if not (
            sum(
                (fn.item(UPLIFT, h) + fn.item(shadow_prices, h)) * fn.item(run.MSQ, h) * TPD
                for h in range(len(UPLIFT))
            )
            >= run.CR - rules.money_tolerance()
        )
    )


def calculate_run__judge(
    rules: Rules,
    *,
    run_type: str,
    day_start: Instant,
    TPD: Number,
    day_periods: int | None,
    overlap_periods: int | None,
    PCAP: Number,
    PFLOOR: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    shortfall_cost: Number,
    surplus_cost: Number,
    limit_cost: Number,
    tie_breaking_adder: Number,
    seed: int,
    gap: Number,
    time_limit: Number | None,
    units: Sequence[records.Unit],
    offers: Sequence[records.Offer],
    ramps: Sequence[records.RampStep],
    dwells: Sequence[records.Dwell],
    profiles: Sequence[records.PeriodValue],
    outturn: Sequence[records.Declared],
    metered: Sequence[records.Metered],
    demand: Sequence[records.SystemPeriod],
    interconnectors: Sequence[records.Interconnector],
    reservoirs: Sequence[records.Reservoir],
    opening_units: Sequence[records.UnitState],
    opening_reservoirs: Sequence[records.ReservoirState],
    SMP: Sequence[Number],
    shadow_prices: Sequence[Number],
    UPLIFT: Sequence[Number],
    REVMIN: Number,
    schedule_demand: Sequence[Number],
    schedule: Sequence[records.Scheduled],
    overlap_schedule: Sequence[records.Scheduled],
    nominations: Sequence[records.Scheduled],
    storage: Sequence[records.StoragePeriod],
    violations: Sequence[records.Violation],
    tie_breaks: Sequence[records.TieBreak],
    runs: Sequence[records.Run],
    cost: Number,
    bound: Number,
    closing_units: Sequence[records.UnitState],
    closing_reservoirs: Sequence[records.ReservoirState],
) -> Sequence[models.Finding]:
    """What is wrong with an answer to sem-msp.run: the findings of the first test that it fails."""
    TPCOUNT: int = rules.TPCOUNT(day_start=day_start, TPD=TPD, day_periods=day_periods)
    horizon_periods: int = rules.horizon_periods(TPCOUNT=TPCOUNT, overlap_periods=overlap_periods, TPD=TPD)
    outturn_periods: int = rules.outturn_periods(run_type=run_type, horizon_periods=horizon_periods, TPD=TPD)
    horizon: records.Horizon = rules.horizon(
        run_type=run_type,
        day_start=day_start,
        TPD=TPD,
        TPCOUNT=TPCOUNT,
        horizon_periods=horizon_periods,
        outturn_periods=outturn_periods,
    )
    findings = (
        [
            models.Finding(
                "schedule_demand",
                fn.format_number(horizon.length) + " values",
                fn.format_number(len(schedule_demand)),
                clause="N.2",
            ),
        ]
        if not (len(schedule_demand) == horizon.length)
        else []
    )
    if findings:
        return findings
    submissions: Sequence[records.Submission] = rules.submissions(
        offers=offers,
        units=units,
        ramps=ramps,
        dwells=dwells,
        profiles=profiles,
        outturn=outturn,
        metered=metered,
        opening_units=opening_units,
        horizon=horizon,
        demand=demand,
        PFLOOR=PFLOOR,
        PCAP=PCAP,
    )
    demand_due: Sequence[Number] = rules.schedule_demand(
        horizon=horizon,
        demand=demand,
        submissions=submissions,
    )
    findings = [
        models.Finding(
            "schedule_demand[" + fn.format_number(h) + "]",
            fn.format_number(fn.item(demand_due, h)),
            fn.format_number(fn.item(schedule_demand, h)),
            clause="N.6",
        )
        for h in range(horizon.outturn)
        if not (fn.magnitude(fn.item(schedule_demand, h) - fn.item(demand_due, h)) <= rules.power_tolerance())
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "schedule_demand[" + fn.format_number(h) + "]",
            fn.format_number(fn.item(demand_due, h)),
            fn.format_number(fn.item(schedule_demand, h)),
            clause="N.15",
        )
        for h in range(horizon.outturn, horizon.length)
        if not (fn.magnitude(fn.item(schedule_demand, h) - fn.item(demand_due, h)) <= rules.power_tolerance())
    ]
    if findings:
        return findings
    makers: Sequence[records.Submission] = rules.makers(submissions=submissions)
    unit_schedules: Sequence[Sequence[records.Scheduled]] = rules.unit_schedules(
        schedule=schedule,
        overlap_schedule=overlap_schedule,
        makers=makers,
    )
    findings = (
        [
            models.Finding(
                "schedule",
                "a row for each price maker in periods 1 to "
                + fn.format_number(TPCOUNT)
                + ", and in overlap_schedule up to period "
                + fn.format_number(horizon.length),
                fn.format_number(len(schedule))
                + " and "
                + fn.format_number(len(overlap_schedule))
                + " rows, which are not those",
                clause="N.22",
            ),
        ]
        if not (
            len(schedule) == len(makers) * TPCOUNT
            and len(overlap_schedule) == len(makers) * (horizon.length - TPCOUNT)
            and all(row.period <= TPCOUNT for row in schedule)
            and all(
                len(rows) == horizon.length
                and all(fn.item(rows, h).period == h + 1 for h in range(len(rows)))
                for rows in unit_schedules
            )
        )
        else []
    )
    if findings:
        return findings
    stores: Sequence[records.Store] = rules.stores(
        makers=makers,
        reservoirs=reservoirs,
        opening_reservoirs=opening_reservoirs,
    )
    findings = (
        [
            models.Finding(
                "storage",
                "a row for each reservoir in periods 1 to " + fn.format_number(horizon.length),
                fn.format_number(len(storage)) + " rows, which are not those",
                clause="N.23A.3.g",
            ),
        ]
        if not (
            len(storage) == len(stores) * horizon.length
            and all(
                row.period <= horizon.length and row.reservoir in [s.name for s in stores]
                for row in storage
            )
        )
        else []
    )
    if findings:
        return findings
    tied_offers: Sequence[records.Offer] = rules.tied_offers(
        makers=makers,
        tie_breaking_adder=tie_breaking_adder,
    )
    findings = (
        [
            models.Finding(
                "tie_breaks",
                "a draw from 0 to 1 for each of the " + fn.format_number(len(tied_offers)) + " tied pairs",
                fn.format_number(len(tie_breaks)) + " rows, which are not those",
                clause="N.21H",
            ),
        ]
        if not (
            len(tie_breaks) == len(tied_offers)
            and all(
                any(
                    t.unit == row.unit
                    and t.pair == row.pair
                    and (0 <= t.draw and t.draw <= 1)
                    and rules.period_key(pair_period=t.period) == rules.period_key(pair_period=row.period)
                    for t in tie_breaks
                )
                for row in tied_offers
            )
        )
        else []
    )
    if findings:
        return findings
    offered_fleet: Sequence[records.Plant] = rules.offered_fleet(
        makers=makers,
        horizon=horizon,
        tie_breaks=tie_breaks,
        tie_breaking_adder=tie_breaking_adder,
    )
    concessions: Sequence[Sequence[records.Concession]] = rules.concessions(offered_fleet=offered_fleet)
    fleet: Sequence[records.Plant] = rules.fleet(offered_fleet=offered_fleet, concessions=concessions)
    pumping_limits: Sequence[Sequence[Number]] = rules.pumping_limits(makers=makers, horizon=horizon)
    allowances: Sequence[records.Allowance] = rules.allowances(makers=makers, horizon=horizon)
    links: Sequence[records.Link] = rules.links(makers=makers, interconnectors=interconnectors)
    targets: Sequence[records.Target] = rules.targets(reservoirs=reservoirs, horizon=horizon)
    schedule_model: models.Model[records.Solution] = rules.schedule_model(
        fleet=fleet,
        horizon=horizon,
        schedule_demand=demand_due,
        pumping_limits=pumping_limits,
        allowances=allowances,
        links=links,
        stores=stores,
        targets=targets,
        shortfall_cost=shortfall_cost,
        surplus_cost=surplus_cost,
        limit_cost=limit_cost,
    )
    quantities: Sequence[Sequence[Number]] = rules.quantities(unit_schedules=unit_schedules)
    given_output: Sequence[Sequence[Number]] = rules.given_output(makers=makers, quantities=quantities)
    given_on: Sequence[Sequence[int]] = rules.given_on(makers=makers, unit_schedules=unit_schedules)
    given_starts: Sequence[Sequence[int]] = rules.given_starts(fleet=fleet, given_on=given_on)
    given_stops: Sequence[Sequence[int]] = rules.given_stops(fleet=fleet, given_on=given_on)
    given_start_kinds: Sequence[Sequence[Sequence[int]]] = rules.given_start_kinds(
        fleet=fleet,
        given_on=given_on,
    )
    given_bands: Sequence[Sequence[Sequence[Number]]] = rules.given_bands(
        fleet=fleet,
        given_on=given_on,
        given_output=given_output,
    )
    answered: records.Solution = rules.answered(
        given_output=given_output,
        given_on=given_on,
        given_starts=given_starts,
        given_stops=given_stops,
        given_start_kinds=given_start_kinds,
        given_bands=given_bands,
        horizon=horizon,
        violations=violations,
        allowances=allowances,
        links=links,
        quantities=quantities,
        pumping_limits=pumping_limits,
        storage=storage,
        stores=stores,
        targets=targets,
    )
    findings = models.breaches(schedule_model, answered)
    if findings:
        return findings
    priced: Number = (
        sum([*answered.shortfall, *answered.surplus, *answered.energy_excess, *answered.target_deficit])
        + sum(sum(each) for each in [*answered.ramp_excess, *answered.level_excess])
    )
    findings = (
        [
            models.Finding(
                "violations",
                "only constraints that this run has",
                fn.format_number(sum(fn.magnitude(row.amount) for row in violations) - priced)
                + " MWh of others",
                clause="N.23A.4",
            ),
        ]
        if not (sum(fn.magnitude(row.amount) for row in violations) <= priced + rules.energy_tolerance())
        else []
    )
    if findings:
        return findings
    spent: Number = models.objective(schedule_model, answered)
    rounding: Number = models.leeway(schedule_model, answered) + rules.money_tolerance()
    findings = (
        [
            models.Finding(
                "cost",
                fn.format_number(spent) + ", the cost of this schedule",
                fn.format_number(cost),
                clause="N.23A.1",
            ),
        ]
        if not (fn.magnitude(cost - spent) <= rounding)
        else []
    )
    if findings:
        return findings
    commitment: records.Solution = answered
    dispatch: records.Solution = rules.dispatch(schedule_model=schedule_model, commitment=commitment)
    findings = (
        [
            models.Finding(
                "schedule",
                "a cost of " + fn.format_number(dispatch.objective) + ", the least for this commitment",
                fn.format_number(spent),
                clause="N.23B.1",
            ),
        ]
        if not (spent <= dispatch.objective + rounding)
        else []
    )
    if findings:
        return findings
    has_seeded_draws: bool = rules.has_seeded_draws(tied_offers=tied_offers, seed=seed, tie_breaks=tie_breaks)
    proven: Number = bound if has_seeded_draws else models.solve(schedule_model).bound
    findings = (
        [
            models.Finding(
                "cost",
                "within "
                + fn.format_number(100 * gap)
                + "% of the proven bound of "
                + fn.format_number(proven),
                fn.format_number(spent),
                clause="N.23A.1",
            ),
        ]
        if not (-rounding <= spent - proven and spent - proven <= gap * fn.magnitude(spent) + rounding)
        else []
    )
    if findings:
        return findings
    findings = (
        [
            models.Finding(
                "shadow_prices",
                fn.format_number(TPCOUNT) + " values",
                fn.format_number(len(shadow_prices)),
                clause="N.23B.6",
            ),
        ]
        if not (len(shadow_prices) == TPCOUNT)
        else []
    )
    if findings:
        return findings
    lowest_prices: Sequence[Number] = rules.lowest_prices(
        TPCOUNT=TPCOUNT,
        schedule_model=schedule_model,
        commitment=commitment,
        PFLOOR=PFLOOR,
        TPD=TPD,
        PCAP=PCAP,
    )
    highest_prices: Sequence[Number] = rules.highest_prices(
        TPCOUNT=TPCOUNT,
        schedule_model=schedule_model,
        commitment=commitment,
        PCAP=PCAP,
        TPD=TPD,
        PFLOOR=PFLOOR,
    )
    findings = [
        models.Finding(
            "shadow_prices[" + fn.format_number(h) + "]",
            "from "
            + fn.format_number(fn.item(lowest_prices, h))
            + " to "
            + fn.format_number(fn.item(highest_prices, h)),
            fn.format_number(fn.item(shadow_prices, h)),
            clause="N.23B.6",
        )
        for h in range(TPCOUNT)
        if not (
            fn.item(lowest_prices, h) - rules.price_tolerance() <= fn.item(shadow_prices, h)
            and fn.item(shadow_prices, h) <= fn.item(highest_prices, h) + rules.price_tolerance()
        )
    ]
    if findings:
        return findings
    runs_due: Sequence[records.Run] = rules.runs(
        fleet=fleet,
        makers=makers,
        opening_units=opening_units,
        TPCOUNT=TPCOUNT,
        given_starts=given_starts,
        given_on=given_on,
        given_start_kinds=given_start_kinds,
        quantities=quantities,
        shadow_prices=shadow_prices,
        TPD=TPD,
    )
    findings = (
        [
            models.Finding(
                "runs",
                "the " + fn.format_number(len(runs_due)) + " runs of relevant units in this schedule",
                fn.format_number(len(runs)) + " rows, which are not those",
                clause="N.25",
            ),
        ]
        if not (
            len(runs) == len(runs_due)
            and all(
                any(r.unit == due.unit and r.first == due.first and r.last == due.last for r in runs)
                for due in runs_due
            )
        )
        else []
    )
    if findings:
        return findings
    findings = [
        models.Finding(
            "runs[unit " + r.unit + ", first " + fn.format_number(r.first) + "].CFCR",
            fn.format_number(due.CFCR),
            fn.format_number(r.CFCR),
            clause="N.30",
        )
        for due in runs_due
        for r in runs
        if r.unit == due.unit and r.first == due.first
        if not (fn.magnitude(r.CFCR - due.CFCR) <= rules.money_tolerance())
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "runs[unit " + r.unit + ", first " + fn.format_number(r.first) + "].CR",
            fn.format_number(due.CR),
            fn.format_number(r.CR),
            clause="N.35",
        )
        for due in runs_due
        for r in runs
        if r.unit == due.unit and r.first == due.first
        if not (fn.magnitude(r.CR - due.CR) <= rules.money_tolerance())
    ]
    if findings:
        return findings
    nominations_due: Sequence[records.Scheduled] = rules.nominations(
        schedule=schedule,
        units=units,
        run_type=run_type,
    )
    findings = (
        [
            models.Finding(
                "nominations",
                "the "
                + fn.format_number(len(nominations_due))
                + " quantities of interconnector units in an ex-ante schedule",
                fn.format_number(len(nominations)) + " rows, which are not those",
                clause="N.40",
            ),
        ]
        if not (
            len(nominations) == len(nominations_due)
            and all(
                any(
                    row.unit == due.unit
                    and row.period == due.period
                    and fn.magnitude(row.MSQ - due.MSQ) <= rules.power_tolerance()
                    for row in nominations
                )
                for due in nominations_due
            )
        )
        else []
    )
    if findings:
        return findings
    units_due: Sequence[records.UnitState] = rules.closing_units(
        fleet=fleet,
        given_on=given_on,
        TPCOUNT=TPCOUNT,
        quantities=quantities,
        runs=runs_due,
        run_type=run_type,
    )
    levels_due: Sequence[records.ReservoirState] = rules.closing_reservoirs(storage=storage, TPCOUNT=TPCOUNT)
    findings = (
        [
            models.Finding(
                "closing_units",
                fn.format_number(len(units_due))
                + " units and "
                + fn.format_number(len(levels_due))
                + " reservoirs",
                fn.format_number(len(closing_units)) + " and " + fn.format_number(len(closing_reservoirs)),
                clause="N.4C1",
            ),
        ]
        if not (len(closing_units) == len(units_due) and len(closing_reservoirs) == len(levels_due))
        else []
    )
    if findings:
        return findings
    findings = [
        models.Finding(
            "closing_units[unit " + due.unit + "]",
            "committed "
            + str(due.committed)
            + " for "
            + fn.format_number(due.periods)
            + " periods, MSQ "
            + fn.format_number(due.MSQ)
            + ", CFCR "
            + fn.format_number(due.CFCR),
            "another state",
            clause="N.4C1",
        )
        for n in range(len(makers))
        for due in [fn.item(units_due, n)]
        if not any(
            row.unit == due.unit
            and fn.magnitude(row.MSQ - due.MSQ) <= rules.power_tolerance()
            and fn.magnitude(row.CFCR - due.CFCR) <= rules.money_tolerance()
            and (row.run_type is None or row.run_type == run_type)
            and (
                fn.item(makers, n).unit.kind == "interconnector"
                or row.committed == due.committed and row.periods == due.periods
            )
            for row in closing_units
        )
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "closing_reservoirs[reservoir " + due.reservoir + "]",
            fn.format_number(due.level),
            "another level",
            clause="N.4C1",
        )
        for due in levels_due
        if not any(
            row.reservoir == due.reservoir and fn.magnitude(row.level - due.level) <= rules.energy_tolerance()
            for row in closing_reservoirs
        )
    ]
    if findings:
        return findings
    operations: Sequence[records.Operation] = rules.operations(
        fleet=fleet,
        runs=runs_due,
        TPCOUNT=TPCOUNT,
        quantities=quantities,
    )
    least: Number = rules.REVMIN(TPD=TPD, shadow_prices=shadow_prices, operations=operations)
    findings = (
        [models.Finding("REVMIN", fn.format_number(least), fn.format_number(REVMIN), clause="N.37")]
        if not (fn.magnitude(REVMIN - least) <= rules.money_tolerance())
        else []
    )
    if findings:
        return findings
    findings = (
        [
            models.Finding(
                "UPLIFT",
                fn.format_number(len(shadow_prices)) + " values",
                fn.format_number(len(UPLIFT)),
                clause="N.38",
            ),
        ]
        if not (len(UPLIFT) == len(shadow_prices))
        else []
    )
    if findings:
        return findings
    findings = (
        [
            models.Finding(
                "SMP",
                fn.format_number(len(shadow_prices)) + " values",
                fn.format_number(len(SMP)),
                clause="N.23",
            ),
        ]
        if not (len(SMP) == len(shadow_prices))
        else []
    )
    if findings:
        return findings
    problem: models.Model[records.FinalUplift] = rules.uplift_model(
        TPD=TPD,
        alpha=alpha,
        beta=beta,
        delta=delta,
        shadow_prices=shadow_prices,
        operations=operations,
        REVMIN=least,
    )
    chosen: records.FinalUplift = records.FinalUplift(added=UPLIFT)
    findings = models.breaches(problem, chosen)
    if findings:
        return findings
    best: records.FinalUplift = models.solve(problem)
    findings = (
        [
            models.Finding(
                "UPLIFT",
                "an objective of " + fn.format_number(best.objective),
                fn.format_number(models.objective(problem, chosen)),
                clause="N.38",
            ),
        ]
        if not (
            beta > 0
            or (
                models.objective(problem, chosen)
                <= best.objective + models.leeway(problem, chosen) + rules.money_tolerance()
            )
        )
        else []
    )
    if findings:
        return findings
    uplift_due: Sequence[Number] = best.added if beta > 0 else UPLIFT
    findings = [
        models.Finding(
            "UPLIFT[" + fn.format_number(h) + "]",
            fn.format_number(fn.item(uplift_due, h)),
            fn.format_number(fn.item(UPLIFT, h)),
            clause="N.38",
        )
        for h in range(len(UPLIFT))
        if not (fn.magnitude(fn.item(UPLIFT, h) - fn.item(uplift_due, h)) <= rules.price_tolerance())
    ]
    if findings:
        return findings
    prices_due: Sequence[Number] = rules.SMP(
        shadow_prices=shadow_prices,
        UPLIFT=uplift_due,
        PCAP=PCAP,
        PFLOOR=PFLOOR,
    )
    findings = [
        models.Finding(
            "SMP[" + fn.format_number(h) + "]",
            fn.format_number(fn.item(prices_due, h)),
            fn.format_number(fn.item(SMP, h)),
            clause="N.23",
        )
        for h in range(len(UPLIFT))
        if not (fn.magnitude(fn.item(SMP, h) - fn.item(prices_due, h)) <= rules.price_tolerance())
    ]
    if findings:
        return findings
    return []


def calculate_run__stored(
    rules: Rules,
    *,
    run_type: str,
    day_start: Instant,
    TPD: Number,
    day_periods: int | None,
    overlap_periods: int | None,
    PCAP: Number,
    PFLOOR: Number,
    alpha: Number,
    beta: Number,
    delta: Number,
    shortfall_cost: Number,
    surplus_cost: Number,
    limit_cost: Number,
    tie_breaking_adder: Number,
    seed: int,
    gap: Number,
    time_limit: Number | None,
    units: Sequence[records.Unit],
    offers: Sequence[records.Offer],
    ramps: Sequence[records.RampStep],
    dwells: Sequence[records.Dwell],
    profiles: Sequence[records.PeriodValue],
    outturn: Sequence[records.Declared],
    metered: Sequence[records.Metered],
    demand: Sequence[records.SystemPeriod],
    interconnectors: Sequence[records.Interconnector],
    reservoirs: Sequence[records.Reservoir],
    opening_units: Sequence[records.UnitState],
    opening_reservoirs: Sequence[records.ReservoirState],
) -> dict[str, Any]:
    """What a case of sem-msp.run keeps, to judge answers by."""
    TPCOUNT: int = rules.TPCOUNT(day_start=day_start, TPD=TPD, day_periods=day_periods)
    horizon_periods: int = rules.horizon_periods(TPCOUNT=TPCOUNT, overlap_periods=overlap_periods, TPD=TPD)
    outturn_periods: int = rules.outturn_periods(run_type=run_type, horizon_periods=horizon_periods, TPD=TPD)
    horizon: records.Horizon = rules.horizon(
        run_type=run_type,
        day_start=day_start,
        TPD=TPD,
        TPCOUNT=TPCOUNT,
        horizon_periods=horizon_periods,
        outturn_periods=outturn_periods,
    )
    submissions: Sequence[records.Submission] = rules.submissions(
        offers=offers,
        units=units,
        ramps=ramps,
        dwells=dwells,
        profiles=profiles,
        outturn=outturn,
        metered=metered,
        opening_units=opening_units,
        horizon=horizon,
        demand=demand,
        PFLOOR=PFLOOR,
        PCAP=PCAP,
    )
    makers: Sequence[records.Submission] = rules.makers(submissions=submissions)
    tied_offers: Sequence[records.Offer] = rules.tied_offers(
        makers=makers,
        tie_breaking_adder=tie_breaking_adder,
    )
    tie_breaks: Sequence[records.TieBreak] = rules.tie_breaks(tied_offers=tied_offers, seed=seed)
    offered_fleet: Sequence[records.Plant] = rules.offered_fleet(
        makers=makers,
        horizon=horizon,
        tie_breaks=tie_breaks,
        tie_breaking_adder=tie_breaking_adder,
    )
    concessions: Sequence[Sequence[records.Concession]] = rules.concessions(offered_fleet=offered_fleet)
    fleet: Sequence[records.Plant] = rules.fleet(offered_fleet=offered_fleet, concessions=concessions)
    schedule_demand: Sequence[Number] = rules.schedule_demand(
        horizon=horizon,
        demand=demand,
        submissions=submissions,
    )
    pumping_limits: Sequence[Sequence[Number]] = rules.pumping_limits(makers=makers, horizon=horizon)
    allowances: Sequence[records.Allowance] = rules.allowances(makers=makers, horizon=horizon)
    links: Sequence[records.Link] = rules.links(makers=makers, interconnectors=interconnectors)
    stores: Sequence[records.Store] = rules.stores(
        makers=makers,
        reservoirs=reservoirs,
        opening_reservoirs=opening_reservoirs,
    )
    targets: Sequence[records.Target] = rules.targets(reservoirs=reservoirs, horizon=horizon)
    schedule_model: models.Model[records.Solution] = rules.schedule_model(
        fleet=fleet,
        horizon=horizon,
        schedule_demand=schedule_demand,
        pumping_limits=pumping_limits,
        allowances=allowances,
        links=links,
        stores=stores,
        targets=targets,
        shortfall_cost=shortfall_cost,
        surplus_cost=surplus_cost,
        limit_cost=limit_cost,
    )
    bound: Number = models.solve(schedule_model).bound
    return {"bound": bound}
