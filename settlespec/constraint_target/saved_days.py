"""Keeps each finished day on disk, so that a run which stops can resume.

A day's file has two lines of JSON: a header, and the result. The header holds a digest of everything that
the result depends on, so a day is reused only if solving it again would be the same work.
"""

from __future__ import annotations

import hashlib
from importlib.metadata import version
from pathlib import Path
from typing import Any

from settlespec_conformance.compiled import Compiled
from settlespec_reference.runtime import exact_json

from ..errors import UsageError
from ..files.output import write_atomically
from ..notes import Notes

FORMAT = 1


def _digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode("utf-8", "backslashreplace")).hexdigest()


class SavedDays:
    def __init__(self, folder: Path, compiled: Compiled, notes: Notes) -> None:
        from settlespec_lang.codegen.package import generate_package  # Slow to import; few runs need it.

        self.folder, self.notes = folder, notes
        self._rules = _digest(version("settlespec"), *generate_package(compiled.book).values())

    def fingerprint(self, inputs: dict[str, Any]) -> str:
        """A record's repr spells out every field, and every number exactly."""
        return _digest(self._rules, *(f"{name}={value!r}" for name, value in sorted(inputs.items())))

    def path(self, date: str) -> Path:
        return self.folder / f"{date}.jsonl"

    def load(self, date: str, fingerprint: str) -> Any:
        """The plain result, or None if the day must be solved."""
        path = self.path(date)
        try:
            first, _, result = path.read_text("utf-8", "replace").partition("\n")
        except (FileNotFoundError, NotADirectoryError):
            return None
        except OSError as error:
            raise UsageError(f"{path}: cannot be read: {error.strerror}") from None
        header = _header(first)
        if header.get("format", FORMAT) != FORMAT:
            raise UsageError(
                f"{path}: is in format {header['format']}, and this version reads format {FORMAT}; "
                "choose another folder, or remove the file"
            )
        if header.get("digest") != _digest(result.rstrip()):
            self.notes.add("saved days that were damaged, and were solved again", date)
        elif header.get("fingerprint") != fingerprint:
            self.notes.add("saved days whose inputs or rules had changed, and were solved again", date)
        else:
            return exact_json.loads(result)
        return None

    def save(self, date: str, fingerprint: str, plain: Any) -> None:
        result = exact_json.dumps(plain)
        header = {"format": FORMAT, "fingerprint": fingerprint, "digest": _digest(result)}
        write_atomically(self.path(date), f"{exact_json.dumps(header)}\n{result}\n")


def _header(line: str) -> dict[str, Any]:
    try:
        header = exact_json.loads(line)
    except ValueError:
        return {}
    return header if isinstance(header, dict) else {}
