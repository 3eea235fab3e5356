"""The commands for vendors: `check` and `adapter`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console

from settlespec_conformance.check import run_check
from settlespec_conformance.protocol import ProtocolError
from settlespec_conformance.reports.html import html_report
from settlespec_conformance.reports.json_report import json_report
from settlespec_conformance.reports.terminal import print_report
from settlespec_conformance.transports.base import Transport
from settlespec_conformance.transports.process import DEFAULT_TIMEOUT, ProcessTransport
from settlespec_conformance.transports.reference import ReferenceTransport, serve

from ..errors import UsageError
from ..files.output import refuse_overwriting, write_atomically
from .options import Amend, Reading, Rules, engine_for, tell


def check(
    command: Annotated[
        str | None, typer.Option("--adapter", metavar="COMMAND", help="The command that starts your program.")
    ] = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="PREFIX", help="Check one methodology or calculation. Repeatable."),
    ] = None,
    json: Annotated[
        Path | None, typer.Option("--json", metavar="FILE", help="Write the report as JSON.")
    ] = None,
    html: Annotated[
        Path | None, typer.Option("--html", metavar="FILE", help="Write the report as a web page.")
    ] = None,
    show: Annotated[int, typer.Option(metavar="N", min=0, help="How many failures to print in full.")] = 3,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", min=0.01, max=86400, help="Time allowed for each case.")
    ] = DEFAULT_TIMEOUT,
    amend: Amend = None,
    reading: Reading = None,
    rules: Rules = None,
) -> None:
    """Check an implementation against the rules: your own, or else the bundled reference.

    Example: settlespec check --adapter 'node vendor.mjs' --html report.html
    """
    refuse_overwriting([json, html], map(Path, amend or ()))
    engine = engine_for(rules, amend, reading)
    # An empty command, as from an unset variable, must not fall back to checking the reference.
    transport: Transport = (
        ReferenceTransport(engine, verify=True) if command is None else ProcessTransport(command, timeout)
    )
    try:
        outcome = run_check(engine, transport, only or ())
    except ProtocolError as error:
        raise UsageError(f"--adapter {command!r} did not start: {error}") from None
    print_report(outcome, Console(highlight=False), show)
    for path, render in ((json, json_report), (html, html_report)):
        if path:
            write_atomically(path, render(outcome))
            tell(f"Wrote {path}")
    raise typer.Exit(0 if outcome.conforms else 1)


def adapter(amend: Amend = None, reading: Reading = None, rules: Rules = None) -> None:
    """Serve the reference over the adapter protocol, on standard input and output.

    Example: settlespec check --adapter 'settlespec adapter'
    """
    try:
        serve(engine_for(rules, amend, reading), sys.stdin.buffer, sys.stdout)
    except ProtocolError as error:
        raise UsageError(str(error)) from None


COMMANDS = (check, adapter)
