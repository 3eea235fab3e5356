"""Small networks for `gb-cct.run`.

Each is feasible whatever its limits. Every node has a dear unit with no dynamics that could meet all demand.
Whatever cannot be turned down is in the south, where demand is always enough to take it.
"""

from __future__ import annotations

from decimal import Decimal
from itertools import pairwise
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.calendar import PERIOD_MINUTES, local_day_start, local_month
from settlespec_reference.runtime.instants import format_instant, parse_instant

from .gb_cct import ACTIONS, SUBSTITUTES, monthly_figures
from .parts import Dice, Level

# Noon, a night, a midnight, the change of carbon support year, and the hour that the clock repeats.
_STARTS = [
    parse_instant(f"{time}:00Z")
    for time in (
        "2015-06-10T12:00",
        "2016-01-14T04:00",
        "2016-01-14T23:30",
        "2016-03-31T22:30",
        "2015-10-25T00:30",
    )
]
_SHARES: list[list[Level]] = [
    [0, 1],
    [Decimal("0.2"), Decimal("0.8")],
    [Decimal("0.1"), Decimal("0.1"), Decimal("0.8")],
]
_FUELS = [
    ("gas", "gas", 51, 4),
    ("coal", "coal", 89, 2),
    ("oil", "other", 71, 12),
    ("uranium", "nuclear", 0, 1),
]
_EXTRAS = [
    "wind",
    "embedded_wind",
    "pumped_storage",
    "run_of_river",
    "solar",
    "interconnector",
    "sbr",
    "nuclear",
    "named",
]


