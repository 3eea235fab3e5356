"""A child process that is spoken to in lines, and that cannot hang, flood or outlive its parent."""

from __future__ import annotations

import contextlib
import os
import queue
import signal
import subprocess
import sys
import threading
from typing import IO

from ..protocol import MAX_MESSAGE_BYTES, ProtocolError

_LOG_BYTES = 2000
_GRACE_SECONDS = 2


class Child:
    """One thread serves each pipe, because Windows cannot wait on a pipe with a time limit."""

    def __init__(self, command: str | list[str]) -> None:
        """A command that is text goes through the shell."""
        pipe, shell = subprocess.PIPE, isinstance(command, str)
        self._process = subprocess.Popen(
            command, shell=shell, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
        )
        self._outgoing: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._incoming: queue.Queue[bytes] = queue.Queue(maxsize=2)
        self._stopped = False
        self._log = b""
        jobs = (
            (self._write, self._process.stdin),
            (self._read, self._process.stdout),
            (self._keep_log, self._process.stderr),
        )
        self._threads = [threading.Thread(target=job, args=[stream], daemon=True) for job, stream in jobs]
        for thread in self._threads:
            thread.start()

    def send(self, line: str) -> None:
        self._outgoing.put(line.encode() + b"\n")

    def receive(self, seconds: float) -> bytes:
        """The next line. Raises TimeoutError, or ProtocolError if there can be no more."""
        try:
            line = self._incoming.get(timeout=max(seconds, 0))
        except queue.Empty:
            raise TimeoutError from None
        if len(line) > MAX_MESSAGE_BYTES:
            raise ProtocolError(f"it wrote a line longer than {MAX_MESSAGE_BYTES // 2**20} MB")
        if not line:
            self.stop(politely=True)
            log = self._log.decode(errors="replace").strip()
            ending = f"; its log ends:\n{log}" if log else ""
            raise ProtocolError(f"it stopped, with exit status {self._process.returncode}{ending}")
        return line

    def stop(self, politely: bool) -> None:
        """Ends it and all that it started. If `politely`, it is first given time to end by itself."""
        if self._stopped:
            return
        self._stopped = True
        self._outgoing.put(b"")
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(_GRACE_SECONDS if politely else 0)
        finally:
            self._kill()
        for thread in self._threads:
            with contextlib.suppress(queue.Empty):
                self._incoming.get_nowait()  # Frees a reader that waits for room.
            thread.join(_GRACE_SECONDS)

    def _kill(self) -> None:
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self._process.pid)], capture_output=True)
        else:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()

    def _write(self, stream: IO[bytes]) -> None:
        with contextlib.suppress(OSError), stream:
            while data := self._outgoing.get():
                stream.write(data)
                stream.flush()

    def _read(self, stream: IO[bytes]) -> None:
        with stream:
            while not self._stopped:
                line = stream.readline(MAX_MESSAGE_BYTES + 1)
                self._incoming.put(line)
                if not line:
                    return

    def _keep_log(self, stream: IO[bytes]) -> None:
        with stream:
            while chunk := os.read(stream.fileno(), 65536):
                self._log = (self._log + chunk)[-_LOG_BYTES:]
