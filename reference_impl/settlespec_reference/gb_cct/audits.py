"""Lays out a vendor's rows by day, and follows its own schedules from each day to the next."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeVar

from ..runtime.errors import InputError
from ..runtime.instants import Instant, format_instant
from .runs import prepared_days

if TYPE_CHECKING:
    from ..generated.gb_cct.records import (
        Constrained,
        FirstAudit,
        SecondAudit,
        Study,
        Unconstrained,
        WaterShare,
    )
    from ..generated.gb_cct.rulebook import Rules

R = TypeVar("R", "Unconstrained", "Constrained")


def first_audits(
    rules: Rules, *, study: Study, water_plan: Sequence[WaterShare], unconstrained: Sequence[Unconstrained]
) -> Sequence[FirstAudit]:
    given = _by_place("unconstrained", unconstrained, study)

    def row(unit: str, time: Instant) -> Unconstrained:
        return given.get((unit, time)) or rules.Unconstrained(
            time=time, unit=unit, FPN=0, MEL=0, FPN_to_SEL=0, SRMC=0, pump_load=0, IsOperating=False
        )

    states, audits = rules.initial_states(units=study.units), []
    for day in prepared_days(rules, study):
        rows = [[row(each.unit, period.time) for period in day.periods] for each in study.units]
        levels = rules.Dispatch(
            output=[[each.FPN for each in unit] for unit in rows],
            pump_load=[[each.pump_load for each in unit] for unit in rows],
        )
        reported = [each for unit in rows for each in unit]
        states = rules.opening_states(study=study, day=day, states=states, water_plan=water_plan)
        audits.append(rules.first_audit(day=day, states=states, raw_dispatch=levels, reported=reported))
        if not audits[-1].feasible:
            break
        states = rules.closing_states(day=day, states=states, dispatch=audits[-1].dispatch)
    return audits


def second_audits(
    rules: Rules,
    *,
    study: Study,
    water_plan: Sequence[WaterShare],
    feasible_days: Sequence[FirstAudit],
    constrained: Sequence[Constrained],
) -> Sequence[SecondAudit]:
    given = _by_place("constrained", constrained, study)
    states, audits = rules.initial_states(units=study.units), []
    for first in feasible_days:
        day = first.day
        rows = [[given.get((each.unit, period.time)) for period in day.periods] for each in study.units]
        levels = rules.Dispatch(
            output=[[each.output if each else 0 for each in unit] for unit in rows],
            pump_load=[[each.pump_load if each else 0 for each in unit] for unit in rows],
        )
        around = rules.bands(day=day, dispatch=first.dispatch)
        states = rules.opening_states(study=study, day=day, states=states, water_plan=water_plan)
        audits.append(rules.second_audit(day=day, states=states, bands=around, raw_dispatch=levels))
        if not audits[-1].feasible:
            break
        states = rules.closing_states(day=day, states=states, dispatch=audits[-1].dispatch)
    return audits


def _by_place(table: str, rows: Sequence[R], study: Study) -> dict[tuple[str, Instant], R]:
    units, times = {each.unit for each in study.units}, {each.time for each in study.half_hours}
    for index, each in enumerate(rows):
        if each.unit not in units or each.time not in times:
            raise InputError(
                f"{table}[{index}]", f"the run has no {each.unit} at {format_instant(each.time)}"
            )
    return {(each.unit, each.time): each for each in rows}
