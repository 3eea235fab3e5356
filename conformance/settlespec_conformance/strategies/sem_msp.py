"""Inputs of the SEM uplift and of a whole run, small enough to solve in a moment."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from .parts import Dice, Level, decimal
from .sem_msp_day import plain_day
from .sem_msp_ex_post import look_back
from .sem_msp_variety import reorder, vary

_WEIGHTS: list[tuple[Level, Level]] = [
    (0, 1),
    (1, 0),
    (Decimal("0.5"), Decimal("0.5")),
    (Decimal("0.1"), Decimal("0.9")),
    (Decimal("0.01"), Decimal("0.99")),
]
_DELTAS: list[Level] = [5, 0, Decimal("0.02"), Decimal("0.1"), Decimal("0.001")]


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
    if dice.one_in(10):
        prices = [-min(price if price > 0 else 5, 100) for price in prices]
    operations: list[dict[str, Any]] = []
    ends: dict[str, int] = {}
    for number in range(dice.between(12, 40) if dice.one_in(8) else dice.between(1, 6)):
        first = 0 if dice.one_in(3) else dice.between(0, count - 1)
        last = count - 1 if dice.one_in(3) else dice.between(first, count - 1)
        steady = 0 if dice.one_in(12) else 20 * dice.between(1, 15)
        quantities = [
            0 if not first <= h <= last else steady if coarse or not steady else dice.between(10, 400)
            for h in range(count)
        ]
        cost = sum(quantities) * dice.between(20, 110) // 2 + dice.pick([0, 500, 12000])
        # A unit with no cost of running still needs uplift at a negative price.
        owed = 0 if dice.one_in(10) else cost if coarse else decimal(100 * cost + dice.between(0, 99), 2)
        fraction = 0 if coarse else decimal(dice.between(0, 999), 3)
        schedule = [each and each + fraction for each in quantities]
        unit = next((name for name, end in ends.items() if end + 1 < first), f"GU_{number}")  # A restart.
        ends[unit] = last
        operations.append({"unit": unit, "MSQ": schedule, "CR": owed})
    length = dice.pick([Decimal("0.5")] * 5 + [1])
    day = {"TPD": length, "PCAP": dice.pick([1000, 150]), "shadow_prices": prices}
    settings = _uplift_settings(dice) | ({"PFLOOR": 25} if dice.one_in(8) else {})
    return day | settings | {"operations": operations}


@st.composite
def run_inputs(draw: st.DrawFn, generators: int = 3, others: bool = True, longest: int = 6) -> dict[str, Any]:
    dice = Dice(draw)
    return plain_day(dice, generators, others, longest).inputs() | _uplift_settings(dice)


@st.composite
def varied_inputs(draw: st.DrawFn) -> dict[str, Any]:
    """A run of any type, which may use any of its inputs."""
    dice = Dice(draw)
    day = plain_day(dice, generators=3, others=True, longest=6)
    vary(day)
    if dice.one_in(2):
        look_back(day)
    reorder(day)
    return day.inputs() | _uplift_settings(dice)


STRATEGIES = {"sem-msp.uplift": uplift_inputs(), "sem-msp.run": varied_inputs()}
