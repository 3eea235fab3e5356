"""Tells standard error how far a long run has come. A short one says nothing."""

from __future__ import annotations

import sys
import time

_SECONDS_BETWEEN_LOG_LINES = 10
_SECONDS_BETWEEN_UPDATES = 1


class Progress:
    def __init__(self) -> None:
        self._terminal = sys.stderr.isatty()
        self._last = time.monotonic()
        self._width = 0

    def show(self, text: str) -> None:
        wait = _SECONDS_BETWEEN_UPDATES if self._terminal else _SECONDS_BETWEEN_LOG_LINES
        if (now := time.monotonic()) - self._last >= wait:
            self._last = now
            sys.stderr.write(f"\r{text.ljust(self._width)}" if self._terminal else f"{text}\n")
            sys.stderr.flush()
            self._width = len(text)

    def close(self) -> None:
        if self._terminal and self._width:
            sys.stderr.write(f"\r{' ' * self._width}\r")
