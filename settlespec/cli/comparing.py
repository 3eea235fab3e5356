"""The command for change teams: `impact`."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from ..batch.inputs import Batch
from ..batch.runner import Manner
from ..batch.workers import Workers
from ..files.output import refuse_overwriting, spool, whole_or_nothing
from .messages import tell, warning_on_failure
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
from .run_output import overlay_paths


def impact(
    amendment: Annotated[
        str,
        typer.Argument(
            metavar="AMENDMENT",
            help="A bundled amendment, a file, or a reading such as RR-2=other. A,B compares; A+B stacks.",
        ),
    ],
    calculation: Calculation,
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="FILE", help="Your data, as `run` takes it.")
    ] = None,
    option: Annotated[
        list[str] | None,
        typer.Option(metavar="AMENDMENT", help="Another option to show beside it. Repeatable."),
    ] = None,
    csv: Annotated[Path | None, typer.Option("--csv", metavar="FILE", help="Write every row.")] = None,
    json: Annotated[
        Path | None, typer.Option("--json", metavar="FILE", help="Write the whole report.")
    ] = None,
    html: Annotated[
        Path | None, typer.Option("--html", metavar="FILE", help="Write a page with charts.")
    ] = None,
    chain: Chain = False,
    clock: BareTimes = None,
    encoding: CodePage = None,
    amend: Amend = None,
    reading: Reading = None,
    ignore_dates: IgnoreDates = False,
    jobs: Jobs = 1,
    scheduler: Scheduler = None,
    rules: Rules = None,
) -> None:
    """Report what an amendment changes, and who gains or pays. --amend and --reading set the baseline.

    Example: settlespec impact arl-1a,arl-1b gb-bm.volumes market/ --html impact.html
    """
    from rich.console import Console

    from ..impact import exports, options, page, study, terminal

    baseline, workers = engine_for(rules, amend, reading), Workers(jobs, scheduler)
    compared = options.read_options([amendment, *(option or ())], baseline, calculation)
    manner = Manner(dated=not ignore_dates, chained=chain)
    manner.check(calculation, baseline.calculation(calculation), workers)
    versions = options.versions(baseline, compared, calculation)
    batch = Batch(calculation, versions, files or [], clock, code_page=encoding)
    read = [*batch.paths, *(path for each in compared for path in overlay_paths(each.engine))]
    refuse_overwriting([csv, json, html], read)

    # No report is replaced unless all of them are ready.
    with warning_on_failure(batch.notes), ExitStack() as stack:
        to_csv, to_json, to_html = (
            stack.enter_context(whole_or_nothing(p)) if p else None for p in (csv, json, html)
        )
        writer = exports.RowWriter(to_csv, stack.enter_context(spool()) if json else None)
        found = study.study(baseline, compared, calculation, batch, workers, manner, writer)
        if to_json:
            writer.write_json(found, to_json)
        if to_html:
            to_html.write(page.html_page(found))
    terminal.print_study(found, Console(highlight=False))
    for warning in found.warnings:
        tell(f"warning: {warning}")
    for path in filter(None, (csv, json, html)):
        tell(f"Wrote {path}")


COMMANDS = (impact,)
