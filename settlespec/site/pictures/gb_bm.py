"""Acceptance volumes, and the level that they are measured from."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from settlespec_reference.runtime.profile import Profile, lower, upper

from .canvas import COLOURS, GREY, INK, PURPLE, Draw, Run, amount, between, by_the_clock, line


def _volumes(run: Run, figure: Figure) -> str:
    axes = figure.subplots()
    _acceptance(axes, run, with_volumes=True)
    return (
        "Each shaded area is what the acceptance takes from one pair. The pairs are stacked on the FPN. "
        f"The cashflow is {amount(run['cashflow'], currency='£')}."
    )


def _reference_level(run: Run, figure: Figure) -> str:
    assert run.amended
    today, amended = figure.subplots(1, 2, sharey=True)
    for axes, each, title in ((today, run, "Section T"), (amended, run.amended, "Amendment arl-1a")):
        _acceptance(axes, each, with_volumes=False)
        line(axes, each["mel"][0].levels, "MEL", PURPLE, linestyle="-.")
        axes.set_title(f"{title}: bids of {amount(each['bid_volume'])} MWh")
    line(
        amended,
        run.amended["references"][0].ARL,
        "Acceptance Reference Level",
        PURPLE,
        linewidth=6,
        alpha=0.35,
    )
    amended.set_ylabel("")
    return (
        "The unit's MEL falls below its FPN before it is bid down. Section T measures the bid from "
        f"the FPN, for a cashflow of {amount(run['cashflow'], currency='£')}. The amendment measures it "
        f"from the reference level, for {amount(run.amended['cashflow'], currency='£')}."
    )


def _acceptance(axes: Axes, run: Run, with_volumes: bool) -> None:
    """Each area is drawn as high as the rule gave it, from where the earlier level lies in the pair."""
    volumes = {row.pair: row.offer_volume + row.bid_volume for row in run["volumes"]}
    taken = [step for step in run.applications("qABO") if volumes.get(step.inputs["n"])]
    for colour, step in zip(COLOURS, sorted(taken, key=lambda step: -step.inputs["n"]), strict=False):
        pair, inner, outer = (step.inputs[name] for name in ("n", "inner", "outer"))
        start: Profile = lower(upper(step.inputs["qA_before"], lower(inner, outer)), upper(inner, outer))
        label = f"Pair {amount(pair, 0)}" + f": {amount(volumes[pair])} MWh" * with_volumes
        between(axes, start, start + step.result, label, colour)
        line(axes, outer, "Edges of the pairs", GREY, linewidth=1.2, linestyle=":")
    line(axes, run["FPN"], "FPN", GREY, linestyle="--")
    line(axes, taken[0].inputs["qA"], "Acceptance", INK, linewidth=2)
    by_the_clock(axes, 5 if with_volumes else 10)


PICTURES: dict[str, Draw] = {"bm-volumes": _volumes, "bm-reference-level": _reference_level}
