"""SEM market schedule and price: interconnectors.

Generated from rules/sem_msp. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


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
