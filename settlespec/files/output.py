"""Writes results so that a file is either whole or untouched."""

from __future__ import annotations

import csv
import io
import os
import re
import shutil
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import Any, TextIO, cast

from settlespec_reference.runtime import exact_json

from ..errors import UsageError

_SPREADSHEET_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")


def refuse_overwriting(outputs: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    sources = {path.resolve() for path in inputs}
    for path in filter(None, outputs):
        if path.resolve() in sources:
            raise UsageError(f"{path}: is also an input or another output, so it would be overwritten")
        sources.add(path.resolve())


@contextmanager
def whole_or_nothing(path: Path | None) -> Iterator[TextIO]:
    """What is written reaches the file, or standard output for None, only if the block ends well."""
    try:
        if path is None or (path.exists() and not path.is_file()):  # A device or a pipe must not be replaced.
            with spool() as held:
                yield held
                held.seek(0)
                with (
                    path.open("w", encoding="utf-8", newline="")
                    if path
                    else nullcontext(sys.stdout) as stream
                ):
                    shutil.copyfileobj(held, stream)
                    stream.flush()
            return
        with (
            _replacing(path) as temporary,
            temporary.open("w", encoding="utf-8", errors="backslashreplace", newline="") as stream,
        ):
            yield stream
    except BrokenPipeError:
        raise  # The reader has seen enough, as `head` does.
    except OSError as error:
        raise _not_written(path, error) from None


def write_bytes_atomically(path: Path, data: bytes) -> None:
    try:
        with _replacing(path) as temporary:
            temporary.write_bytes(data)
    except OSError as error:
        raise _not_written(path, error) from None


def _not_written(path: Path | None, error: OSError) -> UsageError:
    return UsageError(f"{path or 'standard output'}: cannot be written: {error.strerror}")


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    target = path.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    temporary = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        yield temporary
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def spool() -> TextIO:
    """Holds text in memory, and on disk once there is much of it."""
    return cast(
        TextIO, SpooledTemporaryFile(2**22, "w+", encoding="utf-8", errors="backslashreplace", newline="")
    )


def write_atomically(path: Path, text: str) -> None:
    with whole_or_nothing(path) as stream:
        stream.write(text)


def csv_rows(rows: Iterable[Iterable[Any]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows([map(_cell, row) for row in rows])
    return buffer.getvalue()


def csv_text(columns: Sequence[str], rows: Iterable[dict[str, Any]]) -> str:
    return csv_rows([columns, *([row[column] for column in columns] for row in rows)])


def _cell(value: Any) -> str | int | None:
    if isinstance(value, str):
        return f"'{value}" if _SPREADSHEET_FORMULA.match(value) else value
    return value if value is None or type(value) is int else exact_json.dumps(value)
