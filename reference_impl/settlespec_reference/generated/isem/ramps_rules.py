"""I-SEM imbalance settlement: ramps.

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


def stages(rules: Rules, *, ramp_rates: Sequence[records.RampRate], unit: str) -> Sequence[records.RampRate]:
    """A unit's ramp rates (isem.ramp-stages).

    In each direction, one rate with no break point and then one above each break point.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    """
    fn.refuse(
        fn.InputError(
            "ramp_rates",
            "unit " + unit + " needs exactly one ramp " + direction + " rate with no break point",
        )
        for direction in ["up", "down"]
        if not (len([r for r in ramp_rates if r.direction == direction and r.above is None]) == 1)
    )
    fn.refuse(
        fn.InputError(
            "ramp_rates",
            "unit "
            + unit
            + " has two ramp "
            + r.direction
            + " rates above "
            + fn.format_number(r.above)
            + " MW",
        )
        for r in ramp_rates
        if r.above is not None
        if not (
            len(
                [
                    s
                    for s in ramp_rates
                    if s.direction == r.direction and s.above is not None and s.above == r.above
                ],
            )
            == 1
        )
    )
    return sorted(ramp_rates, key=lambda r: (r.above is not None, 0 if r.above is None else r.above))


def ramp(rules: Rules, *, y0: Number, stages: Sequence[records.RampRate], y1: Number, t0: Instant) -> Profile:
    """A ramp at the declared rates (isem.ramp).

    Moves from one level to another, changing rate at each break point between them.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-14.
    """
    own: Sequence[records.RampRate] = [r for r in stages if r.direction == ("up" if y1 > y0 else "down")]
    passed: Sequence[Number] = [
        r.above
        for r in own
        if r.above is not None and (min(y0, y1) < r.above and r.above < max(y0, y1))
    ]
    levels: Sequence[Number] = [y0, *sorted(passed, key=lambda y: fn.magnitude(y - y0)), y1]
    durations: Sequence[Number] = [
        fn.divide(
            fn.magnitude(fn.item(levels, n + 1) - fn.item(levels, n)),
            fn.last(
                [
                    r.rate
                    for r in own
                    if r.above is None or r.above <= min(fn.item(levels, n), fn.item(levels, n + 1))
                ],
            ),
        )
        for n in range(len(levels) - 1)
    ]
    return fn.through([t0 + sum(fn.item(durations, k) for k in range(n)) for n in range(len(levels))], levels)


def closing_ramp(
    rules: Rules,
    *,
    t0: Instant,
    FPN: Profile,
    y0: Number,
    stages: Sequence[records.RampRate],
    fpn_highest: Number,
    fpn_lowest: Number,
) -> Profile:
    """Return to the FPN (isem.closing-ramp).

    Ramps towards the FPN until it first meets or passes it.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic1.
    Readings: IS-14.
    """
    if t0 >= fn.end(FPN):
        return fn.flat(y0, t0, t0)
    gap: Number = fn.just_after(FPN, t0) - y0
    if gap == 0:
        return fn.flat(y0, t0, t0)
    onward: Profile = rules.ramp(y0=y0, stages=stages, y1=fpn_highest if gap > 0 else fpn_lowest, t0=t0)
    sign: int = 1 if gap > 0 else -1
    return fn.during(
        onward,
        t0,
        fn.first_reach(sign * onward, sign * fn.during(FPN, t0, fn.end(onward)), fn.end(onward)),
    )
