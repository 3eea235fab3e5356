"""Inputs of accepted volumes. No record has a gap and no pair number skips, so none rests on BM-8 or BM-9."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import Instant, format_instant
from settlespec_reference.runtime.numbers import divide

from .parts import HOURS, Dice, Level, decimal

_ISSUED = [-20, -10, -10, -30, -16, -5, 0, 8, -60]
_PROHIBITIVE_PENCE = 9_999_900


def _pairs(dice: Dice, size: Callable[[int], Level]) -> list[dict[str, Any]]:
    """Prices never fall as the number rises, and no bid is above its offer."""
    counts = [1, 0, 2, 1, 2, 3, 0, 5]
    offer, bid = (dice.pick([4000, -6000, 500, -15000, -1000, 0]),) * 2
    pairs: list[dict[str, Any]] = []
    for number in (*range(-dice.pick(counts), 0), *range(1, dice.pick(counts) + 1)):
        bid += dice.pick([1000, 0, 1275, 3333, 4001])
        offer = max(offer, bid + dice.pick([500, 0, 1525, 999, 6000]))
        width = 0 if dice.one_in(15) else size(60) or 10
        pairs.append(
            {
                "number": number,
                "level": width if width * number > 0 else -width,
                "offer_price": decimal(offer, 2),
                "bid_price": decimal(bid, 2),
            }
        )
    if pairs and dice.one_in(10):
        pairs[0]["bid_price"] = decimal(-_PROHIBITIVE_PENCE, 2)
        pairs[-1]["offer_price"] = decimal(_PROHIBITIVE_PENCE, 2)
    return dice.shuffled(pairs)


def _acceptances(dice: Dice, start: Instant, level: Callable[[], Level]) -> list[dict[str, Any]]:
    found = []
    first_number = dice.pick([1, 8, 98])  # As text, 10 would sort before 9.
    count = dice.between(6, 14) if dice.one_in(15) else dice.pick([1, 0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 5])
    timed_to_the_second = dice.one_in(5)
    for n in dice.shuffled(range(count)):
        first = dice.pick([0, -5, 10, 15]) if dice.one_in(2) else dice.between(-15, 28)
        last = dice.pick([30, 40, first + 10]) if dice.one_in(2) else first + dice.between(1, 45)
        seconds = dice.pick([0, 15, 45]) if timed_to_the_second else 0
        found.append(
            {
                "number": first_number + n,
                "time": format_instant(start + min(dice.pick(_ISSUED), first - 1) + divide(seconds, 60)),
                "levels": dice.profile(start, dice.times(first, last, 3), level, jumps=8),
            }
        )
    return found


def _declarations(dice: Dice, start: Instant, limit: int, level: Callable[[], Level]) -> list[dict[str, Any]]:
    """A wide limit or an untimed one, and then tighter ones, some made at the very time of an acceptance."""

    def tighter() -> Level:
        return max(level(), 0) if limit > 0 else min(level(), 0)

    found = [{"time": format_instant(start - 90), "levels": dice.profile(start, [0, 30], lambda: limit)}]
    if dice.one_in(4):
        found.append({"levels": dice.profile(start, [0, 30], tighter)})
    for time in sorted({dice.pick([-40, -25, -20, -15, -10, -2]) for _ in range(dice.between(0, 2))}):
        levels = dice.profile(start, [dice.pick([0, 0, 11, 20]), dice.pick([30, 30, 24])], tighter)
        found.append({"time": format_instant(start + time), "levels": levels})
    return dice.shuffled(found)


@st.composite
def volume_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    start = dice.pick(HOURS) + dice.pick([0, 30])
    grain = dice.pick(["tens", "tens", "whole", "whole", "fine"])

    def size(spread: int) -> Level:
        if grain == "tens":
            return 10 * dice.between(-spread // 10, spread // 10)
        places = 0 if grain == "whole" else 3
        return decimal(dice.between(-spread * 10**places, spread * 10**places), places)

    centre, wander = dice.pick([100, 0, 0, 20, -20, -120, 450]), dice.pick([0, 20, 50, 50])
    reach = dice.pick([60, 150, 250])
    covered = (dice.pick([0, 4]), dice.pick([22, 30])) if dice.one_in(8) else (0, 30)
    inputs: dict[str, Any] = {
        "period_start": format_instant(start),
        "fpn": dice.profile(start, dice.times(*covered, dice.joints(3)), lambda: centre + size(wander)),
        "pairs": _pairs(dice, size),
        "acceptances": _acceptances(dice, start, lambda: centre + size(reach)),
    }
    if dice.one_in(2):
        inputs["mel"] = _declarations(dice, start, 900, lambda: centre + size(60))
        inputs["mil"] = _declarations(dice, start, -900, lambda: centre + size(60))
    if dice.between(0, 2):
        inputs["tlm"] = Decimal(dice.pick(["0.9875", "1.0125", "0.95", "1.031234"]))
    return inputs


STRATEGIES: dict[str, st.SearchStrategy[dict[str, Any]]] = {"gb-bm.volumes": volume_inputs()}
