"""Fingerprints of rules and of inputs."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from settlespec_lang.library import Library
from settlespec_lang.source import SHARED_FOLDER
from settlespec_reference.runtime import exact_json


def digest_of(value: Any) -> str:
    return hashlib.sha256(exact_json.dumps(value).encode()).hexdigest()


def digest_of_files(folder: Path, paths: Iterable[Path]) -> str:
    """The same on every system, whatever its line endings."""
    named = sorted((path.relative_to(folder).as_posix(), path) for path in paths)
    return digest_of(
        [
            [name, hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()]
            for name, path in named
        ]
    )


def rule_folders(library: Library, methodology: str) -> list[Path]:
    """Its own, and those of the shared texts that it uses."""
    shared = library.methodology(methodology).header.uses
    return [library.folders[methodology], *(library.root / SHARED_FOLDER / name for name in shared)]


def rule_files(library: Library, methodology: str) -> list[Path]:
    folders = rule_folders(library, methodology)
    return [path for folder in folders for pattern in ("*.yaml", "*.yml") for path in folder.rglob(pattern)]


def case_key(calculation: str, inputs: Any) -> str:
    """Names an input without giving away what it tests. The letter stops a spreadsheet reading a number."""
    return "k" + digest_of([calculation, inputs])[:11]
