"""I-SEM imbalance settlement: fixed costs.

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


def complex_offer(
    rules: Rules,
    *,
    priced: Sequence[records.PricedOrder],
    non_energy: bool,
) -> records.Submission | None:
    """Whether Complex data applies to a period (isem.complex-offer).

    It does if it settles the first order with a quantity, and in any non-energy period that has an
    order.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-22.
    """
    deciding: Sequence[records.PricedOrder] = [
        *[p for p in priced if len(p.quantities) > 0],
        *(priced if non_energy else []),
    ]
    if len(deciding) > 0 and fn.first(deciding).complex_applies:
        return fn.first(deciding).selected
    return None


def CNL(
    rules: Rules,
    *,
    physically_on: bool,
    market_on: bool,
    delivered: bool,
    complex_offer: records.Submission | None,
) -> Number:
    """No-load cost payable (isem.no-load-payable).

    For a period in which the unit ran, and had not planned to.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-9, IS-22.
    """
    if physically_on and not market_on and delivered and complex_offer is not None:
        return complex_offer.no_load_cost * rules.DISP()
    return 0


def CNLR(
    rules: Rules,
    *,
    market_on: bool,
    physically_on: bool,
    complex_offer: records.Submission | None,
) -> Number:
    """No-load cost recoverable (isem.no-load-recoverable).

    For a period in which the unit had planned to run, and was held off.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-9, IS-22.
    """
    if market_on and not physically_on and complex_offer is not None:
        return complex_offer.no_load_cost * rules.DISP()
    return 0


def CSU(rules: Rules, *, priced: Sequence[records.PricedOrder], started: Instant, delivered: bool) -> Number:
    """Start cost payable (isem.start-payable).

    For an extra physical start that was delivered, and came from a SYNC settled on Complex data.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-9, IS-22.
    """
    return sum(
        p.selected.start_cost
        for p in priced
        if p.code == "SYNC" and p.effective_time == started and p.complex_applies and delivered
    )


def CSUR(rules: Rules, *, complex_offer: records.Submission | None) -> Number:
    """Start cost recoverable (isem.start-recoverable).

    For an extra market start, if Complex data applies to its period.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-9, IS-22.
    """
    return 0 if complex_offer is None else complex_offer.start_cost


def unit_fixed_costs(
    rules: Rules,
    *,
    operations: Sequence[records.Operation],
    complex_offers: Sequence[records.Submission | None],
    POPO: Sequence[records.Run],
    edges: Sequence[Instant],
    POMO: Sequence[records.Run],
    ICPOPO: bool,
    ICPOMO: bool,
    unit: str,
    meterings: Sequence[records.Metering],
) -> Sequence[records.FixedCost]:
    """Fixed costs added and saved (isem.unit-fixed-costs).

    Compares physical with market operation. A start belongs to the first period of its run.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    Readings: IS-22.
    """
    physical_in: Sequence[Sequence[records.Run]] = fn.overlapping(
        POPO,
        [r.time_from for r in POPO],
        [r.time_to for r in POPO],
        edges,
    )
    market_in: Sequence[Sequence[records.Run]] = fn.overlapping(
        POMO,
        [r.time_from for r in POMO],
        [r.time_to for r in POMO],
        edges,
    )
    incurred: Sequence[records.Run] = [
        fn.item(POPO, k)
        for k in range(len(POPO))
        if rules.unmatched_start(k=k, continues=ICPOPO, other_runs=POMO, runs=POPO, other_continues=ICPOMO)
    ]
    incurred_in: Sequence[Sequence[records.Run]] = fn.grouped(
        incurred,
        [fn.round_down(r.time_from, rules.period_length()) for r in incurred],
        edges,
    )
    saved: Sequence[records.Run] = [
        fn.item(POMO, k)
        for k in range(len(POMO))
        if rules.unmatched_start(k=k, continues=ICPOMO, other_runs=POPO, runs=POMO, other_continues=ICPOPO)
    ]
    saved_in: Sequence[Sequence[records.Run]] = fn.grouped(
        saved,
        [fn.round_down(r.time_from, rules.period_length()) for r in saved],
        edges,
    )
    return [
        row
        for n in range(len(operations))
        for complex_offer in [fn.item(complex_offers, n)]
        for physically_on in [len(fn.item(physical_in, n)) > 0]
        for market_on in [len(fn.item(market_in, n)) > 0]
        if physically_on != market_on or len(fn.item(incurred_in, n)) + len(fn.item(saved_in, n)) > 0
        for row in [
            records.FixedCost(
                unit=unit,
                period_start=fn.item(edges, n),
                CNL=rules.CNL(
                    physically_on=physically_on,
                    market_on=market_on,
                    delivered=fn.item(meterings, n).QM != 0,
                    complex_offer=complex_offer,
                ),
                CSU=sum(
                    rules.CSU(
                        priced=fn.item(operations, n).priced,
                        started=r.time_from,
                        delivered=any(
                            fn.item(meterings, m).QM != 0
                            for m in range(n, len(meterings))
                            if fn.item(edges, m) < r.time_to
                        ),
                    )
                    for r in fn.item(incurred_in, n)
                ),
                CNLR=rules.CNLR(
                    market_on=market_on,
                    physically_on=physically_on,
                    complex_offer=complex_offer,
                ),
                CSUR=sum(rules.CSUR(complex_offer=complex_offer) for r in fn.item(saved_in, n)),
            ),
        ]
        if row.CNL + row.CSU + row.CNLR + row.CSUR != 0
    ]
