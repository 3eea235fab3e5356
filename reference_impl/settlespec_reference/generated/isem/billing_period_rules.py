"""I-SEM imbalance settlement: billing period.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def longest_billing(rules: Rules) -> Number:
    """Longest span settled at once (isem.longest-billing).

    Five weeks. The slides set no length; this bound catches a mistyped date.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return 5 * 7 * 24


def edges(rules: Rules, *, billing_start: Instant, billing_end: Instant) -> Sequence[Instant]:
    """The periods of a Billing Period (isem.edges).

    Half hours of real time, so a day on which the clocks change has 46 or 50.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    if not (fn.round_down(billing_start, rules.period_length()) == billing_start):
        raise fn.InputError(
            "billing_start",
            fn.format_instant(billing_start) + " is not the start of a half hour",
        )
    if not (fn.round_down(billing_end, rules.period_length()) == billing_end):
        raise fn.InputError("billing_end", fn.format_instant(billing_end) + " is not the end of a half hour")
    if not (
        0 < fn.divide(billing_end - billing_start, 60)
        and fn.divide(billing_end - billing_start, 60) <= rules.longest_billing()
    ):
        raise fn.InputError(
            "billing_end",
            "must be after billing_start, by at most " + fn.format_number(rules.longest_billing()) + " hours",
        )
    return [
        billing_start + n * rules.period_length()
        for n in range(
            int(fn.round_down(fn.divide(billing_end - billing_start, rules.period_length()), 1)) + 1,
        )
    ]


def period_prices(
    rules: Rules,
    *,
    prices: Sequence[records.Price],
    edges: Sequence[Instant],
) -> Sequence[records.Price]:
    """Prices of the Billing Period (isem.period-prices).

    One row for each period. Rows of other Billing Periods are not used.

    I-SEM Training: Imbalance Settlement, day1.topic3.
    """
    fn.refuse(
        fn.InputError(
            "prices[" + fn.format_number(n) + "].period_start",
            fn.format_instant(fn.item(prices, n).period_start) + " is not the start of a half hour",
        )
        for n in range(len(prices))
        if not (
            fn.round_down(fn.item(prices, n).period_start, rules.period_length())
            == fn.item(prices, n).period_start
        )
    )
    found: Sequence[Sequence[records.Price]] = fn.grouped(prices, [p.period_start for p in prices], edges)
    fn.refuse(
        fn.InputError(
            "prices",
            "there is no price for the period starting " + fn.format_instant(fn.item(edges, n)),
        )
        for n in range(len(edges) - 1)
        if not (len(fn.item(found, n)) == 1)
    )
    return [fn.first(fn.item(found, n)) for n in range(len(edges) - 1)]


def known_from(rules: Rules, *, submitted: Instant | None) -> Instant:
    """When a submission became known (isem.known-from).

    One with no time of submission precedes all the others.

    I-SEM Training: Imbalance Settlement, day2.topic2.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    return fn.parse_instant("1970-01-01T00:00:00+00:00") if submitted is None else submitted


def open_from(rules: Rules, *, known_from: Instant, gate_lead: Number) -> Instant:
    """First period with an open gate (isem.open-from).

    A submission changes only the periods whose gate closes after it.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    Readings: IS-12.
    """
    return fn.round_down(known_from + gate_lead, rules.period_length()) + rules.period_length()
