"""The `settlespec` command. It exits 0 when done or conforming, 1 when not conforming, 2 on bad input."""

from __future__ import annotations

import atexit
import gc
import inspect
import io
import sys
from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from settlespec_lang.faults import RuleError
from settlespec_lang.library import UnknownNameError
from settlespec_reference.runtime.errors import InputError, UndefinedError

from ..errors import UsageError
from .interrupts import repeating_lost_interrupts
from .messages import tell, telling_of_assumed_encodings
from .plain_run import plain_run

if TYPE_CHECKING:
    import typer

_MODULES = ("listing", "checking", "running", "comparing", "authoring", "documenting")
# These commands start sooner for not loading the others.
_MODULE_OF = {
    "check": "checking",
    "run": "running",
    "explain": "running",
    "impact": "comparing",
    "calculations": "listing",
}
# Runs make millions of small objects and few cycles, so frequent collection only costs time.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def _help_of(function: Callable[..., None]) -> str:
    """The mark before each example keeps it on one line, so that it can be copied."""
    return inspect.cleandoc(function.__doc__ or "").replace("\nExample:", "\n\b\nExample:")


def _first_sentence(text: str) -> str:
    """Typer would cut it short."""
    return text.partition("\n")[0].partition(". ")[0].rstrip(".") + "."


def application(command: str = "") -> typer.Typer:
    """It has at least the command named. With none, it has them all, with their help as plain text."""
    import typer

    from .welcome import welcome

    app = typer.Typer(
        no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback()(welcome)
    for module in [_MODULE_OF[command]] if command in _MODULE_OF else _MODULES:
        for function in import_module(f"{__package__}.{module}").COMMANDS:
            text = _help_of(function)
            app.command(help=text if command else None, short_help=_first_sentence(text))(function)
    return app


def main(arguments: list[str] | None = None) -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # A last search for cycles would add a tenth to a short command.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # On Windows a redirected stream is not UTF-8 by default.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = sys.argv[1:] if arguments is None else arguments
    try:
        with repeating_lost_interrupts(), telling_of_assumed_encodings():
            if plain := plain_run(words):
                sys.exit(plain.run())
            application(next(iter(words), ""))(arguments, prog_name="settlespec")
    except RuleError as error:
        tell(str(error))
        sys.exit(2)
    except (UsageError, UnknownNameError, InputError, UndefinedError) as error:
        tell(f"error: {error}")
        sys.exit(2)
    except MemoryError:
        tell("error: there is not enough memory for these inputs; split them into smaller files")
        sys.exit(2)
