"""Inputs of accepted volumes where each acceptance carries its reference level.

Each `arl` is the FPN under the limits declared before its acceptance, so none rests on BM-15.
"""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import format_instant, parse_instant

from .gb_bm import volume_inputs
from .parts import Dice, Level

Segment = dict[str, Any]

_SHARES: list[Level] = [Decimal("0.8"), 1, Decimal("0.5"), 0]
_NEAR: list[Level] = [0, 0, -20, 20, Decimal("0.5"), Decimal("-0.5")]


def _changed(segment: Segment, share: Level = 1, shift: Level = 0) -> Segment:
    return segment | {name: segment[name] * share + shift for name in ("level_from", "level_to")}


def _declare(dice: Dice, inputs: dict[str, Any], time: str) -> list[Segment]:
    """Adds a limit for each segment of FPN that keeps one sign, and gives the FPN under them."""
    limited = list(inputs["fpn"])
    for n, segment in enumerate(inputs["fpn"]):
        if segment["level_from"] * segment["level_to"] > 0:
            limited[n] = _changed(segment, share=dice.pick(_SHARES))
            declarations = inputs.setdefault("mel" if segment["level_to"] > 0 else "mil", [])
            if not declarations or declarations[-1]["time"] != time:
                declarations.append({"time": time, "levels": []})
            declarations[-1]["levels"].append(limited[n])
    return limited


@st.composite
def notified_volume_inputs(draw: st.DrawFn) -> dict[str, Any]:
    dice = Dice(draw)
    inputs = {name: value for name, value in draw(volume_inputs()).items() if name not in ("mel", "mil")}
    start = parse_instant(inputs["period_start"])
    times = sorted({start + dice.pick([-90, -25, -15, -10]) for _ in range(2)})
    declared = {time: _declare(dice, inputs, format_instant(time)) for time in times}
    for acceptance in inputs["acceptances"]:
        issued = parse_instant(acceptance["time"])
        acceptance["arl"] = [inputs["fpn"], *(declared[time] for time in times if time < issued)][-1]
        if issued < start and dice.one_in(4):
            acceptance["levels"] = [_changed(each, shift=dice.pick(_NEAR)) for each in acceptance["arl"]]
    return inputs


STRATEGIES = {f"gb-bm.volumes+{name}": notified_volume_inputs() for name in ("arl-2a", "arl-2b")}
