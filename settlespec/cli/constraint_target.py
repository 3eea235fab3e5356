"""`settlespec run gb-cct.run FILE --results DIR`."""

from __future__ import annotations

from itertools import islice
from pathlib import Path

import typer

from settlespec_reference.runtime import exact_json

from ..batch.inputs import Batch
from ..batch.runner import Runner, naming
from ..constraint_target.results_folder import run_into_folder
from ..errors import UsageError
from .options import tell


def run_with_results(runner: Runner, batch: Batch, folder: Path, protected: list[Path]) -> None:
    given, *more = islice(batch.written(), 2)
    if more:
        raise UsageError(f"{more[0]}: --results takes one input, and this is a second")
    with naming(given):
        engine = runner.engine_for(given, batch.notes)
        summary, reused = run_into_folder(
            engine, runner.plain_inputs(given, engine), folder, batch.notes, protected
        )
    typer.echo(exact_json.dumps(summary))
    for warning in batch.notes.lines():
        tell(f"warning: {warning}")
    tell(f"Wrote the tables and the chart to {folder}." + f" Saved days reused: {reused}." * bool(reused))
