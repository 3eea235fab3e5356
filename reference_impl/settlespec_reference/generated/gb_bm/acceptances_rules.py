"""GB Balancing Mechanism settlement: acceptances.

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

    By time of issue, and then by number. An RR Schedule comes before a BOA issued exactly at Gate
    Closure.

    Balancing and Settlement Code, Section T, T3.4.1.
    Replacement Reserve Schedule Methodology, 1.4.1.
    Readings: BM-1, BM-10.
    """
    return sorted(acceptances, key=lambda a: (a.time, 0 if a.rr_schedule else 1, a.number))


def instructed(rules: Rules, *, boa: records.Acceptance, FPN: Profile) -> Profile:
    """An acceptance's own levels (gb-bm.instructed).

    Straight between its own points, as far as they lie in the period.

    Balancing and Settlement Code, Section T, T3.4.2.
    Readings: BM-8.
    """
    return fn.during(fn.joined(boa.levels), fn.start(FPN), fn.end(FPN))


def layers(rules: Rules, *, issued: Sequence[records.Acceptance], FPN: Profile) -> Sequence[Profile]:
    """The levels that are settled (gb-bm.layers).

    What counts of each acceptance, in order of issue.

    Balancing and Settlement Code, Section T, T3.4.2.
    """
    return [rules.counted(boa=a, issued=issued, FPN=FPN) for a in issued]


def qA(rules: Rules, *, FPN: Profile, count: int, layers: Sequence[Profile]) -> Profile:
    """Acceptance level (gb-bm.acceptance-level).

    The level once `count` acceptances have been issued. Outside an acceptance's own points the level is
    whatever it was before, and at first the FPN.

    Balancing and Settlement Code, Section T, T3.4.2.
    """
    return fn.overlay([FPN, *[fn.item(layers, k) for k in range(count)]])


def moves(
    rules: Rules,
    *,
    issued: Sequence[records.Acceptance],
    FPN: Profile,
    layers: Sequence[Profile],
) -> Sequence[records.Move]:
    """What each acceptance changes (gb-bm.moves).

    Pairs each acceptance's level with the one before it, which may be that of an RR Schedule or
    Instruction.

    Balancing and Settlement Code, Section T, T3.4.2.
    Balancing and Settlement Code, Section T, T3.6.
    Replacement Reserve Schedule Methodology, 1.4.1.
    """
    levels: Sequence[Profile] = [rules.qA(FPN=FPN, count=k, layers=layers) for k in range(len(issued) + 1)]
    return [
        records.Move(acceptance=fn.item(issued, k), qA_before=fn.item(levels, k), qA=fn.item(levels, k + 1))
        for k in range(len(issued))
    ]
