"""GB Balancing Mechanism settlement: net imbalance.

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


def unit_total(
    rules: Rules,
    *,
    name: str,
    period_start: Instant,
    fpn: Profile,
    pairs: Sequence[records.Pair],
    acceptances: Sequence[records.Acceptance],
    mel: Sequence[records.Declaration],
    mil: Sequence[records.Declaration],
) -> records.UnitTotal:
    """One unit's net volumes (gb-bm.unit-total).

    Its offers and bids, with those of RR Schedules kept apart.

    Balancing and Settlement Code, Section T, T3.9.
    """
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
    rr_volumes: Sequence[records.Volume] = rules.rr_volumes(moves=moves, ranges=ranges)
    rr_offer_volume: Number = rules.rr_offer_volume(rr_volumes=rr_volumes)
    rr_bid_volume: Number = rules.rr_bid_volume(rr_volumes=rr_volumes)
    return records.UnitTotal(
        unit=name,
        boa_volume=offer_volume + bid_volume,
        rr_volume=rr_offer_volume + rr_bid_volume,
    )


def unit_totals(
    rules: Rules,
    *,
    units: Sequence[records.Unit],
    period_start: Instant,
) -> Sequence[records.UnitTotal]:
    """Every unit's net volumes (gb-bm.unit-totals).

    Each unit is settled on its own.

    Balancing and Settlement Code, Section T, T3.9.
    """
    return [
        rules.unit_total(
            name=u.unit,
            period_start=period_start,
            fpn=u.fpn,
            pairs=u.pairs,
            acceptances=u.acceptances,
            mel=u.mel,
            mil=u.mil,
        )
        for u in units
    ]


def rr_actions(
    rules: Rules,
    *,
    rr_need: Number,
    clearing_price: Number | None,
    unit_totals: Sequence[records.UnitTotal],
) -> Sequence[records.Action]:
    """Aggregate RR actions (gb-bm.rr-actions).

    GB's need at the clearing price, and the rest of the RR volume, deviations included, with no price.

    Replacement Reserve Schedule Methodology, 1.4.4.
    Readings: BM-14.
    """
    return [
        records.Action(kind="priced", volume=rr_need, price=clearing_price),
        records.Action(kind="unpriced", volume=sum(u.rr_volume for u in unit_totals) - rr_need, price=None),
    ]


def NIV(
    rules: Rules,
    *,
    other_actions: Number,
    unit_totals: Sequence[records.UnitTotal],
    rr_actions: Sequence[records.Action],
) -> Number:
    """Net Imbalance Volume (gb-bm.niv).

    All balancing actions, netted.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.3.
    Replacement Reserve Schedule Methodology, 1.4.4.
    Readings: BM-14.
    """
    return other_actions + sum(u.boa_volume for u in unit_totals) + sum(a.volume for a in rr_actions)


def calculate_net_imbalance(
    rules: Rules,
    *,
    period_start: Instant,
    units: Sequence[records.Unit],
    other_actions: Number,
    rr_need: Number,
    clearing_price: Number | None,
) -> dict[str, Any]:
    """Net imbalance of the market (gb-bm.net-imbalance).

    The Net Imbalance Volume of one Settlement Period, and the two RR actions that join the pricing
    stack.

    Requirements Specification for Correction of MEL vs FPN Acceptance Volume Discrepancies, 1.1.3.
    Replacement Reserve Schedule Methodology, 1.4.4.
    """
    if not (fn.round_down(period_start, rules.period_length()) == period_start):
        raise fn.InputError(
            "period_start",
            fn.format_instant(period_start) + " is not the start of a half hour",
        )
    if not (rr_need == 0 or clearing_price is not None):
        raise fn.InputError("clearing_price", "is needed to price rr_need")
    unit_totals: Sequence[records.UnitTotal] = rules.unit_totals(units=units, period_start=period_start)
    rr_actions: Sequence[records.Action] = rules.rr_actions(
        rr_need=rr_need,
        clearing_price=clearing_price,
        unit_totals=unit_totals,
    )
    NIV: Number = rules.NIV(other_actions=other_actions, unit_totals=unit_totals, rr_actions=rr_actions)
    return {"unit_totals": unit_totals, "rr_actions": rr_actions, "NIV": NIV}
