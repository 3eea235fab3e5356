"""I-SEM imbalance settlement: statement.

Generated from rules/isem. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def summing_step(rules: Rules) -> Number:
    """Precision of a sum's terms (isem.summing-step).

    Twelve places, as in the output. The slides round nothing; this keeps the fractions in a long sum
    short.

    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    return fn.exact("0.000000000001")


def total_of(rules: Rules, *, amounts: Sequence[Number]) -> Number:
    """A sum over periods (isem.total-of).

    Adds the amounts as they are printed.

    I-SEM Training: Imbalance Settlement, day1.topic8.
    I-SEM Training: Imbalance Settlement, day2.topic8.
    """
    step: Number = rules.summing_step()
    return sum(fn.round_nearest(x, step) for x in amounts if x != 0)


def statement_line(
    rules: Rules,
    *,
    unit: str,
    rows: Sequence[records.Period],
    CFC: Number,
) -> records.StatementLine:
    """A unit's statement (isem.statement-line).

    Each payment and charge over the Billing Period. The market operator's is billed apart, so the total
    leaves it out.

    I-SEM Training: Imbalance Settlement, day1.topic1.
    I-SEM Training: Imbalance Settlement, day1.topic8.
    """
    CIMB: Number = rules.total_of(amounts=[p.CIMB for p in rows])
    CPREMIUM: Number = rules.total_of(amounts=[p.CPREMIUM for p in rows])
    CDISCOUNT: Number = rules.total_of(amounts=[p.CDISCOUNT for p in rows])
    CAOOPO: Number = rules.total_of(amounts=[p.CAOOPO for p in rows])
    CABBPO: Number = rules.total_of(amounts=[p.CABBPO for p in rows])
    CCURL: Number = rules.total_of(amounts=[p.CCURL for p in rows])
    CUNIMB: Number = rules.total_of(amounts=[p.CUNIMB for p in rows])
    CTEST: Number = rules.total_of(amounts=[p.CTEST for p in rows])
    CIMP: Number = rules.total_of(amounts=[p.CIMP for p in rows])
    CREV: Number = rules.total_of(amounts=[p.CREV for p in rows])
    CCA: Number = rules.total_of(amounts=[p.CCA for p in rows])
    CVMO: Number = rules.total_of(amounts=[p.CVMO for p in rows])
    return records.StatementLine(
        unit=unit,
        CIMB=CIMB,
        CPREMIUM=CPREMIUM,
        CDISCOUNT=CDISCOUNT,
        CAOOPO=CAOOPO,
        CABBPO=CABBPO,
        CCURL=CCURL,
        CUNIMB=CUNIMB,
        CTEST=CTEST,
        CFC=CFC,
        CIMP=CIMP,
        CREV=CREV,
        CCA=CCA,
        total=(
            CIMB
            + CPREMIUM
            + CDISCOUNT
            + CAOOPO
            + CABBPO
            + CCURL
            + CUNIMB
            + CTEST
            + CFC
            + CIMP
            + CREV
            + CCA
        ),
        CVMO=CVMO,
    )
