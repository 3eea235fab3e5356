"""SEM market schedule and price: commitment costs.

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


def in_band(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[Sequence[models.Term]]]:
    """Output in a band (sem-msp.in-band).

    The part of a unit's output that is taken at one price.

    Appendix N: Operation of the MSP Software, N.21G.
    """
    fn.refuse(
        fn.InputError(
            "fleet[" + fn.format_number(u.n) + "].periods[" + fn.format_number(t.h) + "].bands",
            "must go from the cheapest to the dearest",
        )
        for u in fleet
        for t in u.periods
        if not all(fn.item(t.bands, b - 1).price <= fn.item(t.bands, b).price for b in range(1, len(t.bands)))
    )
    return [
        [
            [
                models.variable(
                    [u.name, " in period ", t.h + 1, t.dated],
                    0,
                    band.width,
                    tolerance=fn.exact("0.001"),
                )
                for band in t.bands
            ]
            for t in u.periods
        ]
        for u in fleet
    ]


def made_of_bands(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    output: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
    in_band: Sequence[Sequence[Sequence[models.Term]]],
) -> Sequence[models.Row]:
    """Output from its bands (sem-msp.bands-make-output).

    Output is the unit's minimum, plus what is taken from each band.

    Appendix N: Operation of the MSP Software, N.21G.
    """
    return [
        models.equal(
            fn.item(fn.item(output, u.n), t.h),
            t.lowest * fn.item(fn.item(on, u.n), t.h) + models.total(fn.item(fn.item(in_band, u.n), t.h)),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]


def band_limit(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    in_band: Sequence[Sequence[Sequence[models.Term]]],
    on: Sequence[Sequence[models.Term]],
    started: Sequence[Sequence[models.Term]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Band within reach (sem-msp.band-limit).

    A band is open only as far as the unit is on, and its start and stop limits allow.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        models.at_most(
            fn.item(fn.item(fn.item(in_band, u.n), t.h), b),
            width * fn.item(fn.item(on, u.n), t.h)
            - (
                min(max(top - fn.greatest(t.start_limits), 0), width) * fn.item(fn.item(started, u.n), t.h)
                if len(t.start_limits) > 0
                else 0
            )
            - (
                min(max(top - closing, 0), width) * fn.item(fn.item(stopped, u.n), t.h + 1)
                if closing is not None
                else 0
            ),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
        for b in range(len(t.bands))
        for top in [t.lowest + sum(fn.item(t.bands, j).width for j in range(b + 1))]
        for width in [fn.item(t.bands, b).width]
        for closing in [
            fn.item(u.periods, t.h + 1).stop_limit if u.min_on > 1 and t.h + 1 < len(u.periods) else None,
        ]
    ]


def running_cost(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    on: Sequence[Sequence[models.Term]],
    in_band: Sequence[Sequence[Sequence[models.Term]]],
) -> models.Term:
    """Cost of running (sem-msp.running-cost).

    The cost of being on at least output, and each band at its price. Multiply it by the period's
    length.

    Appendix N: Operation of the MSP Software, N.23A.1.
    Appendix N: Operation of the MSP Software, N.23B.1.
    """
    return models.total(
        t.base_cost * fn.item(fn.item(on, u.n), t.h)
        + models.total(
            fn.item(t.bands, b).price * fn.item(fn.item(fn.item(in_band, u.n), t.h), b)
            for b in range(len(t.bands))
        )
        for u in fleet
        for t in u.periods
    )


def switching_cost(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    stopped: Sequence[Sequence[models.Term]],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
) -> models.Term:
    """Cost of starts and stops (sem-msp.switching-cost).

    Each start at the cost for its warmth, and each stop.

    Appendix N: Operation of the MSP Software, N.23A.1.
    """
    return models.total(
        u.stop_cost * fn.item(fn.item(stopped, u.n), t.h)
        + models.total(
            fn.item(u.starts, k).cost * fn.item(fn.item(fn.item(started_as, u.n), t.h), k)
            for k in range(len(u.starts))
        )
        for u in fleet
        for t in u.periods
    )
