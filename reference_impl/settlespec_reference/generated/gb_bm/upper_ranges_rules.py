"""GB Balancing Mechanism settlement: upper ranges.

Generated from rules/gb_bm. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.profile import Profile

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def Hi(rules: Rules, *, moves: Sequence[records.Move], FPN: Profile) -> Profile:
    """Highest acceptance level (gb-bm.highest-acceptance).

    At each time, the highest level of any acceptance.

    Balancing and Settlement Code, Section T, T3.4A.2.
    """
    return fn.highest([move.qA for move in moves] or [FPN])


def top(rules: Rules, *, widths: Sequence[records.Width]) -> int:
    """Top submitted pair (gb-bm.top-pair).

    The highest positive pair number, or 0 if none was submitted.

    Balancing and Settlement Code, Section T, T3.4A.2.
    """
    return fn.greatest([0, *[w.pair for w in widths]])


def U(rules: Rules, *, widths: Sequence[records.Width], n: int, FPN: Profile) -> Profile:
    """Positive pairs stacked on the FPN (gb-bm.stacked-up).

    The FPN plus the widths of pairs 1 to n.

    Balancing and Settlement Code, Section T, T3.4A.1.
    Readings: BM-9.
    """
    return sum([w.qBO for w in widths if 0 < w.pair and w.pair <= n], FPN)


def BOUR(rules: Rules, *, n: int, top: int, FPN: Profile, U: Profile, Hi: Profile) -> Profile:
    """Bid-Offer Upper Range (gb-bm.upper-range).

    The top submitted pair stretches to the highest acceptance, at times when the FPN is not negative.

    Balancing and Settlement Code, Section T, T3.4A.1.
    Balancing and Settlement Code, Section T, T3.4A.2.
    """
    if n > 0 and n == top:
        return (FPN >= 0).choose(fn.highest([U, Hi]), U)
    return U


def creates_positive_pair(rules: Rules, *, top: int, Hi: Profile, FPN: Profile, U: Profile) -> bool:
    """Need for an unsubmitted positive pair (gb-bm.creates-positive-pair).

    An acceptance rises above the submitted pairs, and no pair can stretch to it.

    Balancing and Settlement Code, Section T, T3.4B.
    """
    if top == 0:
        return fn.ever(Hi > FPN)
    return fn.ever((FPN < 0) & (Hi > U))


def created_BOUR(rules: Rules, *, top: int, FPN: Profile, Hi: Profile, U: Profile) -> Profile:
    """Range of the unsubmitted positive pair (gb-bm.created-upper-range).

    It reaches the highest acceptance wherever the top pair does not stretch.

    Balancing and Settlement Code, Section T, T3.5.1.
    """
    if top == 0:
        return fn.highest([FPN, Hi])
    return (FPN < 0).choose(fn.highest([U, Hi]), U)
