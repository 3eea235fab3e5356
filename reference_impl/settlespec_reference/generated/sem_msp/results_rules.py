"""SEM market schedule and price: results.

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


def horizon_schedule(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    dispatch: records.Solution,
) -> Sequence[records.Scheduled]:
    """Market Schedule Quantities (sem-msp.horizon-schedule).

    Each price maker's generation, less its pumping.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.40.
    """
    return [
        records.Scheduled(
            unit=u.name,
            period=t.h + 1,
            committed=fn.item(fn.item(dispatch.on, u.n), t.h) == 1,
            MSQ=(
                fn.item(fn.item(dispatch.output, u.n), t.h)
                - (
                    fn.item(fn.item(dispatch.pumped, u.n), t.h)
                    if len(fn.item(dispatch.pumped, u.n)) > 0
                    else 0
                )
            ),
        )
        for u in fleet
        for t in u.periods
    ]


def schedule(
    rules: Rules,
    *,
    horizon_schedule: Sequence[records.Scheduled],
    TPCOUNT: int,
) -> Sequence[records.Scheduled]:
    """The published schedule (sem-msp.day-schedule).

    The Trading Day alone.

    Appendix N: Operation of the MSP Software, N.22.
    Appendix N: Operation of the MSP Software, N.40.
    """
    return [row for row in horizon_schedule if row.period <= TPCOUNT]


def overlap_schedule(
    rules: Rules,
    *,
    horizon_schedule: Sequence[records.Scheduled],
    TPCOUNT: int,
) -> Sequence[records.Scheduled]:
    """The unpublished schedule (sem-msp.overlap-schedule).

    The overlap period alone.

    Appendix N: Operation of the MSP Software, N.22.
    """
    return [row for row in horizon_schedule if row.period > TPCOUNT]


def nominations(
    rules: Rules,
    *,
    schedule: Sequence[records.Scheduled],
    units: Sequence[records.Unit],
    run_type: str,
) -> Sequence[records.Scheduled]:
    """Interconnector Unit Nominations (sem-msp.nominations).

    The Interconnector Units' quantities in an ex-ante run.

    Appendix N: Operation of the MSP Software, N.40.
    Appendix N: Operation of the MSP Software, N.4A.
    """
    traders: Sequence[str] = [u.unit for u in units if u.kind == "interconnector" and run_type == "ex-ante"]
    return [row for row in schedule if row.unit in traders]


def storage(
    rules: Rules,
    *,
    stores: Sequence[records.Store],
    horizon: records.Horizon,
    dispatch: records.Solution,
) -> Sequence[records.StoragePeriod]:
    """Reservoirs' modes and levels (sem-msp.storage).

    In each period of the horizon.

    Appendix N: Operation of the MSP Software, N.23.
    Appendix N: Operation of the MSP Software, N.23A.3.g.
    """
    return [
        records.StoragePeriod(
            reservoir=s.name,
            period=h + 1,
            pumping=fn.item(fn.item(dispatch.pumping_mode, s.r), h) == 1,
            level=fn.item(fn.item(dispatch.stored, s.r), h),
        )
        for s in stores
        for h in range(horizon.length)
    ]


def violations(
    rules: Rules,
    *,
    horizon: records.Horizon,
    dispatch: records.Solution,
    allowances: Sequence[records.Allowance],
    links: Sequence[records.Link],
    stores: Sequence[records.Store],
    targets: Sequence[records.Target],
) -> Sequence[records.Violation]:
    """Broken constraints (sem-msp.violations).

    Every violation that the schedule pays for.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    periods: Sequence[int] = range(horizon.length)
    every: Sequence[records.Violation] = [
        *[
            records.Violation(constraint="shortfall", period=h + 1, amount=fn.item(dispatch.shortfall, h))
            for h in periods
        ],
        *[
            records.Violation(constraint="surplus", period=h + 1, amount=fn.item(dispatch.surplus, h))
            for h in periods
        ],
        *[
            records.Violation(
                constraint="energy-limit",
                name=fn.item(allowances, k).unit,
                period=fn.item(allowances, k).last,
                amount=fn.item(dispatch.energy_excess, k),
            )
            for k in range(len(allowances))
        ],
        *[
            records.Violation(
                constraint="interconnector-ramp",
                name=link.name,
                period=h + 1,
                amount=fn.item(fn.item(dispatch.ramp_excess, link.i), h),
            )
            for link in links
            for h in periods
        ],
        *[
            records.Violation(
                constraint="reservoir-level",
                name=s.name,
                period=h + 1,
                amount=fn.item(fn.item(dispatch.level_excess, s.r), h),
            )
            for s in stores
            for h in periods
        ],
        *[
            records.Violation(
                constraint="reservoir-target",
                name=fn.item(targets, k).name,
                period=fn.item(targets, k).h + 1,
                amount=fn.item(dispatch.target_deficit, k),
            )
            for k in range(len(targets))
        ],
    ]
    return [row for row in every if row.amount > 0]


