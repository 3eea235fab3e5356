"""GB Constraint Cost Target: totals.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def money_step(rules: Rules) -> Number:
    """Precision of costs (gb-cct.money-step).

    Keeps a month's exact sums short.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    return fn.exact("0.000000000001")


def month_names(rules: Rules, *, inertia: Sequence[records.Inertia]) -> Sequence[str]:
    """Months of a run (gb-cct.month-names).

    Each month that holds one of its half hours.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return fn.distinct([rules.month(time=h.time) for h in inertia])


def month_inputs(
    rules: Rules,
    *,
    monthly: Sequence[records.MonthlyInputs],
    accepted: Sequence[records.Accepted],
    repriced: Sequence[records.Repriced],
    inertia: Sequence[records.Inertia],
) -> Sequence[records.Month]:
    """From the runs to the target (gb-cct.month-inputs).

    Each month's repriced cost, and the inertia of the constrained run's own commitment.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    month_names: Sequence[str] = rules.month_names(inertia=inertia)
    taken: Sequence[Sequence[records.Accepted]] = fn.grouped(
        accepted,
        [rules.month(time=a.time) for a in accepted],
        month_names,
    )
    replaced: Sequence[Sequence[records.Repriced]] = fn.grouped(
        repriced,
        [rules.month(time=r.time) for r in repriced],
        month_names,
    )
    spinning: Sequence[Sequence[records.Inertia]] = fn.grouped(
        inertia,
        [rules.month(time=h.time) for h in inertia],
        month_names,
    )
    return [
        records.Month(
            month=m.month,
            bm_costs=rules.repriced_costs(accepted=fn.item(taken, n), repriced=fn.item(replaced, n)),
            VWA_Op_Reserve_P=m.VWA_Op_Reserve_P,
            CMM_V=m.CMM_V,
            Avg_Overnight_P=m.Avg_Overnight_P,
            Avg_ER_P=m.Avg_ER_P,
            inertia=fn.item(spinning, n),
        )
        for n in range(len(month_names))
        for m in monthly
        if m.month == fn.item(month_names, n)
    ]


def month_results(
    rules: Rules,
    *,
    months: Sequence[records.Month],
    unit_totals: Sequence[records.UnitTotal],
) -> Sequence[records.MonthResult]:
    """Each month's target (gb-cct.month-results).

    The month's volumes and costs, and the three parts of its target.

    The Statement of the Constraint Cost Target Modelling Methodology, 1.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.2.
    """
    return [
        records.MonthResult(
            month=m.month,
            half_hours_left_out=(
                int(
                    fn.round_nearest(
                        fn.divide(
                            fn.local_month_start(began, 1) - fn.local_month_start(began),
                            rules.period_length(),
                        ),
                        1,
                    ),
                )
                - len(m.inertia)
            ),
            offer_volume=sum(u.offer_volume for u in own),
            bid_volume=sum(u.bid_volume for u in own),
            cleared_cost=sum(u.cleared_cost for u in own),
            TARGET_BM_COSTS=m.bm_costs,
            CONS_HR=headroom,
            ROCOF_C=rocof,
            CONSTRAINT_COST_TARGET=rules.CONSTRAINT_COST_TARGET(
                TARGET_BM_COSTS=m.bm_costs,
                CONS_HR=headroom,
                ROCOF_C=rocof,
            ),
        )
        for m in months
        for began in [fn.first(m.inertia).time]
        for own in [[u for u in unit_totals if u.month == m.month]]
        for headroom in [rules.CONS_HR(months=[m])]
        for rocof in [rules.ROCOF_C(months=[m])]
    ]


def unit_totals(
    rules: Rules,
    *,
    month_names: Sequence[str],
    accepted: Sequence[records.Accepted],
    repriced: Sequence[records.Repriced],
) -> Sequence[records.UnitTotal]:
    """Volumes and costs by unit (gb-cct.unit-totals).

    For each unit that has an action in the month.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    names: Sequence[str] = fn.distinct([a.unit for a in accepted])
    taken: Sequence[Sequence[records.Accepted]] = fn.grouped(accepted, [a.unit for a in accepted], names)
    replaced: Sequence[Sequence[records.Repriced]] = fn.grouped(repriced, [r.unit for r in repriced], names)
    return [
        records.UnitTotal(
            month=name,
            unit=fn.item(names, n),
            offer_volume=sum(max(a.volume, 0) for a in own),
            bid_volume=sum(min(a.volume, 0) for a in own),
            cleared_cost=sum(a.volume * a.price for a in own),
            repriced_cost=rules.repriced_costs(
                accepted=own,
                repriced=[r for r in fn.item(replaced, n) if rules.month(time=r.time) == name],
            ),
        )
        for name in month_names
        for n in range(len(names))
        for own in [[a for a in fn.item(taken, n) if rules.month(time=a.time) == name]]
        if len(own) > 0
    ]


def first_run_overload(rules: Rules, *, one_flow: records.Flow) -> Number:
    """Extent of congestion (gb-cct.first-run-overload).

    The first run's flow beyond either limit.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    f: records.Flow = one_flow
    excess: Number = max(
        (f.unconstrained_flow - f.export_limit if f.export_limit is not None else 0),
        (-f.unconstrained_flow - f.import_limit if f.import_limit is not None else 0),
    )
    return excess if excess > rules.least_action() else 0


