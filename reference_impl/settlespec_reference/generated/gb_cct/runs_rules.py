"""GB Constraint Cost Target: runs.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.gb_cct import runs as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def first_run(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    gap: Number,
    time_limit: Number | None,
) -> records.Solved:
    """Solving the unconstrained run (gb-cct.first-run).

    A least-cost schedule, and the flows that it would cause.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    """
    best: records.MarketSolution = models.solve(
        rules.unconstrained_run(
            day=day,
            states=states,
            fleet=rules.fleet(day=day, states=states, is_first_run=True),
        ),
        gap,
        time_limit,
    )
    raw_dispatch: records.Dispatch = rules.raw_dispatch(
        day=day,
        solved_output=best.output,
        solved_pumping=best.pump_load,
        solved_withheld=best.withheld,
    )
    dispatch: records.Dispatch = rules.dispatch(day=day, raw_dispatch=raw_dispatch)
    routed: records.Routes = rules.routed(day=day, dispatch=dispatch)
    penalty: Number = rules.shortage_price() * sum(best.drawn_early)
    return records.Solved(
        dispatch=dispatch,
        flow=routed.flow,
        cost=best.objective - penalty,
        bound=best.bound - penalty,
        finished=best.finished,
    )


def second_run(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    bands: Sequence[Sequence[records.Bands]],
    gap: Number,
    time_limit: Number | None,
) -> records.Solved:
    """Solving the constrained run (gb-cct.second-run).

    A least-cost redispatch.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    best: records.BalancedSolution = models.solve(
        rules.constrained_run(
            day=day,
            states=states,
            fleet=rules.fleet(day=day, states=states, is_first_run=False),
            bands=bands,
        ),
        gap,
        time_limit,
    )
    raw_dispatch: records.Dispatch = rules.raw_dispatch(
        day=day,
        solved_output=best.output,
        solved_pumping=best.pump_load,
        solved_withheld=best.withheld,
    )
    dispatch: records.Dispatch = rules.dispatch(day=day, raw_dispatch=raw_dispatch)
    penalty: Number = rules.shortage_price() * sum(best.drawn_early)
    return records.Solved(
        dispatch=dispatch,
        flow=best.flow,
        cost=best.objective - penalty,
        bound=best.bound - penalty,
        finished=best.finished,
    )


def day_outcome(
    rules: Rules,
    *,
    day: records.Day,
    first_states: Sequence[records.UnitState],
    second_states: Sequence[records.UnitState],
    bands: Sequence[Sequence[records.Bands]],
    first_run: records.Solved,
    second_run: records.Solved,
    gap: Number,
    time_limit: Number | None,
) -> records.DayResult:
    """A day's results (gb-cct.day-outcome).

    Both schedules, the actions between them, the flows, and the cost of arbitrage alone.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.8.
    Readings: CCT-9.
    """
    alone: records.ArbitrageSolution = models.solve(
        rules.arbitrage_run(
            day=day,
            states=second_states,
            fleet=rules.fleet(day=day, states=second_states, is_first_run=False),
            bands=bands,
        ),
        gap,
        time_limit,
    )
    summary: records.DaySummary = records.DaySummary(
        time=fn.first(day.periods).time,
        generation_cost=first_run.cost,
        generation_bound=first_run.bound,
        cleared_cost=second_run.cost,
        cleared_bound=second_run.bound,
        arbitrage_cost=min(
            alone.objective - rules.shortage_price() * sum(alone.drawn_early),
            second_run.cost,
        ),
        finished=first_run.finished and second_run.finished and alone.finished,
    )
    day_flows: Sequence[records.Flow] = [
        records.Flow(
            time=t.time,
            boundary=b.boundary,
            unconstrained_flow=fn.item(fn.item(first_run.flow, b.n), t.h),
            constrained_flow=fn.item(fn.item(second_run.flow, b.n), t.h),
            export_limit=fn.item(t.limits, b.n).export_limit,
            import_limit=fn.item(t.limits, b.n).import_limit,
        )
        for b in day.grid.boundaries
        for t in day.periods
    ]
    return records.DayResult(
        summary=summary,
        unconstrained=rules.unconstrained(day=day, dispatch=first_run.dispatch),
        constrained=rules.constrained(day=day, dispatch=second_run.dispatch),
        accepted=rules.accepted(day=day, bands=bands, dispatch=second_run.dispatch),
        inertia=rules.inertia(day=day, dispatch=second_run.dispatch),
        flows=day_flows,
        first_states=rules.closing_states(day=day, states=first_states, dispatch=first_run.dispatch),
        second_states=rules.closing_states(day=day, states=second_states, dispatch=second_run.dispatch),
    )


def day_result(
    rules: Rules,
    *,
    day: records.Day,
    first_states: Sequence[records.UnitState],
    second_states: Sequence[records.UnitState],
    gap: Number,
    time_limit: Number | None,
) -> records.DayResult:
    """A day's two runs (gb-cct.day-result).

    The unconstrained run, and then the constrained run from it.

    1. Solve the first run. If nothing is feasible, lay the fault on the demand.
    2. Build the bands around it, and solve the second. If nothing is feasible, lay the fault on the
    limits or logical rules.
    3. Gather the results.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.9.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.1.
    """
    return procedures.day_result(
        rules,
        day=day,
        first_states=first_states,
        second_states=second_states,
        gap=gap,
        time_limit=time_limit,
    )


def day_results(
    rules: Rules,
    *,
    study: records.Study,
    water_plan: Sequence[records.WaterShare],
    gap: Number,
    time_limit: Number | None,
) -> Sequence[records.DayResult]:
    """Day after day (gb-cct.day-results).

    Each run starts a day from where it ended the day before.

    1. Prepare each day in turn, give each run its water, and solve both, keeping only its results.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.16.
    Readings: CCT-11.
    """
    return procedures.day_results(rules, study=study, water_plan=water_plan, gap=gap, time_limit=time_limit)
