"""Reads a methodology's list of mutants that no valid input can tell from the reference."""

from __future__ import annotations

import tomllib
from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from settlespec_lang.faults import Place, fault
from settlespec_lang.library import Library
from settlespec_lang.source.placed import Format, Placed, validate
from settlespec_lang.source.text import UnreadableError, read_text
from settlespec_lang.source.yaml_text import display_path

from ..digest import rule_folders

FILE = "equivalent_mutants.toml"  # Every YAML file in the folder is read as rules.


class _Entry(Placed):
    reason: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
    mutants: list[str]


class _File(Placed):
    format: Format
    equivalent: list[_Entry]


def read_equivalents(library: Library, methodology: str) -> dict[str, str]:
    """The reason for each, by the mutant's name. A shared text lists those of its own rules."""
    own, *shared = map(_read, rule_folders(library, methodology))
    rules = library.methodology(methodology).rules
    used = {
        n: why
        for each in shared
        for n, why in each.items()
        if f"{methodology}.{n.partition(':')[0]}" in rules
    }
    return used | own


def _read(folder: Path) -> dict[str, str]:
    path = folder / FILE
    if not path.exists():
        return {}
    place = Place(display_path(path))
    try:
        listed = validate(_File, tomllib.loads(read_text(path)), place)
    except (UnreadableError, tomllib.TOMLDecodeError) as error:
        raise fault(place, str(error)) from None
    return {name: entry.reason for entry in listed.equivalent for name in entry.mutants}