def at_limit(rules: Rules, *, one_flow: records.Flow) -> bool:
    """A binding limit (gb-cct.at-limit).

    The second run's flow is at either limit.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    f: records.Flow = one_flow
    return (
        f.export_limit is not None and f.export_limit - f.constrained_flow <= rules.least_action()
        or f.import_limit is not None and f.import_limit + f.constrained_flow <= rules.least_action()
    )


def period_totals(
    rules: Rules,
    *,
    times: Sequence[Instant],
    accepted: Sequence[records.Accepted],
    repriced: Sequence[records.Repriced],
    flows: Sequence[records.Flow],
) -> Sequence[records.PeriodTotal]:
    """Each half hour's actions (gb-cct.period-totals).

    Its bids, its cost after repricing, and the state of each boundary.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    """
    taken: Sequence[Sequence[records.Accepted]] = fn.grouped(accepted, [a.time for a in accepted], times)
    replaced: Sequence[Sequence[records.Repriced]] = fn.grouped(repriced, [r.time for r in repriced], times)
    crossing: Sequence[Sequence[records.Flow]] = fn.grouped(flows, [f.time for f in flows], times)
    return [
        records.PeriodTotal(
            month=rules.month(time=fn.item(times, h)),
            bid_volume=sum(min(a.volume, 0) for a in fn.item(taken, h)),
            repriced_cost=rules.repriced_costs(accepted=fn.item(taken, h), repriced=fn.item(replaced, h)),
            overloads=[rules.first_run_overload(one_flow=f) for f in fn.item(crossing, h)],
            at_limits=[rules.at_limit(one_flow=f) for f in fn.item(crossing, h)],
        )
        for h in range(len(times))
    ]


def boundary_totals(
    rules: Rules,
    *,
    month_names: Sequence[str],
    boundary_names: Sequence[str],
    period_totals: Sequence[records.PeriodTotal],
) -> Sequence[records.BoundaryTotal]:
    """Volumes and costs by boundary (gb-cct.boundary-totals).

    Shares each half hour's bids and cost among the boundaries that the first run overloads.

    The Statement of the Constraint Cost Target Modelling Methodology, 4.26.
    Readings: CCT-18.
    """
    by_month: Sequence[Sequence[records.PeriodTotal]] = fn.grouped(
        period_totals,
        [p.month for p in period_totals],
        month_names,
    )
    attributed: Sequence[records.BoundaryTotal] = [
        records.BoundaryTotal(
            month=fn.item(month_names, m),
            boundary=fn.item(boundary_names, n),
            half_hours_at_limit=len([p for p in fn.item(by_month, m) if fn.item(p.at_limits, n)]),
            overload=sum(fn.item(p.overloads, n) for p in congested) * fn.divide(rules.period_length(), 60),
            bid_volume=sum(
                fn.round_nearest(
                    fn.divide(p.bid_volume * fn.item(p.overloads, n), sum(p.overloads)),
                    rules.energy_step(),
                )
                for p in congested
            ),
            repriced_cost=sum(
                fn.round_nearest(
                    fn.divide(p.repriced_cost * fn.item(p.overloads, n), sum(p.overloads)),
                    rules.money_step(),
                )
                for p in congested
            ),
        )
        for m in range(len(month_names))
        for n in range(len(boundary_names))
        for congested in [[p for p in fn.item(by_month, m) if fn.item(p.overloads, n) > 0]]
    ]
    unattributed: Sequence[records.BoundaryTotal] = [
        records.BoundaryTotal(
            month=fn.item(month_names, m),
            half_hours_at_limit=0,
            overload=0,
            bid_volume=sum(p.bid_volume for p in clear),
            repriced_cost=sum(p.repriced_cost for p in clear),
        )
        for m in range(len(month_names))
        for clear in [[p for p in fn.item(by_month, m) if sum(p.overloads) == 0]]
    ]
    return [*attributed, *unattributed]
