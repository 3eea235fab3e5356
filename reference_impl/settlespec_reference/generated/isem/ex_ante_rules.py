"""I-SEM imbalance settlement: ex ante.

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


def QEX(rules: Rules, *, trades: Sequence[records.Trade]) -> Number:
    """Ex-ante quantity by equal split (isem.equal-split).

    Each trade that overlaps the period gives its power for the period, or for its own duration if
    shorter.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    """
    return (
        sum(
            x.qT * min(fn.divide(x.time_to - x.time_from, 60), rules.DISP())
            for x in trades
            if x.market == "day_ahead"
        )
        + sum(
            x.qT * min(fn.divide(x.time_to - x.time_from, 60), rules.DISP())
            for x in trades
            if x.market == "intraday"
        )
    )


def QEX_weighted(
    rules: Rules,
    *,
    QMLF: Number,
    WFIMB: Number,
    WFIMB_total: Number,
    QMLF_total: Number,
    QT_total: Number,
    QEX_direct: Number,
) -> Number:
    """Ex-ante quantity by the average price approach (isem.average-price).

    The quantity that leaves the period its weighted share of the aggregated imbalance, plus its own
    short trades.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    Readings: IS-5.
    """
    return QMLF - fn.divide(WFIMB, WFIMB_total) * (QMLF_total - QT_total) + QEX_direct


def aggregated_QEX(
    rules: Rules,
    *,
    parts: Sequence[records.AggregatedPart],
    aggregated_length: int,
) -> Sequence[Number]:
    """Ex-ante quantities of an aggregated period (isem.aggregated-period).

    Trades at least as long as the aggregated period are pooled. With none, every trade counts directly.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    Readings: IS-13.
    """
    pooled: Sequence[records.Trade] = [
        x
        for x in fn.first(parts).trades
        if x.time_to - x.time_from >= aggregated_length
    ]
    if len(pooled) == 0:
        return [rules.QEX(trades=p.trades) for p in parts]
    return [
        rules.QEX_weighted(
            QMLF=p.QMLF,
            WFIMB=p.WFIMB,
            WFIMB_total=sum(q.WFIMB for q in parts),
            QMLF_total=sum(q.QMLF for q in parts),
            QT_total=sum(x.qT * fn.divide(aggregated_length, 60) for x in pooled),
            QEX_direct=rules.QEX(trades=[x for x in p.trades if x.time_to - x.time_from < aggregated_length]),
        )
        for p in parts
    ]


def ex_ante(
    rules: Rules,
    *,
    trades: Sequence[records.Trade],
    edges: Sequence[Instant],
    aggregated_length: int,
    metered: Sequence[Number],
    period_prices: Sequence[records.Price],
) -> Sequence[Number]:
    """A unit's ex-ante quantities (isem.ex-ante).

    The equal split, unless the aggregated period is longer than a settlement period.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    Readings: IS-13.
    """
    fn.refuse(
        fn.InputError(
            "trades",
            "the trade of unit "
            + x.unit
            + " from "
            + fn.format_instant(x.time_from)
            + " to "
            + fn.format_instant(x.time_to)
            + " must fill whole periods of "
            + fn.format_number(step)
            + " minutes, or lie within a half hour",
        )
        for x in trades
        for lasting in [x.time_to - x.time_from]
        for offset in [x.time_from - fn.first(edges)]
        for step in [aggregated_length if lasting >= aggregated_length else rules.period_length()]
        if not (
            int(fn.round_down(offset, step)) == offset and int(fn.round_down(lasting, step)) == lasting
            or x.time_to <= fn.round_down(x.time_from, rules.period_length()) + rules.period_length()
        )
    )
    each: int = int(fn.round_down(fn.divide(aggregated_length, rules.period_length()), 1))
    if not (
        each * rules.period_length() == aggregated_length
        and int(fn.round_down(len(metered), each)) == len(metered)
    ):
        raise fn.InputError(
            "aggregated_length",
            "must be a whole number of half hours that divides the periods given",
        )
    if aggregated_length == rules.period_length():
        by_period: Sequence[Sequence[records.Trade]] = fn.overlapping(
            trades,
            [x.time_from for x in trades],
            [x.time_to for x in trades],
            edges,
        )
        return [rules.QEX(trades=found) for found in by_period]
    by_period = fn.overlapping(trades, [x.time_from for x in trades], [x.time_to for x in trades], edges)
    return [
        q
        for g in range(int(fn.round_down(fn.divide(len(metered), each), 1)))
        for q in rules.aggregated_QEX(
            parts=[
                records.AggregatedPart(
                    QMLF=fn.item(metered, n),
                    WFIMB=fn.item(period_prices, n).WFIMB,
                    trades=fn.item(by_period, n),
                )
                for n in range(g * each, (g + 1) * each)
            ],
            aggregated_length=aggregated_length,
        )
    ]
