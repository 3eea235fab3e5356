"""SEM market schedule and price: commitment warmth.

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


def started_as(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[Sequence[models.Term]]]:
    """Kind of start (sem-msp.started-as).

    1 for the state of warmth from which a unit starts.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        [
            [models.variable([u.name, " in period ", t.h + 1, t.dated], 0, 1) for kind in u.starts]
            for t in u.periods
        ]
        for u in fleet
    ]


def one_kind(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
    started: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """One kind of start (sem-msp.one-kind-of-start).

    Each start is of one kind.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        models.equal(
            models.total(fn.item(fn.item(started_as, u.n), t.h)),
            fn.item(fn.item(started, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]


def warm_enough(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """No warmer than its time off (sem-msp.warm-enough).

    Any start but the coldest needs a stop in its own span of time before.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        models.at_most(
            fn.item(fn.item(fn.item(started_as, u.n), t.h), k),
            models.total(
                fn.item(fn.item(stopped, u.n), t.h - off)
                for off in range(
                    max(fn.item(u.starts, k).after, u.min_off),
                    min(fn.item(u.starts, k + 1).after, t.h + 1),
                )
            ),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for k in range(len(u.starts) - 1)
        for t in u.periods
        if u.initially_on or t.h + u.initial_periods >= fn.item(u.starts, k + 1).after
    ]


def colder_can_pay(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[bool]:
    """Units that would rather start cold (sem-msp.colder-can-pay).

    Any other unit takes the warmest start that it can, so needs no constraint to make it.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        any(
            fn.item(u.starts, k).cost < fn.item(u.starts, k - 1).cost
            or any(
                fn.item(t.start_limits, k) > fn.item(t.start_limits, k - 1)
                for t in u.periods
                if len(t.start_limits) > 0
            )
            for k in range(1, len(u.starts))
        )
        for u in fleet
    ]


def cold_enough(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    colder_can_pay: Sequence[bool],
    stopped: Sequence[Sequence[models.Term]],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
) -> Sequence[models.Row]:
    """No colder than its time off (sem-msp.cold-enough).

    A recent stop rules out the starts that need longer. No unit has been off for longer than its
    initial state goes back.

    Appendix N: Operation of the MSP Software, N.23A.
    """
    return [
        models.at_most(
            (fn.item(fn.item(stopped, u.n), t.h - off) if off <= t.h else 1)
            + models.total(
                fn.item(fn.item(fn.item(started_as, u.n), t.h), k)
                for k in range(len(u.starts))
                if fn.item(u.starts, k).after > off
            ),
            1,
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        if fn.item(colder_can_pay, u.n)
        for t in u.periods
        for off in [*[j for j in range(u.min_off, t.h + 1)], t.h + u.initial_periods]
        if off < fn.last(u.starts).after
    ]
