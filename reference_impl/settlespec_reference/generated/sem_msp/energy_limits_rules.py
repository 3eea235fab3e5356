"""SEM market schedule and price: energy limits.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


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


def energy_excess(rules: Rules, *, allowances: Sequence[records.Allowance]) -> Sequence[models.Term]:
    """Energy above a limit (sem-msp.energy-excess).

    Allowed at a high cost.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    return [
        models.variable(
            [a.unit, " in periods ", a.first, " to ", a.last],
            0,
            None,
            tolerance=fn.exact("0.0005"),
        )
        for a in allowances
    ]


def within_energy_limit(
    rules: Rules,
    *,
    allowances: Sequence[records.Allowance],
    horizon: records.Horizon,
    output: Sequence[Sequence[models.Term]],
    energy_excess: Sequence[models.Term],
) -> Sequence[models.Row]:
    """Energy limit (sem-msp.energy-limit).

    Separately for the Trading Day and the overlap period.

    Appendix N: Operation of the MSP Software, N.23A.3.d.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.at_most(
            horizon.TPD * models.total(fn.item(fn.item(output, a.n), h) for h in range(a.first - 1, a.last)),
            a.limit + fn.item(energy_excess, k),
            [a.unit, " in periods ", a.first, " to ", a.last],
        )
        for k in range(len(allowances))
        for a in [fn.item(allowances, k)]
    ]
