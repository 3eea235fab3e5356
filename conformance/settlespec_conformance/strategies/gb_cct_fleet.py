"""The units of a small network for `gb-cct.run`, with their availability and prices.

Whatever cannot be turned down is in the south, where demand is always enough to take it.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from settlespec_reference.runtime.calendar import PERIOD_MINUTES, local_day_start, local_month
from settlespec_reference.runtime.instants import Instant, format_instant

from .gb_cct import ACTIONS
from .parts import Dice

EXTRAS = [
    "wind",
    "embedded_wind",
    "pumped_storage",
    "run_of_river",
    "solar",
    "interconnector",
    "sbr",
    "must_run",
    "nuclear",
    "named",
    "commissioning",
    "sister",
]
_SOURCES = ["six_hours_ahead", "gate_closure", "real_time"]
_DAY = 48 * PERIOD_MINUTES


def half_hour_from(time: Instant) -> dict[str, str]:
    return {"time_from": format_instant(time), "time_to": format_instant(time + PERIOD_MINUTES)}


@dataclass
class Fleet:
    """Fills `tables`. With `orderly`, no bid is above any offer. `nodes` run from north to south."""

    dice: Dice
    times: list[Instant]
    nodes: list[str]
    orderly: bool
    tables: dict[str, list[Any]] = field(default_factory=dict)

    @property
    def months(self) -> list[str]:
        return list(dict.fromkeys(map(local_month, self.times)))

    def add(self, table: str, **row: Any) -> None:
        self.tables.setdefault(table, []).append(row)

    def peaker(self, node: str, heat_rate: int) -> None:
        """It has no dynamics, and could meet all demand."""
        self._unit(f"peaker {node}", node, {"MEL": 1500}, fuel="oil", heat_rate=heat_rate)
        self._last_prices(f"peaker {node}")

    def thermal(self, name: str, node: str) -> None:
        dice = self.dice
        fields: dict[str, Any] = {"fuel": dice.pick(["gas", "coal", "lpg"]), "station": name}
        fields |= {"efficiency": Decimal("0.45")} if dice.one_in(3) else {"heat_rate": dice.pick([8, 7, 10])}
        fields |= {"VOM": dice.pick([0, Decimal("2.5")]), "inertia": dice.pick([60000, 80000])}
        fields |= {"start_cost": dice.pick([0, 500, 4000]), "stop_cost": dice.pick([0, 0, 900])}
        in_the_south = node == self.nodes[-1]
        self._unit(name, node, None, **fields, **self._dynamics(in_the_south))
        self._availability(name, in_the_south)
        self._last_prices(name)
        if not self.orderly and dice.one_in(2):
            self._submission(name, [150, 0, 600, 50, 100])

    def extra(self, kind: str) -> None:
        dice, node, south = self.dice, self.dice.pick(self.nodes[:-1]), self.nodes[-1]
        match kind:
            case "wind" | "embedded_wind":
                self._weather(kind, node, 200, "wind_factors")
            case "solar":
                self._weather(kind, south, 100, "solar_factors")
            case "pumped_storage":
                self._storage(node)
            case "run_of_river":
                self._unit(kind, node, {"MEL": 80}, kind=kind, inertia=5000)
                self._last_prices(kind)
                for month in self.months:
                    self.add("inflows", unit=kind, month=month, energy=dice.pick([20000, 0, 90000]))
            case "interconnector":
                self._unit(kind, south, None, kind=kind)
                self.add("interconnector_fpns", unit=kind, FPN=dice.pick([80, -80]))
                self.add("interconnector_fpns", unit=kind, account="E", administrator=dice.one_in(2), FPN=-15)
                self.add("interconnector_trades", unit=kind, traded=dice.pick([0, 20]))
            case "sbr":
                contract = {"sbr_from": "2015-01-01T00:00:00Z"}
                contract |= {"sbr_to": format_instant(dice.pick(self.times))} if dice.one_in(3) else {}
                self._unit(kind, node, {"MEL": 120}, fuel="oil", heat_rate=11, **contract)
                self.add("metered", unit=kind, output=dice.pick([120, 120, -2]))
            case "must_run":
                level = dice.pick(["at_mel", "at_sel"])
                self._unit(kind, south, {"MEL": 150, "SEL": 100}, fuel="gas", heat_rate=9, must_run=level)
                self._last_prices(kind)
            case "nuclear":
                self._unit(kind, node, {"MEL": 150, "SEL": 100}, fuel="uranium", heat_rate=9)
                for action in ACTIONS:
                    self.add(
                        "last_prices", unit=kind, action=action, price=-10000 if "bid" in action else 10000
                    )
            case "named":
                station = dice.pick(["lynemouth", "stevens_croft"])
                self._unit(kind, node, {"MEL": 120, "SEL": 40}, fuel="coal", heat_rate=6, named=station)
                self._last_prices(kind)
                if not self.orderly and dice.one_in(3):
                    self._submission(kind, [100, 0])
            case "commissioning":
                # Six months are 181 to 184 days.
                began = format_instant(dice.pick(self.times) - _DAY * dice.pick([0, 90, *range(181, 186)]))
                self._unit(kind, south, {"MEL": 90}, fuel="oil", heat_rate=3, commissioned=began)
                self.add("metered", unit=kind, output=60)
            case "sister":
                # The first has only its sisters' availability, and all three borrow their prices.
                for n, limits in enumerate([None, {"MEL": 60, "SEL": 20}, {"MEL": 100}]):
                    self._unit(f"{kind} {n}", node, limits, fuel="oil", heat_rate=3 + n, station=kind)

    def _unit(self, name: str, node: str, limits: dict[str, int] | None, **fields: Any) -> None:
        self.add("units", unit=name, node=node, **fields)
        if limits:
            self.add("availability", unit=name, **limits)

    def _dynamics(self, in_the_south: bool) -> dict[str, int | None]:
        """With no look-ahead, nothing may hold a unit high past midnight, nor on behind a boundary."""
        dice, one_day = self.dice, local_day_start(self.times[0]) == local_day_start(self.times[-1])
        output = dice.pick([0, 150 if in_the_south else 90])
        timed = bool(output) == in_the_south
        return {
            "MNZT": dice.pick([0, 60, 70]) if one_day or in_the_south else 0,
            "MZT": dice.pick([0, 60, 70]),
            "run_up_rate": dice.pick([None, 3, 5]),
            "run_down_rate": dice.pick([None, 3, 5]) if one_day else None,
            "initial_output": output,
            "initial_time": dice.pick([None, 30, 60]) if timed else None,
        }

    def _availability(self, name: str, in_the_south: bool) -> None:
        """The first row may end before the run, and later ones may come from a better source or a worse."""
        dice = self.dice

        def submit(source: str, least: int, **span: str) -> None:
            limits = {
                "MEL": 100 * dice.between(least, 9 if in_the_south else 5),
                "SEL": dice.pick([100, 50, 0]),
            }
            self.add("availability", unit=name, source=source, **span, **limits)

        first, *others = dice.shuffled(_SOURCES)
        submit(first, 2, **({"time_to": format_instant(self.times[0])} if dice.one_in(4) else {}))
        for source in others:
            if dice.one_in(3):
                submit(source, 2 if in_the_south else 0, **half_hour_from(dice.pick(self.times)))

    def _last_prices(self, name: str) -> None:
        for action in ACTIONS:
            bids = (-8, 3 if self.orderly else 6)
            price = 10 * self.dice.between(*(bids if "bid" in action else (4, 12)))
            self.add("last_prices", unit=name, action=action, price=price)

    def _submission(self, name: str, levels: list[int]) -> None:
        dice = self.dice
        span = half_hour_from(dice.pick(self.times)) if dice.one_in(3) else {}
        limits = {
            limit: level for limit, level in (("MEL", 250), ("SEL", 80), ("MIL", -70)) if dice.one_in(4)
        }
        self.add("notifications", unit=name, FPN=dice.pick(levels), **limits)
        for number in dice.shuffled([1, 2, -1, -2])[: dice.pick([4, 4, 2])]:
            prices = {"offer_price": 10 * dice.between(3, 9), "bid_price": 10 * dice.between(-2, 6)}
            self.add(
                "pairs", unit=name, number=number, level=number * dice.pick([50, 100, 20]), **span, **prices
            )

    def _weather(self, kind: str, node: str, capacity: int, table: str) -> None:
        dice = self.dice
        self._unit(kind, node, None, kind=kind, capacity=capacity, region=kind)
        self.add(table, region=kind, load_factor=dice.pick([1, Decimal("0.35"), 0]))
        if kind == "wind":
            self._last_prices(kind)
        if kind != "solar" and dice.one_in(2):
            reading = {"output": dice.pick([90, -2]), "instructed": dice.pick([0, -40])}
            self.add("metered", unit=kind, **half_hour_from(dice.pick(self.times)), **reading)

    def _storage(self, node: str) -> None:
        dice = self.dice
        tail = {"tail_capacity": 40, "tail_level": dice.pick([10, 30])} if dice.one_in(2) else {}
        self.add("reservoirs", reservoir="Loch", head_capacity=60, head_level=dice.pick([30, 0, 60]), **tail)
        for n in range(dice.pick([1, 1, 2])):
            name, limits = f"pump {n}", {"MEL": 100, "SEL": dice.pick([0, 30]), "MIL": dice.pick([-100, -30])}
            efficiency = Decimal(8 - n) / 10
            self._unit(
                name, node, limits, kind="pumped_storage", reservoir="Loch", pump_efficiency=efficiency
            )
            self._last_prices(name)
            if not self.orderly and dice.one_in(2):
                self._submission(name, [-20, 0, 50])
