"""GB Constraint Cost Target: run.

Generated from rules/gb_cct. Do not edit.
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


def calculate_run(
    rules: Rules,
    *,
    demand: Sequence[records.Demand],
    monthly: Sequence[records.MonthlyInputs],
    nodes: Sequence[records.Node],
    lines: Sequence[records.Line],
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
    limits: Sequence[records.Limit],
    rule_units: Sequence[records.RuleUnit],
    running_rules: Sequence[records.RunningRule],
    units: Sequence[records.Unit],
    reservoirs: Sequence[records.Reservoir],
    fuels: Sequence[records.Fuel],
    fuel_prices: Sequence[records.FuelPrice],
    carbon_prices: Sequence[records.CarbonPrice],
    support_rates: Sequence[records.SupportRate],
    availability: Sequence[records.Availability],
    metered: Sequence[records.Metered],
    wind_factors: Sequence[records.LoadFactor],
    solar_factors: Sequence[records.LoadFactor],
    inflows: Sequence[records.Inflow],
    interconnector_fpns: Sequence[records.InterconnectorFPN],
    interconnector_trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    pairs: Sequence[records.Pair],
    last_prices: Sequence[records.LastPrice],
    substitutes: Sequence[records.Substitute],
    gap: Number,
    time_limit: Number | None,
) -> dict[str, Any]:
    """The target, from a network and a fleet (gb-cct.run).

    Both runs for every day, then repricing, headroom and ROCOF for every month.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 1.10.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    Readings: CCT-7, CCT-11.
    """
    study: records.Study = rules.study(
        demand=demand,
        monthly=monthly,
        nodes=nodes,
        lines=lines,
        interface_lines=interface_lines,
        constraint_terms=constraint_terms,
        limits=limits,
        rule_units=rule_units,
        running_rules=running_rules,
        units=units,
        reservoirs=reservoirs,
        fuels=fuels,
        fuel_prices=fuel_prices,
        carbon_prices=carbon_prices,
        support_rates=support_rates,
        availability=availability,
        metered=metered,
        wind_factors=wind_factors,
        solar_factors=solar_factors,
        inflows=inflows,
        interconnector_fpns=interconnector_fpns,
        interconnector_trades=interconnector_trades,
        notifications=notifications,
        pairs=pairs,
        last_prices=last_prices,
    )
    outlooks: Sequence[Sequence[records.Outlook]] = rules.outlooks(study=study)
    planned_months: Sequence[Sequence[Sequence[records.Outlook]]] = rules.planned_months(outlooks=outlooks)
    water_plan: Sequence[records.WaterShare] = rules.water_plan(study=study, planned_months=planned_months)
    day_results: Sequence[records.DayResult] = rules.day_results(
        study=study,
        water_plan=water_plan,
        gap=gap,
        time_limit=time_limit,
    )
    accepted: Sequence[records.Accepted] = [row for d in day_results for row in d.accepted]
    repriced: Sequence[records.Repriced] = rules.repriced(accepted=accepted, substitutes=substitutes)
    inertia: Sequence[records.Inertia] = [row for d in day_results for row in d.inertia]
    month_inputs: Sequence[records.Month] = rules.month_inputs(
        monthly=monthly,
        accepted=accepted,
        repriced=repriced,
        inertia=inertia,
    )
    months: Sequence[records.Month] = month_inputs
    TARGET_BM_COSTS: Number = rules.TARGET_BM_COSTS(months=months)
    CONS_HR: Number = rules.CONS_HR(months=months)
    ROCOF_C: Number = rules.ROCOF_C(months=months)
    CONSTRAINT_COST_TARGET: Number = rules.CONSTRAINT_COST_TARGET(
        TARGET_BM_COSTS=TARGET_BM_COSTS,
        CONS_HR=CONS_HR,
        ROCOF_C=ROCOF_C,
    )
    month_names: Sequence[str] = rules.month_names(inertia=inertia)
    unit_totals: Sequence[records.UnitTotal] = rules.unit_totals(
        month_names=month_names,
        accepted=accepted,
        repriced=repriced,
    )
    month_results: Sequence[records.MonthResult] = rules.month_results(months=months, unit_totals=unit_totals)
    boundary_names: Sequence[str] = rules.boundary_names(
        interface_lines=interface_lines,
        constraint_terms=constraint_terms,
    )
    times: Sequence[Instant] = [h.time for h in inertia]
    flows: Sequence[records.Flow] = [row for d in day_results for row in d.flows]
    period_totals: Sequence[records.PeriodTotal] = rules.period_totals(
        times=times,
        accepted=accepted,
        repriced=repriced,
        flows=flows,
    )
    boundary_totals: Sequence[records.BoundaryTotal] = rules.boundary_totals(
        month_names=month_names,
        boundary_names=boundary_names,
        period_totals=period_totals,
    )
    days: Sequence[records.DaySummary] = [d.summary for d in day_results]
    unconstrained: Sequence[records.Unconstrained] = [row for d in day_results for row in d.unconstrained]
    constrained: Sequence[records.Constrained] = [row for d in day_results for row in d.constrained]
    return {
        "TARGET_BM_COSTS": TARGET_BM_COSTS,
        "CONS_HR": CONS_HR,
        "ROCOF_C": ROCOF_C,
        "CONSTRAINT_COST_TARGET": CONSTRAINT_COST_TARGET,
        "month_results": month_results,
        "unit_totals": unit_totals,
        "boundary_totals": boundary_totals,
        "days": days,
        "repriced": repriced,
        "accepted": accepted,
        "flows": flows,
        "water_plan": water_plan,
        "unconstrained": unconstrained,
        "constrained": constrained,
    }


def calculate_run__judge(
    rules: Rules,
    *,
    demand: Sequence[records.Demand],
    monthly: Sequence[records.MonthlyInputs],
    nodes: Sequence[records.Node],
    lines: Sequence[records.Line],
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
    limits: Sequence[records.Limit],
    rule_units: Sequence[records.RuleUnit],
    running_rules: Sequence[records.RunningRule],
    units: Sequence[records.Unit],
    reservoirs: Sequence[records.Reservoir],
    fuels: Sequence[records.Fuel],
    fuel_prices: Sequence[records.FuelPrice],
    carbon_prices: Sequence[records.CarbonPrice],
    support_rates: Sequence[records.SupportRate],
    availability: Sequence[records.Availability],
    metered: Sequence[records.Metered],
    wind_factors: Sequence[records.LoadFactor],
    solar_factors: Sequence[records.LoadFactor],
    inflows: Sequence[records.Inflow],
    interconnector_fpns: Sequence[records.InterconnectorFPN],
    interconnector_trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    pairs: Sequence[records.Pair],
    last_prices: Sequence[records.LastPrice],
    substitutes: Sequence[records.Substitute],
    gap: Number,
    time_limit: Number | None,
    TARGET_BM_COSTS: Number,
    CONS_HR: Number,
    ROCOF_C: Number,
    CONSTRAINT_COST_TARGET: Number,
    month_results: Sequence[records.MonthResult],
    unit_totals: Sequence[records.UnitTotal],
    water_plan: Sequence[records.WaterShare],
    unconstrained: Sequence[records.Unconstrained],
    constrained: Sequence[records.Constrained],
) -> Sequence[models.Finding]:
    """What is wrong with an answer to gb-cct.run: the findings of the first test that it fails."""
    study: records.Study = rules.study(
        demand=demand,
        monthly=monthly,
        nodes=nodes,
        lines=lines,
        interface_lines=interface_lines,
        constraint_terms=constraint_terms,
        limits=limits,
        rule_units=rule_units,
        running_rules=running_rules,
        units=units,
        reservoirs=reservoirs,
        fuels=fuels,
        fuel_prices=fuel_prices,
        carbon_prices=carbon_prices,
        support_rates=support_rates,
        availability=availability,
        metered=metered,
        wind_factors=wind_factors,
        solar_factors=solar_factors,
        inflows=inflows,
        interconnector_fpns=interconnector_fpns,
        interconnector_trades=interconnector_trades,
        notifications=notifications,
        pairs=pairs,
        last_prices=last_prices,
    )
    rivers: Sequence[records.Unit] = rules.rivers(study=study)
    half_hours: Sequence[records.Demand] = rules.half_hours(demand=demand, monthly=monthly)
    settlement_days: Sequence[Sequence[records.Demand]] = rules.settlement_days(half_hours=half_hours)
    findings = [
        models.Finding(
            "water_plan",
            "rows for a run-of-river unit and the first half hour of a day",
            "a row for " + w.unit + " at " + fn.format_instant(w.time),
            clause="5.13",
        )
        for w in water_plan
        if not (
            w.unit in [u.unit for u in rivers] and w.time in [fn.first(hs).time for hs in settlement_days]
        )
    ]
    if findings:
        return findings
    outlooks: Sequence[Sequence[records.Outlook]] = rules.outlooks(study=study)
    planned_months: Sequence[Sequence[Sequence[records.Outlook]]] = rules.planned_months(outlooks=outlooks)
    findings = [
        models.Finding(
            "water_plan of " + generator.unit + " in " + rules.month(time=time),
            "at most "
            + fn.format_number(
                rules.month_water(generator=generator, time=time, half_hours=half_hours, inflows=inflows),
            )
            + " MWh in all",
            fn.format_number(planned),
            clause="5.13",
        )
        for month_days in planned_months
        for time in [fn.first(fn.first(month_days)).time]
        for generator in rivers
        for planned in [
            sum(
                max(w.energy, 0)
                for w in water_plan
                if w.unit == generator.unit and rules.month(time=w.time) == rules.month(time=time)
            ),
        ]
        if not (
            planned
            <= (
                rules.month_water(generator=generator, time=time, half_hours=half_hours, inflows=inflows)
                + len(month_days) * rules.share_tolerance()
            )
        )
    ]
    if findings:
        return findings
    near_GBP: Number = fn.exact("0.01")
    findings = [
        models.Finding(
            "saving of the water_plan in " + rules.month(time=fn.first(fn.first(month_days)).time),
            "within the gap of " + fn.format_number(-o.bound),
            fn.format_number(-o.cost),
            clause="5.13",
        )
        for month_days in planned_months
        if len(month_days) > 1
        for o in [
            records.Optimality(
                cost=models.solve(
                    rules.shared_release(study=study, month_days=month_days, water_plan=water_plan),
                ).objective,
                bound=models.solve(rules.best_release(study=study, month_days=month_days)).bound,
                leeway=near_GBP,
            ),
        ]
        if not rules.is_near_optimal(optimality=o, gap=gap)
    ]
    if findings:
        return findings
    first_audits: Sequence[records.FirstAudit] = rules.first_audits(
        study=study,
        water_plan=water_plan,
        unconstrained=unconstrained,
    )
    table_5: Sequence[Sequence[records.Unconstrained]] = [
        rules.unconstrained(day=a.day, dispatch=a.dispatch)
        for a in first_audits
    ]
    near_MW: Number = fn.exact("0.001")
    findings = [
        models.Finding(
            "MEL of " + due.unit + " at " + fn.format_instant(due.time),
            fn.format_number(due.MEL),
            fn.format_number(got.MEL),
            clause="3.20",
        )
        for n in range(len(table_5))
        for k in range(len(fn.item(table_5, n)))
        for due in [fn.item(fn.item(table_5, n), k)]
        for got in [fn.item(fn.item(first_audits, n).reported, k)]
        if not (fn.magnitude(got.MEL - due.MEL) <= near_MW)
    ]
    if findings:
        return findings
    near_price: Number = fn.exact("0.01")
    findings = [
        models.Finding(
            "SRMC of " + due.unit + " at " + fn.format_instant(due.time),
            fn.format_number(due.SRMC),
            fn.format_number(got.SRMC),
            clause="3.6",
        )
        for n in range(len(table_5))
        for k in range(len(fn.item(table_5, n)))
        for due in [fn.item(fn.item(table_5, n), k)]
        for got in [fn.item(fn.item(first_audits, n).reported, k)]
        if not (fn.magnitude(got.SRMC - due.SRMC) <= near_price)
    ]
    if findings:
        return findings
    pumped: Sequence[str] = [u.unit for u in units if u.kind == "pumped_storage"]
    findings = [
        models.Finding(
            "unconstrained pump_load of " + row.unit + " at " + fn.format_instant(row.time),
            "0",
            fn.format_number(row.pump_load),
            clause="5.17",
        )
        for row in unconstrained
        if row.unit not in pumped
        if not (fn.magnitude(row.pump_load) <= near_MW)
    ]
    if findings:
        return findings
    first_day: records.FirstAudit = fn.last(first_audits)
    findings = models.breaches(
        rules.unconstrained_run(
            day=first_day.day,
            states=first_day.states,
            fleet=rules.fleet(day=first_day.day, states=first_day.states, is_first_run=True),
        ),
        first_day.answer,
    )
    if findings:
        return findings
    findings = [
        models.Finding(
            "FPN_to_SEL of " + due.unit + " at " + fn.format_instant(due.time),
            fn.format_number(due.FPN_to_SEL),
            fn.format_number(got.FPN_to_SEL),
            clause="3.24",
        )
        for n in range(len(table_5))
        for k in range(len(fn.item(table_5, n)))
        for due in [fn.item(fn.item(table_5, n), k)]
        for got in [fn.item(fn.item(first_audits, n).reported, k)]
        if not (fn.magnitude(got.FPN_to_SEL - due.FPN_to_SEL) <= 2 * near_MW)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "IsOperating of " + due.unit + " at " + fn.format_instant(due.time),
            str(due.IsOperating),
            str(got.IsOperating),
            clause="3.24",
        )
        for n in range(len(table_5))
        for k in range(len(fn.item(table_5, n)))
        for due in [fn.item(fn.item(table_5, n), k)]
        for got in [fn.item(fn.item(first_audits, n).reported, k)]
        if not (got.IsOperating == due.IsOperating)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "cost of the unconstrained run on the day from "
            + fn.format_instant(fn.first(a.day.periods).time),
            "within the gap of " + fn.format_number(o.bound),
            fn.format_number(o.cost) + note,
            clause="3.1",
        )
        for a in first_audits
        for m in [
            rules.unconstrained_run(
                day=a.day,
                states=a.states,
                fleet=rules.fleet(day=a.day, states=a.states, is_first_run=True),
            ),
        ]
        for o in [
            records.Optimality(
                cost=models.objective(m, a.costed),
                bound=models.solve(m).bound,
                leeway=models.leeway(m, a.costed),
            ),
        ]
        for drawn in [sum(a.costed.drawn_early)]
        for note in [
            ", with the penalty on " + fn.format_number(drawn) + " MWh of water that was kept for later days"
            if drawn > 0
            else "",
        ]
        if not rules.is_near_optimal(optimality=o, gap=gap)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "constrained pump_load of " + row.unit + " at " + fn.format_instant(row.time),
            "0",
            fn.format_number(row.pump_load),
            clause="5.17",
        )
        for row in constrained
        if row.unit not in pumped
        if not (fn.magnitude(row.pump_load) <= near_MW)
    ]
    if findings:
        return findings
    feasible_days: Sequence[records.FirstAudit] = first_audits
    second_audits: Sequence[records.SecondAudit] = rules.second_audits(
        study=study,
        water_plan=water_plan,
        feasible_days=feasible_days,
        constrained=constrained,
    )
    second_day: records.SecondAudit = fn.last(second_audits)
    findings = models.breaches(
        rules.constrained_run(
            day=second_day.day,
            states=second_day.states,
            fleet=rules.fleet(day=second_day.day, states=second_day.states, is_first_run=False),
            bands=second_day.bands,
        ),
        second_day.answer,
    )
    if findings:
        return findings
    findings = [
        models.Finding(
            "cost of the constrained run on the day from " + fn.format_instant(fn.first(a.day.periods).time),
            "within the gap of " + fn.format_number(o.bound),
            fn.format_number(o.cost) + note,
            clause="4.6",
        )
        for a in second_audits
        for m in [
            rules.constrained_run(
                day=a.day,
                states=a.states,
                fleet=rules.fleet(day=a.day, states=a.states, is_first_run=False),
                bands=a.bands,
            ),
        ]
        for o in [
            records.Optimality(
                cost=models.objective(m, a.costed),
                bound=models.solve(m).bound,
                leeway=models.leeway(m, a.costed),
            ),
        ]
        for drawn in [sum(a.costed.drawn_early)]
        for note in [
            ", with the penalty on " + fn.format_number(drawn) + " MWh of water that was kept for later days"
            if drawn > 0
            else "",
        ]
        if not rules.is_near_optimal(optimality=o, gap=gap)
    ]
    if findings:
        return findings
    inertia: Sequence[records.Inertia] = [
        row
        for a in second_audits
        for row in rules.inertia(day=a.day, dispatch=a.dispatch)
    ]
    month_names: Sequence[str] = rules.month_names(inertia=inertia)
    taken: Sequence[records.Accepted] = [
        row
        for a in second_audits
        for row in rules.accepted(day=a.day, bands=a.bands, dispatch=a.dispatch)
    ]
    replaced: Sequence[records.Repriced] = rules.repriced(accepted=taken, substitutes=substitutes)
    due_by_unit: Sequence[records.UnitTotal] = rules.unit_totals(
        month_names=month_names,
        accepted=taken,
        repriced=replaced,
    )
    near_MWh: Number = fn.exact("0.001")
    findings = [
        models.Finding(
            "offer_volume of " + row.unit + " in " + row.month,
            fn.format_number(sum(u.offer_volume for u in due)),
            fn.format_number(sum(u.offer_volume for u in got)),
            clause="4.26",
        )
        for row in [*due_by_unit, *unit_totals]
        for due in [[u for u in due_by_unit if u.month == row.month and u.unit == row.unit]]
        for got in [[u for u in unit_totals if u.month == row.month and u.unit == row.unit]]
        if not (fn.magnitude(sum(u.offer_volume for u in got) - sum(u.offer_volume for u in due)) <= near_MWh)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "bid_volume of " + row.unit + " in " + row.month,
            fn.format_number(sum(u.bid_volume for u in due)),
            fn.format_number(sum(u.bid_volume for u in got)),
            clause="4.26",
        )
        for row in [*due_by_unit, *unit_totals]
        for due in [[u for u in due_by_unit if u.month == row.month and u.unit == row.unit]]
        for got in [[u for u in unit_totals if u.month == row.month and u.unit == row.unit]]
        if not (fn.magnitude(sum(u.bid_volume for u in got) - sum(u.bid_volume for u in due)) <= near_MWh)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "cleared_cost of " + row.unit + " in " + row.month,
            fn.format_number(sum(u.cleared_cost for u in due)),
            fn.format_number(sum(u.cleared_cost for u in got)),
            clause="4.26",
        )
        for row in [*due_by_unit, *unit_totals]
        for due in [[u for u in due_by_unit if u.month == row.month and u.unit == row.unit]]
        for got in [[u for u in unit_totals if u.month == row.month and u.unit == row.unit]]
        if not (fn.magnitude(sum(u.cleared_cost for u in got) - sum(u.cleared_cost for u in due)) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "repriced_cost of " + row.unit + " in " + row.month,
            fn.format_number(sum(u.repriced_cost for u in due)),
            fn.format_number(sum(u.repriced_cost for u in got)),
            clause="A.2",
        )
        for row in [*due_by_unit, *unit_totals]
        for due in [[u for u in due_by_unit if u.month == row.month and u.unit == row.unit]]
        for got in [[u for u in unit_totals if u.month == row.month and u.unit == row.unit]]
        if not (
            fn.magnitude(sum(u.repriced_cost for u in got) - sum(u.repriced_cost for u in due)) <= near_GBP
        )
    ]
    if findings:
        return findings
    months: Sequence[records.Month] = rules.month_inputs(
        monthly=monthly,
        accepted=taken,
        repriced=replaced,
        inertia=inertia,
    )
    due_by_month: Sequence[records.MonthResult] = rules.month_results(months=months, unit_totals=due_by_unit)
    findings = (
        [
            models.Finding(
                "month_results",
                "a row for each month of the run, from "
                + fn.first(month_names)
                + " to "
                + fn.last(month_names),
                "other months",
                clause="2.4",
            ),
        ]
        if not (
            len(month_results) == len(due_by_month) and all(m.month in month_names for m in month_results)
        )
        else []
    )
    if findings:
        return findings
    findings = [
        models.Finding(
            "half_hours_left_out in " + due.month,
            fn.format_number(due.half_hours_left_out),
            fn.format_number(got.half_hours_left_out),
            clause="2.4",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (got.half_hours_left_out == due.half_hours_left_out)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "offer_volume in " + due.month,
            fn.format_number(due.offer_volume),
            fn.format_number(got.offer_volume),
            clause="4.26",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.offer_volume - due.offer_volume) <= near_MWh)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "bid_volume in " + due.month,
            fn.format_number(due.bid_volume),
            fn.format_number(got.bid_volume),
            clause="4.26",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.bid_volume - due.bid_volume) <= near_MWh)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "cleared_cost in " + due.month,
            fn.format_number(due.cleared_cost),
            fn.format_number(got.cleared_cost),
            clause="4.26",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.cleared_cost - due.cleared_cost) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "TARGET_BM_COSTS in " + due.month,
            fn.format_number(due.TARGET_BM_COSTS),
            fn.format_number(got.TARGET_BM_COSTS),
            clause="5.29",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.TARGET_BM_COSTS - due.TARGET_BM_COSTS) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "CONS_HR in " + due.month,
            fn.format_number(due.CONS_HR),
            fn.format_number(got.CONS_HR),
            clause="6.2",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.CONS_HR - due.CONS_HR) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "ROCOF_C in " + due.month,
            fn.format_number(due.ROCOF_C),
            fn.format_number(got.ROCOF_C),
            clause="7.14",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.ROCOF_C - due.ROCOF_C) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "CONSTRAINT_COST_TARGET in " + due.month,
            fn.format_number(due.CONSTRAINT_COST_TARGET),
            fn.format_number(got.CONSTRAINT_COST_TARGET),
            clause="1.3",
        )
        for due in due_by_month
        for got in month_results
        if got.month == due.month
        if not (fn.magnitude(got.CONSTRAINT_COST_TARGET - due.CONSTRAINT_COST_TARGET) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "TARGET_BM_COSTS",
            fn.format_number(due),
            fn.format_number(TARGET_BM_COSTS),
            clause="2.4",
        )
        for due in [sum(m.TARGET_BM_COSTS for m in due_by_month)]
        if not (fn.magnitude(TARGET_BM_COSTS - due) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding("ROCOF_C", fn.format_number(due), fn.format_number(ROCOF_C), clause="7.14")
        for due in [sum(m.ROCOF_C for m in due_by_month)]
        if not (fn.magnitude(ROCOF_C - due) <= near_GBP)
    ]
    if findings:
        return findings
    findings = [
        models.Finding(
            "CONSTRAINT_COST_TARGET",
            fn.format_number(due),
            fn.format_number(CONSTRAINT_COST_TARGET),
            clause="1.3",
        )
        for due in [sum(m.CONSTRAINT_COST_TARGET for m in due_by_month)]
        if not (fn.magnitude(CONSTRAINT_COST_TARGET - due) <= near_GBP)
    ]
    if findings:
        return findings
    return []


def calculate_run__stored(
    rules: Rules,
    *,
    demand: Sequence[records.Demand],
    monthly: Sequence[records.MonthlyInputs],
    nodes: Sequence[records.Node],
    lines: Sequence[records.Line],
    interface_lines: Sequence[records.InterfaceLine],
    constraint_terms: Sequence[records.ConstraintTerm],
    limits: Sequence[records.Limit],
    rule_units: Sequence[records.RuleUnit],
    running_rules: Sequence[records.RunningRule],
    units: Sequence[records.Unit],
    reservoirs: Sequence[records.Reservoir],
    fuels: Sequence[records.Fuel],
    fuel_prices: Sequence[records.FuelPrice],
    carbon_prices: Sequence[records.CarbonPrice],
    support_rates: Sequence[records.SupportRate],
    availability: Sequence[records.Availability],
    metered: Sequence[records.Metered],
    wind_factors: Sequence[records.LoadFactor],
    solar_factors: Sequence[records.LoadFactor],
    inflows: Sequence[records.Inflow],
    interconnector_fpns: Sequence[records.InterconnectorFPN],
    interconnector_trades: Sequence[records.Trade],
    notifications: Sequence[records.Notification],
    pairs: Sequence[records.Pair],
    last_prices: Sequence[records.LastPrice],
    substitutes: Sequence[records.Substitute],
    gap: Number,
    time_limit: Number | None,
) -> dict[str, Any]:
    """What a case of gb-cct.run keeps, to judge answers by."""
    return {}
