"""The command that builds the documentation site: `docs`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from settlespec_conformance.display import printable

from .messages import tell
from .options import Amend, Reading, Rules, engine_for


def docs(
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="A new or empty folder, or that of an earlier build.")
    ],
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="METHODOLOGY", help="Leave out the other methodologies. Repeatable."),
    ] = None,
    amend: Amend = None,
    reading: Reading = None,
    rules: Rules = None,
) -> None:
    """Build the documentation site from the rules. It needs no server and no network.

    Example: settlespec docs --out site --only gb-bm --amend arl-1a
    """
    from ..site.build import build_site

    engine = engine_for(rules, amend, reading)
    tell("Building the site...")
    for warning in build_site(engine, out, only or ()):
        tell(f"warning: {warning}")
    typer.echo(printable(f"Open {out / 'index.html'}"))


COMMANDS = (docs,)
