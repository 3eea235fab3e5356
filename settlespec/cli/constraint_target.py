"""`settlespec run gb-cct.run FILE --results DIR`."""

from __future__ import annotations

from itertools import islice
from pathlib import Path

from settlespec_reference.runtime import exact_json

from ..batch.inputs import Batch
from ..batch.runner import Runner, naming
from ..batch.workers import Workers
from ..constraint_target.results_folder import run_into_folder
from ..errors import UsageError
from .messages import tell


def run_with_results(
    runner: Runner, batch: Batch, workers: Workers, folder: Path, protected: list[Path]
) -> None:
    if runner.manner.chained or not workers.in_process:
        raise UsageError(f"for {runner.name}, --results takes none of --chain, --jobs and --scheduler")
    given, *more = islice(batch.written(), 2)
    if more:
        raise UsageError(f"{more[0]}: --results takes one input, and this is a second")
    with naming(given):
        engine = runner.engine_for(given, batch.notes)
        values = engine.calculation(runner.name).inputs.read(runner.plain_inputs(given, engine))
        given.inputs.clear()  # A month's rows need not be held twice.
        summary, reused = run_into_folder(engine, values, folder, batch.notes, protected)
    print(exact_json.dumps(summary))
    tell(f"Wrote the tables and the chart to {folder}." + f" Saved days reused: {reused}." * bool(reused))
