"""Progress, warnings and errors, which go to standard error."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from settlespec_conformance.display import printable
from settlespec_lang.source.encoding import AssumedEncodingWarning

from ..errors import UsageError
from ..files.source import ENCODING_NOTE
from ..notes import Notes


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


@contextmanager
def warning_of(notes: Notes) -> Iterator[None]:
    with warning_on_failure(notes):
        yield
    _warn(notes.lines())


@contextmanager
def warning_on_failure(notes: Notes) -> Iterator[None]:
    """Of an assumed encoding alone, since it may be the cause."""
    try:
        yield
    except UsageError:
        _warn([line for line in notes.lines() if line.startswith(ENCODING_NOTE)])
        raise


def _warn(lines: list[str]) -> None:
    for line in lines:
        tell(f"warning: {line}")


@contextmanager
def telling_of_assumed_encodings() -> Iterator[None]:
    """The readers of rule files and answer sheets warn as a library does. Each such warning is told once."""
    told: set[str] = set()
    usual = warnings.showwarning

    def show(message: Warning | str, *details: Any, **more: Any) -> None:
        if not isinstance(message, AssumedEncodingWarning):
            usual(message, *details, **more)
        elif str(message) not in told:
            told.add(str(message))
            _warn([str(message)])

    with warnings.catch_warnings():
        warnings.simplefilter("always", AssumedEncodingWarning)
        warnings.showwarning = show
        yield
