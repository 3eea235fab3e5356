"""Stops a mutant that would never finish."""

from __future__ import annotations

import gc
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn


class OverranError(Exception):
    pass


def _overrun(*_: object) -> NoReturn:
    raise OverranError


@contextmanager
def _without_collection() -> Iterator[None]:
    """Python swallows an error raised in a callback of the collector, and Hypothesis installs one."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def bounded(cpu_seconds: float) -> Iterator[None]:
    with _without_collection(), _timed(cpu_seconds):
        yield


@contextmanager
def _timed(cpu_seconds: float) -> Iterator[None]:
    """Counts processor time, so that a busy machine does not turn a survivor into a kill."""
    if sys.platform != "win32" and threading.current_thread() is threading.main_thread():
        handler = signal.signal(signal.SIGVTALRM, _overrun)
        signal.setitimer(signal.ITIMER_VIRTUAL, cpu_seconds)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            signal.signal(signal.SIGVTALRM, handler)
        return

    deadline, tracer = time.process_time() + cpu_seconds, sys.gettrace()

    def watch(*_: object) -> Any:
        return watch if time.process_time() < deadline else _overrun()

    sys.settrace(watch)
    try:
        yield
    finally:
        sys.settrace(tracer)
