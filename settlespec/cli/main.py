"""The `settlespec` command. It exits 0 when done or conforming, 1 when not conforming, 2 on bad input."""

from __future__ import annotations

import io
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from settlespec_lang.faults import RuleError
from settlespec_lang.library import UnknownNameError
from settlespec_reference.runtime.errors import InputError, UndefinedError

from ..errors import UsageError
from . import authoring, checking, running
from .options import tell

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)

for command in (*checking.COMMANDS, *running.COMMANDS, *authoring.COMMANDS):
    app.command()(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"settlespec {version('settlespec')}")
        raise typer.Exit


@app.callback()
def _settlespec(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Electricity settlement methodologies as executable rules."""


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # On Windows a redirected stream is not UTF-8 by default.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        app(arguments, prog_name="settlespec")
    except RuleError as error:
        tell(str(error))
        sys.exit(2)
    except (UsageError, UnknownNameError, InputError, UndefinedError) as error:
        tell(f"error: {error}")
        sys.exit(2)
