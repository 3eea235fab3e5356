"""A day's prices with uplift."""

from __future__ import annotations

from matplotlib.figure import Figure
from matplotlib.ticker import MultipleLocator

from .canvas import BLUE, COLOURS, INK, ORANGE, Draw, Run, amount


def _prices(run: Run, figure: Figure) -> str:
    figure.set_figheight(5)
    prices, output = figure.subplots(2, 1, sharex=True, height_ratios=[3, 2])
    shadow, marginal = ([float(each) for each in run[name]] for name in ("shadow_prices", "SMP"))
    hours = [float(n * run["TPD"]) for n in range(len(shadow) + 1)]
    prices.stairs(shadow, hours, fill=True, color=BLUE, alpha=0.3, label="Shadow price")
    prices.stairs(marginal, hours, baseline=shadow, fill=True, color=ORANGE, alpha=0.55, label="Uplift")
    prices.stairs(marginal, hours, baseline=None, color=INK, linewidth=1.5, label="System Marginal Price")
    prices.set_ylabel("€/MWh")
    below = [0.0] * len(shadow)
    for operation, colour in zip(run["operations"], reversed(COLOURS), strict=False):
        above = [base + float(level) for base, level in zip(below, operation.MSQ, strict=True)]
        output.stairs(above, hours, baseline=below, fill=True, color=colour, alpha=0.5, label=operation.unit)
        below = above
    output.set(ylabel="MW", xlabel="Hours into the Trading Day")
    output.xaxis.set_major_locator(MultipleLocator(3))
    return (
        "Shadow prices alone would leave the later units short of their running costs, so uplift is added "
        f"while they run. It is at most {amount(max(run['UPLIFT']), currency='€')}/MWh."
    )


PICTURES: dict[str, Draw] = {"msp-uplift": _prices}
