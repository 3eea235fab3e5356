"""Boundary flows."""

from __future__ import annotations

from matplotlib.figure import Figure

from .canvas import BLUE, INK, ORANGE, Draw, Run, amount, by_the_clock


def _flows(run: Run, figure: Figure) -> str:
    axes, rows = figure.subplots(), run["flows"]
    edges = [*(float(row.time) for row in rows), float(rows[-1].time + run["period_length"])]
    free, held, limit = (
        [float(getattr(row, name)) for row in rows]
        for name in ("unconstrained_flow", "constrained_flow", "export_limit")
    )
    axes.stairs(
        free, edges, baseline=held, fill=True, color=ORANGE, alpha=0.2, label="Moved by bids and offers"
    )
    axes.stairs(free, edges, baseline=None, color=ORANGE, linewidth=1.5, label="Unconstrained run")
    axes.stairs(held, edges, baseline=None, color=BLUE, linewidth=3, label="Constrained run")
    axes.stairs(limit, edges, baseline=None, color=INK, linestyle="--", label="Limit")
    axes.set_ylim(bottom=0)
    by_the_clock(axes, 60, "MW southward")
    return (
        "Cheap plant lies north of the boundary and demand south of it, and an outage lowers the limit for "
        "two hours. Keeping the flow within the limit costs "
        f"{amount(run['TARGET_BM_COSTS'], currency='£')} after repricing."
    )


PICTURES: dict[str, Draw] = {"cct-flows": _flows}
