"""The commands that run the reference on a user's files: `run` and `explain`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, TextIO

import typer

from settlespec_conformance.display import printable

from .. import explanation
from ..batch.inputs import Batch
from ..batch.run_job import MARKET_TABLE, RunJob
from ..batch.runner import Manner, Runner, naming
from ..batch.workers import Workers
from ..errors import UsageError
from ..files.output import csv_rows, refuse_overwriting, whole_or_nothing
from .constraint_target import run_with_results
from .options import (
    Amend,
    Calculation,
    Chain,
    IgnoreDates,
    Jobs,
    Reading,
    Rules,
    Scheduler,
    engine_for,
    overlay_paths,
    tell,
)


def run(
    calculation: Calculation,
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...", help="Inputs (.json, .yaml, .jsonl), or Elexon's files or their folder."
        ),
    ],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write here, not to standard output.")
    ] = None,
    table: Annotated[
        str | None, typer.Option(metavar="NAME", help="Write this one of the result's tables, as CSV.")
    ] = None,
    chain: Chain = False,
    results: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help="For gb-cct.run: write tables and a chart here, and resume from it."
        ),
    ] = None,
    amend: Amend = None,
    reading: Reading = None,
    ignore_dates: IgnoreDates = False,
    jobs: Jobs = 1,
    scheduler: Scheduler = None,
    rules: Rules = None,
) -> None:
    """Run the reference. Inputs give a line of JSON each; Elexon's files give a CSV table.

    Example: settlespec run gb-bm.volumes pn.csv bod.csv boalf.csv --out volumes.csv
    """
    engine, workers = engine_for(rules, amend, reading), Workers(jobs, scheduler)
    chosen = engine.calculation(calculation)
    batch = Batch(calculation, files, slow=bool(chosen.judging))
    refuse_overwriting([out], [*batch.paths, *overlay_paths(engine)])
    if results:
        if out or table or chain or not workers.in_process:
            raise UsageError("--results takes none of --out, --table, --chain, --jobs and --scheduler")
        runner = Runner(engine, calculation, Manner(dated=not ignore_dates))
        return run_with_results(runner, batch, results, [*batch.paths, *overlay_paths(engine)])
    suffix = out.suffix.lower() if out else ""
    if table is None and batch.is_market:
        table = MARKET_TABLE
    if suffix in (".xls", ".xlsx", ".ods"):
        raise UsageError(f"--out {out}: results are written as .csv or .json, not as a workbook")
    if suffix == ".csv" and table is None:
        raise UsageError(f"--out {out}: these inputs give JSON; choose one of their tables with --table")
    manner = Manner(dated=not ignore_dates, chained=chain)
    manner.check(calculation, chosen, workers)

    as_csv = table is not None and suffix not in (".json", ".jsonl")
    job = RunJob(Runner(engine, calculation, manner), table, batch.is_market, as_csv)
    columns = [] if table is None else job.columns
    texts = batch.results(job, workers)
    with whole_or_nothing(out) as stream:
        if table is not None and suffix == ".json":
            _write_as_list(texts, stream)
        else:
            stream.write(csv_rows([columns] * as_csv))
            for text in texts:
                stream.write(text)
    for warning in batch.notes.lines():
        tell(f"warning: {warning}")


def _write_as_list(texts: Iterable[str], stream: TextIO) -> None:
    stream.write("[")
    for index, text in enumerate(filter(None, texts)):
        stream.write(",\n" * bool(index) + text.rstrip("\n").replace("\n", ",\n"))
    stream.write("]\n")


def explain(
    calculation: Calculation,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An input: .json, .yaml or .jsonl.")],
    depth: Annotated[int | None, typer.Option(metavar="N", min=0, help="Show rules only this deep.")] = None,
    at: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Show only the rules applied to this value."),
    ] = None,
    amend: Amend = None,
    reading: Reading = None,
    ignore_dates: IgnoreDates = False,
    rules: Rules = None,
) -> None:
    """Show each rule applied to an input, with its clause, formula and values.

    Example: settlespec explain gb-rr.schedule examples/rr-schedule.yaml --depth 2
    """
    engine = engine_for(rules, amend, reading)
    engine.calculation(calculation)
    runner, batch, texts = (
        Runner(engine, calculation, Manner(dated=not ignore_dates)),
        Batch(calculation, [file]),
        [],
    )
    for given in batch.written():
        with naming(given):
            in_force = runner.engine_for(given, batch.notes)
            inputs = runner.plain_inputs(given, in_force)
            lines = explanation.explain(in_force, calculation, inputs, depth, at or ())
        texts.append("\n".join(lines))
    typer.echo(printable("\n\n".join(texts)))
    for warning in batch.notes.lines():
        tell(f"warning: {warning}")


COMMANDS = (run, explain)
