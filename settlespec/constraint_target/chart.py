"""Draws each boundary's flows against its limits."""

from __future__ import annotations

import io
import math
import warnings
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from settlespec_conformance.display import printable
from settlespec_reference.runtime.calendar import PERIOD_MINUTES, UK_CLOCK
from settlespec_reference.runtime.instants import Instant, to_datetime

from .watching import date_of

# Told apart by lightness as well as hue.
UNCONSTRAINED, CONSTRAINED, LIMIT = "#E69F00", "#0072B2", "#222222"
# A boundary's name is text, never mathematics, and the same flows give the same file.
_STYLE: Any = {"text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "flows", "font.size": 9}


def flows_chart(flows: Sequence[Any]) -> str:
    """An SVG with a panel for each boundary. `flows` are the exact rows of that output."""
    import matplotlib

    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # The viewer draws the text, in its own fonts.
        text = io.StringIO()
        flows_figure(flows).savefig(text, format="svg", metadata={"Date": None, "Creator": None})
    return text.getvalue()


def flows_figure(flows: Sequence[Any]) -> Any:
    from matplotlib.figure import Figure

    by_boundary = defaultdict(list)
    for row in flows:
        by_boundary[row.boundary].append(row)
    figure = Figure(figsize=(11, 0.9 + 2.3 * max(len(by_boundary), 1)), layout="constrained")
    if not by_boundary:
        figure.suptitle("The network has no boundaries")
        return figure
    panels = figure.subplots(len(by_boundary), squeeze=False, sharex=True)[:, 0]
    for panel, (name, rows) in zip(panels, by_boundary.items(), strict=True):
        _draw(panel, name, rows)
    _label_times(panels[-1], flows[0].time)
    figure.suptitle("Flows against limits (exports are positive)", x=0.005, ha="left", fontsize=12)
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=3, frameon=False)
    return figure


def _draw(panel: Any, name: str, rows: list[Any]) -> None:
    edges = [to_datetime(time) for time in (*(row.time for row in rows), rows[-1].time + PERIOD_MINUTES)]

    def steps(field: str, sign: int = 1, **style: Any) -> None:
        levels = [getattr(row, field) for row in (*rows, rows[-1])]
        panel.step(edges, [math.nan if y is None else sign * float(y) for y in levels], where="post", **style)

    steps("unconstrained_flow", color=UNCONSTRAINED, linewidth=0.9, label="Unconstrained run")
    steps("constrained_flow", color=CONSTRAINED, linewidth=1.1, label="Constrained run")
    steps("export_limit", color=LIMIT, linewidth=0.9, linestyle="--", label="Limit")
    steps("import_limit", -1, color=LIMIT, linewidth=0.9, linestyle="--")
    panel.set_title(printable(name), loc="left", fontweight="bold")
    panel.set_ylabel("MW")
    panel.margins(x=0)
    panel.grid(axis="y", color="#E4E4E4")
    panel.spines[["top", "right"]].set_visible(False)


def _label_times(panel: Any, start: Instant) -> None:
    from matplotlib import dates

    ticks = dates.AutoDateLocator(tz=UK_CLOCK)  # type: ignore[no-untyped-call]
    panel.xaxis.set_major_locator(ticks)
    labels = dates.ConciseDateFormatter(ticks, tz=UK_CLOCK, show_offset=False)  # type: ignore[no-untyped-call]
    panel.xaxis.set_major_formatter(labels)
    panel.set_xlabel(f"UK clock time, from {date_of(start)}")
