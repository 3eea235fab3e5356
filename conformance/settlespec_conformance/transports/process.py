"""An implementation that runs as a process and speaks JSON lines."""

from __future__ import annotations

import time

from settlespec_reference.runtime import exact_json

from ..protocol import Ask, Declined, Message, ProtocolError, Ready, Response, Result, Start, read_response
from .child import Child

DEFAULT_TIMEOUT = 30.0


class ProcessTransport:
    """After any breach of the protocol the process is ended, and started afresh for the next case."""

    def __init__(self, command: str, timeout: float = DEFAULT_TIMEOUT) -> None:
        self.command = command
        self.timeout = timeout
        self._child: Child | None = None

    def start(self) -> Ready:
        self._child = Child(self.command)
        # A slow start, as of a virtual machine, is not held to a short limit on cases.
        response = self._exchange(Start(), max(self.timeout, DEFAULT_TIMEOUT))
        if not isinstance(response, Ready):
            raise self._abandon(f"it answered `start` with `{response.type}`, not `ready`")
        return response

    def ask(self, request: Ask) -> Result | Declined:
        if self._child is None:
            self.start()
        response = self._exchange(request, self.timeout)
        if isinstance(response, Ready):
            raise self._abandon("it answered a case with `ready`")
        if response.seq != request.seq:
            raise self._abandon(f"it answered seq {request.seq} with seq {response.seq}")
        return response

    def close(self) -> None:
        if self._child:
            self._child.stop(politely=True)
        self._child = None

    def _exchange(self, request: Message, seconds: float) -> Response:
        assert self._child
        deadline = time.monotonic() + seconds
        self._child.send(exact_json.dumps(dict(request)))
        try:
            while time.monotonic() < deadline:
                line = self._child.receive(deadline - time.monotonic()).decode("utf-8-sig", "replace").strip()
                is_banner = isinstance(request, Start) and not line.startswith("{")
                if line and not is_banner:
                    return _parse(line)
            raise TimeoutError
        except TimeoutError:
            raise self._abandon(f"it gave no answer within {seconds:g} s; is its output flushed?") from None
        except ProtocolError as error:
            raise self._abandon(str(error)) from None

    def _abandon(self, why: str) -> ProtocolError:
        if self._child:
            self._child.stop(politely=False)
        self._child = None
        return ProtocolError(why)


def _parse(line: str) -> Response:
    try:
        return read_response(exact_json.loads(line))
    except ValueError as error:
        raise ProtocolError(f"it wrote a line that is not JSON ({error}): {line[:120]}") from None
