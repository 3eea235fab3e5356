"""A PGLib instance in Egret's default, tight, formulation."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

import highspy  # noqa: F401  Loaded before the clock starts, as it is for the other tools.
from egret.models.unit_commitment import create_tight_unit_commitment_model
from egret.parsers.pglib_uc_parser import create_ModelData
from pyomo.environ import SolverFactory


def solve(instance: dict[str, Any], gap: float, seconds: float, seed: int) -> tuple[float, float]:
    """The cost reached, and its proven bound."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "instance.json")
        path.write_text(json.dumps(instance), "utf-8")
        model = create_tight_unit_commitment_model(
            create_ModelData(str(path)), network_constraints="copperplate_power_flow"
        )
    options = {"mip_rel_gap": gap, "time_limit": seconds, "random_seed": seed, "threads": 1}
    problem = SolverFactory("highs").solve(model, options=options).problem
    return float(problem.upper_bound), float(problem.lower_bound)
