"""Inputs of `isem.settle`: one small trading site over a few periods."""

from __future__ import annotations

from collections import defaultdict
from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import format_instant

from .parts import HOURS, Dice, decimal

_PARAMETERS = {
    **{"PIMP": "10.4", "PREV": "1.3", "PCC": "0.015", "PVMO": "0.39"},
    **{"FPUG": "0.2", "FDOG": "0.15", "TOLENG": "0.01", "TOLMW": "1", "FUREG": "0.04"},
}
_MARKS: list[dict[str, Any]] = [{"so_flagged": True}, {"niv_tagged": True}, {"PTESTTARIFF": 3}]


class _Site:
    def __init__(self, dice: Dice) -> None:
        self.dice = dice
        self.start, self.length = dice.pick(HOURS), dice.pick([60, 120, 180])
        self.periods = range(0, self.length, 30)
        self.tables: dict[str, list[dict[str, Any]]] = defaultdict(list)

    def time(self, minute: int) -> str:
        return format_instant(self.start + minute)

    def add(self, table: str, **row: Any) -> None:
        self.tables[table].append(row)

    def add_levels(self, table: str, unit: str, levels: list[int], first: int = 0, **more: str) -> None:
        times = self.dice.times(first, self.length, 3, favoured=self.periods)
        for segment in self.dice.profile(self.start, times, lambda: self.dice.pick(levels)):
            self.add(table, unit=unit, **more, **segment)

    def add_prices(self) -> None:
        dice = self.dice
        for minute in self.periods:
            self.add(
                "prices",
                period_start=self.time(minute),
                price=dice.pick([50, 0, -25, 140, Decimal("61.37")]),
                administered=dice.one_in(15),
                PCURL=30,
                FRQAVG=Decimal(dice.pick(["50", "49.95", "50.04"])),
                **{factor: dice.pick([1, 1, 2]) for factor in ("WFIMB", "FCIMP", "FCCA")},
            )

    def add_unit(self, unit: str, kind: str, typical: int, **details: Any) -> None:
        dice = self.dice
        loss_factor = Decimal(dice.pick(["1", "0.98", "1.012"]))
        self.add("units", unit=unit, kind=kind, loss_factor=loss_factor, **details)
        for minute in self.periods:
            energy = 0 if dice.one_in(6) else decimal(typical * dice.between(0, 100), 2)
            self.add("meters", unit=unit, period_start=self.time(minute), QM=energy)
        for first, beyond, share in ((0, self.length, 1), (30, 60, 10), (5, 20, 5)):
            if dice.one_in(2):
                span = {"time_from": self.time(first), "time_to": self.time(beyond)}
                self.add("trades", unit=unit, **span, qT=typical // share)

    def add_offer(self, unit: str, name: str, quantities: list[int], **details: Any) -> None:
        if details["format"] != "simple":
            details |= {"no_load_cost": self.dice.pick([1000, 0, 2400]), "start_cost": 6000}
        if details["format"] != "default":
            details |= {"time_from": self.time(0), "time_to": self.time(self.length + 120)}
        self.add("offers", unit=unit, offer=name, **details)
        for direction, price in (("inc", 30), ("dec", 0)):
            shift = self.dice.pick([0, 10])
            for step, quantity in enumerate(quantities):
                price += self.dice.pick([20, 0, 35])
                pair = {"step": step, "quantity": quantity + shift, "price": price}
                self.add("offer_steps", unit=unit, offer=name, direction=direction, **pair)

    def add_instructed(self, unit: str, kind: str) -> None:
        dice = self.dice
        levels = [100, 0, 0, 60, 150, 220, *[-80, -30] * (kind == "storage")]
        technical = {"capacity": 200, "minimum_stable": 60, "maximisation": 220}
        technical |= {"minimum_on": dice.pick([0, 20, 60]), "minimum_off": dice.pick([0, 45])}
        if not dice.one_in(4):
            technical["initial_level"] = dice.pick(levels)
        self.add_unit(unit, kind, 100, site="S", **technical)
        for direction in ("up", "down"):
            self.add("ramp_rates", unit=unit, direction=direction, rate=dice.pick([10, 2, 3, 60]))
            for above in (each for each in (100, 40) if dice.one_in(2)):
                self.add("ramp_rates", unit=unit, direction=direction, above=above, rate=dice.pick([5, 7]))
        self.add_levels("notifications", unit, levels, first=-30)
        if dice.one_in(2):
            self.add_levels("notifications", unit, levels, submitted=self.time(dice.pick([-70, -90])))
        quantities = [*[-50] * (kind == "storage"), 70, 160]
        self.add_offer(unit, "standing", quantities, format="default")
        for name in (each for each in ("complex", "simple") if dice.one_in(2)):
            self.add_offer(
                unit, name, quantities, format=name, submitted=self.time(dice.pick([-200, -80, 10]))
            )
        for minute in (each for each in self.periods if dice.one_in(2)):
            self.add("unit_periods", unit=unit, period_start=self.time(minute), **dice.pick(_MARKS))
        self.add_instructions(unit, levels)
        if dice.one_in(4) or any(row["code"] == "TRIP" for row in self.tables["instructions"]):
            self.add_levels("availabilities", unit, [200, 200, 90, 0])

    def add_instructions(self, unit: str, levels: list[int]) -> None:
        dice, code = self.dice, ""
        for minute in dice.times(-15, self.length, 5, favoured=self.periods)[1:-1]:
            code = "MXOF" if code == "MXON" else dice.pick(["MWOF", "SYNC", "DESY"] * 3 + ["TRIP", "MXON"])
            details: dict[str, Any] = {"level": dice.pick(levels)} if code in ("MWOF", "MXOF") else {}
            if details.get("level", 0) < 0 and code == "MWOF":
                code = "PGEN"
            if code != "TRIP" and dice.one_in(5):
                details["until"] = self.time(minute + dice.pick([30, 50]))
            times = {
                "issue_time": self.time(minute - dice.pick([2, 100])),
                "effective_time": self.time(minute),
            }
            self.add("instructions", unit=unit, code=code, **times, **details)

    def add_wind(self, unit: str) -> None:
        dice = self.dice
        self.add_unit(unit, "wind", 50, site="S", capacity=100)
        self.add_levels("notifications", unit, [100, 60, 20, 85])
        if dice.one_in(3):
            self.add_levels("availabilities", unit, [100, 50, 75])
        for opening, closing in (("LOCL", "LCLO"), ("CURL", "CRLO")):
            code = closing
            for minute in dice.times(-15, self.length, 4, favoured=self.periods)[1:-1]:
                code = opening if code == closing or dice.one_in(2) else closing
                limit = {"level": dice.pick([40, 0, 70, 90])} if code == opening else {}
                issued = minute - dice.pick([0, 3])
                times = {"issue_time": self.time(issued), "effective_time": self.time(minute)}
                self.add("instructions", unit=unit, code=code, **times, **limit)


@st.composite
def settle_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    site = _Site(dice)
    site.add_prices()
    site.add("sites", site="S", **({"firm_access": dice.pick([80, 0, 150])} if dice.one_in(2) else {}))
    site.add_instructed("G", dice.pick(["generator", "generator", "storage"]))
    if dice.one_in(2):
        site.add_wind("W")
    if dice.one_in(3):
        site.add_unit("T", "site_supplier", -30, site="S")
    if dice.one_in(3):
        site.add_unit("V", "supplier", -200, FNIEP=Decimal("0.6"), RMVIP=Decimal("0.25"))
    parameters = {name: Decimal(value) for name, value in _PARAMETERS.items()}
    return {
        "billing_start": site.time(0),
        "billing_end": site.time(site.length),
        "parameters": {**parameters, "aggregated_length": dice.pick([30, 30, 60])},
        **{name: rows[::-1] if dice.one_in(3) else rows for name, rows in site.tables.items()},
    }
