"""GB Balancing Mechanism settlement: lower ranges.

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


def Lo(rules: Rules, *, moves: Sequence[records.Move], FPN: Profile) -> Profile:
    """Lowest acceptance level (gb-bm.lowest-acceptance).

    At each time, the lowest level of any acceptance.

    Balancing and Settlement Code, Section T, T3.4A.4.
    """
    return fn.lowest([move.qA for move in moves] or [FPN])


def bottom(rules: Rules, *, widths: Sequence[records.Width]) -> int:
    """Bottom submitted pair (gb-bm.bottom-pair).

    The lowest negative pair number, or 0 if none was submitted.

    Balancing and Settlement Code, Section T, T3.4A.4.
    """
    return fn.least([0, *[w.pair for w in widths]])


def L(rules: Rules, *, widths: Sequence[records.Width], n: int, FPN: Profile) -> Profile:
    """Negative pairs hung from the FPN (gb-bm.stacked-down).

    The FPN plus the widths of pairs -1 to n, which are negative.

    Balancing and Settlement Code, Section T, T3.4A.3.
    Readings: BM-9.
    """
    return sum([w.qBO for w in widths if n <= w.pair and w.pair < 0], FPN)


def BOLR(rules: Rules, *, n: int, bottom: int, FPN: Profile, L: Profile, Lo: Profile) -> Profile:
    """Bid-Offer Lower Range (gb-bm.lower-range).

    The bottom submitted pair stretches to the lowest acceptance, at times when the FPN is not positive.

    Balancing and Settlement Code, Section T, T3.4A.3.
    Balancing and Settlement Code, Section T, T3.4A.4.
    """
    if n < 0 and n == bottom:
        return (FPN <= 0).choose(fn.lowest([L, Lo]), L)
    return L


def creates_negative_pair(rules: Rules, *, bottom: int, Lo: Profile, FPN: Profile, L: Profile) -> bool:
    """Need for an unsubmitted negative pair (gb-bm.creates-negative-pair).

    An acceptance falls below the submitted pairs, and no pair can stretch to it.

    Balancing and Settlement Code, Section T, T3.4B.
    """
    if bottom == 0:
        return fn.ever(Lo < FPN)
    return fn.ever((FPN > 0) & (Lo < L))


def created_BOLR(rules: Rules, *, bottom: int, FPN: Profile, Lo: Profile, L: Profile) -> Profile:
    """Range of the unsubmitted negative pair (gb-bm.created-lower-range).

    It reaches the lowest acceptance wherever the bottom pair does not stretch.

    Balancing and Settlement Code, Section T, T3.5.2.
    """
    if bottom == 0:
        return fn.lowest([FPN, Lo])
    return (FPN > 0).choose(fn.lowest([L, Lo]), L)
