"""I-SEM imbalance settlement: quantities.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def pricing_length(rules: Rules) -> int:
    """Length of a pricing period (isem.pricing-length).

    Five minutes.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return 5


def quantities_over(
    rules: Rules,
    *,
    period_start: Instant,
    length: int,
    fpn: Profile,
    availability: Profile | None,
    firm_access: Number | None,
    bands: Sequence[records.Band],
    orders: Sequence[records.Order],
) -> Sequence[records.Quantity]:
    """Quantities of a period's orders (isem.quantities-over).

    Measures each order from the one before it, and the first from the FPN.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    Readings: IS-8.
    """
    if not (fn.round_down(period_start, length) == period_start):
        raise fn.InputError(
            "period_start",
            fn.format_instant(period_start)
            + " is not the start of a period of "
            + fn.format_number(length)
            + " minutes",
        )
    period_end: Instant = period_start + length
    fn.refuse(
        fn.InputError(
            "fpn",
            "has no level from " + fn.format_instant(gap.time_from) + " to " + fn.format_instant(gap.time_to),
        )
        for gap in fn.segments(fn.uncovered(fpn, period_start, period_end))
        if not False
    )
    fn.refuse(
        fn.InputError(
            "availability",
            "has no level from " + fn.format_instant(gap.time_from) + " to " + fn.format_instant(gap.time_to),
        )
        for p in [availability]
        if p is not None
        for gap in fn.segments(fn.uncovered(p, period_start, period_end))
        if not False
    )
    fn.refuse(
        fn.InputError(
            "orders[" + fn.format_number(n) + "].levels",
            "order "
            + fn.format_number(fn.item(orders, n).number)
            + " has no level from "
            + fn.format_instant(gap.time_from)
            + " to "
            + fn.format_instant(gap.time_to),
        )
        for n in range(len(orders))
        for gap in fn.segments(fn.uncovered(fn.item(orders, n).levels, period_start, period_end))
        if not False
    )
    fn.refuse(
        fn.InputError(
            "orders[" + fn.format_number(n) + "].pn",
            "the PN of order "
            + fn.format_number(fn.item(orders, n).number)
            + " has no level from "
            + fn.format_instant(gap.time_from)
            + " to "
            + fn.format_instant(gap.time_to),
        )
        for n in range(len(orders))
        for p in [fn.item(orders, n).pn]
        if p is not None
        for gap in fn.segments(fn.uncovered(p, period_start, period_end))
        if not False
    )
    fn.refuse(
        fn.InputError(
            "bands",
            "there is a band " + fn.format_number(b.number) + " but no band " + fn.format_number(nearer),
        )
        for b in bands
        for nearer in [b.number - 1 if b.number > 0 else b.number + 1]
        if nearer != 0
        if not any(a.number == nearer for a in bands)
    )
    fn.refuse(
        fn.InputError(
            "bands",
            "the limits of bands "
            + fn.format_number(a.number)
            + " and "
            + fn.format_number(b.number)
            + ", "
            + fn.format_number(a.limit)
            + " and "
            + fn.format_number(b.limit)
            + " MW, are out of order",
        )
        for a in bands
        for b in bands
        if b.number == a.number + 1
        if not (a.limit <= b.limit)
    )
    issued: Sequence[records.Order] = sorted(orders, key=lambda order: order.number)
    curves: Sequence[Profile] = [
        fn.during(p, period_start, period_end)
        for p in [fpn, *[order.levels for order in issued]]
    ]
    fn.refuse(
        fn.InputError(
            "bands",
            "output falls to " + fn.format_number(fn.lowest_level(p)) + " MW, but there is no negative band",
        )
        for p in curves
        if fn.lowest_level(p) < 0
        if not any(b.number < 0 for b in bands)
    )
    fn.refuse(
        fn.InputError(
            "bands",
            "output rises to " + fn.format_number(fn.highest_level(p)) + " MW, but there is no positive band",
        )
        for p in curves
        if fn.highest_level(p) > 0
        if not any(b.number > 0 for b in bands)
    )
    return [
        q
        for n in range(len(issued))
        for order in [fn.item(issued, n)]
        for q in rules.order_quantities(
            o=order.number,
            qD=fn.item(curves, n + 1),
            qD_before=fn.item(curves, n),
            qFPN=fn.item(curves, 0),
            qPN=fn.item(curves, 0) if order.pn is None else order.pn,
            qAVAILO=availability,
            qFAQ=firm_access,
            curtailment=order.curtailment,
            bands=bands,
        )
    ]


def quantities(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    availability: Profile | None,
    firm_access: Number | None,
    bands: Sequence[records.Band],
    orders: Sequence[records.Order],
) -> Sequence[records.Quantity]:
    """Quantities for settlement (isem.settlement-period-quantities).

    Integrated over the half hour.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return rules.quantities_over(
        period_start=period_start,
        length=rules.period_length(),
        fpn=fpn,
        availability=availability,
        firm_access=firm_access,
        bands=bands,
        orders=orders,
    )


def pricing_quantities(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    availability: Profile | None,
    firm_access: Number | None,
    bands: Sequence[records.Band],
    orders: Sequence[records.Order],
) -> Sequence[records.Quantity]:
    """Quantities for pricing (isem.pricing-period-quantities).

    Integrated over five minutes.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    return rules.quantities_over(
        period_start=period_start,
        length=rules.pricing_length(),
        fpn=fpn,
        availability=availability,
        firm_access=firm_access,
        bands=bands,
        orders=orders,
    )


def calculate_quantities(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    availability: Profile | None,
    firm_access: Number | None,
    bands: Sequence[records.Band],
    orders: Sequence[records.Order],
) -> dict[str, Any]:
    """Accepted quantities (isem.quantities).

    One unit's accepted offers and bids in one Imbalance Settlement Period, and their special parts.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    I-SEM Training: Imbalance Settlement, day2.topic4.
    I-SEM Training: Imbalance Settlement, day2.topic5.
    I-SEM Training: Imbalance Settlement, day2.topic6.
    I-SEM Training: Imbalance Settlement, day2.topic7.
    """
    quantities: Sequence[records.Quantity] = rules.quantities(
        period_start=period_start,
        fpn=fpn,
        availability=availability,
        firm_access=firm_access,
        bands=bands,
        orders=orders,
    )
    return {"quantities": quantities}


def calculate_pricing_quantities(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    availability: Profile | None,
    firm_access: Number | None,
    bands: Sequence[records.Band],
    orders: Sequence[records.Order],
) -> dict[str, Any]:
    """Accepted quantities for pricing (isem.pricing-quantities).

    The same quantities in one Imbalance Pricing Period.

    I-SEM Training: Imbalance Settlement, day1.topic10.
    """
    pricing_quantities: Sequence[records.Quantity] = rules.pricing_quantities(
        period_start=period_start,
        fpn=fpn,
        availability=availability,
        firm_access=firm_access,
        bands=bands,
        orders=orders,
    )
    return {"pricing_quantities": pricing_quantities}
