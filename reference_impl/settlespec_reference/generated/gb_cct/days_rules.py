"""GB Constraint Cost Target: days.

Generated from rules/gb_cct. Do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from settlespec_reference.gb_cct import days as procedures
from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import Number

from . import records

if TYPE_CHECKING:
    from .rulebook import Rules


def settlement_days(
    rules: Rules,
    *,
    half_hours: Sequence[records.Demand],
) -> Sequence[Sequence[records.Demand]]:
    """Days (gb-cct.settlement-days).

    Splits the run at each midnight on the UK clock.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.16.
    The Statement of the Constraint Cost Target Modelling Methodology, 2.4.
    Readings: CCT-11.
    """
    midnights: Sequence[Instant] = [fn.local_day_start(d.time) for d in half_hours]
    return fn.grouped(half_hours, midnights, fn.distinct(midnights))


def ex_post_limits(rules: Rules, *, role: str, level: Number) -> records.Available:
    """Limits of an ex-post unit (gb-cct.ex-post-limits).

    Wind can turn down from its output. Any other such unit is at its output whenever it runs.

    The Statement of the Constraint Cost Target Modelling Methodology, 5.2.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.11.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 5.24.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.21.
    Readings: CCT-14.
    """
    return records.Available(MEL=level, SEL=0 if role == "wind" else level, MIL=0)


def prepared_day(
    rules: Rules,
    *,
    study: records.Study,
    half_hours: Sequence[records.Demand],
    day_before: records.Day | None,
) -> records.Day:
    """Preparing a day (gb-cct.prepared-day).

    Picks out the rows that hold in each half hour, and applies the rules of availability, cost and
    price to them.

    1. For each table, find the rows that hold in each half hour. Refuse two rows for one thing, and a
    span that splits a half hour.
    2. Give each unit its role, and then its availability or its ex-post output.
    3. Cost each fuel that a dispatched unit burns, and then each unit.
    4. Derive prices from each unit's submission, and keep the last of each kind.
    5. Fill the other prices from the units of the same fuel type, cap them, and lay the defaults over
    them.
    6. Find each boundary's limits, and the units that each logical rule keeps on.

    The Statement of the Constraint Cost Target Modelling Methodology, 3.6.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.7.
    The Statement of the Constraint Cost Target Modelling Methodology, 3.20.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.23.
    The Statement of the Constraint Cost Target Modelling Methodology, 4.24.
    """
    if not (len(rules.settlement_days(half_hours=half_hours)) == 1):
        raise fn.InputError("half_hours", "must be those of one settlement day")
    fn.refuse(
        fn.InputError(
            "half_hours[" + fn.format_number(n) + "].time",
            "must be the half hour after " + fn.format_instant(fn.item(half_hours, n - 1).time),
        )
        for n in range(1, len(half_hours))
        if not (fn.item(half_hours, n).time == fn.item(half_hours, n - 1).time + rules.period_length())
    )
    return procedures.prepared_day(rules, study=study, half_hours=half_hours, day_before=day_before)
