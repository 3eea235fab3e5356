"""The commands for vendors: `check` and `adapter`."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.progress import Progress

from settlespec_conformance.check import run_check
from settlespec_conformance.protocol import DEFAULT_TIMEOUT, ProtocolError
from settlespec_conformance.reports.assembly import assemble
from settlespec_conformance.reports.html import html_report
from settlespec_conformance.reports.json_report import Report, json_report
from settlespec_conformance.reports.junit import junit_report
from settlespec_conformance.reports.summary import fails_only_as_known
from settlespec_conformance.reports.terminal import print_report
from settlespec_conformance.selection import Scope
from settlespec_conformance.transports.reference import ReferenceTransport, serve
from settlespec_reference.runtime import exact_json

from ..errors import UsageError
from ..files.output import refuse_overwriting, write_atomically
from ..vendor import live_transport, the_one_named, with_settings
from . import batches, measuring, starting, verifying
from .messages import tell
from .options import Amend, Reading, Rules, engine_for
from .suite_options import Only, Random, Seed, SettingsFile, prefixes, seed_or_fresh

INTERRUPTED = 130


def _file(flag: str, form: str) -> object:
    return typer.Option(flag, metavar="FILE", dir_okay=False, help=f"Write the report as {form}.")


def check(
    command: Annotated[
        str | None, typer.Option("--adapter", metavar="COMMAND", help="The command that starts your program.")
    ] = None,
    url: Annotated[str | None, typer.Option("--url", metavar="URL", help="Your HTTP endpoint.")] = None,
    callable_: Annotated[
        str | None, typer.Option("--python", metavar="MODULE:NAME", help="Your Python callable.")
    ] = None,
    answers: Annotated[
        Path | None,
        typer.Option(metavar="PATH", exists=True, help="Your filled answer sheets, from `export`."),
    ] = None,
    header: Annotated[
        list[str] | None, typer.Option(metavar="'NAME: VALUE'", help="Send this to the URL. Repeatable.")
    ] = None,
    only: Only = None,
    random: Random = 0,
    seed: Seed = None,
    settings_file: SettingsFile = None,
    allow_known_failures: Annotated[
        bool, typer.Option("--allow-known-failures", help="Exit 0 if exactly the known failures fail.")
    ] = False,
    require_rejections: Annotated[
        bool, typer.Option("--require-rejections", help="Count every invalid input that is answered.")
    ] = False,
    json: Annotated[Path | None, _file("--json", "JSON")] = None,
    junit: Annotated[Path | None, _file("--junit", "JUnit XML")] = None,
    html: Annotated[Path | None, _file("--html", "a web page")] = None,
    failures: Annotated[
        Path, typer.Option(metavar="DIR", file_okay=False, help="Where to save shrunk random failures.")
    ] = Path("settlespec-failures"),
    show: Annotated[int, typer.Option(metavar="N", min=0, help="How many failures to print in full.")] = 3,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", min=0.01, max=86400, help="Time allowed for each case.")
    ] = DEFAULT_TIMEOUT,
    amend: Amend = None,
    reading: Reading = None,
    rules: Rules = None,
) -> None:
    """Check an implementation against the rules: your own, or else the bundled reference.

    Example: settlespec check --adapter 'node vendor.mjs' --random 100 --html report.html
    """
    flag = the_one_named({"--adapter": command, "--url": url, "--python": callable_, "--answers": answers})
    sheets = [answers, *answers.glob("manifest.json"), *answers.glob("answers/*")] if answers else []
    refuse_overwriting(
        [json, junit, html], [*map(Path, amend or ()), *filter(None, [settings_file]), *sheets]
    )
    engine, settings = with_settings(engine_for(rules, amend, reading), settings_file, reading or ())
    strict = require_rejections or flag is None  # The reference has no excuse.
    scope = Scope(
        prefixes(only), settings.calculations, random, seed_or_fresh(seed), require_rejections=strict
    )
    transport = live_transport(command, url, callable_, timeout, header or ())
    if answers:
        engine, scope, transport = batches.as_exported(answers, engine, scope)
    try:
        with _ended_as_by_ctrl_c(), _progress() as progress:
            transport = transport or ReferenceTransport(engine, verify=True, only=scope.only)
            outcome = run_check(engine, transport, scope, progress)
    except ProtocolError as error:
        named = f"{flag} {command or callable_ or ''!r}" if url is None else "the URL"
        raise UsageError(f"{named} did not start: {error}") from None

    report = assemble(engine, outcome, settings.known_failures)
    try:
        _write(report, {json: json_report, junit: junit_report, html: html_report}, failures)
    finally:
        print_report(report, Console(highlight=False), show)
    accepted = fails_only_as_known(report) if allow_known_failures else report.conforms
    raise typer.Exit(INTERRUPTED if report.interrupted else 0 if accepted else 1)


def _write(report: Report, forms: dict[Path | None, Callable[[Report], str]], failures: Path) -> None:
    """A file that cannot be written does not cost the others."""
    texts = {path: render(report) for path, render in forms.items() if path}
    for case in report.shrunk:
        saved = {"format": 1} | case.model_dump(include={"calculation", "inputs", "expected", "actual"})
        texts[failures / f"{case.id.replace('/', '.')}.json"] = exact_json.dumps(saved) + "\n"
    problems = []
    for path, text in texts.items():
        try:
            write_atomically(path, text)
        except UsageError as error:
            problems.append(str(error))
        else:
            tell(f"Wrote {path}" + "; `settlespec run` and `explain` take it" * (path not in forms))
    if problems:
        raise UsageError("\n".join(problems))


@contextmanager
def _ended_as_by_ctrl_c() -> Iterator[None]:
    """A cancelled build or a closed terminal must not leave the adapter running either."""
    names = ("SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    heeded = [number for number in numbers if signal.getsignal(number) != signal.SIG_IGN]
    previous = {number: signal.signal(number, signal.default_int_handler) for number in heeded}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty() or os.environ.get("TERM") == "dumb":
        yield lambda done, total: None
        return
    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Checking", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def adapter(amend: Amend = None, reading: Reading = None, rules: Rules = None) -> None:
    """Serve the reference over the adapter protocol, on standard input and output.

    Example: settlespec check --adapter 'settlespec adapter'
    """
    try:
        serve(engine_for(rules, amend, reading), sys.stdin.buffer, sys.stdout)
    except ProtocolError as error:
        raise UsageError(str(error)) from None


COMMANDS = (check, verifying.verify, batches.export, starting.starter, adapter, *measuring.COMMANDS)
