"""SEM market schedule and price: horizon.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def day_start_clock(rules: Rules) -> Number:
    """Start of the Trading Day (sem-msp.day-start-clock).

    A Trading Day starts at 06:00.

    Appendix N: Operation of the MSP Software, N.4C1.
    Readings: MSP-14.
    """
    return 6


def overlap_length(rules: Rules) -> Number:
    """Length of the overlap period (sem-msp.overlap-length).

    The horizon runs six hours past the day.

    Appendix N: Operation of the MSP Software, N.2.
    Readings: MSP-14.
    """
    return 6


def indicative_length(rules: Rules) -> Number:
    """Outturn hours of an indicative run (sem-msp.indicative-length).

    The first 18 hours.

    Appendix N: Operation of the MSP Software, N.13A1.
    Appendix N: Operation of the MSP Software, N.13A2.
    Appendix N: Operation of the MSP Software, N.13H.
    """
    return 18


def TPCOUNT(rules: Rules, *, day_start: Instant, TPD: Number, day_periods: int | None) -> int:
    """Trading Periods in the day (sem-msp.periods-in-day).

    From one 06:00 on the local clock to the next, so 46, 48 or 50 half hours.

    Appendix N: Operation of the MSP Software, N.25.
    Appendix N: Operation of the MSP Software, N.4C1.
    Readings: MSP-14.
    """
    if not (fn.divide(fn.local_time_of_day(day_start), 60) == rules.day_start_clock()):
        raise fn.InputError(
            "day_start",
            "must be " + fn.format_number(rules.day_start_clock()) + ":00 on the local clock",
        )
    length: Number = 24 + rules.day_start_clock() - fn.divide(fn.local_time_of_day(day_start + (24 * 60)), 60)
    if not (
        day_periods is not None
        or (
            fn.round_down(length, TPD) == length
            and fn.round_down(rules.overlap_length(), TPD) == rules.overlap_length()
        )
    ):
        raise fn.InputError(
            "TPD",
            "must divide the day's " + fn.format_number(length) + " hours, and the overlap period",
        )
    return int(fn.round_down(fn.divide(length, TPD), 1)) if day_periods is None else day_periods


def horizon_periods(rules: Rules, *, TPCOUNT: int, overlap_periods: int | None, TPD: Number) -> int:
    """Trading Periods in the horizon (sem-msp.horizon-periods).

    The Trading Day, and then the overlap period.

    Appendix N: Operation of the MSP Software, N.2.
    Readings: MSP-14.
    """
    return (
        TPCOUNT
        + (
            int(fn.round_down(fn.divide(rules.overlap_length(), TPD), 1))
            if overlap_periods is None
            else overlap_periods
        )
    )


def outturn_periods(rules: Rules, *, run_type: str, horizon_periods: int, TPD: Number) -> int:
    """Periods with outturn data (sem-msp.outturn-periods).

    None before the day, 18 hours in an indicative run after it, and all in the run that settles it.

    Appendix N: Operation of the MSP Software, N.4A.
    Appendix N: Operation of the MSP Software, N.4B.
    Appendix N: Operation of the MSP Software, N.4B1.
    Appendix N: Operation of the MSP Software, N.13A1.
    Appendix N: Operation of the MSP Software, N.13A2.
    Readings: MSP-14.
    """
    if run_type == "ex-ante":
        return 0
    if run_type == "ex-post-indicative":
        return min(horizon_periods, max(1, int(fn.round_down(fn.divide(rules.indicative_length(), TPD), 1))))
    return horizon_periods


def horizon(
    rules: Rules,
    *,
    run_type: str,
    day_start: Instant,
    TPD: Number,
    TPCOUNT: int,
    horizon_periods: int,
    outturn_periods: int,
) -> records.Horizon:
    """Optimisation Time Horizon (sem-msp.horizon).

    The periods of one run.

    Appendix N: Operation of the MSP Software, N.2.
    """
    return records.Horizon(
        run_type=run_type,
        day_start=day_start,
        TPD=TPD,
        TPCOUNT=TPCOUNT,
        length=horizon_periods,
        outturn=outturn_periods,
    )


def start_of_period(rules: Rules, *, horizon: records.Horizon, h: int) -> Instant:
    """Start of a Trading Period (sem-msp.start-of-period).

    The periods follow one another from the start of the day.

    Appendix N: Operation of the MSP Software, N.2.
    """
    return horizon.day_start + h * (horizon.TPD * 60)
