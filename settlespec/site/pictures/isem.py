"""Instruction profiles, and the bands that price them."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from settlespec_reference.runtime.profile import Profile, lower, upper

from .canvas import COLOURS, GREY, INK, QUIET, Draw, Run, amount, between, by_the_clock, clock, line


def _instructions(run: Run, figure: Figure) -> str:
    axes, dispatch = figure.subplots(), run["dispatch"]
    line(axes, run["FPN"], "FPN", GREY, linestyle="--")
    line(axes, dispatch.actual, "All the instructions obeyed", INK, linewidth=7, alpha=0.18)
    codes = list(dict.fromkeys(order.code for order in dispatch.profiled))
    for order in dispatch.profiled:
        colour = COLOURS[codes.index(order.code) % len(COLOURS)]
        line(axes, order.levels, f"{order.code} order", colour, linewidth=1.6)
    _bands(axes, [float(step.quantity) for step in run["offer_steps"] if step.direction == "inc"])
    axes.set_xlim(float(run["billing_start"]), float(run["billing_end"]))
    by_the_clock(axes, 30)
    given = " and to ".join(f"{amount(x.level)} MW at {clock(x.effective_time)}" for x in run["instructions"])
    return (
        f"A unit is instructed to {given}. Each order's profile accepts the least that it can and then "
        "ramps back to the FPN, so pseudo orders hold the target between instructions."
    )


def _quantities(run: Run, figure: Figure) -> str:
    axes = figure.subplots()
    limits = [band.limit for band in run["bands"]]
    before: Profile = run["fpn"]
    for order, style in zip(run["orders"], ("-", "-."), strict=True):
        for row in (row for row in run["quantities"] if row.order == order.number):
            bottom, top = [0, *limits][row.band - 1 : row.band + 1]
            label = f"Order {row.order}, band {row.band}: {amount(row.QAO + row.QAB)} MWh"
            colour = COLOURS[len(axes.collections) % len(COLOURS)]
            old, new = (lower(upper(each, bottom), top) for each in (before, order.levels))
            between(axes, old, new, label, colour)
        line(axes, order.levels, f"Order {order.number}", INK, linewidth=1.8, linestyle=style)
        before = order.levels
    line(axes, run["fpn"], "FPN", GREY, linestyle="--")
    _bands(axes, list(map(float, limits)))
    by_the_clock(axes, 5)
    return "Each order is measured from the one before it, and the first from the FPN."


def _bands(axes: Axes, limits: list[float]) -> None:
    for number, limit in enumerate(limits, start=1):
        axes.axhline(limit, color=QUIET, linewidth=0.9, linestyle=":")
        beside = axes.get_yaxis_transform()
        axes.annotate(f"band {number}", (1, limit), (4, -12), xycoords=beside, textcoords="offset points")
    axes.grid(visible=False, axis="y")


PICTURES: dict[str, Draw] = {"isem-instructions": _instructions, "isem-quantities": _quantities}
