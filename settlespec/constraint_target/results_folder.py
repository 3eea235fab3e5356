"""Runs `gb-cct.run` into a folder. Each day's schedules go to disk as it ends, and are not kept."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, TextIO

from settlespec_conformance.engine import Engine, methodology_of
from settlespec_reference.runtime import exact_json, shapes

from ..files.output import csv_rows, refuse_overwriting, whole_or_nothing
from ..notes import Notes
from . import CALCULATION
from .chart import flows_chart
from .memory import PackedRecord, give_back_memory
from .saved_days import SavedDays
from .watching import date_of, watch_days

FORMAT = 1
SCHEDULES = ("unconstrained", "constrained")
SUMMARY, CHART, DAYS = "target.json", "flows.svg", "days"


def run_into_folder(
    engine: Engine, values: Any, folder: Path, notes: Notes, protected: list[Path]
) -> tuple[dict[str, Any], int]:
    """The totals and months, as plain data, and the number of saved days that were reused.

    `values` are the inputs, as read. If the run fails, its finished days are kept and no other file changes.
    """
    calculation, compiled = engine.calculation(CALCULATION), engine.compiled(methodology_of(CALCULATION))
    outputs = {name: field.shape for name, field in calculation.outputs.fields.items()}
    tables = {
        name: shape.item
        for name, shape in outputs.items()
        if isinstance(shape, shapes.ListShape) and isinstance(shape.item, shapes.RecordShape)
    }
    files = {name: f"{name}.csv" for name in tables} | {SUMMARY: SUMMARY, CHART: CHART}
    refuse_overwriting([folder / name for name in files.values()], protected)

    with ExitStack() as stack:
        streams = {name: stack.enter_context(whole_or_nothing(folder / file)) for name, file in files.items()}
        for name, row in tables.items():
            streams[name].write(csv_rows([row.fields]))
        rules = compiled.rules_class()
        saved = SavedDays(folder / DAYS, compiled, notes)
        resuming = _Resuming(rules.day_result, compiled.symbols["day_result"].shape, saved, streams)
        rules.day_result = resuming
        watch_days(rules, notes)
        with engine.naming_the_rule(CALCULATION):
            results = calculation.evaluate(rules, values)

        for name, row in tables.items():
            streams[name].writelines(csv_rows([row.write(each).values()]) for each in results[name])
        kept = [name for name in outputs if name not in tables or name == "month_results"]
        summary = {"format": FORMAT} | {name: outputs[name].write(results[name]) for name in kept}
        streams[SUMMARY].write(exact_json.dumps(summary) + "\n")
        streams[CHART].write(flows_chart(results["flows"]))
    return summary, resuming.reused


class _Resuming:
    """Stands in for the rule `day_result`."""

    def __init__(self, solve: Any, shape: Any, saved: SavedDays, streams: Mapping[str, TextIO]) -> None:
        self.solve, self.shape, self.saved, self.streams = solve, shape, saved, streams
        self.reused = 0

    def __call__(self, **inputs: Any) -> Any:
        date, fingerprint = date_of(inputs["day"].periods[0].time), self.saved.fingerprint(inputs)
        plain = self.saved.load(date, fingerprint)
        if plain is None:
            give_back_memory()
            plain = self.shape.write(self.solve(**inputs))
            self.saved.save(date, fingerprint, plain)
        else:
            self.reused += 1
        for name in SCHEDULES:
            self.streams[name].write(csv_rows(row.values() for row in plain[name]))
        # A fresh day is read back too, so that a resumed run cannot differ from an unbroken one.
        return PackedRecord(plain | {name: [] for name in SCHEDULES}, self.shape)
