"""Inputs of the constraint cost target, and of its repricing."""

from __future__ import annotations

from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.calendar import PERIOD_MINUTES, local_month
from settlespec_reference.runtime.instants import Instant, format_instant, parse_instant

from .parts import Dice, Level, decimal

ACTIONS = ("energy_bid", "energy_offer", "desync_bid", "sync_offer", "pump_offer", "pump_bid")
SUBSTITUTES = [
    {"criterion": criterion, "price": price}
    for criterion, price in (("i", -75), ("ii", -40), ("iii", 85), ("vi", -130), ("vii", 160))
]
# Winter, summer and each clock change. None is near a month's end, which the documents leave open.
_EVENINGS = [
    parse_instant(f"{date}T20:00:00Z")
    for date in (
        "2016-01-14",
        "2015-06-10",
        "2015-10-24",
        "2016-03-26",
        "2016-08-03",
        "2016-12-20",
        "2017-02-08",
        "2016-10-29",
        "2017-03-25",
    )
]
_SCHEME_MONTHS = [f"{2015 + n // 12}-{n % 12 + 1:02}" for n in range(3, 27)]
_WINTER_DAYS = {"2016-01": 31, "2016-02": 29, "2016-12": 31}
_INERTIA = [150000, 160000, 159999, 160001, 170000, 120000, 0]
_EDGE_PRICES = [9994, 9995, 10000, 99994, 99995, 99999]


def monthly_figures(dice: Dice, month: str) -> dict[str, Any]:
    return {
        "month": month,
        "VWA_Op_Reserve_P": decimal(dice.between(500, 8000), 2),
        "CMM_V": dice.pick([0, dice.between(0, 50000), dice.between(0, 50000)]),
        "Avg_Overnight_P": decimal(dice.between(-500, 6000), 2),
        "Avg_ER_P": decimal(dice.between(2000, 8000), 2),
    }


def _inertia(dice: Dice) -> Level:
    return dice.pick([*_INERTIA, dice.between(100000, 200000), decimal(dice.between(10**6, 2 * 10**6), 1)])


def _some_of_a_night(dice: Dice, evening: Instant) -> dict[Instant, Level]:
    """The night's edges are the likeliest to be misplaced."""
    steps = {dice.pick([3, 4, 5, 6, 15, 16, 17, 18, dice.between(0, 35)]) for _ in range(dice.between(0, 10))}
    return {evening + step * PERIOD_MINUTES: _inertia(dice) for step in dice.shuffled(sorted(steps))}


def _whole_month(dice: Dice, month: str) -> dict[Instant, Level]:
    """In winter, when a month is the same in UTC as on the clock."""
    start, cycle = parse_instant(f"{month}-01T00:00:00Z"), [_inertia(dice) for _ in range(7)]
    return {start + n * PERIOD_MINUTES: cycle[n % len(cycle)] for n in range(48 * _WINTER_DAYS[month])}


def _month(dice: Dice, month: str, inertia: dict[Instant, Level]) -> dict[str, Any]:
    costs = dice.pick([0, -dice.between(0, 10**6), *[decimal(dice.between(0, 6 * 10**9), 2)] * 4])
    rows = [{"time": format_instant(time), "generator_inertia": level} for time, level in inertia.items()]
    figures = monthly_figures(dice, month) | {"bm_costs": costs, "inertia": rows}
    if dice.one_in(10):
        figures["Avg_ER_P"] *= -1
    return figures


@st.composite
def targets(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    if dice.one_in(20):
        month = dice.pick(list(_WINTER_DAYS))
        return {"months": [_month(dice, month, _whole_month(dice, month))]}
    if dice.one_in(20):
        evenings = [parse_instant(f"{month}-15T20:00:00Z") for month in _SCHEME_MONTHS]
    else:
        evenings = dice.shuffled(_EVENINGS)[: dice.between(1, 3)]
    return {"months": [_month(dice, local_month(each), _some_of_a_night(dice, each)) for each in evenings]}


@st.composite
def repricings(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    start = parse_instant("2015-06-30T22:00:00Z")  # July starts an hour later.
    groups = [
        "other",
        "other",
        "bm_wind",
        "bm_wind",
        "non_bm_wind",
        "nuclear",
        "lynemouth",
        "stevens_croft",
        "sbr",
    ]
    accepted = []
    for n in range(dice.between(1, 9)):
        group = dice.pick(groups)
        only = {"sbr": "desync_bid", "bm_wind": "energy_bid", "non_bm_wind": "energy_bid"}
        action = only.get(group) or dice.pick(ACTIONS)
        sign = -1 if action.endswith("bid") else 1
        size = dice.pick(_EDGE_PRICES) if dice.one_in(2) else 10 * dice.between(-2, 12)
        accepted.append(
            {
                "time": format_instant(start + dice.between(0, 3) * PERIOD_MINUTES),
                "unit": f"U{n}",
                "action": action,
                "repricing_group": group,
                "volume": sign * decimal(dice.between(1, 2000), 1),
                "price": -111111 if group == "sbr" else sign * size,
                "fallback_price": dice.pick([None, 20, 65]) if group == "lynemouth" else None,
            }
        )
    return {"accepted": accepted, "substitutes": SUBSTITUTES}


STRATEGIES = {"gb-cct.target": targets(), "gb-cct.repricing": repricings()}
