"""GB Constraint Cost Target: symbols.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant

if TYPE_CHECKING:
    from .rulebook import Rules


def period_length(rules: Rules) -> int:
    """Length of a period (gb-cct.period-length).

    Both runs work in half hours.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.12.
    """
    return 30


def month(rules: Rules, *, time: Instant) -> str:
    """Calendar month (gb-cct.month).

    Months change at midnight on the UK clock, as settlement days do.

    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    The Statement of the Constraint Cost Target Modelling Methodology, 7.16.
    The Statement of the Constraint Cost Target Modelling Methodology, A.2.
    Readings: CCT-23.
    """
    return fn.local_month(time)
