"""Inputs of the SEM uplift and of a whole run, small enough to solve in a moment."""

from __future__ import annotations

from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from .parts import Dice, Level, decimal

_WEIGHTS: list[tuple[Level, Level]] = [
    (0, 1),
    (1, 0),
    (Decimal("0.5"), Decimal("0.5")),
    (Decimal("0.1"), Decimal("0.9")),
    (Decimal("0.01"), Decimal("0.99")),
]
_DELTAS: list[Level] = [5, 0, Decimal("0.02"), Decimal("0.1"), Decimal("0.001")]
_HALF_HOURS: list[Level] = [Decimal("0.5"), 1, Decimal("1.5"), 2]
_MEASURED = {"demand-side": ["dispatch_quantity"], "interconnector": ["actual_output", "modified_nomination"]}


def _uplift_settings(dice: Dice) -> dict[str, Any]:
    alpha, beta = dice.pick(_WEIGHTS)
    return {"alpha": alpha, "beta": beta, "delta": dice.pick(_DELTAS), "PFLOOR": -100}


@st.composite
def uplift_inputs(draw: st.DrawFn) -> dict[str, Any]:
    """Only a raised floor can lie above a price. Each operation is one unbroken run."""
    dice = Dice(draw)
    count, coarse = dice.pick([3, 2, 6, 12, 48, 46, 50]), dice.one_in(2)
    prices = [
        10 * dice.between(-2, 12) if coarse else decimal(dice.between(-1000, 12000), 2) for _ in range(count)
    ]
    operations = []
    for number in range(dice.between(1, 6)):
        first = 0 if dice.one_in(3) else dice.between(0, count - 1)
        last = count - 1 if dice.one_in(3) else dice.between(first, count - 1)
        steady = 0 if dice.one_in(12) else 20 * dice.between(1, 15)
        quantities = [
            0 if not first <= h <= last else steady if coarse or not steady else dice.between(10, 400)
            for h in range(count)
        ]
        cost = sum(quantities) * dice.between(20, 110) // 2 + dice.pick([0, 500, 12000])
        operations.append({"unit": f"GU_{number}", "MSQ": quantities, "CR": cost})
    day = {"TPD": Decimal("0.5"), "PCAP": dice.pick([1000, 150]), "shadow_prices": prices}
    settings = _uplift_settings(dice) | ({"PFLOOR": 25} if dice.one_in(8) else {})
    return day | settings | {"operations": operations}


class _Day:
    """An ex-ante day, built up unit by unit."""

    def __init__(self, dice: Dice, longest: int) -> None:
        self.dice = dice
        self.day = dice.between(2, longest - 1)
        self.overlap = dice.between(1, longest - self.day)
        self.length = self.day + self.overlap
        self.tables: dict[str, list[dict[str, Any]]] = {}

    def add(self, table: str, **row: Any) -> None:
        self.tables.setdefault(table, []).append(row)

    def profile(self, unit: str, item: str, value: int, later: int | None = None) -> None:
        change = self.length if later is None else self.dice.between(1, self.length - 1)
        self.add("profiles", unit=unit, item=item, period=1, until=change, value=value)
        if later is not None:
            self.add("profiles", unit=unit, item=item, period=change + 1, until=self.length, value=later)

    def offer(self, unit: str, quantities: list[int]) -> None:
        price = 10 * self.dice.between(0, 6)
        for pair, quantity in enumerate(quantities, start=1):
            self.add("offers", unit=unit, pair=pair, quantity=quantity, price=price)
            price += 10 * self.dice.between(1, 3)

    def opening(self, unit: str, level: int | None) -> None:
        state = {"committed": level is not None, "periods": self.dice.between(1, 5), "MSQ": level or 0}
        self.add("opening_units", unit=unit, **state, CFCR=self.dice.pick([0, 0, 300]) if level else 0)

    def generator(self, unit: str) -> None:
        dice = self.dice
        lowest, highest = 10 * dice.between(0, 4), 10 * dice.between(5, 12)
        data: dict[str, Any] = {
            "no_load_cost": 100 * dice.between(0, 4),
            "start_cost": 200 * dice.between(0, 4),
        }
        data |= {name: dice.pick(_HALF_HOURS) for name in ("min_on_time", "min_off_time") if dice.one_in(2)}
        if dice.one_in(5):
            data["max_on_time"] = dice.pick(_HALF_HOURS)
        if dice.one_in(2):
            data |= {"hot_duration": 1, "warm_duration": dice.pick([1, Decimal("1.5"), 2])}
            data |= {name: 200 * dice.between(0, 8) for name in ("start_cost_warm", "start_cost_cold")}
        if dice.one_in(3):
            loads = ("block_load", "block_load_warm", "block_load_cold")
            data |= {"block_load_flag": True} | {name: 10 * dice.between(0, 5) for name in loads}
        if dice.one_in(5):
            data |= {"energy_limit": 20 * dice.between(1, 6), "energy_limit_factor": Decimal("0.25")}
        self.add("units", unit=unit, priority_dispatch=dice.one_in(4), **data)
        self.profile(
            unit, "forecast_availability", highest, dice.pick([0, 20, 50]) if dice.one_in(4) else None
        )
        self.profile(unit, "forecast_min_stable", lowest, 50 if dice.one_in(8) else None)
        self.offer(unit, dice.pick([[highest], [40, 80], [30, 60, 150]]))
        for direction in ("up", "down"):
            if not dice.one_in(3):
                self.add("ramps", unit=unit, direction=direction, rate=dice.pick([1, 2, Decimal("0.4")]))
        self.opening(unit, dice.pick([None, lowest, highest]))

    def demand_side(self) -> None:
        data = {"shutdown_cost": 100, "max_on_time": self.dice.pick(_HALF_HOURS), "max_ramp_up": 1}
        self.add("units", unit="DSU", kind="demand-side", **data)
        self.profile("DSU", "dispatchable_capacity", 30)
        self.offer("DSU", [30])
        self.opening("DSU", None)

    def storage(self) -> None:
        self.add("reservoirs", name="LAKE", maximum=40, target=10 * self.dice.between(0, 3), target_factor=1)
        self.add("opening_reservoirs", reservoir="LAKE", level=20)
        for unit in ("PS_1", "PS_2")[: self.dice.between(1, 2)]:
            self.add("units", unit=unit, kind="pumped-storage", reservoir="LAKE", efficiency=Decimal("0.75"))
            self.profile(unit, "forecast_availability", 30)
            self.profile(unit, "forecast_min_output", -20)
            self.opening(unit, self.dice.pick([0, None, -20]))

    def interconnector(self) -> None:
        self.add("interconnectors", name="LINK", ramp=10 * self.dice.between(1, 4))
        for unit in ("IU_1", "IU_2")[: self.dice.between(1, 2)]:
            self.add("units", unit=unit, kind="interconnector", interconnector="LINK")
            for item, value in (
                ("max_import", 30),
                ("import_holding", 20),
                ("max_export", -10),
                ("export_holding", -20),
            ):
                self.profile(unit, item, value)
            self.offer(unit, [0, 30])
            self.opening(unit, self.dice.pick([0, 20, -10]))


