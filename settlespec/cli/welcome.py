"""What `settlespec` says when it is given no command."""

from __future__ import annotations

from typing import Annotated

import typer


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"settlespec {version('settlespec')}")
        raise typer.Exit


def welcome(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Electricity settlement methodologies as executable rules.

    \b
    To begin:
      settlespec calculations --examples examples
      settlespec run gb-rr.schedule examples/gb-rr.schedule.json
      settlespec check --only gb-rr
    """
