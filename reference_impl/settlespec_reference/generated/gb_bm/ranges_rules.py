"""GB Balancing Mechanism settlement: ranges.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def unsubmitted_price(rules: Rules) -> Number:
    """Price of an unsubmitted pair (gb-bm.unsubmitted-price).

    Nothing is paid for volume on a pair that the party did not submit.

    Balancing and Settlement Code, Section T, T3.4B.
    """
    return 0


def prices(
    rules: Rules,
    *,
    widths: Sequence[records.Width],
    volumes: Sequence[records.Volume],
) -> Sequence[records.Price]:
    """The prices of every pair (gb-bm.prices).

    The submitted pairs, and any other that has volume.

    Balancing and Settlement Code, Section T, T3.4B.
    Balancing and Settlement Code, Section T, T3.10.
    """
    return [
        *[
            records.Price(pair=w.pair, submitted=True, offer_price=w.offer_price, bid_price=w.bid_price)
            for w in widths
        ],
        *[
            records.Price(
                pair=n,
                submitted=False,
                offer_price=rules.unsubmitted_price(),
                bid_price=rules.unsubmitted_price(),
            )
            for n in fn.distinct([v.pair for v in volumes])
            if n not in [w.pair for w in widths]
        ],
    ]


def ranges(
    rules: Rules,
    *,
    FPN: Profile,
    widths: Sequence[records.Width],
    Hi: Profile,
    Lo: Profile,
) -> Sequence[records.Range]:
    """The range of every pair (gb-bm.ranges).

    Each pair runs from the range of the pair before it to its own. Unsubmitted pairs lie outermost.

    Balancing and Settlement Code, Section T, T3.4A.1.
    Balancing and Settlement Code, Section T, T3.4A.3.
    Balancing and Settlement Code, Section T, T3.4B.
    Readings: BM-9.
    """
    bottom: int = rules.bottom(widths=widths)
    L: Profile = rules.L(widths=widths, n=bottom, FPN=FPN)
    creates_negative_pair: bool = rules.creates_negative_pair(bottom=bottom, Lo=Lo, FPN=FPN, L=L)
    below: Sequence[records.Range] = (
        [
            records.Range(
                pair=bottom - 1,
                inner=rules.BOLR(n=bottom, bottom=bottom, FPN=FPN, L=L, Lo=Lo),
                outer=rules.created_BOLR(bottom=bottom, FPN=FPN, Lo=Lo, L=L),
            ),
        ]
        if creates_negative_pair
        else []
    )
    negative: Sequence[records.Range] = [
        records.Range(
            pair=w.pair,
            inner=rules.L(widths=widths, n=w.pair + 1, FPN=FPN),
            outer=rules.BOLR(
                n=w.pair,
                bottom=bottom,
                FPN=FPN,
                L=rules.L(widths=widths, n=w.pair, FPN=FPN),
                Lo=Lo,
            ),
        )
        for w in widths
        if w.pair < 0
    ]
    top: int = rules.top(widths=widths)
    positive: Sequence[records.Range] = [
        records.Range(
            pair=w.pair,
            inner=rules.U(widths=widths, n=w.pair - 1, FPN=FPN),
            outer=rules.BOUR(n=w.pair, top=top, FPN=FPN, U=rules.U(widths=widths, n=w.pair, FPN=FPN), Hi=Hi),
        )
        for w in widths
        if w.pair > 0
    ]
    U: Profile = rules.U(widths=widths, n=top, FPN=FPN)
    creates_positive_pair: bool = rules.creates_positive_pair(top=top, Hi=Hi, FPN=FPN, U=U)
    above: Sequence[records.Range] = (
        [
            records.Range(
                pair=top + 1,
                inner=rules.BOUR(n=top, top=top, FPN=FPN, U=U, Hi=Hi),
                outer=rules.created_BOUR(top=top, FPN=FPN, Hi=Hi, U=U),
            ),
        ]
        if creates_positive_pair
        else []
    )
    return [*below, *negative, *positive, *above]
