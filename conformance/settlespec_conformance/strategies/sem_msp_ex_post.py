"""Turns an ex-ante SEM day into a run after the day, with declarations and metered output."""

from __future__ import annotations

from typing import Any

from settlespec_reference.runtime.instants import format_instant, parse_instant

from .sem_msp_day import Day

_MEASURED = {
    "demand-side": ["dispatch_quantity"],
    "residual-capacity": ["dispatch_quantity"],
    "interconnector": ["actual_output", "modified_nomination"],
}


def look_back(day: Day) -> None:
    dice = day.dice
    day.settings["run_type"] = run_type = dice.pick(["ex-post", "ex-post-indicative"])
    if dice.one_in(3):
        day.settings["TPD"] = dice.pick([9, 6])  # So that a few periods outlast an indicative run's 18 hours.
    for row in day.rows("opening_units"):
        row["run_type"] = run_type
    for row in day.rows("profiles"):
        if row["item"].startswith("forecast_"):
            _declare(day, row["unit"], row["item"].removeprefix("forecast_"), row["period"], row["value"])
    for item in ("forecast_availability", "forecast_min_stable", "forecast_min_output"):
        day.remove("profiles", item=item)
    first, *others = day.rows("units")
    for row in day.rows("demand"):
        span = {name: row[name] for name in ("period", "until") if name in row}
        day.add("profiles", unit=first["unit"], item="actual_output", **span, value=row["forecast"])
        row |= {
            "forecast": row["forecast"] + 10,
            "demand_control": dice.pick([0, 5]),
            "unmetered": dice.one_in(8),
        }
    for row in others:
        for item in _MEASURED.get(row["kind"], ["actual_output"]):
            levels = [0, 10, -10] if row["kind"] in ("interconnector", "pumped-storage") else [0, 10]
            day.profile(row["unit"], item, dice.pick(levels), dice.pick(levels))
    for row in day.rows("units"):
        _limits(day, row)


def _declare(day: Day, unit: str, item: str, period: int, value: int) -> None:
    """It may take effect part of the way through the period before."""
    length = int(60 * day.settings["TPD"])
    minutes = length * (period - 1) - day.dice.pick([0, length // 5, length // 2])
    time = format_instant(parse_instant(day.settings["day_start"]) + minutes)
    day.add("outturn", unit=unit, item=item, time=time, value=value)


def _limits(day: Day, row: dict[str, Any]) -> None:
    dice, unit = day.dice, row["unit"]
    if row["kind"].endswith("price-taker"):
        _declare(day, unit, "availability", 1, dice.pick([15, 3]))
        _declare(day, unit, "availability", 2, dice.pick([15, 3]))
    if row["kind"] == "generator" and dice.one_in(4):
        day.profile(unit, "actual_availability", 60, 45)
    if "energy_limit" in row:
        day.add("metered", unit=unit, period=1, MG=dice.pick([5, 30]))
        day.add("metered", unit=unit, period=2, until=day.length, MG=dice.pick([5, 20]))
        if dice.one_in(2):
            row["revised_energy_limit"] = 30
