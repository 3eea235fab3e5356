"""Inputs of the I-SEM calculations of one period. None rests on a reading after IS-11."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import format_instant
from settlespec_reference.runtime.numbers import divide

from .isem_settle import settle_inputs
from .parts import HOURS, Dice, Level, decimal


def _bands(dice: Dice, sign: int, count: int) -> list[dict[str, Any]]:
    bands: list[dict[str, Any]] = []
    limit: Level = 0
    for number in range(1, count + 1):
        limit += dice.pick([50, 20, 30, 10, 45, 100] if count < 5 else [10, 20, 5, decimal(125, 1)])
        bands.append({"number": sign * number, "limit": sign * limit})
    return bands


@st.composite
def quantity_inputs(draw: st.DrawFn, length: int = 30) -> dict[str, Any]:
    dice = Dice(draw)
    start = dice.pick(HOURS) + dice.pick([0, 30, 60 - length])
    lowest = dice.pick([0, 0, 0, -120])
    grain = dice.pick([10000, 10000, 1000, 1])

    def level(floor: int = lowest) -> Level:
        return decimal(grain * dice.between(floor * 1000 // grain, 220_000 // grain), 3)

    def profile(floor: int = lowest) -> list[dict[str, Any]]:
        first, *inner, last = dice.times(0, length, dice.joints(2))
        late = divide(dice.pick([30, 15, 36]), 60) if dice.one_in(10) else 0  # Ramps end between minutes.
        return dice.profile(start, [first, *(time + late for time in inner), last], lambda: level(floor))

    orders = []
    first_number = dice.pick([1, 1, 8])  # As text, 10 would sort before 9.
    step = dice.pick([1, 1, 1, 3])
    count = dice.between(5, 12) if dice.one_in(20) else dice.pick([1, 0, 1, 2, 2, 2, 3, 3, 4])
    for n in dice.shuffled(range(count)):
        order: dict[str, Any] = {"number": first_number + step * n, "levels": profile()}
        if dice.one_in(3):
            order["curtailment"] = not dice.one_in(4)
        if dice.one_in(3):
            order["pn"] = order["levels"] if dice.one_in(4) else profile()
        orders.append(order)
    most = 14 if dice.one_in(8) else 4
    bands = _bands(dice, 1, dice.between(1, most))
    bands += _bands(dice, -1, dice.between(1, most - 1) if lowest else 0)
    inputs: dict[str, Any] = {
        "period_start": format_instant(start),
        "fpn": profile(),
        "bands": dice.shuffled(bands),
        "orders": orders,
    }
    if dice.one_in(2):
        inputs["availability"] = profile(0)
    if dice.one_in(2):
        inputs["firm_access"] = 0 if dice.one_in(6) else level(0)
    return inputs


def _price(dice: Dice) -> Level:
    if dice.one_in(12):  # Out to the market's floor and cap.
        return decimal(dice.pick([dice.between(100_000, 1_100_000), -dice.between(10_000, 100_000)]), 2)
    return dice.pick([50, 80, 20, 0, -30]) if dice.one_in(2) else decimal(dice.between(-10000, 30000), 2)


def _acceptance(dice: Dice, order: int, band: int) -> dict[str, Any]:
    sides = dice.pick([(1, 0), (0, 1), (1, 0), (0, 1), (1, 1), (0, 0)])
    offer, bid = (side * dice.pick([1000, 500, dice.between(1, 3000), dice.between(1, 99)]) for side in sides)

    def part(whole: int) -> Level:
        return decimal(whole * dice.pick([0, 0, 0, 0, 25, 50, 100]), 4)

    dec_price, inc_price = sorted([_price(dice), _price(dice)])
    return {
        **{"order": order, "band": band, "inc_price": inc_price, "dec_price": dec_price},
        **{"QAOLF": decimal(offer, 2), "QABLF": decimal(-bid, 2)},
        **{name: part(offer) for name in ("QAOOPOLF", "QAOTOTSOLF")},
        **{name: part(-bid) for name in ("QABBPOLF", "QABNFLF", "QABCURLLF", "QABTOTSOLF")},
    }


def _untied(acceptances: list[dict[str, Any]]) -> None:
    """IS-4 does not say whether ties with a negative band go by its sign, so none is left."""
    for row in (each for each in acceptances if each["band"] < 0):
        for name, step in (("inc_price", 1), ("dec_price", -1)):
            while any(other is not row and other[name] == row[name] for other in acceptances):
                row[name] += step


@st.composite
def charge_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)

    def gap() -> Level:
        return (
            dice.pick([0, 0, 2, -2, 5, -5, 10, -10, decimal(4, 1), decimal(-4, 1)])
            if dice.one_in(2)
            else decimal(dice.between(-3000, 3000), 2)
        )

    many = dice.one_in(15)
    bands = (1, -1, -2) if dice.one_in(5) else (1, 2, 3)
    keys = dice.shuffled(
        [(order, band) for order in (range(1, 13) if many else (1, 2, 10)) for band in bands]
    )
    count = dice.between(12, len(keys)) if many else dice.pick([1, 0, 2, 2, 3, 3, 4, 6])
    acceptances = [_acceptance(dice, *key) for key in keys[:count]]
    if dice.one_in(3):  # Ties, and near ties, in the ranked allocations.
        prices = [(80, 20), (80, 20), (decimal(8025, 2), decimal(2025, 2))]
        for row in acceptances:
            row["inc_price"], row["dec_price"] = dice.pick(prices)
    _untied(acceptances)
    notified = dice.pick([100, 0, 40, -30])
    dispatched = notified + sum(each["QAOLF"] + each["QABLF"] for each in acceptances)
    return {
        **{"PIMB": _price(dice), "PCURL": _price(dice)},
        **{"QFPNLF": notified, "QEX": 0 if dice.one_in(12) else notified + gap()},
        **{"QDLF": dispatched, "QMLF": 0 if dice.one_in(12) else dispatched + gap()},
        **{name: dice.pick([2, 0, 5, Decimal("1.25")]) for name in ("TOLUGLF", "TOLOGLF")},
        **{name: Decimal(dice.pick(["0.2", "0.1", "0.15", "0"])) for name in ("FPUG", "FDOG")},
        "acceptances": acceptances,
    }


STRATEGIES: dict[str, st.SearchStrategy[dict[str, Any]]] = {
    "isem.quantities": quantity_inputs(),
    "isem.pricing-quantities": quantity_inputs(length=5),
    "isem.charges": charge_inputs(),
    "isem.settle": settle_inputs(),
}
