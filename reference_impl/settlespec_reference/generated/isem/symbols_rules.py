"""I-SEM imbalance settlement: symbols.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

if TYPE_CHECKING:
    from .rulebook import Rules


def period_length(rules: Rules) -> int:
    """Length of a settlement period (isem.period-length).

    Half an hour.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    """
    return 30


def DISP(rules: Rules) -> Number:
    """Imbalance Settlement Period Duration (isem.period-duration).

    The period's length in hours.

    I-SEM Training: Imbalance Settlement, day1.topic2.
    """
    return fn.divide(rules.period_length(), 60)
