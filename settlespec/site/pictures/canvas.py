"""Runs a picture's input, and turns a matplotlib figure into SVG that takes the page's colours."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, TypeAlias

from markupsafe import Markup
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator

from settlespec_conformance.engine import Engine
from settlespec_conformance.shorthand import expand
from settlespec_lang.source.yaml_text import load_yaml
from settlespec_reference.runtime.instants import to_datetime
from settlespec_reference.runtime.numbers import Number
from settlespec_reference.runtime.profile import Profile, paired
from settlespec_reference.runtime.trace import Step

from ...explanation import trace

# Stand-ins, which become the style sheet's variables.
INK, QUIET, FAINT, PAPER = "#000001", "#000002", "#000003", "#000004"
COLOURS = BLUE, ORANGE, GREEN, PURPLE, GOLD, GREY = [f"#00001{n}" for n in range(1, 7)]
_VARIABLES = {INK: "ink", QUIET: "quiet", FAINT: "faint", PAPER: "paper"} | {c: f"c{c[-1]}" for c in COLOURS}
_STYLE: dict[str, Any] = {
    **dict.fromkeys(["text.color", "axes.labelcolor", "xtick.labelcolor", "ytick.labelcolor"], INK),
    **dict.fromkeys(["axes.edgecolor", "xtick.color", "ytick.color"], QUIET),
    **dict.fromkeys(["axes.spines.top", "axes.spines.right", "legend.frameon", "text.parse_math"], False),
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.titlesize": 10,
    "axes.xmargin": 0,
    "grid.color": FAINT,
    "svg.fonttype": "none",
}
_DAY = date(2020, 1, 15)

Draw: TypeAlias = Callable[["Run", Figure], str]


@dataclass(frozen=True, slots=True)
class Run:
    """The trace of one input. It is `amended` where the picture names an amendment to compare with."""

    title: str
    calculation: str
    step: Step
    amended: Run | None = None

    @classmethod
    def of(cls, name: str, engine: Engine) -> Run | None:
        """None if the picture is of an amendment that the library lacks."""
        spec = load_yaml(Path(__file__).parent / "inputs" / f"{name}.yaml")

        def run(under: Engine, amended: Run | None = None) -> Run:
            inputs = expand(spec["given"], under.calculation(spec["calculation"]).inputs, _DAY)
            return cls(spec["title"], spec["calculation"], trace(under, spec["calculation"], inputs), amended)

        if "amendment" not in spec:
            return run(engine)
        if spec["amendment"] not in engine.library.amendments:
            return None
        amended = engine.variant([engine.library.amendment(spec["amendment"])], engine.readings)
        return run(engine.variant([], engine.readings), run(amended))

    def __getitem__(self, symbol: str) -> Any:
        """An input, an output, or the first value that the symbol's rule gave."""
        known = self.step.inputs | self.step.result
        return known[symbol] if symbol in known else self.applications(symbol)[0].result

    def applications(self, symbol: str) -> list[Step]:
        if found := [step for step in _walk(self.step) if step.function == symbol]:
            return found
        raise LookupError(f"{symbol} is not computed")


def _walk(step: Step) -> Iterator[Step]:
    yield step
    for inner in step.steps:
        yield from _walk(inner)


def drawn(name: str, draw: Draw, run: Run) -> tuple[str, Markup]:
    """The caption and the picture."""
    text = io.StringIO()
    with style.context(["default", _STYLE | {"svg.hashsalt": name}]):
        figure = Figure(figsize=(8.6, 3.7), layout="constrained")
        caption = draw(run, figure)
        keys = {
            label: key
            for axes in figure.axes
            for key, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        figure.legend(keys.values(), keys.keys(), loc="outside upper center", ncols=4)
        figure.savefig(
            text,
            format="svg",
            transparent=True,
            metadata=dict.fromkeys(("Date", "Creator", "Type", "Format")),
        )
    svg = text.getvalue()
    svg = re.sub(
        r"<defs>\s*<style.*?</style>\s*</defs>|<g id=\"[^\"]*\"",
        lambda m: "<g" * m[0].startswith("<g"),
        svg[svg.index("<svg") :],
        flags=re.S,
    )
    svg = re.sub(r"#0000[01]\d\b", lambda match: f"var(--{_VARIABLES.get(match[0], 'ink')})", svg)
    svg = svg.replace(
        "<svg ", f'<svg role="img" aria-label="{Markup.escape(run.title)}" data-search-exclude ', 1
    )
    return caption, Markup(" ".join(svg.split()))


def line(axes: Axes, profile: Profile, label: str, colour: str, **look: Any) -> None:
    """A gap breaks the line."""
    points, previous = [], None
    for start, end, level_from, level_to in profile.pieces:
        if previous not in (None, start):
            points.append((float(start), math.nan))
        points += [(float(start), float(level_from)), (float(end), float(level_to))]
        previous = end
    axes.plot([x for x, _ in points], [y for _, y in points], label=label, color=colour, **look)


def between(axes: Axes, one: Profile, other: Profile, label: str, colour: str, alpha: float = 0.35) -> None:
    points = [
        tuple(map(float, point))
        for s, e, a0, a1, b0, b1 in paired(one, other)
        for point in ((s, a0, b0), (e, a1, b1))
    ]
    times, lower, upper = ([point[column] for point in points] for column in range(3))
    axes.fill_between(times, lower, upper, label=label, color=colour, alpha=alpha, linewidth=0)


def by_the_clock(axes: Axes, minutes: int, unit: str = "MW") -> None:
    axes.xaxis.set_major_locator(MultipleLocator(minutes))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda time, _: clock(round(time))))
    axes.set_ylabel(unit)


def clock(time: Number) -> str:
    return f"{to_datetime(time):%H:%M}"


def amount(value: Number, places: int = 2, currency: str = "") -> str:
    text = f"{abs(float(value)):,.{places}f}"
    text = (
        text.rstrip("0").rstrip(".")
        if places and (not currency or not text.partition(".")[2].strip("0"))
        else text
    )
    return "−" * (value < 0) + currency + text
