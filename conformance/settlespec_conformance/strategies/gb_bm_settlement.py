"""Inputs of a BM Unit's settlement and of the market's net imbalance, with Replacement Reserve."""

from __future__ import annotations

from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import format_instant, parse_instant

from .gb_bm import volume_inputs
from .parts import Dice, decimal

_SERVICES = ("QAS", "BMUADDV", "SNBABSVD", "QDD", "QBSD")


def _with_reserve(dice: Dice, inputs: dict[str, Any]) -> dict[str, Any]:
    """Adds an RR Schedule, and moves some acceptances to around its Gate Closure and its activation."""
    start = parse_instant(inputs["period_start"])
    gate_closure = start // 60 * 60 - dice.pick([60, 55])
    centre = inputs["fpn"][0]["level_from"]

    def levels() -> Any:
        return dice.profile(start, dice.times(-5, 35, 3), lambda: centre + 20 * dice.between(-6, 6))

    reserve = [{"number": 500, "time": format_instant(gate_closure), "levels": levels(), "rr_schedule": True}]
    if dice.one_in(3):
        reserve[0]["activation_time"] = format_instant(gate_closure + 30)
    if dice.one_in(3):
        time = format_instant(gate_closure + 35)
        reserve.append({"number": 501, "time": time, "levels": levels(), "rr_instruction": True})
    others = [
        each | {"time": format_instant(gate_closure + dice.pick([10, -5, 0, 20, 30, 35, 45]))}
        for each in inputs["acceptances"]
    ]
    return inputs | {"acceptances": others + reserve}


def _price(dice: Dice) -> Any:
    return decimal(dice.pick([5000, 0, -2500, 1850, 12025]), 2)


@st.composite
def settlement_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    inputs = draw(volume_inputs())
    start = parse_instant(inputs["period_start"])
    if dice.one_in(2):
        inputs = _with_reserve(dice, inputs)
        inputs["rr_activations"] = [
            {
                "start": format_instant(start + minutes),
                "activated": dice.pick([48, -48, 0, 100, -30]),
                "RRAP": _price(dice),
            }
            for minutes in (-15, 0, 15, 30)
            if minutes == 0 or not dice.one_in(3)
        ]
    notified = int(inputs["fpn"][0]["level_from"]) // 2
    inputs |= {"QM": notified + 5 * dice.between(-12, 12), "QABC": notified + dice.pick([0, 0, -40, 25])}
    inputs |= {"SBP": _price(dice), "SSP": _price(dice)}
    if dice.one_in(3):
        inputs |= {name: dice.between(-9, 9) for name in _SERVICES}
    if dice.one_in(3):
        inputs["reallocated"] = decimal(dice.pick([100, 25, 0]), 2)
    if dice.one_in(5):
        inputs["SEV"] = dice.pick([0, notified + 7])
    return inputs


@st.composite
def market_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    unit = draw(volume_inputs())
    units = [unit, _with_reserve(dice, unit)][dice.pick([0, 0, 1]) :]
    inputs = {
        "period_start": unit["period_start"],
        "units": [
            {"unit": f"T_UNIT-{n}"} | {k: v for k, v in each.items() if k not in ("period_start", "tlm")}
            for n, each in enumerate(units, start=1)
        ],
        "other_actions": dice.between(-300, 300),
    }
    if dice.between(0, 2):
        inputs |= {"rr_need": dice.between(-40, 40), "clearing_price": _price(dice)}
    return inputs


STRATEGIES: dict[str, st.SearchStrategy[dict[str, Any]]] = {
    "gb-bm.settle": settlement_inputs(),
    "gb-bm.net-imbalance": market_inputs(),
}
