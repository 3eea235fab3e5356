"""A PGLib instance in the Appendix N commitment model."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import highspy  # noqa: F401  Loaded before the clock starts, as it is for the other tools.
from instances import MISMATCH_COST

from settlespec_reference.generated.sem_msp import records
from settlespec_reference.generated.sem_msp.rulebook import Rules
from settlespec_reference.runtime import models
from settlespec_reference.runtime.numbers import Number, divide, exact


def _exact(value: float) -> Number:
    return exact(repr(value))


def _thermal(n: int, unit: dict[str, Any], periods: int) -> records.Plant:
    points = [(_exact(each["mw"]), _exact(each["cost"])) for each in unit["piecewise_production"]]
    slot: dict[str, Any] = {
        "lowest": _exact(unit["power_output_minimum"]),
        "highest": _exact(unit["power_output_maximum"]),
        "must_run": bool(unit["must_run"]),
        "ramp_up": _exact(unit["ramp_up_limit"]),
        "ramp_down": _exact(unit["ramp_down_limit"]),
        "start_limits": [_exact(unit["ramp_startup_limit"])] * len(unit["startup"]),
        "stop_limit": _exact(unit["ramp_shutdown_limit"]),
        "base_cost": points[0][1],
        "bands": [
            records.Band(width=b - a, price=divide(y - x, b - a)) for (a, x), (b, y) in pairwise(points)
        ],
    }
    return records.Plant(
        n=n,
        name=unit["name"],
        periods=[records.Slot(h=h, **slot) for h in range(periods)],
        starts=[
            records.StartKind(after=each["lag"] if k else 0, cost=_exact(each["cost"]))
            for k, each in enumerate(unit["startup"])
        ],
        min_on=unit["time_up_minimum"],
        min_off=unit["time_down_minimum"],
        initially_on=bool(unit["unit_on_t0"]),
        initial_periods=unit["time_up_t0"] or unit["time_down_t0"],
        initial_output=_exact(unit["power_output_t0"]),
    )


def _renewable(n: int, unit: dict[str, Any]) -> records.Plant:
    limits = zip(
        map(_exact, unit["power_output_minimum"]), map(_exact, unit["power_output_maximum"]), strict=True
    )
    slots = [
        records.Slot(
            h=h, lowest=low, highest=high, must_run=True, bands=[records.Band(width=high - low, price=0)]
        )
        for h, (low, high) in enumerate(limits)
    ]
    starts = [records.StartKind(after=0)]
    return records.Plant(
        n=n, name=unit["name"], periods=slots, starts=starts, initially_on=True, initial_periods=1
    )


def build(instance: dict[str, Any]) -> models.Model[records.Solution]:
    periods = instance["time_periods"]
    fleet = [_thermal(n, unit, periods) for n, unit in enumerate(instance["thermal_generators"].values())]
    fleet.append(_renewable(len(fleet), instance["renewable_generators"]["renewables"]))
    return Rules().schedule_model(
        fleet=fleet,
        horizon=records.Horizon(
            run_type="ex-ante", day_start=0, TPD=1, TPCOUNT=periods, length=periods, outturn=0
        ),
        schedule_demand=[_exact(each) for each in instance["demand"]],
        pumping_limits=[[] for _ in fleet],
        allowances=[],
        links=[],
        stores=[],
        targets=[],
        shortfall_cost=MISMATCH_COST,
        surplus_cost=MISMATCH_COST,
        limit_cost=MISMATCH_COST,
    )


def solve(instance: dict[str, Any], gap: float, seconds: float, seed: int) -> tuple[float, float]:
    """The cost reached, and its proven bound."""
    solution = models.solve(build(instance), _exact(gap), _exact(seconds), seed)
    return float(solution.objective), float(solution.bound)
