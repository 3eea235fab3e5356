"""Gives a plain SEM day the inputs that it lacks: other kinds of unit, and less regular data."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from .parts import Level
from .sem_msp_day import Day

_DAY_DATA_SERVE = (
    *("forecast_availability", "forecast_min_stable", "forecast_min_output"),
    *("max_import", "max_export", "nominated"),
)
_PART_PERIODS: list[Level] = [Decimal("0.2"), Decimal("0.75"), Decimal("1.1"), Decimal("1.4")]
_BREAKPOINTS: list[list[int | None]] = [[60, None], [20, 70, None], [60], [None, 60], [30, 130]]
_RATES: list[Level] = [1, 2, Decimal("0.5"), 4]


def vary(day: Day) -> None:
    dice = day.dice
    if day.rows("reservoirs") and dice.one_in(2):
        day.storage("TARN")
    if day.rows("interconnectors") and dice.one_in(2):
        day.interconnector("CABLE")
    for rows, change in (
        (day.rows("units", kind="generator"), _generator),
        (day.rows("units", kind="demand-side"), _demand_side),
        (day.rows("units", kind="pumped-storage"), _pump),
        (day.rows("units", kind="interconnector"), _trader),
        (day.rows("reservoirs"), _reservoir),
    ):
        for row in rows:
            change(day, row)
    for link in day.rows("interconnectors"):
        if dice.one_in(4):
            del link["ramp"]
    if not dice.one_in(4):
        _peaker(day)
    if dice.one_in(4):
        _unit_under_test(day)
    for number in range(dice.between(0, 3)):
        _unscheduled_unit(day, f"PT_{number + 1}")
    _end_some_data_with_the_day(day)
    if dice.one_in(4):
        day.remove("demand", period=day.length)
        day.rows("demand")[-1]["until"] = day.length
    day.settings |= {
        "TPD": dice.pick([Decimal("0.5")] * 4 + [1, Decimal("0.25")]),
        "PCAP": dice.pick([1000, 150]),
        "tie_breaking_adder": dice.pick([0, 1]),
        "gap": dice.pick([0, 0, Decimal("0.001")]),
        "seed": dice.between(0, 9),
    }


def reorder(day: Day) -> None:
    """No answer depends on the order of a table's rows."""
    for rows in day.tables.values():
        if day.dice.one_in(3):
            rows.reverse()


def _generator(day: Day, row: dict[str, Any]) -> None:
    dice, unit = day.dice, row["unit"]
    for name in ("min_on_time", "min_off_time", "max_on_time"):
        if name in row and dice.one_in(3):
            row[name] = dice.pick(_PART_PERIODS)
    if dice.one_in(6):
        del row["start_cost"]
    if "block_load" in row and dice.one_in(4):
        row["block_load_flag"] = False
    if "energy_limit" in row and dice.one_in(2):
        first = dice.between(1, day.day)
        row |= {"energy_limit_from": first, "energy_limit_until": dice.between(first, day.day)}
    for direction in ("up", "down"):
        if dice.one_in(3):
            _stepped_ramp(day, unit, direction)
    for trigger in (0, 20, 50, 80, 120):
        if dice.one_in(6):
            day.add("dwells", unit=unit, trigger=trigger, time=10 * dice.between(1, 4))
    pairs = day.rows("offers", unit=unit)
    if dice.one_in(4):
        pairs[0]["price"] = pairs[1]["price"] if len(pairs) > 1 else -20


def _stepped_ramp(day: Day, unit: str, direction: str) -> None:
    """The last rate may have a breakpoint, and a rate that follows one with none is not used."""
    day.remove("ramps", unit=unit, direction=direction)
    for number, top in enumerate(day.dice.pick(_BREAKPOINTS)):
        step = {"rate": day.dice.pick(_RATES)} | ({} if top is None else {"breakpoint": top})
        day.add("ramps", unit=unit, direction=direction, number=number + 1, **step)


def _demand_side(day: Day, row: dict[str, Any]) -> None:
    dice, unit = day.dice, row["unit"]
    row |= {"no_load_cost": 100, "min_off_time": dice.pick([0, 1])}
    row |= {name: dice.pick([1, Decimal("0.4")]) for name in ("max_ramp_up", "max_ramp_down")}
    day.remove("profiles", unit=unit)
    day.profile(unit, "dispatchable_capacity", 30, dice.pick([None, 20]))
    if dice.one_in(2):
        day.profile(unit, "forecast_min_stable", 15)


