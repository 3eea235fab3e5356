"""The options that several commands share."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from settlespec_conformance.engine import Engine
from settlespec_lang.library import Library

from ..errors import UsageError
from ..files.cells import Clock
from .messages import tell

Calculation = Annotated[
    str, typer.Argument(metavar="CALCULATION", help="A calculation or a single rule, such as gb-rr.schedule.")
]
Amend = Annotated[
    list[str] | None,
    typer.Option(
        "--amend", metavar="NAME_OR_PATH", help="Apply a bundled amendment or your own file. Repeatable."
    ),
]
Reading = Annotated[
    list[str] | None,
    typer.Option(
        "--reading", metavar="ID=CHOICE", help="Take another reading, such as RR-2=other. Repeatable."
    ),
]
Rules = Annotated[
    Path | None, typer.Option("--rules", metavar="DIR", help="Use this folder of rules, not the bundled one.")
]
Jobs = Annotated[
    int, typer.Option("--jobs", metavar="N", min=1, max=256, help="Share the work among N local processes.")
]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Share the work on this Dask scheduler.")
]
Chain = Annotated[bool, typer.Option("--chain", help="Start each input from where the one before it ended.")]
BareTimes = Annotated[
    Clock | None,
    typer.Option(
        "--clock",
        metavar="utc|uk",
        case_sensitive=False,
        help="Read a time that has no offset as UTC, the default, or on the UK and Irish clock.",
    ),
]
CodePage = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="The code page of any input that is not Unicode, such as cp1250. The default is Windows-1252.",
    ),
]
IgnoreDates = Annotated[
    bool,
    typer.Option("--ignore-dates", help="Apply each amendment to inputs from before its effective date too."),
]


def engine_for(rules: Path | None, amend: list[str] | None, reading: list[str] | None) -> Engine:
    library = Library(rules)
    readings: dict[str, str] = {}
    for text in reading or ():
        name, equals, choice = (part.strip() for part in text.partition("="))
        if not equals:
            raise UsageError(f"--reading {text}: expected ID=CHOICE, such as RR-2=other")
        if readings.setdefault(name, choice) != choice:
            raise UsageError(f"--reading {name}: given as both {readings[name]} and {choice}")
    engine = Engine(library, [library.amendment(name) for name in amend or ()], readings)
    for overlay in engine.overlays:  # A faulty overlay is reported even if nothing asked for needs it.
        engine.compiled(overlay.methodology)
    for overlay in engine.idle:
        tell(f"warning: {overlay.id} changes nothing without an amendment that adds {overlay.only_with}")
    return engine
