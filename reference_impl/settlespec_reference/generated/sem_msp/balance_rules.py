"""SEM market schedule and price: balance.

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


def scheduled(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    output: Sequence[Sequence[models.Term]],
    pumped: Sequence[Sequence[models.Term]],
) -> Sequence[Sequence[models.Term]]:
    """Scheduled output (sem-msp.scheduled).

    Generation less pumping.

    Appendix N: Operation of the MSP Software, N.23A.2.d.
    """
    return [
        [
            fn.item(fn.item(output, u.n), t.h)
            - (fn.item(fn.item(pumped, u.n), t.h) if len(fn.item(pumped, u.n)) > 0 else 0)
            for t in u.periods
        ]
        for u in fleet
    ]


def shortfall(rules: Rules, *, horizon: records.Horizon) -> Sequence[models.Term]:
    """Demand left unmet (sem-msp.shortfall).

    Allowed at a high cost.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    return [
        models.variable(["period ", h + 1], 0, None, tolerance=fn.exact("0.0005"))
        for h in range(horizon.length)
    ]


def surplus(rules: Rules, *, horizon: records.Horizon) -> Sequence[models.Term]:
    """Output above demand (sem-msp.surplus).

    Allowed at a high cost.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    return [
        models.variable(["period ", h + 1], 0, None, tolerance=fn.exact("0.0005"))
        for h in range(horizon.length)
    ]


def demand_balance(
    rules: Rules,
    *,
    horizon: records.Horizon,
    scheduled: Sequence[Sequence[models.Term]],
    shortfall: Sequence[models.Term],
    surplus: Sequence[models.Term],
    schedule_demand: Sequence[Number],
) -> Sequence[models.Row]:
    """Output equals Schedule Demand (sem-msp.demand-balance).

    In every period, with no loss factors.

    Appendix N: Operation of the MSP Software, N.23A.3.a.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.equal(
            models.total(fn.item(each, h) for each in scheduled)
            + (fn.item(shortfall, h) - fn.item(surplus, h)) * fn.divide(1, horizon.TPD),
            fn.item(schedule_demand, h),
            ["period ", h + 1],
        )
        for h in range(horizon.length)
    ]
