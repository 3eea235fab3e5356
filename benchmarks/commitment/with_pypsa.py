"""A PGLib instance as a PyPSA network of one bus."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import highspy  # noqa: F401  Loaded before the clock starts, as it is for the other tools.
import pandas as pd
import pypsa
from instances import MISMATCH_COST


def _network(instance: dict[str, Any]) -> Any:
    network = pypsa.Network()
    network.set_snapshots(range(instance["time_periods"]))
    network.add("Bus", "bus")
    network.add("Load", "demand", bus="bus", p_set=instance["demand"])
    size, free = max(instance["demand"]), instance["renewable_generators"]["renewables"]
    network.add("Generator", "shortfall", bus="bus", p_nom=size, marginal_cost=MISMATCH_COST)
    network.add("Generator", "surplus", bus="bus", p_nom=size, sign=-1, marginal_cost=MISMATCH_COST)
    limits = {"p_min_pu": free["power_output_minimum"], "p_max_pu": free["power_output_maximum"]}
    network.add("Generator", "renewables", bus="bus", p_nom=1, **limits)

    units = pd.DataFrame(instance["thermal_generators"]).T.infer_objects()
    highest = units.power_output_maximum
    network.add(
        "Generator",
        units.index,
        bus="bus",
        committable=True,
        p_nom=highest,
        p_min_pu=units.power_output_minimum / highest,
        p_init=units.power_output_t0,
        min_up_time=units.time_up_minimum,
        min_down_time=units.time_down_minimum,
        up_time_before=units.time_up_t0,
        down_time_before=units.time_down_t0,
        start_up_cost=units.startup.map(lambda kinds: kinds[-1]["cost"]),
        ramp_limit_up=(units.ramp_up_limit / highest).clip(upper=1),
        ramp_limit_down=(units.ramp_down_limit / highest).clip(upper=1),
        ramp_limit_start_up=units.ramp_startup_limit / highest,
        ramp_limit_shut_down=units.ramp_shutdown_limit / highest,
    )
    return network


def _add_costs_and_must_run(model: Any, units: dict[str, Any]) -> None:
    """A convex cost is the greatest of its lines, each scaled by the unit's status."""
    names = pd.Index(units, name="name")
    output, status = (model[f"Generator-{each}"].sel(name=names) for each in ("p", "status"))
    cost = model.add_variables(coords=status.coords, name="production-cost")
    curves = [list(pairwise(unit["piecewise_production"])) for unit in units.values()]
    for number, pieces in enumerate(zip(*curves, strict=True)):
        slopes = pd.Series([(b["cost"] - a["cost"]) / (b["mw"] - a["mw"]) for a, b in pieces], names)
        intercepts = pd.Series([a["cost"] for a, _ in pieces], names) - slopes * [a["mw"] for a, _ in pieces]
        line = output * slopes.to_xarray() + status * intercepts.to_xarray()
        model.add_constraints(cost - line >= 0, name=f"production-cost-{number}")
    model.add_constraints(
        status.sel(name=[name for name in names if units[name]["must_run"]]) >= 1, name="must-run"
    )
    model.objective = model.objective.expression + cost.sum()


def solve(instance: dict[str, Any], gap: float, seconds: float, seed: int) -> tuple[float, float]:
    """The cost reached, and its proven bound."""
    model = _network(instance).optimize.create_model(include_objective_constant=False)
    _add_costs_and_must_run(model, instance["thermal_generators"])
    options = {"mip_rel_gap": gap, "time_limit": seconds, "random_seed": seed, "threads": 1}
    model.solve("highs", io_api="direct", output_flag=False, **options)
    info = model.solver_model.getInfo()
    return info.objective_function_value, info.mip_dual_bound