def closing_units(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    given_on: Sequence[Sequence[int]],
    TPCOUNT: int,
    quantities: Sequence[Sequence[Number]],
    runs: Sequence[records.Run],
    run_type: str,
) -> Sequence[records.UnitState]:
    """Units at the end of the day (sem-msp.closing-units).

    The next run of this type starts from the day's last period. Only a start made in this day is
    carried forward.

    Appendix N: Operation of the MSP Software, N.4C1.
    Appendix N: Operation of the MSP Software, N.33.
    Appendix N: Operation of the MSP Software, N.34.
    """
    return [
        records.UnitState(
            unit=u.name,
            committed=state == 1,
            periods=(
                TPCOUNT
                - 1
                - next(
                    reversed([h for h in range(TPCOUNT) if fn.item(fn.item(given_on, u.n), h) != state]),
                    -1 - (u.initial_periods if u.initially_on == (state == 1) else 0),
                )
            ),
            MSQ=fn.item(fn.item(quantities, u.n), TPCOUNT - 1) if state == 1 else 0,
            CFCR=sum(run.CFCR for run in runs if run.unit == u.name),
            run_type=run_type,
        )
        for u in fleet
        for state in [fn.item(fn.item(given_on, u.n), TPCOUNT - 1)]
    ]


def closing_reservoirs(
    rules: Rules,
    *,
    storage: Sequence[records.StoragePeriod],
    TPCOUNT: int,
) -> Sequence[records.ReservoirState]:
    """Reservoirs at the end of the day (sem-msp.closing-reservoirs).

    The next run of this type starts from these levels.

    Appendix N: Operation of the MSP Software, N.4C1.
    """
    return [
        records.ReservoirState(reservoir=row.reservoir, level=row.level)
        for row in storage
        if row.period == TPCOUNT
    ]


def warnings(
    rules: Rules,
    *,
    commitment: records.Solution,
    dispatch: records.Solution,
    violations: Sequence[records.Violation],
    fleet: Sequence[records.Plant],
    concessions: Sequence[Sequence[records.Concession]],
    lost_costs: Sequence[records.UnitState],
    unused_data: Sequence[str],
    unpaid: Sequence[str],
) -> Sequence[str]:
    """Warnings of a run (sem-msp.warnings).

    A search cut short, violations, limits disregarded, carried costs lost, and data not used.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.41.
    Appendix N: Operation of the MSP Software, N.33.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-8, MSP-12.
    """
    return [
        *(
            []
            if commitment.finished
            else [
                "The time limit ended the search at a cost of "
                + fn.format_number(dispatch.objective)
                + ", with a proven bound of "
                + fn.format_number(commitment.bound)
                + ".",
            ]
        ),
        *[
            row.constraint
            + " of "
            + fn.format_number(row.amount)
            + " MWh for "
            + row.name
            + " in period "
            + fn.format_number(row.period)
            + "."
            for row in violations
        ],
        *[
            (
                u.name
                + " cannot meet all its limits, so its ramp into period "
                + fn.format_number(c.h + 1)
                + " is disregarded."
            )
            if c.limit == "ramp"
            else (
                u.name
                + " cannot meet all its limits, so it may stop in period "
                + fn.format_number(c.h + 1)
                + "."
            )
            for u in fleet
            for c in fn.item(concessions, u.n)
        ],
        *[
            row.unit
            + " does not run on into period 1, so the "
            + fn.format_number(row.CFCR)
            + " carried forward for it is not recovered."
            for row in lost_costs
        ],
        *["This type of run does not use " + name + "." for name in unused_data],
        *unpaid,
    ]
