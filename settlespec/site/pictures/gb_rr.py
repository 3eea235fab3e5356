"""Ramps and schedules."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .canvas import BLUE, GREY, ORANGE, QUIET, Draw, Run, between, by_the_clock, clock, line

_KINDS = {2: "short", 3: "slow initial", 4: "slow final", 5: "straight"}


def _schedule(run: Run, figure: Figure) -> str:
    axes = figure.subplots()
    between(axes, run["P"], run["fpn"], "Activations", BLUE, alpha=0.18)
    line(axes, run["fpn"], "FPN", GREY, linestyle="--")
    line(axes, run["schedule"], "RR Schedule", BLUE, linewidth=2)
    _ramps(axes, run)
    ramps = "; ".join(
        f"{_KINDS[ramp.step]} at {clock(ramp.t)}" for ramp in sorted(run["ramps"], key=lambda r: r.t)
    )
    return f"The ramps chosen for the boundaries are: {ramps}."


def _elbows(run: Run, figure: Figure) -> str:
    caption = _schedule(run, figure)
    axes = figure.axes[0]
    for elbow in run["run_up"].elbows:
        axes.axhline(float(elbow), color=QUIET, linestyle=":", linewidth=1, label="Run-up elbows")
    return f"The unit's run-up rate changes at each elbow, and its FPN moves. {caption}"


def _ramps(axes: Axes, run: Run) -> None:
    for ramp in run["ramps"]:
        line(axes, ramp.levels, "Ramps", ORANGE, linewidth=6, alpha=0.5, solid_capstyle="butt", zorder=1.5)
    by_the_clock(axes, 15)


PICTURES: dict[str, Draw] = {"rr-fast-unit": _schedule, "rr-slow-unit": _schedule, "rr-elbows": _elbows}
