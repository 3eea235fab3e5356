"""GB Balancing Mechanism settlement: volumes.

Generated from rules/gb_bm. Do not edit.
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


def calculate_volumes(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    pairs: Sequence[records.Pair],
    acceptances: Sequence[records.Acceptance],
    mel: Sequence[records.Declaration],
    mil: Sequence[records.Declaration],
    tlm: Number,
) -> dict[str, Any]:
    """Accepted volumes and cashflow (gb-bm.volumes).

    One BM Unit's accepted offers and bids in one Settlement Period, and what they pay.

    Balancing and Settlement Code, Section T, T3.8.
    Balancing and Settlement Code, Section T, T3.11.
    """
    if not (fn.round_down(period_start, rules.period_length()) == period_start):
        raise fn.InputError(
            "period_start",
            fn.format_instant(period_start) + " is not the start of a half hour",
        )
    issued: Sequence[records.Acceptance] = rules.issued(acceptances=acceptances)
    period_end: Instant = rules.period_end(period_start=period_start)
    FPN: Profile = rules.FPN(fpn=fpn, period_start=period_start, period_end=period_end)
    layers: Sequence[Profile] = rules.layers(issued=issued, FPN=FPN)
    moves: Sequence[records.Move] = rules.moves(issued=issued, FPN=FPN, layers=layers)
    widths: Sequence[records.Width] = rules.widths(
        pairs=pairs,
        period_start=period_start,
        period_end=period_end,
    )
    Hi: Profile = rules.Hi(moves=moves, FPN=FPN)
    Lo: Profile = rules.Lo(moves=moves, FPN=FPN)
    ranges: Sequence[records.Range] = rules.ranges(FPN=FPN, widths=widths, Hi=Hi, Lo=Lo)
    volumes: Sequence[records.Volume] = rules.volumes(moves=moves, ranges=ranges)
    offer_volume: Number = rules.offer_volume(volumes=volumes)
    bid_volume: Number = rules.bid_volume(volumes=volumes)
    prices: Sequence[records.Price] = rules.prices(widths=widths, volumes=volumes)
    cashflow: Number = rules.cashflow(prices=prices, volumes=volumes, tlm=tlm)
    rows: Sequence[records.PricedVolume] = rules.rows(volumes=volumes, prices=prices, tlm=tlm)
    rr_volumes: Sequence[records.Volume] = rules.rr_volumes(moves=moves, ranges=ranges)
    return {
        "volumes": volumes,
        "offer_volume": offer_volume,
        "bid_volume": bid_volume,
        "cashflow": cashflow,
        "rows": rows,
        "rr_volumes": rr_volumes,
    }


def calculate_volumes__invariants(
    rules: Rules,
    *,
    period_start: Instant,
    fpn: Profile,
    pairs: Sequence[records.Pair],
    acceptances: Sequence[records.Acceptance],
    mel: Sequence[records.Declaration],
    mil: Sequence[records.Declaration],
    tlm: Number,
    volumes: Sequence[records.Volume],
    offer_volume: Number,
    bid_volume: Number,
    cashflow: Number,
    rows: Sequence[records.PricedVolume],
    rr_volumes: Sequence[records.Volume],
) -> None:
    """What every result of gb-bm.volumes satisfies."""
    issued: Sequence[records.Acceptance] = rules.issued(acceptances=acceptances)
    period_end: Instant = rules.period_end(period_start=period_start)
    FPN: Profile = rules.FPN(fpn=fpn, period_start=period_start, period_end=period_end)
    layers: Sequence[Profile] = rules.layers(issued=issued, FPN=FPN)
    moves: Sequence[records.Move] = rules.moves(issued=issued, FPN=FPN, layers=layers)
    fn.refuse(
        fn.InvariantError("an acceptance's volumes add up to the energy between its level and the one before")
        for move in moves
        if not move.acceptance.rr_instruction
        if not (
            sum(
                v.offer_volume + v.bid_volume
                for v in [*volumes, *rr_volumes]
                if v.acceptance == move.acceptance.number
            )
            == fn.integral(move.qA - move.qA_before)
        )
    )
    if not (sum(row.cashflow for row in rows) == cashflow):
        raise fn.InvariantError("the rows' cashflows add up to the unit's")
