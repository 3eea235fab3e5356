"""GB Constraint Cost Target: commitment status.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def on(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[models.Term]]:
    """Commitment (gb-cct.on).

    1 in each period in which a unit operates.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    fn.refuse(
        fn.InputError("fleet[" + fn.format_number(n) + "].n", "must be " + fn.format_number(n))
        for n in range(len(fleet))
        if not (fn.item(fleet, n).n == n)
    )
    fn.refuse(
        fn.InputError(
            "fleet[" + fn.format_number(u.n) + "].periods",
            "must count from 0, and be as many as those of every other unit",
        )
        for u in fleet
        if not (
            len(u.periods) == len(fn.item(fleet, 0).periods)
            and all(fn.item(u.periods, h).h == h for h in range(len(u.periods)))
        )
    )
    fn.refuse(
        fn.InputError(
            "fleet[" + fn.format_number(u.n) + "].starts",
            "must begin with a kind that applies after 0 periods, and go from warm to cold",
        )
        for u in fleet
        if not (
            len(u.starts) > 0
            and fn.item(u.starts, 0).after == 0
            and all(
                fn.item(u.starts, k - 1).after <= fn.item(u.starts, k).after
                for k in range(1, len(u.starts))
            )
        )
    )
    fn.refuse(
        fn.InputError(
            "fleet[" + fn.format_number(u.n) + "].periods",
            "must give no start limit, or one for each kind of start",
        )
        for u in fleet
        if not all(len(t.start_limits) in [0, len(u.starts)] for t in u.periods)
    )
    fn.refuse(
        fn.InputError(
            "fleet[" + fn.format_number(u.n) + "].initial_output",
            "must be 0 for a unit that is off",
        )
        for u in fleet
        if not (u.initially_on or u.initial_output == 0)
    )
    return [
        [models.variable([u.name, " in period ", t.h + 1, t.dated], 0, 1, whole=True) for t in u.periods]
        for u in fleet
    ]


def started(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[models.Term]]:
    """Start (gb-cct.started).

    1 in the first period of a run.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [models.variable([u.name, " in period ", t.h + 1, t.dated], 0, 1, whole=True) for t in u.periods]
        for u in fleet
    ]


def stopped(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[models.Term]]:
    """Stop (gb-cct.stopped).

    1 in the first period after a run.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [models.variable([u.name, " in period ", t.h + 1, t.dated], 0, 1, whole=True) for t in u.periods]
        for u in fleet
    ]


def was_on(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[Sequence[models.Term]]:
    """Commitment one period earlier (gb-cct.was-on).

    The first period looks back to the initial state.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [fn.item(fn.item(on, u.n), t.h - 1) if t.h > 0 else 1 if u.initially_on else 0 for t in u.periods]
        for u in fleet
    ]


def switching(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    on: Sequence[Sequence[models.Term]],
    was_on: Sequence[Sequence[models.Term]],
    started: Sequence[Sequence[models.Term]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Starts and stops (gb-cct.switching).

    A change of commitment is a start or a stop.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.equal(
            fn.item(fn.item(on, u.n), t.h) - fn.item(fn.item(was_on, u.n), t.h),
            fn.item(fn.item(started, u.n), t.h) - fn.item(fn.item(stopped, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]


def kept_on(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Must run (gb-cct.must-run).

    A unit is on wherever it has to be.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.17.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.18.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.19.
    """
    return [
        models.at_least(fn.item(fn.item(on, u.n), t.h), 1, [u.name, " in period ", t.h + 1, t.dated])
        for u in fleet
        for t in u.periods
        if t.must_run
    ]


def stays_on(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    on: Sequence[Sequence[models.Term]],
    started: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Minimum on time (gb-cct.minimum-on-time).

    A unit is on if it started within that time, even before the horizon.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_least(
            fn.item(fn.item(on, u.n), t.h),
            models.total(
                fn.item(fn.item(started, u.n), j)
                for j in range(max(0, t.h - u.min_on + 1), t.h + 1)
            )
            + (
                1
                if (
                    u.initially_on
                    and t.h + u.initial_periods < u.min_on
                    and (u.released_at is None or t.h < u.released_at)
                )
                else 0
            ),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]


def stays_off(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    on: Sequence[Sequence[models.Term]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Minimum off time (gb-cct.minimum-off-time).

    A unit is off if it stopped within that time, even before the horizon.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_least(
            1 - fn.item(fn.item(on, u.n), t.h),
            models.total(
                fn.item(fn.item(stopped, u.n), j)
                for j in range(max(0, t.h - u.min_off + 1), t.h + 1)
            )
            + (1 if not u.initially_on and t.h + u.initial_periods < u.min_off else 0),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]
