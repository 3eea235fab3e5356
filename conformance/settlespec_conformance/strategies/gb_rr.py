"""Inputs of the RR Schedule. No acceptance has a gap or shares its time of issue, so none rests on RR-10."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from itertools import pairwise
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import Instant, format_instant

from .parts import HOURS, Dice, Level, decimal

_RATES: list[Level] = [10, 5, 2, 20, 4, 1, 40, 8, 3, 25, 7, 15, 100]
_RATES += map(Decimal, ("2.5", "0.5", "12.5", "3.5", "0.7", "0.2", "6.3"))
_ACTIVATIONS: list[Level] = [20, -20, 50, -40, 100, -100, 10, 60, -60, 140, 5, -150, Decimal("-52.5")]
_ACTIVATIONS += [Decimal("0.4")]
# Jumps matter most where a ramp can start or end.
_MINUTES = [*range(0, 60, 5), 0, 15, 30, 45, -5, -1, -2, -3, -10, -25, -20, 1, 14, 16, 29, 44, 59]


def _levels(dice: Dice, centre: int, spread: int, grain: str) -> Callable[[], Level]:
    def level() -> Level:
        if grain == "tens":
            return centre + 10 * dice.between(-spread // 10, spread // 10)
        places = {"whole": 0, "tenths": 1, "hundredths": 2}[grain]
        return centre + decimal(dice.between(-spread * 10**places, spread * 10**places), places)

    return level


def _ramp_rates(dice: Dice, elbow: Callable[[], Level], falling: bool) -> dict[str, Any]:
    elbows = sorted({elbow() for _ in range(dice.pick([0, 1, 2, 2]))}, reverse=falling)
    return {"rates": [dice.pick(_RATES) for _ in range(len(elbows) + 1)], "elbows": elbows}


def _activations(dice: Dice, grain: str) -> list[Level]:
    found: list[Level] = []
    for _ in range(4):
        kind = dice.pick(["idle", "idle", "same", "usual", "usual", "usual", "any"])
        if kind == "idle":
            found.append(0)
        elif kind == "same" and found:
            found.append(found[-1])
        else:
            found.append(_levels(dice, 0, 120, grain)() if kind == "any" else dice.pick(_ACTIVATIONS))
    return found


def _issued(
    dice: Dice, hour: Instant, first_number: int, issues: Sequence[tuple[int, list[dict[str, Any]]]]
) -> list[dict[str, Any]]:
    """Numbered in the order given, and listed in any order."""
    return dice.shuffled(
        [
            {"number": first_number + n, "time": format_instant(hour + time), "levels": levels}
            for n, (time, levels) in enumerate(issues)
        ]
    )


def _on_a_staircase(dice: Dice, hour: Instant, centre: int) -> dict[str, Any]:
    """A ramp of a chosen length, where the FPN jumps at every minute at which it could start or end."""
    quarter, rate = dice.pick([1, 2, 3, 0, 1, 2]), dice.pick([10, 8, 16])
    length = dice.pick([11, 12, 13, 14, dice.between(1, 10), dice.between(15, 29), 30, 31])
    activation = dice.pick([1, -1]) * (rate * length - rate // 2)
    first = 15 * quarter + min(5 - length, -(length + 1) // 2)
    jumps = {*range(first - 1, first + 2), *range(15 * quarter + min(length // 2, 5) - 1, 15 * quarter + 6)}
    fpn = [
        segment
        for n, times in enumerate(pairwise([-30, *sorted(jumps), 60]))
        for segment in dice.profile(hour, times, partial(int, centre + n % 2 * dice.between(1, 3)))
    ]
    rates = {"rates": [rate], "elbows": []}
    activations = [activation * (n >= quarter) for n in range(4)]
    return {"activations": activations, "run_up": rates, "run_down": rates, "fpn": fpn}


def _with_a_receding_target(dice: Dice, hour: Instant, centre: int) -> dict[str, Any]:
    """The FPN jumps away just after the last boundary, so a final ramp meets it only later."""
    quarters, sign, minutes = dice.between(1, 3), dice.pick([1, -1]), dice.between(6, 9)
    jump = 15 * quarters + dice.between(2, 5)
    fpn = dice.profile(hour, [-30, jump], lambda: centre)
    fpn += dice.profile(hour, [jump, 60], lambda: centre - 80 * sign)
    rates = {"rates": [10], "elbows": []}
    activations = [sign * 10 * minutes * (n < quarters) for n in range(4)]
    return {"activations": activations, "run_up": rates, "run_down": rates, "fpn": fpn}


@st.composite
def schedule_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    hour, gate_closure = dice.pick(HOURS), dice.pick([-60, -60, -55])
    grain = dice.pick(["tens", "tens", "tens", "whole", "whole", "tenths", "hundredths"])
    centre = dice.pick([100, 0, 200, 30, -150, 480, -40])
    notified = _levels(dice, centre, dice.pick([0, 10, 30, 30, 80]), grain)
    instructed = _levels(dice, centre, dice.pick([40, 120]), grain)
    elbow = _levels(dice, centre, dice.pick([60, 120]), "tens" if grain == "tens" else "whole")
    inputs: dict[str, Any] = {
        "hour": format_instant(hour),
        "gate_closure": format_instant(hour + gate_closure),
        "activations": _activations(dice, grain),
        "run_up": _ramp_rates(dice, elbow, falling=False),
        "run_down": _ramp_rates(dice, elbow, falling=True),
        "fpn": dice.profile(hour, dice.times(-30, 60, dice.joints(5), _MINUTES), notified, jumps=3),
    }

    acceptances = []
    for time in sorted({dice.pick([-10, -30, -5, -1, 0, 1, 20]) for _ in range(dice.pick([0, 1, 2, 3]))}):
        start = dice.pick([-30, -25, -20, -10, -5, -3, -1, -35, 5])
        end = max(dice.pick([0, -1, -2, -4, -10, 5, 20, 30, 60, 70]), start + 1)
        levels = dice.profile(hour, dice.times(start, end, 2, _MINUTES), instructed)
        acceptances.append((gate_closure + time, levels))
    instructions = []
    for n in range(dice.pick([0, 0, 1, 1, 2])):
        times = dice.times(dice.pick([55, 40, 25]), 60 + 10 * n + dice.pick([5, 0, 9]), 1)
        levels = dice.profile(hour, times, instructed)
        if dice.one_in(8):
            levels[-1]["level_to"] = 0
        instructions.append((-28 + 5 * n, levels))
    if dice.one_in(3):
        instructions.reverse()  # The last is the last issued, whatever its number.
    for name, first_number, issues in (
        ("acceptances", 8, acceptances),
        ("rr_instructions", 99, instructions),
    ):
        if issues or dice.one_in(2):
            inputs[name] = _issued(dice, hour, first_number, issues)
    if dice.one_in(6):
        return inputs | _on_a_staircase(dice, hour, centre)
    return inputs | _with_a_receding_target(dice, hour, centre) if dice.one_in(15) else inputs


STRATEGIES: dict[str, st.SearchStrategy[dict[str, Any]]] = {"gb-rr.schedule": schedule_inputs()}
