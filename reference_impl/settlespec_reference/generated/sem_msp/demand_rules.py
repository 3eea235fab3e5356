"""SEM market schedule and price: demand.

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


def system(rules: Rules, *, demand: Sequence[records.SystemPeriod], h: int) -> records.SystemPeriod:
    """The system's data in a period (sem-msp.system-period).

    The one row that covers the period. With none, there is no forecast and no Demand Control.

    Appendix N: Operation of the MSP Software, N.4D.
    """
    rows: Sequence[records.SystemPeriod] = [
        row
        for row in demand
        if row.period <= h + 1 and h + 1 <= (row.period if row.until is None else row.until)
    ]
    if not (len(rows) <= 1):
        raise fn.InputError("demand", "two rows cover period " + fn.format_number(h + 1))
    return next(iter(rows), records.SystemPeriod(period=h + 1))


def taker_reduction(
    rules: Rules,
    *,
    submission: records.Submission,
    h: int,
    horizon: records.Horizon,
) -> Number:
    """Reduction of a price taker (sem-msp.taker-reduction).

    What it nominated and had available, less what it gave. An increase is negative.

    Appendix N: Operation of the MSP Software, N.6.
    """
    if submission.unit.kind == "predictable-price-taker":
        return (
            min(
                rules.submitted(submission=submission, datum="nominated", h=h, horizon=horizon),
                rules.outturn_level(submission=submission, datum="availability", h=h, horizon=horizon),
            )
            - rules.submitted(submission=submission, datum="actual_output", h=h, horizon=horizon)
        )
    if submission.unit.kind == "variable-price-taker":
        return (
            rules.outturn_level(submission=submission, datum="availability", h=h, horizon=horizon)
            - rules.submitted(submission=submission, datum="actual_output", h=h, horizon=horizon)
        )
    return 0


def outturn_demand(
    rules: Rules,
    *,
    submissions: Sequence[records.Submission],
    demand: Sequence[records.SystemPeriod],
    h: int,
    horizon: records.Horizon,
) -> Number:
    """Schedule Demand after the day (sem-msp.outturn-demand).

    What the price makers gave, less what they made up for price takers, plus Demand Control and
    residual flows.

    Appendix N: Operation of the MSP Software, N.6.
    """
    system: records.SystemPeriod = rules.system(demand=demand, h=h)
    return (
        sum(
            rules.submitted(submission=submission, datum="actual_output", h=h, horizon=horizon)
            for submission in submissions
            if submission.unit.kind in ["generator", "pumped-storage", "interconnector"]
        )
        + sum(
            rules.submitted(submission=submission, datum="dispatch_quantity", h=h, horizon=horizon)
            for submission in submissions
            if submission.unit.kind in ["demand-side", "residual-capacity"]
        )
        - sum(
            rules.taker_reduction(submission=submission, h=h, horizon=horizon)
            for submission in submissions
        )
        + system.demand_control
    )


def taker_forecast(
    rules: Rules,
    *,
    submission: records.Submission,
    h: int,
    horizon: records.Horizon,
) -> Number:
    """Forecast of an unscheduled unit (sem-msp.taker-forecast).

    The wind forecast, or else a price taker's nomination. Only an ex-ante run applies MAXGEN, and none
    uses forecast availability.

    Appendix N: Operation of the MSP Software, N.15.
    Appendix N: Operation of the MSP Software, N.14B.
    Appendix N: Operation of the MSP Software, N.14C.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-24.
    """
    u: records.Unit = submission.unit
    expected: Number = (
        rules.submitted(submission=submission, datum="wind_forecast", h=h, horizon=horizon)
        if u.wind and u.kind in ["variable-price-taker", "autonomous"]
        else (
            rules.submitted(submission=submission, datum="nominated", h=h, horizon=horizon)
            if not u.wind and u.kind in ["predictable-price-taker", "variable-price-taker"]
            else 0
        )
    )
    return (
        expected
        if u.max_generation is None or u.kind == "autonomous" or horizon.run_type != "ex-ante"
        else min(expected, u.max_generation)
    )


def forecast_demand(
    rules: Rules,
    *,
    submissions: Sequence[records.Submission],
    demand: Sequence[records.SystemPeriod],
    h: int,
    horizon: records.Horizon,
) -> Number:
    """Schedule Demand before the day (sem-msp.forecast-demand).

    Forecast Demand, less what price takers and wind are expected to give.

    Appendix N: Operation of the MSP Software, N.15.
    """
    system: records.SystemPeriod = rules.system(demand=demand, h=h)
    if system.forecast is None:
        raise fn.InputError("demand", "has no forecast for period " + fn.format_number(h + 1))
    return (
        (0 if system.forecast is None else system.forecast)
        - sum(rules.taker_forecast(submission=submission, h=h, horizon=horizon) for submission in submissions)
    )


def schedule_demand(
    rules: Rules,
    *,
    horizon: records.Horizon,
    demand: Sequence[records.SystemPeriod],
    submissions: Sequence[records.Submission],
) -> Sequence[Number]:
    """Schedule Demand (sem-msp.schedule-demand).

    From outturn data for as long as the run has them, and then from forecasts.

    Appendix N: Operation of the MSP Software, N.13A2.
    Appendix N: Operation of the MSP Software, N.6.
    Appendix N: Operation of the MSP Software, N.15.
    Readings: MSP-24.
    """
    return [
        rules.outturn_demand(submissions=submissions, demand=demand, h=h, horizon=horizon)
        if h < horizon.outturn and not rules.system(demand=demand, h=h).unmetered
        else rules.forecast_demand(submissions=submissions, demand=demand, h=h, horizon=horizon)
        for h in range(horizon.length)
    ]
