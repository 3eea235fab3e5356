"""An implementation that runs as a process and speaks JSON lines."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from settlespec_reference.runtime import exact_json

from ..protocol import (
    DEFAULT_TIMEOUT,
    Ask,
    Declined,
    Message,
    ProtocolError,
    Ready,
    Result,
    Start,
    as_answer,
    as_ready,
    parse_response,
)
from .child import Child


class ProcessTransport:
    """After any breach of the protocol the process is ended, and started afresh for the next case."""

    takes_new_inputs = True

    def __init__(self, command: str | list[str], timeout: float = DEFAULT_TIMEOUT) -> None:
        self.command = command
        self.timeout = timeout
        self._child: Child | None = None

    def start(self) -> Ready:
        self._child = Child(self.command)
        with self._ending_it_on_failure():
            # A slow start, as of a virtual machine, is not held to a short limit on cases.
            lines = self._lines_after(Start(), max(self.timeout, DEFAULT_TIMEOUT))
            return as_ready(parse_response(next(line for line in lines if not _is_banner(line))))

    def ask(self, request: Ask) -> Result | Declined:
        if self._child is None:
            self.start()
        with self._ending_it_on_failure():
            return as_answer(parse_response(next(self._lines_after(request, self.timeout))), request)

    def close(self) -> None:
        self._stop(politely=True)

    def _lines_after(self, request: Message, seconds: float) -> Iterator[str]:
        assert self._child
        deadline = time.monotonic() + seconds
        self._child.send(exact_json.dumps(vars(request)))
        while (left := deadline - time.monotonic()) > 0:
            try:
                line = self._child.receive(left).decode("utf-8", "replace").lstrip("\ufeff").strip()
            except TimeoutError:
                break
            if line:
                yield line
        raise ProtocolError(f"it gave no answer within {seconds:g} s; is its output flushed?")

    @contextmanager
    def _ending_it_on_failure(self) -> Iterator[None]:
        try:
            yield
        except (ProtocolError, KeyboardInterrupt):
            self._stop(politely=False)
            raise

    def _stop(self, politely: bool) -> None:
        child, self._child = self._child, None
        if child:
            child.stop(politely)


def python_transport(target: str, timeout: float = DEFAULT_TIMEOUT) -> ProcessTransport:
    """A callable runs in a process of its own, where it can be stopped if it hangs."""
    return ProcessTransport([sys.executable, "-m", f"{__package__}.python_host", target], timeout)


def _is_banner(line: str) -> bool:
    """A log line may be JSON too."""
    return not line.startswith("{") or not ('"ready"' in line or '"calculations"' in line or '"seq"' in line)
