"""SEM market schedule and price: cost recovery.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def unit_schedules(
    rules: Rules,
    *,
    schedule: Sequence[records.Scheduled],
    overlap_schedule: Sequence[records.Scheduled],
    makers: Sequence[records.Submission],
) -> Sequence[Sequence[records.Scheduled]]:
    """The schedule by unit (sem-msp.unit-schedules).

    Cost recovery works from the schedule's rows, whoever made them.

    Appendix N: Operation of the MSP Software, N.25.
    """
    rows: Sequence[records.Scheduled] = sorted([*schedule, *overlap_schedule], key=lambda row: row.period)
    return fn.grouped(rows, [row.unit for row in rows], [s.unit.unit for s in makers])


def given_on(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    unit_schedules: Sequence[Sequence[records.Scheduled]],
) -> Sequence[Sequence[int]]:
    """Commitment in a schedule (sem-msp.given-on).

    An Interconnector Unit counts as operating throughout.

    Appendix N: Operation of the MSP Software, N.25.
    """
    return [
        [
            1 if row.committed or fn.item(makers, n).unit.kind == "interconnector" else 0
            for row in fn.item(unit_schedules, n)
        ]
        for n in range(len(makers))
    ]


def quantities(
    rules: Rules,
    *,
    unit_schedules: Sequence[Sequence[records.Scheduled]],
) -> Sequence[Sequence[Number]]:
    """Quantities in a schedule (sem-msp.quantities).

    By unit and period.

    Appendix N: Operation of the MSP Software, N.25.
    """
    return [[row.MSQ for row in rows] for rows in unit_schedules]


def is_relevant(rules: Rules, *, standing: records.Unit) -> bool:
    """Relevant units (sem-msp.relevant-unit).

    Price makers, other than Interconnector and Pumped Storage Units. Any other unit's Cost of Running
    is zero.

    Appendix N: Operation of the MSP Software, N.24A.
    Appendix N: Operation of the MSP Software, N.36.
    Readings: MSP-18.
    """
    return standing.kind in ["generator", "demand-side"] and not standing.under_test


def CFCR(rules: Rules, *, MSC: Number, UKSTART: int, UKSTOP: int, TPCOUNT: int) -> Number:
    """Start cost carried forward (sem-msp.carried-forward).

    The share of the run's periods that fall after the Trading Day.

    Appendix N: Operation of the MSP Software, N.29.
    Appendix N: Operation of the MSP Software, N.30.
    """
    if not (UKSTART <= min(UKSTOP, TPCOUNT)):
        raise fn.InputError("UKSTART", "must be in the Trading Day, and no later than UKSTOP")
    return fn.divide(MSC * max(UKSTOP - TPCOUNT, 0), UKSTOP - UKSTART + 1)


def start_share(
    rules: Rules,
    *,
    starts_today: bool,
    MSC: Number,
    CFCR: Number,
    brought_forward: Number,
) -> Number:
    """Start cost for the day (sem-msp.start-share).

    What is not carried forward, or else what was brought forward. That is zero for a start two days
    back.

    Appendix N: Operation of the MSP Software, N.31.
    Appendix N: Operation of the MSP Software, N.32.
    Appendix N: Operation of the MSP Software, N.33.
    Appendix N: Operation of the MSP Software, N.34.
    Readings: MSP-12.
    """
    return MSC - CFCR if starts_today else brought_forward


def STC(
    rules: Rules,
    *,
    start_share: Number,
    run_prices: Sequence[Number],
    run_MSQ: Sequence[Number],
    TPD: Number,
) -> Sequence[Number]:
    """Start Cost by period (sem-msp.start-costs).

    Shared by revenue at the Shadow Price, or equally if that revenue is zero.

    Appendix N: Operation of the MSP Software, N.31.
    Appendix N: Operation of the MSP Software, N.32.
    Appendix N: Operation of the MSP Software, N.33.
    Readings: MSP-6.
    """
    if not (len(run_prices) == len(run_MSQ)):
        raise fn.InputError("run_MSQ", "needs one value for each price")
    revenues: Sequence[Number] = [
        fn.item(run_prices, i) * fn.item(run_MSQ, i) * TPD
        for i in range(len(run_MSQ))
    ]
    revenue: Number = sum(revenues)
    return [
        start_share * (fn.divide(1, len(revenues)) if revenue == 0 else fn.divide(each, revenue))
        for each in revenues
    ]


def STC__invariants(
    rules: Rules,
    *,
    start_share: Number,
    run_prices: Sequence[Number],
    run_MSQ: Sequence[Number],
    TPD: Number,
    STC: Sequence[Number],
) -> None:
    """What every result of sem-msp.start-costs satisfies."""
    if not (len(STC) == 0 or sum(STC) == start_share):
        raise fn.InvariantError("The shares add up to the whole.")


def CR(rules: Rules, *, run_costs: Sequence[Number], STC: Sequence[Number], TPD: Number) -> Number:
    """Cost of Running (sem-msp.cost-of-running).

    Offered and no-load costs, and the Start Cost, over the run's periods in the day.

    Appendix N: Operation of the MSP Software, N.35.
    Readings: MSP-7.
    """
    return sum(run_costs) * TPD + sum(STC)


def runs(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    makers: Sequence[records.Submission],
    opening_units: Sequence[records.UnitState],
    TPCOUNT: int,
    given_starts: Sequence[Sequence[int]],
    given_on: Sequence[Sequence[int]],
    given_start_kinds: Sequence[Sequence[Sequence[int]]],
    quantities: Sequence[Sequence[Number]],
    shadow_prices: Sequence[Number],
    TPD: Number,
) -> Sequence[records.Run]:
    """Contiguous Operation Periods (sem-msp.runs).

    Each run of a relevant unit that has a period in the Trading Day. One already running counts from
    period 1.

    Appendix N: Operation of the MSP Software, N.25.
    Appendix N: Operation of the MSP Software, N.35.
    Appendix N: Operation of the MSP Software, N.24A.
    Readings: MSP-7.
    """
    return [
        records.Run(
            unit=u.name,
            first=UKSTART,
            last=fn.last(span) + 1,
            CR=rules.CR(
                run_costs=[
                    t.base_cost
                    + rules.BC(slices=t.bands, low=0, level=fn.item(fn.item(quantities, u.n), h) - t.lowest)
                    for h in span
                    for t in [fn.item(u.periods, h)]
                ],
                STC=rules.STC(
                    start_share=rules.start_share(
                        starts_today=starts_today,
                        MSC=MSC,
                        CFCR=carried,
                        brought_forward=brought_forward,
                    ),
                    run_prices=[fn.item(shadow_prices, h) for h in span],
                    run_MSQ=[fn.item(fn.item(quantities, u.n), h) for h in span],
                    TPD=TPD,
                ),
                TPD=TPD,
            ),
            CFCR=carried,
        )
        for u in fleet
        if rules.is_relevant(standing=fn.item(makers, u.n).unit)
        for brought_forward in [sum(row.CFCR for row in opening_units if row.unit == u.name)]
        for UKSTART in range(1, TPCOUNT + 1)
        for starts_today in [fn.item(fn.item(given_starts, u.n), UKSTART - 1) == 1]
        if starts_today or UKSTART == 1 and fn.item(fn.item(given_on, u.n), 0) == 1
        for UKSTOP in [
            next(
                (h for h in range(UKSTART, len(u.periods)) if fn.item(fn.item(given_on, u.n), h) == 0),
                len(u.periods),
            ),
        ]
        for span in [range(UKSTART - 1, min(UKSTOP, TPCOUNT))]
        for MSC in [
            sum(
                fn.item(u.starts, k).cost * fn.item(fn.item(fn.item(given_start_kinds, u.n), UKSTART - 1), k)
                for k in range(len(u.starts))
            ),
        ]
        for carried in [rules.CFCR(MSC=MSC, UKSTART=UKSTART, UKSTOP=UKSTOP, TPCOUNT=TPCOUNT)]
    ]


def lost_costs(
    rules: Rules,
    *,
    opening_units: Sequence[records.UnitState],
    schedule: Sequence[records.Scheduled],
) -> Sequence[records.UnitState]:
    """Carried costs that are lost (sem-msp.lost-costs).

    A cost that is carried forward is recovered only by a run that continues into this day.

    Appendix N: Operation of the MSP Software, N.33.
    Readings: MSP-12.
    """
    running: Sequence[str] = [row.unit for row in schedule if row.period == 1 and row.committed]
    return [row for row in opening_units if row.CFCR > 0 and not (row.committed and row.unit in running)]


def operations(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    runs: Sequence[records.Run],
    TPCOUNT: int,
    quantities: Sequence[Sequence[Number]],
) -> Sequence[records.Operation]:
    """Runs for the uplift (sem-msp.operations).

    Each run's quantities over the whole day, with zero outside it. Less than 1 kW counts as none, so
    that a solver's noise is never asked to pay for a run.

    Appendix N: Operation of the MSP Software, N.37.
    Appendix N: Operation of the MSP Software, N.24A.
    Readings: MSP-8.
    """
    return [
        records.Operation(
            unit=run.unit,
            MSQ=[
                fn.item(fn.item(quantities, u.n), h)
                if (
                    (run.first <= h + 1 and h + 1 <= run.last)
                    and fn.item(fn.item(quantities, u.n), h) >= rules.power_tolerance()
                )
                else 0
                for h in range(TPCOUNT)
            ],
            CR=run.CR,
        )
        for u in fleet
        for run in runs
        if run.unit == u.name
    ]
