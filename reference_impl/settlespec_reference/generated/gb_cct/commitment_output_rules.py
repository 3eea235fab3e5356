"""GB Constraint Cost Target: commitment output.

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


def output(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[models.Term]]:
    """Output (gb-cct.output).

    A unit's average output over a period.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [
            models.variable(
                [u.name, " in period ", t.h + 1, t.dated],
                None,
                None,
                tolerance=fn.exact("0.001"),
            )
            for t in u.periods
        ]
        for u in fleet
    ]


def earlier_output(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    output: Sequence[Sequence[models.Term]],
) -> Sequence[Sequence[models.Term]]:
    """Output one period earlier (gb-cct.earlier-output).

    The first period looks back to the initial state.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [fn.item(fn.item(output, u.n), t.h - 1) if t.h > 0 else u.initial_output for t in u.periods]
        for u in fleet
    ]


def earlier_range(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[records.Range]]:
    """Limits one period earlier (gb-cct.earlier-range).

    Before the first period, the output is already settled.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [
            records.Range(
                lowest=fn.item(u.periods, t.h - 1).lowest,
                highest=fn.item(u.periods, t.h - 1).highest,
            )
            if t.h > 0
            else records.Range(lowest=u.initial_output, highest=u.initial_output)
            for t in u.periods
        ]
        for u in fleet
    ]


def start_output(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
    started: Sequence[Sequence[models.Term]],
) -> Sequence[Sequence[models.Term]]:
    """Greatest output on starting (gb-cct.start-output).

    The limit for the kind of start, within the unit's greatest output.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [
            models.total(
                min(fn.item(t.start_limits, k), t.highest)
                * fn.item(fn.item(fn.item(started_as, u.n), t.h), k)
                for k in range(len(u.starts))
            )
            if len(t.start_limits) > 0
            else t.highest * fn.item(fn.item(started, u.n), t.h)
            for t in u.periods
        ]
        for u in fleet
    ]


def above_lowest(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    output: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Least output (gb-cct.lowest-output).

    At least its minimum while on, and zero while off.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_least(
            fn.item(fn.item(output, u.n), t.h),
            t.lowest * fn.item(fn.item(on, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]


def below_highest(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    output: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Greatest output (gb-cct.highest-output).

    At most its maximum while on, and zero while off.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_most(
            fn.item(fn.item(output, u.n), t.h),
            t.highest * fn.item(fn.item(on, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]


def within_start_limit(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    output: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
    started: Sequence[Sequence[models.Term]],
    start_output: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Output on starting (gb-cct.start-limit).

    In the first period of a run, output is within the limit for the kind of start.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_most(
            fn.item(fn.item(output, u.n), t.h),
            t.highest * (fn.item(fn.item(on, u.n), t.h) - fn.item(fn.item(started, u.n), t.h))
            + fn.item(fn.item(start_output, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
        if any(limit < t.highest for limit in t.start_limits)
    ]


def within_stop_limit(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    earlier_range: Sequence[Sequence[records.Range]],
    earlier_output: Sequence[Sequence[models.Term]],
    was_on: Sequence[Sequence[models.Term]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Output before stopping (gb-cct.stop-limit).

    In the last period of a run, output is within the stop limit.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_most(
            fn.item(fn.item(earlier_output, u.n), t.h),
            before.highest * (fn.item(fn.item(was_on, u.n), t.h) - fn.item(fn.item(stopped, u.n), t.h))
            + t.stop_limit * fn.item(fn.item(stopped, u.n), t.h),
            [u.name, " before period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
        for before in [fn.item(fn.item(earlier_range, u.n), t.h)]
        if t.stop_limit is not None and t.stop_limit < before.highest
    ]


def within_ramp_up(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    earlier_range: Sequence[Sequence[records.Range]],
    output: Sequence[Sequence[models.Term]],
    earlier_output: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
    started: Sequence[Sequence[models.Term]],
    start_output: Sequence[Sequence[models.Term]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Ramp up (gb-cct.ramp-up).

    Within a run, output rises by no more than the ramp. A start or a stop has its own limit instead.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_most(
            fn.item(fn.item(output, u.n), t.h) - fn.item(fn.item(earlier_output, u.n), t.h),
            t.ramp_up * (fn.item(fn.item(on, u.n), t.h) - fn.item(fn.item(started, u.n), t.h))
            + fn.item(fn.item(start_output, u.n), t.h)
            - before.lowest * fn.item(fn.item(stopped, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
        for before in [fn.item(fn.item(earlier_range, u.n), t.h)]
        if t.ramp_up is not None and t.ramp_up < t.highest - before.lowest
    ]


def within_ramp_down(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    earlier_range: Sequence[Sequence[records.Range]],
    earlier_output: Sequence[Sequence[models.Term]],
    output: Sequence[Sequence[models.Term]],
    on: Sequence[Sequence[models.Term]],
    started: Sequence[Sequence[models.Term]],
    stopped: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """Ramp down (gb-cct.ramp-down).

    Within a run, output falls by no more than the ramp. A start or a stop has its own limit instead.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.at_most(
            fn.item(fn.item(earlier_output, u.n), t.h) - fn.item(fn.item(output, u.n), t.h),
            t.ramp_down * (fn.item(fn.item(on, u.n), t.h) - fn.item(fn.item(started, u.n), t.h))
            - t.lowest * fn.item(fn.item(started, u.n), t.h)
            + (
                (before.highest if t.stop_limit is None else min(t.stop_limit, before.highest))
                * fn.item(fn.item(stopped, u.n), t.h)
            ),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
        for before in [fn.item(fn.item(earlier_range, u.n), t.h)]
        if t.ramp_down is not None and t.ramp_down < before.highest - t.lowest
    ]
