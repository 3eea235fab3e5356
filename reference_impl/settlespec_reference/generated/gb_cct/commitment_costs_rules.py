"""GB Constraint Cost Target: commitment costs.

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


def switching_cost(
    rules: Rules,
    *,
    fleet: Sequence[records.Plant],
    stopped: Sequence[Sequence[models.Term]],
    started_as: Sequence[Sequence[Sequence[models.Term]]],
) -> models.Term:
    """Cost of starts and stops (gb-cct.switching-cost).

    Each start at the cost for its warmth, and each stop.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.15.
    """
    return models.total(
        u.stop_cost * fn.item(fn.item(stopped, u.n), t.h)
        + models.total(
            fn.item(u.starts, k).cost * fn.item(fn.item(fn.item(started_as, u.n), t.h), k)
            for k in range(len(u.starts))
        )
        for u in fleet
        for t in u.periods
    )