def _pump(day: Day, row: dict[str, Any]) -> None:
    dice, unit = day.dice, row["unit"]
    row["efficiency"] = dice.pick([Decimal("0.75"), Decimal("0.5")])
    if dice.one_in(2):
        row |= {"block_load_flag": True, "block_load": 20, "no_load_cost": 100}
        for direction in ("up", "down"):
            day.add("ramps", unit=unit, direction=direction, rate=dice.pick([Decimal("0.5"), 1]))
    if dice.one_in(2):
        day.remove("profiles", unit=unit)
        day.profile(unit, "forecast_availability", dice.pick([0, 10]), 30)
        day.profile(unit, "forecast_min_output", -20, dice.pick([0, -30]))


def _reservoir(day: Day, row: dict[str, Any]) -> None:
    """It may open outside its limits."""
    dice = day.dice
    row |= {"minimum": dice.pick([0, 15]), "target_factor": dice.pick([1, Decimal("0.5"), Decimal("1.5")])}
    if dice.one_in(2):
        row["operational_capacity"] = dice.pick([25, 15])
    day.rows("opening_reservoirs", reservoir=row["name"])[0]["level"] = dice.pick([20, 30, 0, 40])


def _trader(day: Day, row: dict[str, Any]) -> None:
    dice, unit = day.dice, row["unit"]
    if dice.one_in(3):
        row |= {"min_on_time": 2, "max_on_time": 1, "start_cost": 500, "no_load_cost": 100}
    for item, sign in (("import_holding", 1), ("export_holding", -1)):
        day.remove("profiles", unit=unit, item=item)
        if not dice.one_in(5):
            day.profile(unit, item, sign * dice.pick([20, 5, 40]), sign * 20)
    for period in range(1, day.day + 1):
        if dice.one_in(2):
            price = 10 * dice.between(0, 6)
            for pair, quantity in enumerate(dice.pick([[30], [-5, 10], [-20, 0, 40]]), start=1):
                day.add("offers", unit=unit, period=period, pair=pair, quantity=quantity, price=price)
                price += 10 * dice.between(0, 2)


def _peaker(day: Day) -> None:
    """With it, demand can be higher, and fewer periods are priced at the cap or the floor."""
    day.add("units", unit="PEAKER", kind="generator")
    day.profile("PEAKER", "forecast_availability", 250)
    day.profile("PEAKER", "forecast_min_stable", 0)
    day.add("offers", unit="PEAKER", quantity=250, price=140)
    day.opening("PEAKER", 0)
    for row in day.rows("demand"):
        row["forecast"] += 40


def _unit_under_test(day: Day) -> None:
    """Its nomination stands, whatever its costs and dynamics."""
    dice, unit = day.dice, "TEST"
    times = {"min_on_time": 2, "min_off_time": 4, "max_on_time": 1}
    day.add("units", unit=unit, kind="generator", under_test=True, start_cost=900, no_load_cost=100, **times)
    day.profile(unit, "nominated", dice.pick([0, 30]), dice.pick([1, 0, 20]))
    for direction in ("up", "down"):
        day.add("ramps", unit=unit, direction=direction, rate=Decimal("0.1"))
    day.opening(unit, dice.pick([None, 10]))


def _unscheduled_unit(day: Day, unit: str) -> None:
    """Each gives both a nomination and a wind forecast, so that the run has to choose."""
    dice = day.dice
    kind = dice.pick(
        [
            *["predictable-price-taker", "variable-price-taker", "autonomous"] * 2,
            "residual-capacity",
            "netting",
        ]
    )
    cap = {"max_generation": 8} if dice.one_in(2) else {}
    day.add("units", unit=unit, kind=kind, wind=dice.one_in(2), **cap)
    day.profile(unit, "nominated", 10, 5)
    day.profile(unit, "wind_forecast", 6, 12)


def _end_some_data_with_the_day(day: Day) -> None:
    for unit, item in dict.fromkeys((row["unit"], row["item"]) for row in day.rows("profiles")):
        if item in _DAY_DATA_SERVE and day.dice.one_in(4):
            rows = day.rows("profiles", unit=unit, item=item)
            day.remove("profiles", unit=unit, item=item)
            for row in rows:
                if row["period"] <= day.day:
                    day.add("profiles", **row | {"until": min(row["until"], day.day)})
