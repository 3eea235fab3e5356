"""Prepares a day: hands each rule the rows that hold in each half hour."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from .prices import BalancingPrices
from .spans import RowsInForce
from .supply import MarginalCosts, UnitLimits

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Day, Demand, Period, Study, UnitPeriod
    from ..generated.gb_cct.rulebook import Rules


def prepared_day(rules: Rules, *, study: Study, half_hours: Sequence[Demand], day_before: Day | None) -> Day:
    times = range(int(half_hours[0].time), int(half_hours[-1].time) + 1, rules.period_length())
    prices = BalancingPrices(rules, study, times, day_before)
    by_period = _unit_periods(rules, study, times, prices)
    units = [
        rules.UnitDay(
            n=n,
            generator=generator,
            periods=[period[n] for period in by_period],
            before=day_before.units[n].periods[-1] if day_before else None,
            own_prices=prices.own[n],
        )
        for n, generator in enumerate(study.units)
    ]
    periods = _periods(rules, study, half_hours, times, by_period)
    return rules.Day(periods=periods, units=units, grid=study.grid, reservoirs=study.reservoirs)


def _unit_periods(
    rules: Rules, study: Study, times: range, prices: BalancingPrices
) -> list[list[UnitPeriod]]:
    limits, costs = UnitLimits(rules, study, times), MarginalCosts(rules, study, times)
    by_period = []
    for h, time in enumerate(times):
        cast = [(each, rules.role(generator=each, time=time)) for each in study.units]
        available = [limits.of(each, role, h) for each, role in cast]
        groups = [rules.repricing_group(generator=each, role=role, fuels=study.fuels) for each, role in cast]
        priced = prices.at(h, available, groups)
        by_period.append(
            [
                rules.UnitPeriod(
                    h=h,
                    time=time,
                    role=role,
                    repricing_group=groups[n],
                    available=available[n],
                    SRMC=costs.of(each, role, h),
                    prices=priced[n],
                )
                for n, (each, role) in enumerate(cast)
            ]
        )
    return by_period


def _periods(
    rules: Rules, study: Study, half_hours: Sequence[Demand], times: range, by_period: list[list[UnitPeriod]]
) -> list[Period]:
    limits = RowsInForce("limits", study.limits, times, "boundary", None)
    running = RowsInForce("running_rules", study.running_rules, times, "rule", None)
    periods = []
    for h, row in enumerate(half_hours):
        ex_post = [
            rules.UnitLevel(unit=generator.unit, level=each.available.MEL)
            for generator, each in zip(study.units, by_period[h], strict=True)
            if each.role != "dispatched"
        ]
        in_force = [
            rules.limit_in_force(
                boundary=each.boundary,
                time=row.time,
                limits=limits.at(each.boundary, h),
                ex_post_outputs=ex_post,
            )
            for each in study.grid.boundaries
        ]
        needed = [
            rules.units_needed(running_rules=running.at(each.rule, h)) for each in study.grid.logical_rules
        ]
        periods.append(
            rules.Period(h=h, time=row.time, demand=row.demand, limits=in_force, units_needed=needed)
        )
    return periods
