"""The commands that run the reference on a user's files: `run` and `explain`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, TextIO

import typer

from settlespec_conformance.display import printable
from settlespec_lang.faults import nearest

from .. import constraint_target, explanation
from ..batch.inputs import Batch
from ..batch.result_tables import result_tables
from ..batch.run_job import MARKET_TABLE, OUTPUTS, RunJob
from ..batch.runner import Manner, Runner, naming
from ..batch.workers import Workers
from ..errors import UsageError
from ..files.output import csv_rows, refuse_overwriting, whole_or_nothing
from ..files.source import WORKBOOKS
from .constraint_target import run_with_results
from .options import (
    Amend,
    BareTimes,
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
            metavar="FILE...",
            help="Inputs (.json, .yaml, .jsonl, a workbook or a folder of CSV tables), or Elexon's files.",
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
            metavar="DIR",
            help="Write every table here, as CSV. gb-cct.run adds a chart, and resumes from it.",
        ),
    ] = None,
    amend: Amend = None,
    reading: Reading = None,
    clock: BareTimes = None,
    ignore_dates: IgnoreDates = False,
    jobs: Jobs = 1,
    scheduler: Scheduler = None,
    rules: Rules = None,
) -> None:
    """Run the reference. Inputs give a line of JSON each; Elexon's files give a CSV table.

    Example: settlespec run gb-bm.volumes pn.csv bod.csv boalf.csv --out volumes.csv

    Example: settlespec run isem.settle week.xlsx --results statement
    """
    engine, workers = engine_for(rules, amend, reading), Workers(jobs, scheduler)
    chosen = engine.calculation(calculation)
    batch = Batch(calculation, [chosen], files, clock)
    protected = [*batch.paths, *overlay_paths(engine)]
    refuse_overwriting([out], protected)
    manner = Manner(dated=not ignore_dates, chained=chain)
    manner.check(calculation, chosen, workers)
    runner, tables = Runner(engine, calculation, manner), list(result_tables(chosen))
    if results and (out or table):
        raise UsageError("--results takes neither --out nor --table")
    if results and results.exists() and not results.is_dir():
        raise UsageError(f"--results {results}: is a file, not a folder")
    if results and calculation == constraint_target.CALCULATION:
        if chain or not workers.in_process:
            raise UsageError(f"for {calculation}, --results takes none of --chain, --jobs and --scheduler")
        return run_with_results(runner, batch, results, protected)
    if results:
        paths = {name: results / f"{name}.csv" for name in tables}
        refuse_overwriting(paths.values(), protected)
        _write_tables(RunJob(runner, tuple(tables), batch.is_market, as_csv=True), batch, workers, paths)
        tell(f"Wrote {', '.join(path.name for path in paths.values())} to {results}.")
    else:
        name = _chosen_table(calculation, tables, table or MARKET_TABLE * batch.is_market, out)
        suffix = out.suffix.lower() if out else ""
        job = RunJob(runner, (name,), batch.is_market, name != OUTPUTS and suffix not in (".json", ".jsonl"))
        if name != OUTPUTS and suffix == ".json":
            with whole_or_nothing(out) as stream:
                _write_as_list((texts[name] for texts in batch.results(job, workers)), stream)
        else:
            _write_tables(job, batch, workers, {name: out})
    for warning in batch.notes.lines():
        tell(f"warning: {warning}")


def _chosen_table(calculation: str, tables: list[str], table: str, out: Path | None) -> str:
    suffix = out.suffix.lower() if out else ""
    if suffix in WORKBOOKS:
        raise UsageError(f"--out {out}: results are written as .csv or .json, not as a workbook")
    if table and table not in tables:
        raise UsageError(
            f"--table: {calculation} has no table {table!r} under these rules{nearest(table, tables)}"
        )
    if suffix == ".csv" and not table:
        if len(tables) > 1:
            raise UsageError(
                f"--out {out}: choose a table with --table ({', '.join(tables)}), "
                "or write them all with --results DIR"
            )
        return tables[0]
    return table or OUTPUTS


def _write_tables(job: RunJob, batch: Batch, workers: Workers, paths: Mapping[str, Path | None]) -> None:
    with ExitStack() as stack:  # No file is replaced unless all of them are ready.
        streams = {name: stack.enter_context(whole_or_nothing(path)) for name, path in paths.items()}
        for name, stream in streams.items():
            stream.write(csv_rows([job.columns(name)]) if job.as_csv else "")
        for texts in batch.results(job, workers):
            for name, text in texts.items():
                streams[name].write(text)


def _write_as_list(texts: Iterable[str], stream: TextIO) -> None:
    stream.write("[")
    for index, text in enumerate(filter(None, texts)):
        stream.write(",\n" * bool(index) + text.rstrip("\n").replace("\n", ",\n"))
    stream.write("]\n")


def explain(
    calculation: Calculation,
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE", help="An input: .json, .yaml, .jsonl, a workbook or a folder of CSV tables."
        ),
    ],
    depth: Annotated[int | None, typer.Option(metavar="N", min=0, help="Show rules only this deep.")] = None,
    at: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="Show only the rules applied to this value."),
    ] = None,
    amend: Amend = None,
    reading: Reading = None,
    clock: BareTimes = None,
    ignore_dates: IgnoreDates = False,
    rules: Rules = None,
) -> None:
    """Show each rule applied to an input, with its clause, formula and values.

    Example: settlespec explain gb-rr.schedule examples/rr-schedule.yaml --depth 2
    """
    engine = engine_for(rules, amend, reading)
    batch = Batch(calculation, [engine.calculation(calculation)], [file], clock)
    runner, texts = Runner(engine, calculation, Manner(dated=not ignore_dates)), []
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
