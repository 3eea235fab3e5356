"""Adds up an option's rows as they pass: by charge, by unit and by period."""

from __future__ import annotations

import heapq
import re
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from .data_job import EXACT, ZERO, Findings, Row
from .figures import adds_up

ROWS_KEPT = 20


class Charge(NamedTuple):
    name: str
    measure: str


@dataclass(slots=True)
class Total:
    before: Decimal = ZERO
    after: Decimal = ZERO

    @property
    def change(self) -> Decimal:
        return EXACT.subtract(self.after, self.before)

    def add(self, row: Row) -> None:
        self.before, self.after = EXACT.add(self.before, row.before), EXACT.add(self.after, row.after)


def _by_name() -> dict[str, Total]:
    return defaultdict(Total)


@dataclass(slots=True)
class Tally:
    """Prices and levels cannot be added, so `untotalled` only counts their changes."""

    seen: Findings = field(default_factory=Findings)
    totals: dict[Charge, Total] = field(default_factory=lambda: defaultdict(Total))
    by_unit: dict[Charge, dict[str, Total]] = field(default_factory=lambda: defaultdict(_by_name))
    by_period: dict[Charge, dict[str, Total]] = field(default_factory=lambda: defaultdict(_by_name))
    untotalled: dict[Charge, int] = field(default_factory=lambda: defaultdict(int))
    largest: dict[Charge, list[Row]] = field(default_factory=dict)

    def add(self, found: Findings) -> None:
        self.seen.inputs += found.inputs
        self.seen.changed += found.changed
        self.seen.consider(found.example)
        changed: dict[Charge, list[Row]] = defaultdict(list)
        for row in found.rows:
            charge = Charge(row.charge, row.measure)
            if adds_up(*charge):
                self.totals[charge].add(row)
                self.by_unit[charge][row.unit].add(row)
                self.by_period[charge][row.period].add(row)
            else:
                self.untotalled[charge] += 1
            if row.change:
                changed[charge].append(row)
        for charge, rows in changed.items():
            candidates = [*self.largest.get(charge, ()), *rows]
            self.largest[charge] = heapq.nlargest(ROWS_KEPT, candidates, key=lambda row: abs(row.change))


def in_natural_order(label: str) -> list[str]:
    """So that period 9 comes before period 10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", label)]
