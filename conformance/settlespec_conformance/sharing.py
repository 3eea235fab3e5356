"""Shares a long check of the bundled reference with a second processor."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
from collections.abc import Generator, Sequence
from dataclasses import fields
from typing import NoReturn

from .case import Case
from .examiner import Examiner
from .outcome import CaseResult

_FEWEST_WORTH_SHARING = 1000
_SENT = [each.name for each in fields(CaseResult) if each.name != "case"]  # A case cites whole registers.


def is_worth_sharing(cases: Sequence[Case]) -> bool:
    """Forking is safe only on Linux, and with no other thread."""
    if sys.platform != "linux":
        return False
    has_room = threading.active_count() == 1 and len(os.sched_getaffinity(0)) > 1
    return has_room and len(cases) >= _FEWEST_WORTH_SHARING


def shared_results(examiner: Examiner, cases: Sequence[Case]) -> Generator[CaseResult, None, None]:
    """In order. A forked copy takes every other case, and whatever it fails to give is examined here."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        os.close(reading)
        _send_results(examiner, cases[1::2], writing)
    os.close(writing)
    try:
        with open(reading, "rb") as received:
            for n, case in enumerate(cases):
                try:
                    result = CaseResult(case, **pickle.load(received)) if n % 2 else None
                except (EOFError, pickle.UnpicklingError):
                    result = None
                yield result or examiner.examine(case)
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)


def _send_results(examiner: Examiner, cases: Sequence[Case], pipe: int) -> NoReturn:
    try:
        with open(pipe, "wb") as sent:
            for case in cases:
                result = examiner.examine(case)
                pickle.dump({name: getattr(result, name) for name in _SENT}, sent)
                sent.flush()
    finally:
        os._exit(0)  # An error is met again by the parent, which reports it.
