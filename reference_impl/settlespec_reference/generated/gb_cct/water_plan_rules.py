"""GB Constraint Cost Target: water plan.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.gb_cct import water_plan as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def rivers(rules: Rules, *, study: records.Study) -> Sequence[records.Unit]:
    """Run-of-river units (gb-cct.rivers).

    Each has a head pond of its own.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.12.
    """
    return [u for u in study.units if u.kind == "run_of_river"]


def month_water(
    rules: Rules,
    *,
    generator: records.Unit,
    time: Instant,
    half_hours: Sequence[records.Demand],
    inflows: Sequence[records.Inflow],
) -> Number:
    """A month's water (gb-cct.month-water).

    The month's inflow, in proportion to the half hours in which the run dispatches the unit.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12, CCT-24.
    """
    month: str = rules.month(time=time)
    energy: Sequence[Number] = [i.energy for i in inflows if i.unit == generator.unit and i.month == month]
    starts: Instant = fn.local_month_start(time)
    ends: Instant = fn.local_month_start(time, 1)
    dispatched: Sequence[records.Demand] = [
        d
        for d in half_hours
        if starts <= d.time and d.time < ends and rules.role(generator=generator, time=d.time) == "dispatched"
    ]
    if not (len(energy) > 0 or len(dispatched) == 0):
        raise fn.InputError("inflows", "has nothing for " + generator.unit + " in the month " + month)
    return fn.divide(sum(energy) * (len(dispatched) * rules.period_length()), ends - starts)


def shortage_price(rules: Rules) -> Number:
    """Price of a shortage (gb-cct.shortage-price).

    The document's price for a last resort.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.26.
    Readings: CCT-12.
    """
    return rules.outside_bm_price()


def merit_order(rules: Rules, *, day: records.Day, period: records.Period) -> Sequence[records.Step]:
    """Merit order (gb-cct.merit-order).

    What each dispatched thermal unit has above the level at which it must run.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.1.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return sorted(
        [
            records.Step(
                width=t.available.MEL - rules.unavoidable_output(generator=u.generator, unit_period=t),
                SRMC=t.SRMC,
            )
            for u in day.units
            if u.generator.kind == "thermal"
            for t in [fn.item(u.periods, period.h)]
        ],
        key=lambda s: s.SRMC,
    )


def unavoidable_output(rules: Rules, *, generator: records.Unit, unit_period: records.UnitPeriod) -> Number:
    """Output that is not chosen (gb-cct.unavoidable-output).

    An ex-post output, or the least output of a must-run unit.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.18.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    if unit_period.role != "dispatched":
        return unit_period.available.MEL
    if rules.must_be_on(generator=generator, unit_period=unit_period, is_first_run=True):
        first_run_floor: Number = rules.first_run_floor(generator=generator, unit_period=unit_period)
        return first_run_floor
    return 0


def displaceable(
    rules: Rules,
    *,
    merit_order: Sequence[records.Step],
    residual_demand: Number,
    reach: Number,
) -> Sequence[records.Step]:
    """What water could displace (gb-cct.displaceable).

    The dearest capacity that the demand would take, down to the rivers' reach. Any demand beyond the
    merit order is a shortage.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    steps: Sequence[records.Step] = [
        *merit_order,
        records.Step(width=residual_demand, SRMC=rules.shortage_price()),
    ]
    widths: Sequence[Number] = [s.width for s in merit_order]
    return [
        records.Step(width=width, SRMC=fn.item(steps, k).SRMC)
        for k in range(len(steps))
        for below in [sum(fn.item(widths, j) for j in range(k))]
        for width in [
            min(below + fn.item(steps, k).width, residual_demand) - max(below, residual_demand - reach),
        ]
        if width > 0
    ]


def outlook(rules: Rules, *, day: records.Day) -> Sequence[records.Outlook]:
    """A day's outlook for water (gb-cct.outlook).

    In each half hour, what the rivers can give and what that would displace.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [
        records.Outlook(
            time=period.time,
            rivers=open,
            displaceable=rules.displaceable(
                merit_order=rules.merit_order(day=day, period=period),
                residual_demand=residual_demand,
                reach=sum(s.width for s in open),
            ),
        )
        for period in day.periods
        for open in [
            [
                records.Step(width=t.available.MEL if t.role == "dispatched" else 0, SRMC=t.SRMC)
                for u in day.units
                if u.generator.kind == "run_of_river"
                for t in [fn.item(u.periods, period.h)]
            ],
        ]
        for residual_demand in [
            period.demand
            - sum(
                rules.unavoidable_output(generator=u.generator, unit_period=fn.item(u.periods, period.h))
                for u in day.units
            ),
        ]
    ]


def outlooks(rules: Rules, *, study: records.Study) -> Sequence[Sequence[records.Outlook]]:
    """The run's outlook for water (gb-cct.outlooks).

    A run of one day has nothing to share, and needs none.

    1. Prepare each day in turn, and keep only its outlook. So a fault in the last day is found before
    the first is solved.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return procedures.outlooks(rules, study=study)


