"""The commands that run the reference on a user's files: `run` and `explain`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from settlespec_conformance.display import printable

from .. import explanation
from ..batch.inputs import Batch
from ..batch.runner import Manner, Runner, naming
from ..batch.workers import Workers
from .messages import warning_of
from .options import (
    Amend,
    BareTimes,
    Calculation,
    Chain,
    CodePage,
    IgnoreDates,
    Jobs,
    Reading,
    Rules,
    Scheduler,
    engine_for,
)
from .run_output import write_run


def run(
    calculation: Calculation,
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE",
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
    encoding: CodePage = None,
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
    batch = Batch(calculation, [engine.calculation(calculation)], files, clock, code_page=encoding)
    runner = Runner(engine, calculation, Manner(dated=not ignore_dates, chained=chain))
    write_run(runner, batch, workers, out, table, results)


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
    encoding: CodePage = None,
    ignore_dates: IgnoreDates = False,
    rules: Rules = None,
) -> None:
    """Show each rule applied to an input, with its clause, formula and values.

    Example: settlespec explain gb-rr.schedule examples/rr-schedule.yaml --depth 2
    """
    engine = engine_for(rules, amend, reading)
    batch = Batch(calculation, [engine.calculation(calculation)], [file], clock, code_page=encoding)
    runner, texts = Runner(engine, calculation, Manner(dated=not ignore_dates)), []
    with warning_of(batch.notes):
        for given in batch.written():
            with naming(given):
                in_force = runner.engine_for(given, batch.notes)
                inputs = runner.plain_inputs(given, in_force)
                lines = explanation.explain(in_force, calculation, inputs, depth, at or ())
            texts.append("\n".join(lines))
        typer.echo(printable("\n\n".join(texts)))


COMMANDS = (run, explain)
