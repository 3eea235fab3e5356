"""Reports each day of a run as it starts, and any day that the time limit cut short."""

from __future__ import annotations

from contextlib import closing
from typing import Any

from settlespec_reference.runtime.calendar import settlement_period
from settlespec_reference.runtime.instants import Instant
from settlespec_reference.runtime.numbers import format_number

from ..batch.progress import Progress
from ..notes import Notes


def date_of(time: Instant) -> str:
    return settlement_period(time)[0].isoformat()


def watch_days(rules: Any, notes: Notes) -> None:
    """Changes this one instance of the rules, and none of its results."""
    solve_day = rules.day_result

    def day_result(*, day: Any, **inputs: Any) -> Any:
        result = solve_day(day=day, **inputs)
        if not (summary := result.summary).finished:
            notes.add("days on which the time limit came before the gap", _reached(summary))
        return result

    rules.day_result = day_result
    _show_progress(rules, "outlooks", "outlook", "Reading day")
    _show_progress(rules, "day_results", "day_result", "Day")


def _show_progress(rules: Any, over_days: str, for_a_day: str, label: str) -> None:
    all_days, one_day = getattr(rules, over_days), getattr(rules, for_a_day)

    def watched(*, study: Any, **others: Any) -> Any:
        dates = [date_of(day[0].time) for day in rules.settlement_days(half_hours=study.half_hours)]
        with closing(Progress()) as progress:

            def watched_day(*, day: Any, **inputs: Any) -> Any:
                date = date_of(day.periods[0].time)
                progress.show(f"{label} {dates.index(date) + 1} of {len(dates)}: {date}")
                return one_day(day=day, **inputs)

            setattr(rules, for_a_day, watched_day)
            return all_days(study=study, **others)

    setattr(rules, over_days, watched)


def _reached(summary: Any) -> str:
    first = format_number(summary.generation_cost - summary.generation_bound, 2)
    second = format_number(summary.cleared_cost - summary.cleared_bound, 2)
    return f"{date_of(summary.time)} (its runs are within £{first} and £{second} of their bounds)"
