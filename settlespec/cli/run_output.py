"""Where the results of `settlespec run` go: to standard output, a file or a folder."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import TextIO

from settlespec_conformance.engine import Engine
from settlespec_lang.faults import nearest

from .. import constraint_target
from ..batch.inputs import Batch
from ..batch.result_tables import result_tables
from ..batch.run_job import MARKET_TABLE, OUTPUTS, RunJob
from ..batch.runner import Runner
from ..batch.workers import Workers
from ..errors import UsageError
from ..files.output import csv_rows, refuse_overwriting, whole_or_nothing
from ..files.source import WORKBOOKS
from .messages import tell, warning_of


def overlay_paths(engine: Engine) -> list[Path]:
    """The files of its amendments, which no output may overwrite."""
    return [path for each in engine.amendments for path in (Path(each.place.file), *each.included_paths)]


def write_run(
    runner: Runner,
    batch: Batch,
    workers: Workers,
    out: Path | None = None,
    table: str | None = None,
    results: Path | None = None,
) -> None:
    calculation = runner.engine.calculation(runner.name)
    protected = [*batch.paths, *overlay_paths(runner.engine)]
    refuse_overwriting([out], protected)
    runner.manner.check(runner.name, calculation, workers)
    if results and (out or table):
        raise UsageError("--results takes neither --out nor --table")
    if results and results.exists() and not results.is_dir():
        raise UsageError(f"--results {results}: is a file, not a folder")
    tables = list(result_tables(calculation))
    with warning_of(batch.notes):
        if not results:
            name = _chosen_table(runner.name, tables, table or MARKET_TABLE * batch.is_market, out)
            _write_one(runner, batch, workers, name, out)
        elif runner.name == constraint_target.CALCULATION:
            from .constraint_target import run_with_results

            run_with_results(runner, batch, workers, results, protected)
        else:
            paths = {name: results / f"{name}.csv" for name in tables}
            refuse_overwriting(paths.values(), protected)
            _write_tables(RunJob(runner, tuple(tables), batch.is_market, as_csv=True), batch, workers, paths)
            tell(f"Wrote {', '.join(path.name for path in paths.values())} to {results}.")


def _write_one(runner: Runner, batch: Batch, workers: Workers, name: str, out: Path | None) -> None:
    suffix = out.suffix.lower() if out else ""
    job = RunJob(runner, (name,), batch.is_market, name != OUTPUTS and suffix not in (".json", ".jsonl"))
    if name != OUTPUTS and suffix == ".json":
        with whole_or_nothing(out) as stream:
            _write_as_list((texts[name] for texts in batch.results(job, workers)), stream)
    else:
        _write_tables(job, batch, workers, {name: out})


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
