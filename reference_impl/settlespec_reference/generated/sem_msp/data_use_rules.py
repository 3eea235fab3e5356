"""SEM market schedule and price: data use.

Generated from rules/sem_msp. Do not edit.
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


def table_1(rules: Rules) -> Sequence[records.DataUse]:
    """Use of data by run type (sem-msp.table-1).

    The rows of Table 1 that vary by period. Standing data serve every run and period, and data that no
    run uses have no field.

    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-17.
    """
    return [
        records.DataUse(item="forecast_availability", runs=["ex-ante"], day_data_serve=True),
        records.DataUse(item="forecast_min_stable", runs=["ex-ante"], day_data_serve=True),
        records.DataUse(item="forecast_min_output", runs=["ex-ante"], day_data_serve=True),
        records.DataUse(item="max_import", runs=["ex-ante"], day_data_serve=True),
        records.DataUse(item="max_export", runs=["ex-ante"], day_data_serve=True),
        records.DataUse(item="import_holding", runs=["ex-ante"]),
        records.DataUse(item="export_holding", runs=["ex-ante"]),
        records.DataUse(
            item="nominated",
            runs=["ex-ante", "ex-post-indicative", "ex-post"],
            day_data_serve=True,
        ),
        records.DataUse(item="dispatchable_capacity", runs=["ex-ante", "ex-post-indicative", "ex-post"]),
        records.DataUse(item="wind_forecast", runs=["ex-ante", "ex-post-indicative", "ex-post"]),
        records.DataUse(item="modified_nomination", runs=["ex-post-indicative", "ex-post"]),
        records.DataUse(item="actual_output", runs=["ex-post-indicative", "ex-post"]),
        records.DataUse(item="dispatch_quantity", runs=["ex-post-indicative", "ex-post"]),
        records.DataUse(item="actual_availability", runs=["ex-post-indicative", "ex-post"]),
        records.DataUse(item="availability", runs=["ex-post-indicative", "ex-post"]),
        records.DataUse(item="min_stable", runs=["ex-post-indicative", "ex-post"]),
        records.DataUse(item="min_output", runs=["ex-post-indicative", "ex-post"]),
    ]


def unused_data(
    rules: Rules,
    *,
    profiles: Sequence[records.PeriodValue],
    outturn: Sequence[records.Declared],
    run_type: str,
) -> Sequence[str]:
    """Data that this run does not use (sem-msp.unused-data).

    The run warns of them.

    Appendix N: Operation of the MSP Software, N.4D.
    """
    given: Sequence[str] = [*[row.item for row in profiles], *[row.item for row in outturn]]
    return [use.item for use in rules.table_1() if use.item in given and run_type not in use.runs]


def stated(rules: Rules, *, submission: records.Submission, datum: str, h: int) -> Number | None:
    """A value, if given (sem-msp.stated-value).

    The value of the one row that covers the period.

    Appendix N: Operation of the MSP Software, N.4D.
    """
    rows: Sequence[records.PeriodValue] = [
        row
        for row in submission.profiles
        if (
            row.item == datum
            and (row.period <= h + 1 and h + 1 <= (row.period if row.until is None else row.until))
        )
    ]
    if not (len(rows) <= 1):
        raise fn.InputError(
            "profiles",
            "two rows give the "
            + datum
            + " of "
            + submission.unit.unit
            + " in period "
            + fn.format_number(h + 1),
        )
    return next((row.value for row in rows), None)


def submitted(
    rules: Rules,
    *,
    submission: records.Submission,
    datum: str,
    h: int,
    horizon: records.Horizon,
) -> Number:
    """A value that the run needs (sem-msp.submitted-value).

    Where Table 1 allows, data that stop with the Trading Day keep its last value through the overlap
    period.

    Appendix N: Operation of the MSP Software, N.4F.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-17.
    """
    held: bool = (
        h >= horizon.TPCOUNT
        and any(use.day_data_serve for use in rules.table_1() if use.item == datum)
        and all(
            (row.period if row.until is None else row.until) <= horizon.TPCOUNT
            for row in submission.profiles
            if row.item == datum
        )
    )
    value: Number | None = rules.stated(
        submission=submission,
        datum=datum,
        h=horizon.TPCOUNT - 1 if held else h,
    )
    if value is None:
        raise fn.InputError(
            "profiles",
            submission.unit.unit + " has no " + datum + " for period " + fn.format_number(h + 1),
        )
    return 0 if value is None else value


def time_weighted(
    rules: Rules,
    *,
    declarations: Sequence[records.Declared],
    period_start: Instant,
    TPD: Number,
) -> Number:
    """Time-weighted average (sem-msp.time-weighted).

    Each value, times the share of the Trading Period for which it applies.

    Appendix N: Operation of the MSP Software, N.4E.
    """
    if not any(row.time <= period_start for row in declarations):
        raise fn.InputError("declarations", "none is in force when the period starts")
    rows: Sequence[records.Declared] = sorted(declarations, key=lambda row: row.time)
    period_end: Instant = period_start + (TPD * 60)
    edges: Sequence[Instant] = [*[min(max(row.time, period_start), period_end) for row in rows], period_end]
    return fn.divide(
        sum(fn.item(rows, i).value * (fn.item(edges, i + 1) - fn.item(edges, i)) for i in range(len(rows))),
        (TPD * 60),
    )


def outturn_level(
    rules: Rules,
    *,
    submission: records.Submission,
    datum: str,
    h: int,
    horizon: records.Horizon,
) -> Number:
    """Outturn value in a period (sem-msp.outturn-level).

    The time-weighted average of a unit's declarations of one kind.

    Appendix N: Operation of the MSP Software, N.4E.
    """
    declarations: Sequence[records.Declared] = [row for row in submission.outturn if row.item == datum]
    start_of_period: Instant = rules.start_of_period(horizon=horizon, h=h)
    period_start: Instant = start_of_period
    if not any(row.time <= period_start for row in declarations):
        raise fn.InputError(
            "outturn",
            submission.unit.unit + " has no " + datum + " in force at " + fn.format_instant(period_start),
        )
    return rules.time_weighted(declarations=declarations, period_start=period_start, TPD=horizon.TPD)
