"""Chains the two runs within a day, and the days one after another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ..runtime.errors import InfeasibleError, SolverError
from ..runtime.instants import format_instant

if TYPE_CHECKING:
    from ..generated.gb_cct.records import Day, DayResult, Study, UnitState, WaterShare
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
    with _placed("unconstrained", day):
        first = rules.first_run(day=day, states=first_states, gap=gap, time_limit=time_limit)
    around = rules.bands(day=day, dispatch=first.dispatch)
    with _placed("constrained", day):
        second = rules.second_run(day=day, states=second_states, bands=around, gap=gap, time_limit=time_limit)
    with _placed("arbitrage", day):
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


@contextmanager
def _placed(run: str, day: Day) -> Iterator[None]:
    """Names the run and the day of a failed solve: the shared dynamics only count periods."""
    place = f"in the {run} run, on the day whose period 1 starts at {format_instant(day.periods[0].time)}"
    try:
        yield
    except InfeasibleError as error:
        network = "running_rules" if "breaks the_running_rule" in error.cause else "limits"
        table = "demand" if run == "unconstrained" else network
        raise InfeasibleError(table, f"{place}, {error.cause}") from None
    except SolverError as error:
        raise SolverError(f"{place}, {error}") from None


def day_results(
    rules: Rules, *, study: Study, water_plan: Sequence[WaterShare], gap: Number, time_limit: Number | None
) -> Sequence[DayResult]:
    first = second = rules.initial_states(units=study.units)
    results = []
    for day in prepared_days(rules, study):
        first, second = (
            rules.opening_states(study=study, day=day, states=each, water_plan=water_plan)
            for each in (first, second)
        )
        result = rules.day_result(
            day=day, first_states=first, second_states=second, gap=gap, time_limit=time_limit
        )
        first, second = result.first_states, result.second_states
        results.append(result)
    return results


def prepared_days(rules: Rules, study: Study) -> Iterator[Day]:
    prepared = None
    for half_hours in rules.settlement_days(half_hours=study.half_hours):
        prepared = rules.prepared_day(study=study, half_hours=half_hours, day_before=prepared)
        yield prepared
