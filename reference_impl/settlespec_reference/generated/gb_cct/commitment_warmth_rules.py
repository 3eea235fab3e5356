"""GB Constraint Cost Target: commitment warmth.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime import models

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def started_as(rules: Rules, *, fleet: Sequence[records.Plant]) -> Sequence[Sequence[Sequence[models.Term]]]:
    """Kind of start (gb-cct.started-as).

    1 for the state of warmth from which a unit starts.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        [
            [models.variable([u.name, " in period ", t.h + 1, t.dated], 0, 1) for kind in u.starts]
            for t in u.periods
        ]
        for u in fleet
    ]


def one_kind(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
    started: Sequence[Sequence[models.Term]],
) -> Sequence[models.Row]:
    """One kind of start (gb-cct.one-kind-of-start).

    Each start is of one kind.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.3.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    """
    return [
        models.equal(
            models.total(fn.item(fn.item(started_as, u.n), t.h)),
            fn.item(fn.item(started, u.n), t.h),
            [u.name, " in period ", t.h + 1, t.dated],
        )
        for u in fleet
        for t in u.periods
    ]
