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


def links(
    rules: Rules,
    *,
    makers: Sequence[records.Submission],
    interconnectors: Sequence[records.Interconnector],
) -> Sequence[records.Link]:
    """Interconnectors' single Ramp Rates (sem-msp.links).

    The Aggregate Interconnector Ramp Rate applies in both directions, to the sum of the units.

    Appendix N: Operation of the MSP Software, N.21C.
    """
    fn.refuse(
        fn.InputError(
            "interconnectors",
            "has no row for " + s.unit.interconnector + ", which " + s.unit.unit + " names",
        )
        for s in makers
        if s.unit.interconnector is not None
        if s.unit.interconnector not in [row.name for row in interconnectors]
    )
    limited: Sequence[records.Interconnector] = [row for row in interconnectors if row.ramp is not None]
    return [
        records.Link(
            i=i,
            name=row.name,
            ramp=row.ramp,
            members=[
                n
                for n in range(len(makers))
                for u in [fn.item(makers, n).unit]
                if u.interconnector is not None and u.interconnector == row.name
            ],
        )
        for i in range(len(limited))
        for row in [fn.item(limited, i)]
        if row.ramp is not None
    ]


def flow(
    rules: Rules,
    *,
    links: Sequence[records.Link],
    earlier_output: Sequence[Sequence[models.Term]],
    horizon: records.Horizon,
    output: Sequence[Sequence[models.Term]],
) -> Sequence[Sequence[models.Term]]:
    """Flow on an Interconnector (sem-msp.flow).

    The sum of its units, from the preceding run's last period on.

    Appendix N: Operation of the MSP Software, N.23A.3.c.
    Appendix N: Operation of the MSP Software, N.4C1.
    """
    return [
        [
            models.total(fn.item(fn.item(earlier_output, n), 0) for n in link.members),
            *[
                models.total(fn.item(fn.item(output, n), h) for n in link.members)
                for h in range(horizon.length)
            ],
        ]
        for link in links
    ]


def ramp_excess(
    rules: Rules,
    *,
    links: Sequence[records.Link],
    horizon: records.Horizon,
) -> Sequence[Sequence[models.Term]]:
    """Change of flow above the ramp (sem-msp.ramp-excess).

    Allowed at a high cost, on its energy over the period.

    Appendix N: Operation of the MSP Software, N.23A.4.
    Appendix N: Operation of the MSP Software, N.23B.4.
    Readings: MSP-15.
    """
    return [
        [
            models.variable([link.name, " in period ", h + 1], 0, None, tolerance=fn.exact("0.0005"))
            for h in range(horizon.length)
        ]
        for link in links
    ]


def within_link_ramp(
    rules: Rules,
    *,
    links: Sequence[records.Link],
    horizon: records.Horizon,
    flow: Sequence[Sequence[models.Term]],
    ramp_excess: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Interconnector ramp (sem-msp.interconnector-ramp).

    The total flow changes by no more than the ramp, either way.

    Appendix N: Operation of the MSP Software, N.23A.3.c.
    Appendix N: Operation of the MSP Software, N.23B.3.
    """
    return [
        models.at_most(
            sign * (fn.item(fn.item(flow, link.i), h + 1) - fn.item(fn.item(flow, link.i), h)),
            link.ramp + fn.item(fn.item(ramp_excess, link.i), h) * fn.divide(1, horizon.TPD),
            [link.name, " in period ", h + 1],
        )
        for link in links
        for h in range(horizon.length)
        for sign in [1, -1]
    ]
