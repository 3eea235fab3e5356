"""The all-island fleet of 2015, as inputs of `sem-msp.run`.

The data are a modeller's, not market offers. Each unit offers one price, its fuel price over its
efficiency, with no carbon cost. The data's no-load and start costs, minimum load, ramps and minimum times
are used as they stand. Hydro is limited to the day's inflow, wind is a price taker held below demand, and
Turlough Hill's units share one reservoir that ends each day half full. Hourly values serve both half hours,
and the data's clock is read as UTC.
"""

from __future__ import annotations

import csv
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from datetime import time as clock
from pathlib import Path
from typing import Any

from settlespec_reference.runtime.calendar import UK_CLOCK

FOLDER = Path(__file__).resolve().parents[2] / "shared" / "data" / "sem-fleet-2015"
YEAR_START = datetime(2015, 1, 1, tzinfo=UTC)
HALF_HOUR, OVERLAP_PERIODS = timedelta(minutes=30), 12
# Assumed, in €/MWh of fuel, since the data give no price for peat, biomass or waste.
OTHER_FUELS = {"BIO": 12.0, "WST": 0.0, "WAT": 0.0}
LARGEST_SHARE_OF_WIND = 0.5
SETTINGS = {"PCAP": 1000, "PFLOOR": -100, "alpha": 0, "beta": 1, "delta": 5, "tie_breaking_adder": "0.001"}
# Above any start cost, so that no violation is cheaper than starting a unit.
VIOLATION_COSTS = {"shortfall_cost": 200_000, "surplus_cost": 200_000, "limit_cost": 300_000}


def _rows(name: str) -> list[list[str]]:
    with (FOLDER / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


class Fleet:
    def __init__(self) -> None:
        header, *plants = _rows("plants")
        self.plants = [dict(zip(header, row, strict=True)) for row in plants]
        self.load = [float(row[1]) for row in _rows("load")]
        header, *factors = _rows("availability_factors")
        self.wind, self.inflow = (
            [float(row[header.index(name)]) for row in factors] for name in ("WTON", "HROR")
        )
        files = {"GAS": "price_gas", "HRD": "price_coal", "OIL": "price_oil"}
        # These files start an hour before the year.
        self.fuels = {fuel: [float(row[1]) for row in _rows(name)[1:]] for fuel, name in files.items()}

    def day(self, day: date) -> dict[str, Any]:
        """An ex-ante input, whose opening state has the large gas and coal units at their minimum."""
        start, end = (
            datetime.combine(day + timedelta(n), clock(6), UK_CLOCK).astimezone(UTC) for n in (0, 1)
        )
        count = (end - start) // HALF_HOUR
        hours = [
            (start + h * HALF_HOUR - YEAR_START) // timedelta(hours=1) for h in range(count + OVERLAP_PERIODS)
        ]
        tables: dict[str, list[dict[str, Any]]] = {
            "demand": [{"period": h + 1, "forecast": self.load[hour]} for h, hour in enumerate(hours)]
        }
        for plant in self.plants:
            for table, row in self._unit(plant, hours, count):
                tables.setdefault(table, []).append({"unit": plant["Unit"], **row})
        size = sum(float(plant["STOCapacity"] or 0) for plant in self.plants)
        tables["reservoirs"] = [
            {"name": "Turlough Hill", "maximum": size, "target": size / 2, "target_factor": 1}
        ]
        tables["opening_reservoirs"] = [{"reservoir": "Turlough Hill", "level": size / 2}]
        return {
            "run_type": "ex-ante",
            "day_start": start.isoformat(),
            **SETTINGS,
            **VIOLATION_COSTS,
            **tables,
        }

    def _unit(
        self, plant: dict[str, str], hours: list[int], count: int
    ) -> Iterator[tuple[str, dict[str, Any]]]:
        def share(name: str) -> float:
            return round(size * float(plant[name]), 2)

        def steady(item: str, value: float) -> tuple[str, dict[str, Any]]:
            return "profiles", {"item": item, "period": 1, "until": count, "value": value}

        size, kind = float(plant["PowerCapacity"]), plant["Technology"]
        if kind == "WTON":
            yield "units", {"kind": "variable-price-taker", "wind": True}
            for h, hour in enumerate(hours):
                level = min(size * self.wind[hour], LARGEST_SHARE_OF_WIND * self.load[hour])
                yield "profiles", {"item": "wind_forecast", "period": h + 1, "value": round(level, 1)}
            return
        running = plant["Fuel"] == "HRD" or (kind == "COMC" and size > 410 and share("PartLoadMin") < 210)
        yield "opening_units", {"committed": running, "periods": 48, "MSQ": share("PartLoadMin") * running}
        yield steady("forecast_availability", size)
        yield "ramps", {"direction": "up", "rate": share("RampUpRate")}
        yield "ramps", {"direction": "down", "rate": share("RampDownRate")}
        if kind == "HPHS":
            efficiency = round(float(plant["Efficiency"]) * float(plant["STOChargingEfficiency"]), 3)
            yield "units", {"kind": "pumped-storage", "reservoir": "Turlough Hill", "efficiency": efficiency}
            yield steady("forecast_min_output", -float(plant["STOMaxChargingPower"]))
            return
        standing: dict[str, Any] = {
            "no_load_cost": round(float(plant["NoLoadCost"]), 2),
            "start_cost": round(float(plant["StartUpCost"]), 2),
            "min_on_time": plant["MinUpTime"],
            "min_off_time": plant["MinDownTime"],
        }
        if kind == "HROR":
            inflow = round(size * sum(self.inflow[hour] for hour in hours[:count]) / 2, 1)
            standing |= {"energy_limit": inflow, "energy_limit_factor": "0.25", "priority_dispatch": True}
        fuel = (
            self.fuels[plant["Fuel"]][hours[0]] if plant["Fuel"] in self.fuels else OTHER_FUELS[plant["Fuel"]]
        )
        yield "units", standing
        yield steady("forecast_min_stable", share("PartLoadMin"))
        yield "offers", {"quantity": size, "price": round(fuel / float(plant["Efficiency"]), 2)}
