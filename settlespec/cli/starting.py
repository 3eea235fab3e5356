"""The `starter` command."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from settlespec_conformance.starters import starter_source

from ..errors import UsageError
from ..files.output import write_atomically
from .messages import tell
from .options import Amend, Rules, engine_for
from .suite_options import Only, prefixes


class Language(StrEnum):
    PYTHON = "python"
    JAVASCRIPT = "javascript"


def starter(
    language: Annotated[Language, typer.Argument(metavar="python|javascript", case_sensitive=False)],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A new file; by default adapter.py or adapter.mjs.")
    ] = None,
    only: Only = None,
    amend: Amend = None,
    rules: Rules = None,
) -> None:
    """Write an adapter that speaks the protocol, with a function to fill in for each calculation.

    Example: settlespec starter python --only gb-bm.volumes
    """
    program, default = ("python", "adapter.py") if language is Language.PYTHON else ("node", "adapter.mjs")
    path = out or Path(default)
    if path.is_file():
        raise UsageError(f"{path}: exists already; name a new file with --out")
    write_atomically(path, starter_source(engine_for(rules, amend, None), language.value, prefixes(only)))
    tell(f"Wrote {path}. Fill in its functions, and run: settlespec check --adapter '{program} {path}'")
