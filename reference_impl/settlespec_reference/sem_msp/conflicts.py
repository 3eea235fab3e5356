"""Follows a running unit through the horizon, to find the limits that it cannot meet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..generated.sem_msp.records import Concession, Plant
    from ..generated.sem_msp.rulebook import Rules


def unit_concessions(rules: Rules, *, plant: Plant) -> Sequence[Concession]:
    found: list[Concession] = []
    reach = rules.opening_reach(plant=plant)
    for h in range(len(plant.periods)):
        if reach is None or rules.may_stop(plant=plant, h=h, reach=reach):
            break
        if rules.must_stop(plant=plant, h=h):
            return [*found, rules.Concession(h=h, limit="stop")]
        reach = rules.next_reach(plant=plant, h=h, reach=reach)
        if reach is None:
            found.append(rules.Concession(h=h, limit="ramp"))
            reach = rules.whole_range(plant=plant, h=h)
    return found
