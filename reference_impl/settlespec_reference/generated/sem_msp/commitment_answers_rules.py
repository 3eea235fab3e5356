"""SEM market schedule and price: commitment answers.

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


def given_starts(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    given_on: Sequence[Sequence[int]],
) -> Sequence[Sequence[int]]:
    """Starts of a commitment (sem-msp.given-starts).

    Periods in which a unit is on, having been off.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        [
            max(
                fn.item(fn.item(given_on, u.n), t.h)
                - (fn.item(fn.item(given_on, u.n), t.h - 1) if t.h > 0 else 1 if u.initially_on else 0),
                0,
            )
            for t in u.periods
        ]
        for u in fleet
    ]


def given_stops(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    given_on: Sequence[Sequence[int]],
) -> Sequence[Sequence[int]]:
    """Stops of a commitment (sem-msp.given-stops).

    Periods in which a unit is off, having been on.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        [
            max(
                (fn.item(fn.item(given_on, u.n), t.h - 1) if t.h > 0 else 1 if u.initially_on else 0)
                - fn.item(fn.item(given_on, u.n), t.h),
                0,
            )
            for t in u.periods
        ]
        for u in fleet
    ]


def given_start_kinds(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    given_on: Sequence[Sequence[int]],
) -> Sequence[Sequence[Sequence[int]]]:
    """Warmth of each start (sem-msp.given-start-kinds).

    The coldest kind whose time off has been reached.

    Appendix N: Operation of the MSP Software, N.23A.
    Readings: MSP-11.
    """
    given_starts: Sequence[Sequence[int]] = rules.given_starts(fleet=fleet, given_on=given_on)
    return [
        [
            [
                1 if k == len([kind for kind in u.starts if kind.after <= off]) - 1 else 0
                for off in [
                    t.h
                    - 1
                    - next(
                        reversed([j for j in range(t.h) if fn.item(fn.item(given_on, u.n), j) == 1]),
                        -1 if u.initially_on else -1 - u.initial_periods,
                    ),
                ]
                for k in range(len(u.starts))
            ]
            if fn.item(fn.item(given_starts, u.n), t.h) == 1
            else [0 for kind in u.starts]
            for t in u.periods
        ]
        for u in fleet
    ]


def given_bands(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    given_on: Sequence[Sequence[int]],
    given_output: Sequence[Sequence[Number]],
) -> Sequence[Sequence[Sequence[Number]]]:
    """Bands of an output (sem-msp.given-bands).

    Output above the unit's minimum fills the cheapest band first.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        [
            [
                fn.item(fn.item(given_on, u.n), t.h)
                * min(
                    max(
                        fn.item(fn.item(given_output, u.n), t.h)
                        - t.lowest
                        - sum(fn.item(t.bands, j).width for j in range(b)),
                        0,
                    ),
                    fn.item(t.bands, b).width,
                )
                for b in range(len(t.bands))
            ]
            for t in u.periods
        ]
        for u in fleet
    ]
