"""I-SEM imbalance settlement: starts.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def touches(rules: Rules, *, power: Profile) -> Sequence[Instant]:
    """Touching zero (isem.touches).

    The instants at which a profile comes to zero and at once leaves it on the same side.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-20.
    """
    pieces: Sequence[fn.Segment] = fn.segments(power)
    return [
        b.time_from
        for n in range(1, len(pieces))
        for a in [fn.item(pieces, n - 1)]
        for b in [fn.item(pieces, n)]
        if (
            (a.level_to == 0 or b.level_from == 0)
            and (
                (a.level_from if a.level_to == 0 else a.level_to)
                * (b.level_to if b.level_from == 0 else b.level_from)
                > 0
            )
        )
    ]


def running(
    rules: Rules,
    *,
    power: Profile,
    billing_start: Instant,
    billing_end: Instant,
) -> Sequence[records.Run]:
    """Periods of operation (isem.running).

    The spans in which a profile is not zero, cut at the Billing Period's ends. Touching zero ends a
    run, however briefly; passing through it between pumping and generating does not.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-20.
    """
    inside: Profile = fn.during(power, billing_start, billing_end)
    instants: Sequence[Instant] = rules.touches(power=inside)
    return [
        records.Run(time_from=fn.item(cuts, n), time_to=fn.item(cuts, n + 1))
        for s in fn.spans_where(fn.magnitude(inside) > 0)
        for cuts in [[s.time_from, *[t for t in instants if s.time_from < t and t < s.time_to], s.time_to]]
        for n in range(len(cuts) - 1)
    ]


def carried_over(rules: Rules, *, level_before: Number, power: Profile, billing_start: Instant) -> bool:
    """Initial condition (isem.initial-condition).

    On if the profile is not zero on either side of the Billing Period's start.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return level_before != 0 and fn.just_after(power, billing_start) != 0


def POPO(
    rules: Rules,
    *,
    actual: Profile,
    billing_start: Instant,
    billing_end: Instant,
) -> Sequence[records.Run]:
    """Periods of Physical Operation (isem.physical-operation).

    From the final dispatch profile.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return rules.running(power=actual, billing_start=billing_start, billing_end=billing_end)


def POMO(
    rules: Rules,
    *,
    FPN: Profile,
    billing_start: Instant,
    billing_end: Instant,
) -> Sequence[records.Run]:
    """Periods of Market Operation (isem.market-operation).

    From the FPN.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return rules.running(power=FPN, billing_start=billing_start, billing_end=billing_end)


def ICPOMO(rules: Rules, *, FPN: Profile, billing_start: Instant) -> bool:
    """Initial condition of market operation (isem.market-initial-condition).

    With no notification just before the Billing Period, the FPN is taken not to step at its start.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-15.
    """
    before: Profile = fn.during(FPN, billing_start - rules.period_length(), billing_start)
    if not fn.empty(before) and fn.end(before) == billing_start:
        return rules.carried_over(
            level_before=fn.just_before(FPN, billing_start),
            power=FPN,
            billing_start=billing_start,
        )
    return rules.carried_over(
        level_before=fn.just_after(FPN, billing_start),
        power=FPN,
        billing_start=billing_start,
    )


def ICPOPO(
    rules: Rules,
    *,
    horizon_start: Instant,
    billing_start: Instant,
    actual: Profile,
    registration: records.Unit,
    ICPOMO: bool,
) -> bool:
    """Initial condition of physical operation (isem.physical-initial-condition).

    The level before comes from earlier instructions, or the last instructed level, or else the FPN.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-15.
    """
    if horizon_start < billing_start:
        return rules.carried_over(
            level_before=fn.just_before(actual, billing_start),
            power=actual,
            billing_start=billing_start,
        )
    if registration.initial_level is not None:
        return rules.carried_over(
            level_before=registration.initial_level,
            power=actual,
            billing_start=billing_start,
        )
    return ICPOMO and fn.just_after(actual, billing_start) != 0


def first_start_unmatched(
    rules: Rules,
    *,
    runs: Sequence[records.Run],
    other_runs: Sequence[records.Run],
    continues: bool,
    other_continues: bool,
) -> bool:
    """The first start of a Billing Period (isem.first-start).

    It is an extra start if only the other kind of operation carried over.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-21.
    """
    return other_continues and not continues


def unmatched_start(
    rules: Rules,
    *,
    k: int,
    continues: bool,
    other_runs: Sequence[records.Run],
    runs: Sequence[records.Run],
    other_continues: bool,
) -> bool:
    """An extra start (isem.unmatched-start).

    A start is extra if its run meets none of the other kind, or meets one that an earlier run has met.
    Extra physical starts may be payable, and extra market starts recoverable.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    if k == 0 and continues:
        return False
    met: Sequence[records.Run] = [
        r
        for r in other_runs
        if r.time_from < fn.item(runs, k).time_to and fn.item(runs, k).time_from < r.time_to
    ]
    if len(met) == 0:
        return True
    if k == 0:
        return rules.first_start_unmatched(
            runs=runs,
            other_runs=other_runs,
            continues=continues,
            other_continues=other_continues,
        )
    return fn.first(met).time_from < fn.item(runs, k - 1).time_to
