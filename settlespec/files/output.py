"""Writes results so that a file is either whole or untouched."""

from __future__ import annotations

import csv
import io
import os
import re
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from settlespec_reference.runtime import exact_json

from ..errors import UsageError

_SPREADSHEET_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")


def refuse_overwriting(outputs: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    sources = {path.resolve() for path in inputs}
    for path in filter(None, outputs):
        if path.resolve() in sources:
            raise UsageError(f"{path}: is also an input or another output, so it would be overwritten")
        sources.add(path.resolve())


def write_atomically(path: Path, text: str) -> None:
    try:
        if path.exists() and not path.is_file():  # A device or a pipe must not be replaced.
            path.write_bytes(text.encode())
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        temporary = target.with_name(f".{target.name}.{os.getpid()}.tmp")
        try:
            temporary.write_bytes(text.encode())
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(f"{path}: cannot be written: {error.strerror}") from None


def csv_text(columns: Sequence[str], rows: Iterable[dict[str, Any]]) -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([_cell(row[column]) for column in columns] for row in rows)
    return buffer.getvalue()


def _cell(value: Any) -> str:
    if not isinstance(value, str):
        return "" if value is None else exact_json.dumps(value)
    return f"'{value}" if _SPREADSHEET_FORMULA.match(value) else value
