"""SEM market schedule and price: limits.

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


def metered_energy(rules: Rules, *, submission: records.Submission, horizon: records.Horizon) -> Number:
    """Metered Generation over the day (sem-msp.metered-energy).

    An indicative run repeats the last period of its 18 hours.

    Appendix N: Operation of the MSP Software, N.13H.
    Appendix N: Operation of the MSP Software, N.9A.
    """
    readings: Sequence[Sequence[Number]] = [
        [
            row.MG
            for row in submission.metered
            if row.period <= p and p <= (row.period if row.until is None else row.until)
        ]
        for h in range(horizon.TPCOUNT)
        for p in [rules.source_period(horizon=horizon, h=h) + 1]
    ]
    fn.refuse(
        fn.InputError(
            "metered",
            submission.unit.unit
            + " needs one row for period "
            + fn.format_number(i + 1)
            + ", and has "
            + fn.format_number(len(fn.item(readings, i))),
        )
        for i in range(len(readings))
        if not (len(fn.item(readings, i)) == 1)
    )
    return sum(sum(each) for each in readings)


def day_energy_limit(
    rules: Rules,
    *,
    submission: records.Submission,
    horizon: records.Horizon,
) -> Number | None:
    """Energy Limit for the day (sem-msp.day-energy-limit).

    As submitted. After the day, any re-submitted limit replaces it, and it is at least what was
    metered.

    Appendix N: Operation of the MSP Software, N.9A.
    Appendix N: Operation of the MSP Software, N.13E.
    Appendix N: Operation of the MSP Software, N.18A.
    """
    u: records.Unit = submission.unit
    if u.energy_limit is None:
        return None
    if horizon.run_type == "ex-ante":
        return u.energy_limit
    metered_energy: Number = rules.metered_energy(submission=submission, horizon=horizon)
    return max(metered_energy, (u.energy_limit if u.revised_energy_limit is None else u.revised_energy_limit))


def allowances(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    horizon: records.Horizon,
) -> Sequence[records.Allowance]:
    """Energy limits (sem-msp.allowances).

    One over the Energy Limit Period, and the same limit times its factor over the overlap period.

    Appendix N: Operation of the MSP Software, N.21D.
    Appendix N: Operation of the MSP Software, N.4D.
    Readings: MSP-17, MSP-25.
    """
    return [
        each
        for n in range(len(makers))
        for submission in [fn.item(makers, n)]
        for u in [submission.unit]
        for limit in [rules.day_energy_limit(submission=submission, horizon=horizon)]
        if limit is not None and u.energy_limit_factor is not None
        for each in [
            records.Allowance(
                n=n,
                unit=u.unit,
                first=u.energy_limit_from,
                last=horizon.TPCOUNT if u.energy_limit_until is None else u.energy_limit_until,
                limit=limit,
            ),
            records.Allowance(
                n=n,
                unit=u.unit,
                first=horizon.TPCOUNT + 1,
                last=horizon.length,
                limit=limit * u.energy_limit_factor,
            ),
        ]
        if each.first <= each.last
    ]