def planned_months(
    rules: Rules,
    *,
    outlooks: Sequence[Sequence[records.Outlook]],
) -> Sequence[Sequence[Sequence[records.Outlook]]]:
    """Months to plan (gb-cct.planned-months).

    No water passes from one month to the next.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    names: Sequence[str] = [rules.month(time=fn.first(periods).time) for periods in outlooks]
    return fn.grouped(outlooks, names, fn.distinct(names))


def released(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
) -> Sequence[Sequence[Sequence[models.Term]]]:
    """Planned release (gb-cct.released).

    Any level up to MEL.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [
        [[models.variable([fn.format_instant(t.time)], 0, s.width) for s in t.rivers] for t in periods]
        for periods in month_days
    ]


def displaced(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
) -> Sequence[Sequence[Sequence[models.Term]]]:
    """Displaced capacity (gb-cct.displaced).

    What is no longer taken from each step.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    """
    return [
        [[models.variable([fn.format_instant(t.time)], 0, s.width) for s in t.displaceable] for t in periods]
        for periods in month_days
    ]


def release_displaces(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
    released: Sequence[Sequence[Sequence[models.Term]]],
    displaced: Sequence[Sequence[Sequence[models.Term]]],
) -> Sequence[models.Row]:
    """Water takes the place of other plant (gb-cct.release-displaces).

    Supply still equals demand.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.33.
    """
    return [
        models.equal(
            models.total(fn.item(fn.item(released, d), h)),
            models.total(fn.item(fn.item(displaced, d), h)),
            [fn.format_instant(fn.item(fn.item(month_days, d), h).time)],
        )
        for d in range(len(month_days))
        for h in range(len(fn.item(month_days, d)))
    ]


def release_cost(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
    released: Sequence[Sequence[Sequence[models.Term]]],
    displaced: Sequence[Sequence[Sequence[models.Term]]],
) -> models.Term:
    """Cost of the releases (gb-cct.release-cost).

    The rivers' own marginal cost, less that of what they displace.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.1.
    """
    return (
        fn.divide(rules.period_length(), 60)
        * models.total(
            models.total(
                fn.item(t.rivers, k).SRMC * fn.item(fn.item(fn.item(released, d), h), k)
                for k in range(len(t.rivers))
            )
            - models.total(
                fn.item(t.displaceable, k).SRMC * fn.item(fn.item(fn.item(displaced, d), h), k)
                for k in range(len(t.displaceable))
            )
            for d in range(len(month_days))
            for h in range(len(fn.item(month_days, d)))
            for t in [fn.item(fn.item(month_days, d), h)]
        )
    )


def within_month_water(
    rules: Rules,
    *,
    rivers: Sequence[records.Unit],
    released: Sequence[Sequence[Sequence[models.Term]]],
    month_days: Sequence[Sequence[records.Outlook]],
    study: records.Study,
) -> Sequence[models.Row]:
    """A month's energy (gb-cct.month-limit).

    A unit releases no more than its month's water.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    return [
        models.at_most(
            fn.divide(rules.period_length(), 60)
            * models.total(fn.item(levels, k) for periods in released for levels in periods),
            rules.month_water(
                generator=fn.item(rivers, k),
                time=fn.first(fn.first(month_days)).time,
                half_hours=study.half_hours,
                inflows=study.inflows,
            ),
            [fn.item(rivers, k).unit],
        )
        for k in range(len(rivers))
    ]


def best_release(
    rules: Rules,
    *,
    study: records.Study,
    month_days: Sequence[Sequence[records.Outlook]],
) -> models.Model[records.BestRelease]:
    """Optimal release over a month (gb-cct.best-release).

    Spends the water where it saves most.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    released: Sequence[Sequence[Sequence[models.Term]]] = rules.released(month_days=month_days)
    displaced: Sequence[Sequence[Sequence[models.Term]]] = rules.displaced(month_days=month_days)
    rivers: Sequence[records.Unit] = rules.rivers(study=study)
    above_even: Sequence[Sequence[Sequence[models.Term]]] = rules.above_even(
        month_days=month_days,
        rivers=rivers,
    )
    release_displaces: Sequence[models.Row] = rules.release_displaces(
        month_days=month_days,
        released=released,
        displaced=displaced,
    )
    beyond_even_share: Sequence[models.Row] = rules.beyond_even_share(
        month_days=month_days,
        study=study,
        rivers=rivers,
        released=released,
        above_even=above_even,
    )
    within_month_water: Sequence[models.Row] = rules.within_month_water(
        rivers=rivers,
        released=released,
        month_days=month_days,
        study=study,
    )
    release_cost: models.Term = rules.release_cost(
        month_days=month_days,
        released=released,
        displaced=displaced,
    )
    unevenness_cost: models.Term = rules.unevenness_cost(above_even=above_even)
    return models.Model(
        records.BestRelease,
        variables={"released": released, "displaced": displaced, "above_even": above_even},
        included={"release_displaces": release_displaces},
        own={"beyond_even_share": beyond_even_share, "within_month_water": within_month_water},
        implied={},
        objective=release_cost + unevenness_cost,
    )


