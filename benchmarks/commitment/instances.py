"""The PGLib unit commitment instances, prepared in the same way for every tool."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parents[3] / "shared" / "data" / "pglib-uc"
NAMES = ("rts_gmlc_2020-07-06", "rts_gmlc_2020-01-27")
# Egret's own default for these instances.
MISMATCH_COST = 10_000


def load(name: str, coldest_only: bool) -> dict[str, Any]:
    """With no reserve, which Appendix N lacks, and with the free renewable output as one unit.

    PyPSA takes one start cost for a unit, so `coldest_only` keeps only that.
    """
    instance: dict[str, Any] = json.loads((FOLDER / f"{name}.json").read_text("utf-8"))
    instance["reserves"] = [0] * instance["time_periods"]
    renewables = instance["renewable_generators"].values()
    limits = {
        key: [round(sum(values), 6) for values in zip(*(each[key] for each in renewables), strict=True)]
        for key in ("power_output_minimum", "power_output_maximum")
    }
    instance["renewable_generators"] = {"renewables": {"name": "renewables", **limits}}
    for unit in instance["thermal_generators"].values() if coldest_only else ():
        unit["startup"] = [{"lag": unit["startup"][0]["lag"], "cost": unit["startup"][-1]["cost"]}]
    return instance
