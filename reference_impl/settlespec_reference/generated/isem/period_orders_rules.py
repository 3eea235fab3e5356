"""I-SEM imbalance settlement: period orders.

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


def counted_until(rules: Rules, *, is_wind: bool, profiled: Sequence[records.Profiled]) -> Sequence[Instant]:
    """The periods in which an order counts (isem.counted-until).

    From the period in which it opens, for as long as it or the order before it is off the FPN.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    Readings: IS-18.
    """
    if is_wind:
        return [p.closes for p in profiled]
    return [
        max(fn.item(profiled, n).closes, fn.item(profiled, max(n - 1, 0)).closes)
        for n in range(len(profiled))
    ]


def order_profiles(
    rules: Rules,
    *,
    is_wind: bool,
    profiled: Sequence[records.Profiled],
    period_start: Instant,
    period_end: Instant,
    qFPN: Profile,
    actual: Profile,
) -> Sequence[Profile]:
    """The orders' profiles through a period (isem.order-profiles).

    An order follows the dispatch until it takes effect, then its own levels, then the FPN. A wind order
    is never above the one before it, and follows that one outside its own span.

    I-SEM Training: Imbalance Settlement, day2.topic1.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    """
    if is_wind:
        own: Sequence[Profile] = [fn.during(p.levels, period_start, period_end) for p in profiled]
        return [
            fn.lowest([fn.overlay([qFPN, fn.item(own, k)]) for k in range(n + 1)])
            for n in range(len(own))
        ]
    own = [fn.during(p.levels, period_start, period_end) for p in profiled]
    return [
        fn.overlay(
            [qFPN, fn.during(actual, period_start, fn.item(profiled, n).effective_time), fn.item(own, n)],
        )
        for n in range(len(own))
    ]


def priced_order(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    o: int,
    order: records.Profiled,
    qD: Profile,
    qD_before: Profile,
    qFPN: Profile,
    qAVAILO: Profile | None,
    notified: Sequence[records.Notified],
    in_force: Sequence[records.Submission],
    non_energy: bool,
    gate_lead: Number,
    is_wind: bool,
) -> records.PricedOrder:
    """One order in one period (isem.priced-order).

    Selects its offer data, and measures it from the order before in those bands.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic2.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    Readings: IS-8, IS-16.
    """
    issue_time: Instant = order.issue_time
    effective_time: Instant = order.effective_time
    complex_applies: bool = rules.complex_applies(
        issue_time=issue_time,
        effective_time=effective_time,
        gate_lead=gate_lead,
        non_energy=non_energy,
    )
    selected: records.Submission = rules.selected(
        complex_applies=complex_applies,
        in_force=in_force,
        issue_time=issue_time,
        unit=unit,
        period_start=period_start,
    )
    bands: Sequence[records.Band] = selected.bands
    if not (fn.first(bands).number < 0 or min(fn.lowest_level(qD), fn.lowest_level(qD_before)) >= 0):
        raise fn.InputError(
            "offer_steps",
            "unit "
            + unit
            + " goes below zero in the period starting "
            + fn.format_instant(period_start)
            + ", but offer "
            + selected.offer
            + " has no negative quantity",
        )
    if not (fn.last(bands).number > 0 or max(fn.highest_level(qD), fn.highest_level(qD_before)) <= 0):
        raise fn.InputError(
            "offer_steps",
            "unit "
            + unit
            + " goes above zero in the period starting "
            + fn.format_instant(period_start)
            + ", but offer "
            + selected.offer
            + " has no positive quantity",
        )
    code: str = order.code
    at_issue: Profile = qFPN if is_wind else rules.qPN(notified=notified, issue_time=issue_time, qFPN=qFPN)
    curtailment: bool = code == "CURL"
    return records.PricedOrder(
        o=o,
        code=code,
        effective_time=effective_time,
        complex_applies=complex_applies,
        selected=selected,
        qD=qD,
        qD_before=qD_before,
        qPN=at_issue,
        curtailment=curtailment,
        quantities=rules.order_quantities(
            o=o,
            qD=qD,
            qD_before=qD_before,
            qFPN=qFPN,
            qPN=at_issue,
            qAVAILO=qAVAILO,
            qFAQ=None,
            curtailment=curtailment,
            bands=bands,
        ),
    )


def priced(
    rules: Rules,
    *,
    unit: str,
    period_start: Instant,
    period_end: Instant,
    profiled: Sequence[records.Profiled],
    actual: Profile,
    qFPN: Profile,
    qAVAILO: Profile | None,
    notified: Sequence[records.Notified],
    in_force: Sequence[records.Submission],
    non_energy: bool,
    gate_lead: Number,
    is_wind: bool,
) -> Sequence[records.PricedOrder]:
    """A period's orders (isem.priced-orders).

    Numbers them from 1 in every period, and measures the first from the FPN.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic3.
    """
    order_profiles: Sequence[Profile] = rules.order_profiles(
        is_wind=is_wind,
        profiled=profiled,
        period_start=period_start,
        period_end=period_end,
        qFPN=qFPN,
        actual=actual,
    )
    curves: Sequence[Profile] = [qFPN, *order_profiles]
    return [
        rules.priced_order(
            unit=unit,
            period_start=period_start,
            o=n + 1,
            order=fn.item(profiled, n),
            qD=fn.item(curves, n + 1),
            qD_before=fn.item(curves, n),
            qFPN=qFPN,
            qAVAILO=qAVAILO,
            notified=notified,
            in_force=in_force,
            non_energy=non_energy,
            gate_lead=gate_lead,
            is_wind=is_wind,
        )
        for n in range(len(profiled))
    ]