def water_plan(
    rules: Rules,
    *,
    study: records.Study,
    planned_months: Sequence[Sequence[Sequence[records.Outlook]]],
) -> Sequence[records.WaterShare]:
    """The water plan (gb-cct.water-plan).

    Each day's total in the optimal release.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-12.
    """
    rivers: Sequence[records.Unit] = rules.rivers(study=study)
    return [
        records.WaterShare(
            time=fn.first(fn.item(month_days, d)).time,
            unit=fn.item(rivers, k).unit,
            energy=(
                fn.divide(rules.period_length(), 60)
                * sum(fn.item(levels, k) for levels in fn.item(best.released, d))
            ),
        )
        for month_days in planned_months
        for best in [models.solve(rules.best_release(study=study, month_days=month_days))]
        for d in range(len(month_days))
        for k in range(len(rivers))
    ]


def share_tolerance(rules: Rules) -> Number:
    """Precision of a share (gb-cct.share-tolerance).

    An answer may round its plan.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    """
    return fn.exact("0.001")


def within_share(
    rules: Rules,
    *,
    month_days: Sequence[Sequence[records.Outlook]],
    rivers: Sequence[records.Unit],
    released: Sequence[Sequence[Sequence[models.Term]]],
    water_plan: Sequence[records.WaterShare],
) -> Sequence[models.Row]:
    """A day's share (gb-cct.share-limit).

    Under an answer's plan, a unit releases no more than its share. A missing row is a share of zero.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    """
    return [
        models.at_most(
            fn.divide(rules.period_length(), 60)
            * models.total(fn.item(levels, k) for levels in fn.item(released, d)),
            sum(max(w.energy, 0) for w in water_plan if w.time == time and w.unit == fn.item(rivers, k).unit)
            + rules.share_tolerance(),
            [fn.item(rivers, k).unit, " on the day from ", fn.format_instant(time)],
        )
        for d in range(len(month_days))
        for time in [fn.first(fn.item(month_days, d)).time]
        for k in range(len(rivers))
    ]


def shared_release(
    rules: Rules,
    *,
    study: records.Study,
    month_days: Sequence[Sequence[records.Outlook]],
    water_plan: Sequence[records.WaterShare],
) -> models.Model[records.SharedRelease]:
    """Release under an answer's plan (gb-cct.shared-release).

    The most that its shares could save.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.13.
    Readings: CCT-7, CCT-12.
    """
    released: Sequence[Sequence[Sequence[models.Term]]] = rules.released(month_days=month_days)
    displaced: Sequence[Sequence[Sequence[models.Term]]] = rules.displaced(month_days=month_days)
    release_displaces: Sequence[models.Row] = rules.release_displaces(
        month_days=month_days,
        released=released,
        displaced=displaced,
    )
    rivers: Sequence[records.Unit] = rules.rivers(study=study)
    within_share: Sequence[models.Row] = rules.within_share(
        month_days=month_days,
        rivers=rivers,
        released=released,
        water_plan=water_plan,
    )
    release_cost: models.Term = rules.release_cost(
        month_days=month_days,
        released=released,
        displaced=displaced,
    )
    return models.Model(
        records.SharedRelease,
        variables={"released": released, "displaced": displaced},
        included={"release_displaces": release_displaces},
        own={"within_share": within_share},
        implied={},
        objective=release_cost,
    )
