"""SEM market schedule and price: limits.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def source_period(rules: Rules, *, horizon: records.Horizon, h: int) -> int:
    """The 18-hour rule (sem-msp.source-period).

    Past its outturn data, a run keeps the values of the last period that has them.

    Appendix N: Operation of the MSP Software, N.13A1.
    Appendix N: Operation of the MSP Software, N.13H.
    """
    return h if horizon.run_type == "ex-ante" else min(h, horizon.outturn - 1)


def AA(rules: Rules, *, submission: records.Submission, h: int, horizon: records.Horizon) -> Number:
    """Availability (sem-msp.period-availability).

    By kind of unit and of run. After the day it is the Actual Availability if that is given, or else
    the Availability Profile.

    Appendix N: Operation of the MSP Software, N.7.
    Appendix N: Operation of the MSP Software, N.14A.
    Appendix N: Operation of the MSP Software, N.13A1.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-18, MSP-19.
    """
    if submission.unit.under_test:
        return rules.submitted(submission=submission, datum="nominated", h=h, horizon=horizon)
    if submission.unit.kind == "demand-side":
        source_period: int = rules.source_period(horizon=horizon, h=h)
        return rules.submitted(
            submission=submission,
            datum="dispatchable_capacity",
            h=source_period,
            horizon=horizon,
        )
    if submission.unit.kind == "interconnector" and horizon.run_type == "ex-ante":
        holding: Number | None = rules.stated(submission=submission, datum="import_holding", h=h)
        return min(
            rules.submitted(submission=submission, datum="max_import", h=h, horizon=horizon),
            (0 if holding is None else holding),
        )
    if submission.unit.kind == "interconnector":
        source_period = rules.source_period(horizon=horizon, h=h)
        return max(
            0,
            rules.submitted(
                submission=submission,
                datum="modified_nomination",
                h=source_period,
                horizon=horizon,
            ),
        )
    if horizon.run_type == "ex-ante":
        return rules.submitted(submission=submission, datum="forecast_availability", h=h, horizon=horizon)
    source_period = rules.source_period(horizon=horizon, h=h)
    actual: Number | None = rules.stated(submission=submission, datum="actual_availability", h=source_period)
    if actual is not None:
        return actual
    return rules.outturn_level(submission=submission, datum="availability", h=source_period, horizon=horizon)


def MINGEN(rules: Rules, *, submission: records.Submission, h: int, horizon: records.Horizon) -> Number:
    """Minimum Stable Generation (sem-msp.period-minimum).

    By kind of unit and of run. Only pumped storage uses Minimum Output.

    Appendix N: Operation of the MSP Software, N.9.
    Appendix N: Operation of the MSP Software, N.8.
    Appendix N: Operation of the MSP Software, N.14A.
    Appendix N: Operation of the MSP Software, N.13A1.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-18, MSP-19.
    """
    if submission.unit.under_test:
        return rules.submitted(submission=submission, datum="nominated", h=h, horizon=horizon)
    kind: str = submission.unit.kind
    before: bool = horizon.run_type == "ex-ante"
    if kind == "interconnector" and before:
        holding: Number | None = rules.stated(submission=submission, datum="export_holding", h=h)
        return max(
            rules.submitted(submission=submission, datum="max_export", h=h, horizon=horizon),
            (0 if holding is None else holding),
        )
    if kind == "interconnector":
        source_period: int = rules.source_period(horizon=horizon, h=h)
        return min(
            0,
            rules.submitted(
                submission=submission,
                datum="modified_nomination",
                h=source_period,
                horizon=horizon,
            ),
        )
    if kind == "pumped-storage" and before:
        return rules.submitted(submission=submission, datum="forecast_min_output", h=h, horizon=horizon)
    if kind == "pumped-storage":
        source_period = rules.source_period(horizon=horizon, h=h)
        return rules.outturn_level(
            submission=submission,
            datum="min_output",
            h=source_period,
            horizon=horizon,
        )
    has_minimum: bool = (
        any(row.item == "forecast_min_stable" for row in submission.profiles)
        if before
        else any(row.item == "min_stable" for row in submission.outturn)
    )
    if kind == "demand-side" and not has_minimum:
        return 0
    if before:
        return rules.submitted(submission=submission, datum="forecast_min_stable", h=h, horizon=horizon)
    source_period = rules.source_period(horizon=horizon, h=h)
    return rules.outturn_level(submission=submission, datum="min_stable", h=source_period, horizon=horizon)


def availability(
    rules: Rules,
    *,
    horizon: records.Horizon,
    submission: records.Submission,
) -> Sequence[Number]:
    """Availability over the horizon (sem-msp.availability).

    In each period.

    Appendix N: Operation of the MSP Software, N.7.
    Appendix N: Operation of the MSP Software, N.14A.
    """
    return [rules.AA(submission=submission, h=h, horizon=horizon) for h in range(horizon.length)]


def min_stable(rules: Rules, *, horizon: records.Horizon, submission: records.Submission) -> Sequence[Number]:
    """Minimum Stable Generation over the horizon (sem-msp.min-stable).

    In each period.

    Appendix N: Operation of the MSP Software, N.9.
    Appendix N: Operation of the MSP Software, N.14A.
    """
    return [rules.MINGEN(submission=submission, h=h, horizon=horizon) for h in range(horizon.length)]


def usable_availability(rules: Rules, *, AA: Number, MINGEN: Number) -> Number:
    """Availability below the minimum (sem-msp.usable-availability).

    It is raised to the minimum, unless the unit is on outage.

    Appendix N: Operation of the MSP Software, N.41.
    Readings: MSP-9.
    """
    return max(AA, MINGEN) if AA > 0 else AA
