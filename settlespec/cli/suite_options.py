"""The options that choose a suite, which `check` and `export` share."""

from __future__ import annotations

import secrets
from pathlib import Path
from typing import Annotated

import typer

from ..errors import UsageError

Only = Annotated[
    list[str] | None,
    typer.Option("--only", metavar="PREFIX", help="One methodology or calculation. Repeatable."),
]
Random = Annotated[
    int, typer.Option("--random", metavar="N", min=0, help="Add N fresh cases for each calculation.")
]
Seed = Annotated[
    int | None, typer.Option("--seed", metavar="S", help="Draw the random cases of an earlier run.")
]
SettingsFile = Annotated[
    Path | None,
    typer.Option(
        "--settings", metavar="FILE", help="Your claimed calculations, readings and known failures."
    ),
]


def seed_or_fresh(seed: int | None) -> int:
    return secrets.randbelow(10**9) if seed is None else seed


def prefixes(only: list[str] | None) -> list[str]:
    if not all(each.strip() for each in only or ()):
        raise UsageError("--only needs a methodology or calculation, but is empty")
    return only or []
