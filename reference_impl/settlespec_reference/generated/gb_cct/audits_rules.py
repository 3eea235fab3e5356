"""GB Constraint Cost Target: audits.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.gb_cct import audits as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def given_levels(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    raw_dispatch: records.Dispatch,
) -> records.GivenLevels:
    """An answer's levels (gb-cct.given-levels).

    Commitment and storage follow from output and pump load.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.15.
    """
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    y: Sequence[Sequence[Number]] = raw_dispatch.output
    pumps: Sequence[records.UnitDay] = rules.pumps(day=day)
    infeeds: Sequence[records.UnitDay] = rules.infeeds(day=day)
    stored: Sequence[Sequence[Number]] = [
        [
            fn.divide(rules.period_length(), 60)
            * sum(
                g.pump_efficiency * fn.item(fn.item(raw_dispatch.pump_load, u.n), t.h)
                - fn.item(fn.item(y, u.n), t.h)
                for u in pumps
                for g in [u.generator]
                if fn.item(u.periods, t.h).role == "dispatched"
                if g.reservoir is not None and g.reservoir == r.reservoir and g.pump_efficiency is not None
            )
            for t in day.periods
        ]
        for r in day.reservoirs
    ]
    return records.GivenLevels(
        operating=[
            [1 if rules.is_operating(level=each) else 0 for each in fn.item(y, u.n)]
            for u in committed
        ],
        output=[fn.item(y, u.n) for u in committed],
        pump_load=[fn.item(raw_dispatch.pump_load, u.n) for u in pumps],
        withheld=[[t.available.MEL - fn.item(fn.item(y, u.n), t.h) for t in u.periods] for u in infeeds],
        head=[
            [
                fn.item(day.reservoirs, k).head_level
                + sum(fn.item(fn.item(stored, k), h) for h in range(t.h + 1))
                for t in day.periods
            ]
            for k in range(len(day.reservoirs))
        ],
        drawn_early=[
            min(
                max(
                    rules.water_used(unit_day=u, day_levels=fn.item(y, u.n))
                    - (s.stored_water - s.kept_water),
                    0,
                ),
                s.kept_water,
            )
            for u in committed
            for s in [fn.item(states, u.n)]
        ],
    )


def market_answer(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    given_levels: records.GivenLevels,
) -> records.MarketSolution:
    """An answer to the first run (gb-cct.market-answer).

    A value for each of its variables.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    """
    g: records.GivenLevels = given_levels
    given_on: Sequence[Sequence[int]] = g.operating
    given_starts: Sequence[Sequence[int]] = rules.given_starts(fleet=fleet, given_on=given_on)
    given_stops: Sequence[Sequence[int]] = rules.given_stops(fleet=fleet, given_on=given_on)
    given_start_kinds: Sequence[Sequence[Sequence[int]]] = rules.given_start_kinds(
        fleet=fleet,
        given_on=given_on,
    )
    return records.MarketSolution(
        output=g.output,
        on=given_on,
        started=given_starts,
        stopped=given_stops,
        started_as=given_start_kinds,
        drawn_early=g.drawn_early,
        withheld=g.withheld,
        pump_load=g.pump_load,
        head=g.head,
    )


def balanced_answer(
    rules: Rules,
    *,
    day: records.Day,
    fleet: Sequence[records.Plant],
    bands: Sequence[Sequence[records.Bands]],
    given_levels: records.GivenLevels,
    routed: records.Routes,
) -> records.BalancedSolution:
    """An answer to the second run (gb-cct.balanced-answer).

    A value for each of its variables. A vendor gives no line flows, so those that overload least are
    taken.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    """
    g: records.GivenLevels = given_levels
    given_on: Sequence[Sequence[int]] = g.operating
    given_starts: Sequence[Sequence[int]] = rules.given_starts(fleet=fleet, given_on=given_on)
    given_stops: Sequence[Sequence[int]] = rules.given_stops(fleet=fleet, given_on=given_on)
    given_start_kinds: Sequence[Sequence[Sequence[int]]] = rules.given_start_kinds(
        fleet=fleet,
        given_on=given_on,
    )
    committed: Sequence[records.UnitDay] = rules.committed(day=day)
    moved: Sequence[Sequence[Number]] = [
        [
            fn.item(fn.item(g.output, u.n), t.h)
            - fn.item(fn.item(bands, u.n), t.h).FPN * fn.item(fn.item(given_on, u.n), t.h)
            for t in u.periods
        ]
        for u in committed
    ]
    pumps: Sequence[records.UnitDay] = rules.pumps(day=day)
    eased: Sequence[Sequence[Number]] = [
        [
            fn.item(fn.item(bands, u.n), t.h).pumping - fn.item(fn.item(g.pump_load, u.n), t.h)
            for t in u.periods
        ]
        for u in pumps
    ]
    return records.BalancedSolution(
        output=g.output,
        on=given_on,
        started=given_starts,
        stopped=given_stops,
        started_as=given_start_kinds,
        drawn_early=g.drawn_early,
        withheld=g.withheld,
        pump_load=g.pump_load,
        head=g.head,
        offered=[[max(x, 0) for x in row] for row in moved],
        bid_down=[[max(-x, 0) for x in row] for row in moved],
        rising=[
            [
                1
                if (
                    fn.item(fn.item(moved, u.n), t.h) > 0
                    and fn.item(fn.item(given_on, u.n), t.h) == 1
                    and rules.crossed(bid=b.energy_bid, offer=b.offer)
                )
                else 0
                for t in u.periods
                for b in [fn.item(fn.item(bands, u.n), t.h)]
            ]
            for u in committed
        ],
        pump_offered=[[max(x, 0) for x in row] for row in eased],
        pump_bid_taken=[[max(-x, 0) for x in row] for row in eased],
        pumping_less=[
            [
                1
                if fn.item(fn.item(eased, u.n), t.h) > 0 and rules.crossed(bid=b.pump_bid, offer=b.pump_offer)
                else 0
                for t in u.periods
                for b in [fn.item(fn.item(bands, u.n), t.h)]
            ]
            for u in pumps
        ],
        line_flow=routed.line_flow,
        flow=routed.flow,
    )


def first_audit(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    raw_dispatch: records.Dispatch,
    reported: Sequence[records.Unconstrained],
) -> records.FirstAudit:
    """A day of an answer's first run (gb-cct.first-audit).

    Tests it against every constraint.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    Readings: CCT-7.
    """
    fleet: Sequence[records.Plant] = rules.fleet(day=day, states=states, is_first_run=True)
    given_levels: records.GivenLevels = rules.given_levels(day=day, states=states, raw_dispatch=raw_dispatch)
    market_answer: records.MarketSolution = rules.market_answer(fleet=fleet, given_levels=given_levels)
    dispatch: records.Dispatch = rules.dispatch(day=day, raw_dispatch=raw_dispatch)
    costed: records.MarketSolution = rules.market_answer(
        fleet=fleet,
        given_levels=rules.given_levels(day=day, states=states, raw_dispatch=dispatch),
    )
    unconstrained_run: models.Model[records.MarketSolution] = rules.unconstrained_run(
        day=day,
        states=states,
        fleet=fleet,
    )
    return records.FirstAudit(
        day=day,
        states=states,
        answer=market_answer,
        costed=costed,
        feasible=len(models.breaches(unconstrained_run, market_answer)) == 0,
        dispatch=dispatch,
        reported=reported,
    )


def second_audit(
    rules: Rules,
    *,
    day: records.Day,
    states: Sequence[records.UnitState],
    bands: Sequence[Sequence[records.Bands]],
    raw_dispatch: records.Dispatch,
) -> records.SecondAudit:
    """A day of an answer's second run (gb-cct.second-audit).

    Tests it against every constraint, with bands around the answer's own first run.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    Readings: CCT-7.
    """
    fleet: Sequence[records.Plant] = rules.fleet(day=day, states=states, is_first_run=False)
    given_levels: records.GivenLevels = rules.given_levels(day=day, states=states, raw_dispatch=raw_dispatch)
    routed: records.Routes = rules.routed(day=day, dispatch=raw_dispatch)
    balanced_answer: records.BalancedSolution = rules.balanced_answer(
        day=day,
        fleet=fleet,
        bands=bands,
        given_levels=given_levels,
        routed=routed,
    )
    dispatch: records.Dispatch = rules.dispatch(day=day, raw_dispatch=raw_dispatch)
    costed: records.BalancedSolution = rules.balanced_answer(
        day=day,
        fleet=fleet,
        bands=bands,
        given_levels=rules.given_levels(day=day, states=states, raw_dispatch=dispatch),
        routed=routed,
    )
    constrained_run: models.Model[records.BalancedSolution] = rules.constrained_run(
        day=day,
        states=states,
        fleet=fleet,
        bands=bands,
    )
    return records.SecondAudit(
        day=day,
        states=states,
        bands=bands,
        answer=balanced_answer,
        costed=costed,
        feasible=len(models.breaches(constrained_run, balanced_answer)) == 0,
        dispatch=dispatch,
    )


def first_audits(
    rules: Rules,
    *,
    study: records.Study,
    water_plan: Sequence[records.WaterShare],
    unconstrained: Sequence[records.Unconstrained],
) -> Sequence[records.FirstAudit]:
    """An answer's first run (gb-cct.first-audits).

    Each day starts from where the answer ended the day before.

    1. Refuse a row for an unknown unit or half hour. A missing row is a row of zeros.
    2. Audit each day in turn, and stop after one that is not feasible.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.3.
    Readings: CCT-7, CCT-11.
    """
    return procedures.first_audits(rules, study=study, water_plan=water_plan, unconstrained=unconstrained)


def second_audits(
    rules: Rules,
    *,
    study: records.Study,
    water_plan: Sequence[records.WaterShare],
    feasible_days: Sequence[records.FirstAudit],
    constrained: Sequence[records.Constrained],
) -> Sequence[records.SecondAudit]:
    """An answer's second run (gb-cct.second-audits).

    Each day starts from where the answer ended the day before.

    1. Refuse a row for an unknown unit or half hour. A missing row is a row of zeros.
    2. Audit each day in turn, and stop after one that is not feasible.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.3.
    Readings: CCT-7, CCT-11.
    """
    return procedures.second_audits(
        rules,
        study=study,
        water_plan=water_plan,
        feasible_days=feasible_days,
        constrained=constrained,
    )


def is_near_optimal(rules: Rules, *, optimality: records.Optimality, gap: Number) -> bool:
    """Near enough to the optimum (gb-cct.is-near-optimal).

    No more than the gap above the proven optimum.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.6.
    Readings: CCT-7.
    """
    return optimality.cost - optimality.bound <= gap * fn.magnitude(optimality.cost) + optimality.leeway
