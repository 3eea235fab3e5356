"""Small networks for `gb-cct.run`. Every node has a peaker, so each is feasible whatever its limits."""

from __future__ import annotations

from decimal import Decimal
from itertools import pairwise
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.calendar import PERIOD_MINUTES
from settlespec_reference.runtime.instants import format_instant, parse_instant

from .gb_cct import SUBSTITUTES, monthly_figures
from .gb_cct_fleet import EXTRAS, Fleet, half_hour_from
from .parts import Dice, Level

# Noon, a night, a midnight, the change of carbon support year, and the hour that the clock repeats.
_STARTS = [
    parse_instant(f"{time}:00Z")
    for time in (
        "2015-06-10T12:00",
        "2016-01-14T04:00",
        "2016-01-14T23:00",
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
    ({"fuel": "gas", "category": "gas", "emission_factor": 51}, 4),
    ({"fuel": "coal", "category": "coal", "emission_factor": 89}, 2),
    ({"fuel": "lpg", "category": "lpg", "emission_factor": 60, "calorific_value": Decimal("0.05")}, 6),
    ({"fuel": "oil", "category": "other", "emission_factor": 71}, 12),
    ({"fuel": "uranium", "category": "nuclear", "emission_factor": 0}, 1),
]
_EX_POST = ("wind", "embedded_wind", "solar", "interconnector")


def _market(fleet: Fleet) -> None:
    dice = fleet.dice
    fleet.tables |= {"substitutes": SUBSTITUTES, "carbon_prices": [{"carbon_price": Decimal("0.005")}]}
    fleet.tables["monthly"] = [monthly_figures(dice, month) for month in fleet.months]
    for time in fleet.times:
        fleet.add("demand", time=format_instant(time), demand=100 * dice.between(7, 12))
    for fuel, price in _FUELS:
        fleet.add("fuels", **fuel)
        if dice.one_in(5):
            change = format_instant(fleet.times[-1])
            fleet.add("fuel_prices", fuel=fuel["fuel"], time_to=change, fuel_price=price)
            fleet.add("fuel_prices", fuel=fuel["fuel"], time_from=change, fuel_price=price + 1)
        else:
            fleet.add("fuel_prices", fuel=fuel["fuel"], fuel_price=price)
    if dice.one_in(5):
        fleet.add("support_rates", fuel=dice.pick(["gas", "coal"]), support_rate=3)


def _interfaces(fleet: Fleet, ex_post: list[str]) -> None:
    dice = fleet.dice
    for north, south in pairwise(fleet.nodes):
        name, way = north + south, dice.pick([1, -1])
        ends = (north, south)[::way]
        fleet.add("lines", line=name, node_from=ends[0], node_to=ends[1])
        fleet.add("interface_lines", boundary=name, line=name, flow_coefficient=way)
        fleet.add("limits", boundary=name, import_limit=dice.pick([None, 0, 100]))
        for time in fleet.times:
            fleet.add("limits", boundary=name, export_limit=50 * dice.between(0, 10), **half_hour_from(time))
        if ex_post and dice.one_in(2):
            condition = {dice.pick(["when_at_least", "when_below"]): dice.pick([70, 35, 80])}
            limits = {"export_limit": 50, "import_limit": 50}
            fleet.add("limits", boundary=name, when_unit=dice.pick(ex_post), **condition, **limits)


def _constraint_object(fleet: Fleet) -> None:
    dice = fleet.dice
    fleet.add("constraint_terms", boundary="site", unit="north", coefficient=dice.pick([1, 2]))
    if dice.one_in(2):
        fleet.add(
            "constraint_terms", boundary="site", line="".join(fleet.nodes[:2]), coefficient=Decimal("0.5")
        )
    fleet.add("limits", boundary="site", export_limit=50 * dice.between(2, 8))


@st.composite
def runs(draw: st.DrawFn, orderly: bool = False) -> dict[str, Any]:
    """With `orderly`, no bid is above any offer, and there is no logical rule."""
    dice = Dice(draw)
    start, shares = dice.pick(_STARTS), dice.pick(_SHARES)
    times = [start + n * PERIOD_MINUTES for n in range(dice.between(1, 4))]
    fleet = Fleet(dice, times, ["N", "M", "S"] if len(shares) == 3 else ["N", "S"], orderly)
    _market(fleet)
    for n, (node, share) in enumerate(zip(fleet.nodes, shares, strict=True)):
        fleet.add("nodes", node=node, participation_factor=share)
        fleet.peaker(node, heat_rate=10 + n)
    fleet.thermal("north", "N")
    fleet.thermal("south", "S")
    extras = dice.shuffled(EXTRAS)[: dice.between(0, 3)]
    for kind in extras:
        fleet.extra(kind)
    _interfaces(fleet, [kind for kind in extras if kind in _EX_POST])
    if dice.one_in(4):
        _constraint_object(fleet)
    if not orderly and dice.one_in(4):
        fleet.add("rule_units", rule="volts", unit="south")
        fleet.add("running_rules", rule="volts", units_on=1)
    order = dice.pick([1, 1, -1])
    return {"gap": 0} | {name: rows[::order] for name, rows in fleet.tables.items()}


STRATEGIES = {"gb-cct.run": runs()}
