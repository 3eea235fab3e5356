"""Tells whether files are as they were, by their names and content."""

from __future__ import annotations

import hashlib
import os
import stat
from collections.abc import Iterable
from pathlib import Path

from .yaml_text import MAX_YAML_BYTES


def files_under(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """Those behind links too."""
    found, seen = [], set()
    for parent, folders, names in os.walk(folder, followlinks=True):
        found += [Path(parent, name) for name in (*names, *folders) if name.lower().endswith(suffixes)]
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()  # A link may lead in a circle.
        seen.add(real)
    return sorted(found)


def fingerprint(paths: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        digest.update(ascii((str(path), _content(path))).encode())
    return digest.hexdigest()


def _content(path: Path) -> str | None:
    """Whoever loads a file that cannot be read reports why."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode) or status.st_size > MAX_YAML_BYTES:  # Reading might never end.
            return f"{status.st_size} {status.st_mtime_ns}"
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
