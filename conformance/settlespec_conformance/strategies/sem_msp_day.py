"""A short ex-ante SEM day of price makers, plain enough to be solved by trying every commitment."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from .parts import Dice, Level

_HALF_HOURS: list[Level] = [Decimal("0.5"), 1, Decimal("1.5"), 2]
_CAPACITIES = {"max_import": 30, "import_holding": 20, "max_export": -10, "export_holding": -20}


class Day:
    """An ex-ante day, built up unit by unit."""

    def __init__(self, dice: Dice, longest: int) -> None:
        self.dice = dice
        self.day = dice.between(2, longest - 1)
        self.overlap = dice.between(1, longest - self.day)
        self.length = self.day + self.overlap
        self.tables: dict[str, list[dict[str, Any]]] = {}
        self.settings: dict[str, Any] = {
            "run_type": "ex-ante",
            "day_start": "2015-01-14T06:00:00Z",
            "PCAP": 1000,
            "shortfall_cost": 2000,
            "surplus_cost": 1500,
            "limit_cost": 3000,
        }

    def add(self, table: str, **row: Any) -> None:
        self.tables.setdefault(table, []).append(row)

    def rows(self, table: str, **match: Any) -> list[dict[str, Any]]:
        return [row for row in self.tables.get(table, []) if match.items() <= row.items()]

    def remove(self, table: str, **match: Any) -> None:
        self.tables[table] = [row for row in self.tables.get(table, []) if not match.items() <= row.items()]

    def inputs(self) -> dict[str, Any]:
        lengths = {"day_periods": self.day, "overlap_periods": self.overlap}
        return self.settings | lengths | {name: rows for name, rows in self.tables.items() if rows}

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
        self.add("units", unit=unit, kind="generator", priority_dispatch=dice.one_in(4), **data)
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

    def storage(self, name: str = "LAKE") -> None:
        self.add("reservoirs", name=name, maximum=40, target=10 * self.dice.between(0, 3), target_factor=1)
        self.add("opening_reservoirs", reservoir=name, level=20)
        for unit in self._units_of(name):
            self.add("units", unit=unit, kind="pumped-storage", reservoir=name, efficiency=Decimal("0.75"))
            self.profile(unit, "forecast_availability", 30)
            self.profile(unit, "forecast_min_output", -20)
            self.opening(unit, self.dice.pick([0, None, -20]))

    def interconnector(self, name: str = "LINK") -> None:
        self.add("interconnectors", name=name, ramp=10 * self.dice.between(1, 4))
        for unit in self._units_of(name):
            self.add("units", unit=unit, kind="interconnector", interconnector=name)
            for item, value in _CAPACITIES.items():
                self.profile(unit, item, value)
            self.offer(unit, [0, 30])
            self.opening(unit, self.dice.pick([0, 20, -10]))

    def _units_of(self, name: str) -> list[str]:
        return [f"{name}_{number + 1}" for number in range(self.dice.between(1, 2))]


def plain_day(dice: Dice, generators: int, others: bool, longest: int) -> Day:
    """With `others`, it may also have ties, a demand side unit, pumped storage and an interconnector."""
    day = Day(dice, longest)
    count = dice.between(min(2, generators), generators)
    for number in range(1, count + 1):
        day.generator(f"GU_{number}")
    for add in (day.demand_side, day.storage, day.interconnector) if others else ():
        if dice.one_in(3):
            add()
    for period in range(1, day.length + 1):
        day.add("demand", period=period, forecast=10 * dice.between(2 * count, 5 * count))
    day.settings["tie_breaking_adder"] = dice.pick([0, Decimal("0.1")]) if others else 0
    return day
