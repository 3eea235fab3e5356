"""I-SEM imbalance settlement: make whole.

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


def energy_cost(rules: Rules, *, allocated: Sequence[records.Allocated]) -> Number:
    """Cost of delivered acceptances (isem.energy-cost).

    Each accepted offer and bid, less its undelivered share, at its own price.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return sum(
        a.inc_price * (a.QAOLF - s.QAOUNDEL) + a.dec_price * (a.QABLF - s.QABUNDEL)
        for s in allocated
        for a in [s.accepted]
    )


def contiguous(rules: Rules, *, POPO: Sequence[records.Run]) -> Sequence[records.Run]:
    """Contiguous Operating Periods (isem.contiguous-operation).

    The Periods of Physical Operation, in whole settlement periods. Those that share a period are
    joined.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-20.
    """
    firsts: Sequence[int] = [
        *[
            k
            for k in range(len(POPO))
            if (
                k == 0
                or (
                    fn.item(POPO, k - 1).time_to
                    <= fn.round_down(fn.item(POPO, k).time_from, rules.period_length())
                )
            )
        ],
        len(POPO),
    ]
    return [
        records.Run(
            time_from=fn.round_down(fn.item(POPO, fn.item(firsts, n)).time_from, rules.period_length()),
            time_to=(
                stop
                if fn.round_down(stop, rules.period_length()) == stop
                else fn.round_down(stop, rules.period_length()) + rules.period_length()
            ),
        )
        for n in range(len(firsts) - 1)
        for stop in [fn.item(POPO, fn.item(firsts, n + 1) - 1).time_to]
    ]


def COCMWP(
    rules: Rules,
    *,
    costs: Sequence[records.FixedCost],
    settled: Sequence[records.SettledPeriod],
) -> Number:
    """Make-whole operating cost (isem.operating-cost).

    The payable fixed costs, and the delivered acceptances at their own prices.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return sum(c.CNL + c.CSU for c in costs) + rules.total_of(amounts=[s.energy_cost for s in settled])


def CREVMWP(rules: Rules, *, settled: Sequence[records.SettledPeriod]) -> Number:
    """Make-whole revenue (isem.make-whole-revenue).

    The balancing market's energy payments and charges, the whole imbalance component included.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-23.
    """
    return rules.total_of(
        amounts=[
            p.CIMB + p.CPREMIUM + p.CDISCOUNT + p.CAOOPO + p.CABBPO + p.CCURL
            for s in settled
            for p in [s.row]
        ],
    )


def CMWP(rules: Rules, *, COCMWP: Number, CREVMWP: Number) -> Number:
    """Make-whole payment (isem.make-whole-payment).

    Any cost that the revenue leaves uncovered.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return max(COCMWP - CREVMWP, 0)


def made_whole(
    rules: Rules,
    *,
    complex_offers: Sequence[records.Submission | None],
    costs: Sequence[records.FixedCost],
) -> bool:
    """Whether an operating period is made whole (isem.made-whole).

    Only if Complex data applies to one of its periods, or it has a payable start.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-23.
    """
    return any(x is not None for x in complex_offers) or any(c.CSU != 0 for c in costs)


def unit_make_whole(
    rules: Rules,
    *,
    contiguous: Sequence[records.Run],
    settled: Sequence[records.SettledPeriod],
    edges: Sequence[Instant],
    period_prices: Sequence[records.Price],
    unit_fixed_costs: Sequence[records.FixedCost],
    complex_offers: Sequence[records.Submission | None],
    unit: str,
) -> Sequence[records.MakeWhole]:
    """A unit's make-whole payments (isem.unit-make-whole).

    Compares cost with revenue over each Contiguous Operating Period, leaving out administered periods.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-19.
    """
    return [
        records.MakeWhole(
            unit=unit,
            period_start=r.time_from,
            COCMWP=cost,
            CREVMWP=revenue,
            CMWP=rules.CMWP(COCMWP=cost, CREVMWP=revenue),
        )
        for r in contiguous
        for inside in [
            [
                n
                for n in range(len(settled))
                if (
                    (r.time_from <= fn.item(edges, n) and fn.item(edges, n) < r.time_to)
                    and not fn.item(period_prices, n).administered
                )
            ],
        ]
        for costs in [
            [c for c in unit_fixed_costs if r.time_from <= c.period_start and c.period_start < r.time_to],
        ]
        if rules.made_whole(complex_offers=[fn.item(complex_offers, n) for n in inside], costs=costs)
        for cost in [rules.COCMWP(costs=costs, settled=[fn.item(settled, n) for n in inside])]
        for revenue in [rules.CREVMWP(settled=[fn.item(settled, n) for n in inside])]
    ]


def CFC(
    rules: Rules,
    *,
    unit_make_whole: Sequence[records.MakeWhole],
    unit_fixed_costs: Sequence[records.FixedCost],
) -> Number:
    """Fixed cost payment or charge (isem.fixed-cost-payment).

    The make-whole payments, less the fixed costs that were saved.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return sum(m.CMWP for m in unit_make_whole) - sum(c.CNLR + c.CSUR for c in unit_fixed_costs)
