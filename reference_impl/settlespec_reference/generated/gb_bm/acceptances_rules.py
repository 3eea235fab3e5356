"""GB Balancing Mechanism volumes: acceptances.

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


def issued(rules: Rules, *, acceptances: Sequence[records.Acceptance]) -> Sequence[records.Acceptance]:
    """Order of acceptances (gb-bm.issue-order).

    By time of issue, and then by number.

    Balancing and Settlement Code, Section T, T3.4.1.
    Readings: BM-1.
    """
    return sorted(acceptances, key=lambda a: (a.time, a.number))


def qA(rules: Rules, *, FPN: Profile, count: int, issued: Sequence[records.Acceptance]) -> Profile:
    """Acceptance level (gb-bm.acceptance-level).

    The level once `count` acceptances have been issued. Each is straight between its own points;
    outside them the level is whatever it was before, and at first the FPN.

    Balancing and Settlement Code, Section T, T3.4.2.
    Readings: BM-8.
    """
    return fn.overlay(
        [
            FPN,
            *[
                fn.during(fn.joined(fn.item(issued, k).levels), fn.start(FPN), fn.end(FPN))
                for k in range(count)
            ],
        ],
    )


def moves(rules: Rules, *, issued: Sequence[records.Acceptance], FPN: Profile) -> Sequence[records.Move]:
    """What each acceptance changes (gb-bm.moves).

    Pairs each acceptance's level with the one before it.

    Balancing and Settlement Code, Section T, T3.4.2.
    Balancing and Settlement Code, Section T, T3.6.
    """
    levels: Sequence[Profile] = [rules.qA(FPN=FPN, count=k, issued=issued) for k in range(len(issued) + 1)]
    return [
        records.Move(acceptance=fn.item(issued, k), qA_before=fn.item(levels, k), qA=fn.item(levels, k + 1))
        for k in range(len(issued))
    ]
