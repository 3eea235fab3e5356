"""Makes sure that Ctrl-C is heard."""

from __future__ import annotations

import _thread
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_SECONDS_TO_LEAVE_THE_CALLBACK = 0.05


@contextmanager
def repeating_lost_interrupts() -> Iterator[None]:
    """Python drops an error raised in a finaliser or a callback of the collector, and Hypothesis has one."""
    usual = sys.unraisablehook

    def hook(lost: sys.UnraisableHookArgs) -> None:
        if issubclass(lost.exc_type, KeyboardInterrupt):
            threading.Timer(_SECONDS_TO_LEAVE_THE_CALLBACK, _thread.interrupt_main).start()
        else:
            usual(lost)

    sys.unraisablehook = hook
    try:
        yield
    finally:
        sys.unraisablehook = usual