class _Network:
    def __init__(self, dice: Dice, orderly: bool) -> None:
        self.dice, self.orderly = dice, orderly
        start = dice.pick(_STARTS)
        self.times = [start + n * PERIOD_MINUTES for n in range(dice.between(1, 3))]
        self.one_day = local_day_start(start) == local_day_start(self.times[-1])
        self.months = list(dict.fromkeys(map(local_month, self.times)))
        shares = dice.pick(_SHARES)
        self.nodes = ["N", "M", "S"] if len(shares) == 3 else ["N", "S"]
        self.tables: dict[str, Any] = {
            "gap": 0,
            "substitutes": SUBSTITUTES,
            "monthly": [monthly_figures(dice, month) for month in self.months],
            "nodes": [
                {"node": n, "participation_factor": s} for n, s in zip(self.nodes, shares, strict=True)
            ],
            "demand": [{"time": format_instant(t), "demand": 100 * dice.between(7, 12)} for t in self.times],
            "fuels": [{"fuel": f, "category": c, "emission_factor": e} for f, c, e, _ in _FUELS],
            "fuel_prices": [{"fuel": fuel, "fuel_price": price} for fuel, _, _, price in _FUELS],
            "carbon_prices": [{"carbon_price": Decimal("0.005")}],
        }

    def add(self, table: str, **row: Any) -> None:
        self.tables.setdefault(table, []).append(row)

    def boundaries(self) -> None:
        for north, south in pairwise(self.nodes):
            name, way = north + south, self.dice.pick([1, -1])
            ends = (north, south)[::way]
            self.add("lines", line=name, node_from=ends[0], node_to=ends[1])
            self.add("interface_lines", boundary=name, line=name, flow_coefficient=way)
            self.add("limits", boundary=name, import_limit=self.dice.pick([None, 0, 100]))
            for time in self.times:
                span = {"time_from": format_instant(time), "time_to": format_instant(time + PERIOD_MINUTES)}
                self.add("limits", boundary=name, export_limit=50 * self.dice.between(0, 10), **span)

    def unit(
        self, name: str, node: str, limits: dict[str, int] | None, priced: bool = True, **fields: Any
    ) -> None:
        self.add("units", unit=name, node=node, **fields)
        if limits:
            self.add("availability", unit=name, **limits)
        for action in ACTIONS if priced else ():
            # Orderly bids are all below all offers, which leaves no arbitrage.
            bid = 10 * self.dice.between(-8, 3 if self.orderly else 6)
            self.add(
                "last_prices",
                unit=name,
                action=action,
                price=bid if "bid" in action else 10 * self.dice.between(4, 12),
            )

    def thermal(self, name: str, node: str) -> None:
        dice = self.dice
        fields: dict[str, Any] = {"fuel": dice.pick(["gas", "coal"]), "heat_rate": dice.pick([8, 7, 10])}
        fields |= {"start_cost": dice.pick([0, 500, 4000]), "inertia": dice.pick([60000, 80000])}
        if self.one_day:  # With no look-ahead, dynamics could strand a unit at midnight.
            rate = dice.pick([None, 3, 5])
            fields |= {
                "MNZT": dice.pick([0, 60]),
                "MZT": dice.pick([0, 60]),
                "run_up_rate": rate,
                "run_down_rate": rate,
            }
        self.unit(name, node, {"MEL": 100 * dice.between(2, 5), "SEL": dice.pick([100, 50, 0])}, **fields)
        if not self.orderly and dice.one_in(2):
            self.add("notifications", unit=name, FPN=dice.pick([150, 0, 600]))
            for number in (1, 2, -1, -2):
                prices = {"offer_price": 10 * dice.between(3, 9), "bid_price": 10 * dice.between(-2, 6)}
                self.add("pairs", unit=name, number=number, level=number * dice.pick([50, 100]), **prices)

    def extra(self, kind: str) -> None:
        dice, node = self.dice, self.dice.pick(self.nodes[:-1])
        match kind:
            case "wind" | "embedded_wind" | "solar":
                size, where = (100, "S") if kind == "solar" else (200, node)
                self.unit(kind, where, None, kind == "wind", kind=kind, capacity=size, region=kind)
                table = "solar_factors" if kind == "solar" else "wind_factors"
                self.add(table, region=kind, load_factor=dice.pick([1, Decimal("0.35"), 0]))
            case "pumped_storage":
                limits = {"MEL": 100, "SEL": dice.pick([0, 30]), "MIL": -100}
                self.unit(kind, node, limits, kind=kind, reservoir="Loch", pump_efficiency=Decimal("0.8"))
                self.add("reservoirs", reservoir="Loch", head_capacity=60, head_level=dice.pick([30, 0, 60]))
            case "run_of_river":
                self.unit(kind, node, {"MEL": 80}, kind=kind, inertia=5000)
                for month in self.months:
                    self.add("inflows", unit=kind, month=month, energy=dice.pick([20000, 0, 90000]))
            case "interconnector":
                self.unit(kind, "S", None, False, kind=kind)
                self.add("interconnector_fpns", unit=kind, FPN=dice.pick([80, -80]))
                self.add("interconnector_trades", unit=kind, traded=dice.pick([0, 20]))
            case "sbr":
                self.unit(kind, node, None, False, fuel="oil", heat_rate=11, sbr_from="2015-01-01T00:00:00Z")
                self.add("metered", unit=kind, output=120)
            case "nuclear":
                self.unit(
                    kind,
                    "S",
                    {"MEL": 150, "SEL": 100},
                    fuel="uranium",
                    heat_rate=9,
                    must_run=dice.pick(["at_mel", "at_sel"]),
                )
            case "named":
                station = dice.pick(["lynemouth", "stevens_croft"])
                self.unit(kind, node, {"MEL": 120, "SEL": 40}, fuel="coal", heat_rate=6, named=station)


@st.composite
def runs(draw: st.DrawFn, orderly: bool = False) -> dict[str, Any]:
    """With `orderly`, no bid is above any offer, and there is no logical rule."""
    dice = Dice(draw)
    network = _Network(dice, orderly)
    network.boundaries()
    for n, node in enumerate(network.nodes):
        network.unit(f"peaker {node}", node, {"MEL": 1500}, fuel="oil", heat_rate=10 + n)
    network.thermal("north", "N")
    network.thermal("south", "S")
    for kind in dice.shuffled(_EXTRAS)[: dice.between(0, 3)]:
        network.extra(kind)
    if not orderly and dice.one_in(4):
        network.add("rule_units", rule="volts", unit="south")
        network.add("running_rules", rule="volts", units_on=1)
    return network.tables


STRATEGIES = {"gb-cct.run": runs()}