@st.composite
def run_inputs(draw: st.DrawFn, generators: int = 3, others: bool = True, longest: int = 6) -> dict[str, Any]:
    """With `others`, a day may also have a demand side unit, pumped storage and an interconnector."""
    dice = Dice(draw)
    day = _Day(dice, longest)
    count = dice.between(min(2, generators), generators)
    for number in range(1, count + 1):
        day.generator(f"GU_{number}")
    for add in (day.demand_side, day.storage, day.interconnector) if others else ():
        if dice.one_in(3):
            add()
    for period in range(1, day.length + 1):
        day.add("demand", period=period, forecast=10 * dice.between(2 * count, 5 * count))
    return {
        "run_type": "ex-ante",
        "day_start": "2015-01-14T06:00:00Z",
        "day_periods": day.day,
        "overlap_periods": day.overlap,
        "PCAP": 1000,
        "shortfall_cost": 2000,
        "surplus_cost": 1500,
        "limit_cost": 3000,
        "tie_breaking_adder": dice.pick([0, Decimal("0.1")]) if others else 0,
        **_uplift_settings(dice),
        **day.tables,
    }


@st.composite
def ex_post_inputs(draw: st.DrawFn) -> dict[str, Any]:
    """A day's forecasts become declarations, which may change within a period, and metered output."""
    day, dice = draw(run_inputs()), Dice(draw)
    start, whole = datetime.fromisoformat(day["day_start"]), {"period": 1, "until": len(day["demand"])}
    outturn = []
    for row in (row for row in day["profiles"] if row["item"].startswith("forecast_")):
        minutes = 30 * (row["period"] - 1) - dice.pick([0, 6, 15])
        time = f"{start + timedelta(minutes=minutes):%Y-%m-%dT%H:%M:%SZ}"
        item = row["item"].removeprefix("forecast_")
        outturn.append({"unit": row["unit"], "item": item, "time": time, "value": row["value"]})
    profiles = [row for row in day["profiles"] if row["item"] == "dispatchable_capacity"]
    profiles += [
        {"unit": "GU_1", "item": "actual_output", "period": row["period"], "value": row["forecast"]}
        for row in day["demand"]
    ]
    for unit in day["units"][1:]:
        for item in _MEASURED.get(unit.get("kind"), ["actual_output"]):
            value = dice.pick([0, 10, -10] if unit.get("kind") == "interconnector" else [0, 10])
            profiles.append({"unit": unit["unit"], "item": item, **whole, "value": value})
    metered = [
        {"unit": unit["unit"], **whole, "MG": dice.pick([5, 30])}
        for unit in day["units"]
        if "energy_limit" in unit
    ]
    return day | {
        "run_type": dice.pick(["ex-post", "ex-post-indicative"]),
        "demand": [whole | {"demand_control": dice.pick([0, 5])}],
        "profiles": profiles,
        "outturn": outturn,
        "metered": metered,
    }


STRATEGIES = {"sem-msp.uplift": uplift_inputs(), "sem-msp.run": run_inputs() | ex_post_inputs()}
