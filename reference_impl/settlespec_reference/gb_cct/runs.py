"""Chains the two runs within a day, and the days one after another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..runtime.errors import InfeasibleError

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Day, DayResult, Study, UnitState
    from ..generated.gb_cct.rulebook import Rules
    from ..runtime.numbers import Number


def day_result(
    rules: Rules,
    *,
    day: Day,
    first_states: Sequence[UnitState],
    second_states: Sequence[UnitState],
    gap: Number,
    time_limit: Number | None,
) -> DayResult:
    try:
        first = rules.first_run(day=day, states=first_states, gap=gap, time_limit=time_limit)
    except InfeasibleError as error:
        raise InfeasibleError("demand", f"in the unconstrained run, {error.cause}") from None
    around = rules.bands(day=day, dispatch=first.dispatch)
    try:
        second = rules.second_run(day=day, states=second_states, bands=around, gap=gap, time_limit=time_limit)
    except InfeasibleError as error:
        table = "running_rules" if "breaks the_running_rule" in error.cause else "limits"
        raise InfeasibleError(table, f"in the constrained run, {error.cause}") from None
    return rules.day_outcome(
        day=day,
        first_states=first_states,
        second_states=second_states,
        bands=around,
        first_run=first,
        second_run=second,
        gap=gap,
        time_limit=time_limit,
    )


def day_results(rules: Rules, *, study: Study, gap: Number, time_limit: Number | None) -> Sequence[DayResult]:
    if len(rules.settlement_days(half_hours=study.half_hours)) > 1:
        for _ in prepared_days(rules, study):  # Keeping them would make memory grow with the run.
            pass
    first = second = rules.initial_states(units=study.units)
    results = []
    for each in prepared_days(rules, study):
        result = rules.day_result(
            day=each, first_states=first, second_states=second, gap=gap, time_limit=time_limit
        )
        first, second = result.first_states, result.second_states
        results.append(result)
    return results


def prepared_days(rules: Rules, study: Study) -> Iterator[Day]:
    prepared = None
    for half_hours in rules.settlement_days(half_hours=study.half_hours):
        prepared = rules.prepared_day(study=study, half_hours=half_hours, day_before=prepared)
        yield prepared
