"""I-SEM imbalance settlement: wind.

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


def wind_orders(
    rules: Rules,
    *,
    code: str,
    in_sequence: Sequence[records.Instruction],
    closing_code: str,
    billing_end: Instant,
    ceiling: Profile,
) -> Sequence[records.Profiled]:
    """Constraints or curtailments of a wind unit (isem.wind-orders).

    An instruction opens an order only if none of its kind is open; otherwise it changes that order's
    limit. The profile steps to the lesser of the limit and what the unit could give.

    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    if code not in ["CURL", "LOCL"]:
        raise fn.InputError("code", "a wind order is opened by CURL or LOCL, not by " + code)
    own: Sequence[records.Instruction] = [x for x in in_sequence if x.code in [code, closing_code]]
    fn.refuse(
        fn.InputError(
            "instructions",
            "unit "
            + fn.item(own, n).unit
            + " has two instructions at "
            + fn.format_instant(fn.item(own, n).effective_time)
            + " with one issue time, so neither is the later",
        )
        for n in range(1, len(own))
        if not (
            fn.item(own, n - 1).effective_time != fn.item(own, n).effective_time
            or fn.item(own, n - 1).issue_time != fn.item(own, n).issue_time
        )
    )
    fn.refuse(
        fn.InputError(
            "instructions",
            "the "
            + closing_code
            + " to unit "
            + fn.item(own, n).unit
            + " at "
            + fn.format_instant(fn.item(own, n).effective_time)
            + " closes nothing, as no "
            + code
            + " is open",
        )
        for n in range(len(own))
        if fn.item(own, n).code == closing_code
        if not (n > 0 and fn.item(own, n - 1).code == code)
    )
    times: Sequence[Instant] = [*[x.effective_time for x in own], billing_end]
    return [
        records.Profiled(
            code=code,
            issue_time=fn.item(own, n).issue_time,
            effective_time=fn.item(times, n),
            closes=fn.item(times, stop),
            levels=fn.lowest(
                [
                    fn.overlay(
                        [
                            fn.flat(y, fn.item(times, k), fn.item(times, k + 1))
                            for k in range(n, stop)
                            for y in [fn.item(own, k).level]
                            if y is not None
                        ],
                    ),
                    ceiling,
                ],
            ),
        )
        for n in range(len(own))
        if n == 0 or fn.item(own, n - 1).code == closing_code
        for stop in [next((k for k in range(n, len(own)) if fn.item(own, k).code == closing_code), len(own))]
    ]


def wind_dispatch(
    rules: Rules,
    *,
    in_sequence: Sequence[records.Instruction],
    FPN: Profile,
    outturn: Profile | None,
    billing_end: Instant,
) -> records.Dispatch:
    """Dispatch of a wind unit (isem.wind-dispatch).

    The FPN, less whatever the open orders take. There are no ramps and no pseudo instructions.

    I-SEM Training: Imbalance Settlement, day2.topic5.
    Readings: IS-16.
    """
    ceiling: Profile = FPN if outturn is None else fn.lowest([FPN, outturn])
    constraints: Sequence[records.Profiled] = rules.wind_orders(
        code="LOCL",
        in_sequence=in_sequence,
        closing_code="LCLO",
        billing_end=billing_end,
        ceiling=ceiling,
    )
    curtailments: Sequence[records.Profiled] = rules.wind_orders(
        code="CURL",
        in_sequence=in_sequence,
        closing_code="CRLO",
        billing_end=billing_end,
        ceiling=ceiling,
    )
    return records.Dispatch(
        profiled=sorted([*constraints, *curtailments], key=lambda p: (p.effective_time, p.issue_time)),
        actual=fn.lowest(
            [
                fn.overlay([FPN, *[p.levels for p in constraints]]),
                fn.overlay([FPN, *[p.levels for p in curtailments]]),
            ],
        ),
    )


def deemed_price(rules: Rules) -> Number:
    """Deemed price of wind (isem.deemed-price).

    Zero, so that a firm unit keeps its ex-ante revenue when it is constrained.

    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    return 0


def deemed_offer(rules: Rules, *, billing_start: Instant, billing_end: Instant) -> records.Submission:
    """Offer data of a wind unit (isem.deemed-offer).

    Wind submits none. One band, which stretches over all its output, has the deemed price.

    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    return records.Submission(
        offer="deemed",
        format="default",
        known_from=rules.known_from(submitted=None),
        time_from=billing_start,
        time_to=billing_end,
        bands=[records.Band(number=1, limit=0)],
        band_prices=[
            records.BandPrice(band=1, inc_price=rules.deemed_price(), dec_price=rules.deemed_price()),
        ],
        no_load_cost=0,
        start_cost=0,
    )
