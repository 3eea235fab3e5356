"""Makes up a fleet and its week of trading and dispatch, as an input of `isem.settle`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise
from math import cos, pi
from random import Random
from typing import Any

from settlespec_reference.runtime.instants import format_instant

PERIOD, HOUR, DAY = 30, 60, 1440
PARAMETERS = {
    **{"PIMP": "10.40", "PREV": "1.30", "PCC": "0.015", "PVMO": "0.39"},
    **{"FPUG": "0.2", "FDOG": "0.2", "TOLENG": "0.01", "TOLMW": "1", "FUREG": "0.04"},
}
# Minutes from the start, and MW.
Points = list[tuple[int, int]]


def _level(points: Points, minute: float) -> float:
    for (start, low), (end, high) in pairwise(points):
        if start <= minute < end:
            return low + (high - low) * (minute - start) / (end - start)
    return points[-1][1]


class Fleet:
    """`tables` gains each unit's rows. The same seed gives the same rows."""

    def __init__(self, start: int, prices: Sequence[str], seed: int = 1) -> None:
        self.start, self.length, self.random = start, len(prices) * PERIOD, Random(seed)
        self.days = range(0, self.length, DAY)
        self.tables: dict[str, list[dict[str, Any]]] = defaultdict(list)
        for n, price in enumerate(prices):
            self.add("prices", period_start=self.time(n * PERIOD), price=price, PCURL=30)

    def inputs(self) -> dict[str, Any]:
        span = {"billing_start": self.time(0), "billing_end": self.time(self.length)}
        return {**span, "parameters": PARAMETERS, **self.tables}

    def time(self, minute: int) -> str:
        return format_instant(self.start + minute)

    def span(self, start: int, end: int) -> dict[str, str]:
        return {"time_from": self.time(start), "time_to": self.time(end)}

    def add(self, table: str, **row: Any) -> None:
        self.tables[table].append(row)

    def instruct(self, unit: str, code: str, minute: int, level: int | None = None, notice: int = 2) -> None:
        times = {"issue_time": self.time(minute - notice), "effective_time": self.time(minute)}
        self.add("instructions", unit=unit, code=code, **times, **({} if level is None else {"level": level}))

    def notify(self, unit: str, points: Points) -> None:
        for (start, low), (end, high) in pairwise(points):
            if start < end:
                self.add("notifications", unit=unit, **self.span(start, end), level_from=low, level_to=high)

    def trade(self, unit: str, level: Callable[[float], float]) -> None:
        """Hourly, with equal hours as one block."""
        hours = [round((level(t + 15) + level(t + 45)) / 2) for t in range(0, self.length, HOUR)]
        changes = [n for n in range(len(hours)) if n == 0 or hours[n] != hours[n - 1]]
        for first, beyond in pairwise([*changes, len(hours)]):
            if hours[first]:
                self.add("trades", unit=unit, **self.span(first * HOUR, beyond * HOUR), qT=hours[first])

    def meter(self, unit: str, level: Callable[[float], float]) -> None:
        for t in range(0, self.length, PERIOD):
            energy = (level(t + 7.5) + level(t + 22.5)) / 4 * self.random.gauss(1, 0.01)
            self.add("meters", unit=unit, period_start=self.time(t), QM=Decimal(f"{energy:.3f}"))

    def offer(self, unit: str, name: str, steps: Sequence[tuple[int, int]], **details: Any) -> None:
        self.add("offers", unit=unit, offer=name, **details)
        for direction, margin in (("inc", 0), ("dec", -8)):
            for step, (quantity, price) in enumerate(steps, start=1):
                pair = {"step": step, "quantity": quantity, "price": price + margin}
                self.add("offer_steps", unit=unit, offer=name, direction=direction, **pair)

    def thermal(self, unit: str) -> None:
        """Plans to run from 06:00 to 23:00. It is often moved off that plan, and sometimes kept on."""
        limits = {"minimum_stable": 120, "minimum_on": 30, "minimum_off": 120, "initial_level": 0}
        self.add("units", unit=unit, kind="generator", capacity=400, loss_factor="0.987", **limits)
        self.add("ramp_rates", unit=unit, direction="up", rate=4)
        self.add("ramp_rates", unit=unit, direction="up", above=120, rate=10)
        self.add("ramp_rates", unit=unit, direction="down", rate=10)
        curve = [(120, 38), (220, 44), (320, 51), (400, 63)]
        self.offer(unit, "default", curve, format="default", no_load_cost=2400, start_cost=30000)
        simple = [(quantity, price + 25) for quantity, price in curve]
        self.offer(unit, "simple", simple, format="simple", **self.span(0, self.length))
        plan: Points = [(0, 0)]
        orders: Points = [(0, 0)]
        for day in self.days:
            plan += [(day + 360, 0), (day + 390, 120)]
            if orders[-1][1] == 0:
                self.instruct(unit, "SYNC", day + 360, notice=180)
                orders.append((day + 375, 120))
            for minute in range(day + 420, day + 1320, 180):
                planned = self.random.choice([200, 300, 400])
                plan += [(minute, plan[-1][1]), (minute + abs(planned - plan[-1][1]) // 10, planned)]
                orders.append((minute, planned))
                self.instruct(unit, "MWOF", minute, planned)
                if self.random.randrange(3):
                    orders.append((minute + self.random.randrange(5, 170), self.random.randrange(120, 400)))
                    self.instruct(unit, "MWOF", *orders[-1])
            plan += [(day + 1380, plan[-1][1]), (day + 1380 + plan[-1][1] // 10, 0)]
            if self.random.randrange(3) == 0:
                orders.append((day + 1380, 120))
                self.instruct(unit, "MWOF", *orders[-1])
                for minute in range(day + 1380, min(day + DAY + 390, self.length), PERIOD):
                    self.add("unit_periods", unit=unit, period_start=self.time(minute), so_flagged=True)
            else:
                orders.append((day + 1380, 0))
                self.instruct(unit, "DESY", day + 1380)
        plan.append((self.length, 0))
        self.notify(unit, plan)
        self.trade(unit, lambda t: _level(plan, t))
        self.meter(unit, lambda t: next(level for minute, level in reversed(orders) if minute <= t))

    def storage(self, unit: str) -> None:
        """Plans to pump at night and generate in the evening, and is dispatched a little differently."""
        self.add("units", unit=unit, kind="storage", capacity=70, initial_level=0)
        for direction in ("up", "down"):
            self.add("ramp_rates", unit=unit, direction=direction, rate=70)
        self.offer(unit, "default", [(-70, 20), (70, 75)], format="default", no_load_cost=0, start_cost=0)
        plan: Points = [(0, 0)]
        orders: Points = [(0, 0)]
        for day in self.days:
            for minute, level in ((60, -70), (300, 0), (1020, 70), (1200, 0)):
                plan += [(day + minute, plan[-1][1]), (day + minute + 1, level)]
                orders.append((day + minute + self.random.choice([0, 0, -40, 25]), level))
                self.instruct(unit, "PGEN" if level < 0 else "MWOF", *orders[-1])
        plan.append((self.length, 0))
        self.notify(unit, plan)
        self.trade(unit, lambda t: _level(plan, t))
        self.meter(unit, lambda t: next(level for minute, level in reversed(orders) if minute <= t))

    def wind(self, unit: str, every: int = PERIOD) -> None:
        """Partly firm. Each night it is constrained, and curtailed for part of that time."""
        self.add("sites", site=unit, firm_access=50)
        self.add("units", unit=unit, kind="wind", site=unit, capacity=90, loss_factor="0.972")
        blowing: Points = [(0, 70)]
        for minute in range(every, self.length + every, every):
            blowing.append((minute, min(max(blowing[-1][1] + self.random.randint(-12, 13), 0), 90)))
        limits = []
        for day in self.days:
            for opening, closing, level, first in (("LOCL", "LCLO", 45, 20), ("CURL", "CRLO", 25, 130)):
                start = day + first + self.random.randrange(90)
                limits.append((start, start + self.random.randrange(60, 300), level))
                self.instruct(unit, opening, start, level)
                self.instruct(unit, closing, limits[-1][1])
        self.notify(unit, blowing)
        self.trade(unit, lambda t: _level(blowing, t // every * every + every / 2))
        self.meter(unit, lambda t: min([_level(blowing, t), *(y for a, b, y in limits if a <= t < b)]))

    def supplier(self, unit: str, every: int = HOUR) -> None:
        def demand(minute: float) -> float:
            return -300 + 90 * cos(2 * pi * (minute - 240) / DAY)

        self.add("units", unit=unit, kind="supplier", FNIEP="0.55", RMVIP=0)
        self.trade(unit, lambda t: demand(t // every * every + every / 2))
        self.meter(unit, demand)
