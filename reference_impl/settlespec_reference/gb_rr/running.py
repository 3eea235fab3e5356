"""Walks a ramp from elbow to elbow."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..generated.gb_rr.records import RampRates, Run
    from ..generated.gb_rr.rulebook import Rules
    from ..runtime.instants import Instant
    from ..runtime.numbers import Number


def run(
    rules: Rules,
    *,
    t0: Instant,
    y0: Number,
    t1: Instant,
    direction: int,
    run_up: RampRates,
    run_down: RampRates,
) -> Run:
    declared = rules.ramp_rates(direction=direction, run_up=run_up, run_down=run_down)
    stage = rules.elbows_behind(ramp_rates=declared, direction=direction, y0=y0)
    time, level = t0, y0
    points = []
    for elbow in declared.elbows[stage:]:
        reached = rules.EPT(t_from=time, y_from=level, E=elbow, rate=declared.rates[stage])
        if reached > t1:
            break
        points.append(rules.ElbowPoint(EPT=reached, E=elbow))
        time, level, stage = reached, elbow, stage + 1
    final = rules.Y(t_from=time, y_from=level, t1=t1, direction=direction, rate=declared.rates[stage])
    return rules.Run(elbow_points=points, Y=final)
