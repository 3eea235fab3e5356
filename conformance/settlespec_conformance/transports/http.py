"""An implementation behind a URL. Each message is the body of a POST, and its answer the response."""

from __future__ import annotations

import re
import socket
import threading
from collections.abc import Sequence
from contextlib import suppress
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from urllib.parse import urlsplit

from settlespec_reference.runtime import exact_json

from ..protocol import (
    DEFAULT_TIMEOUT,
    MAX_MESSAGE_BYTES,
    Ask,
    Declined,
    Message,
    ProtocolError,
    Ready,
    Response,
    Result,
    Start,
    as_answer,
    as_ready,
    parse_response,
)

_HEADER = re.compile(r"([\w!#$%&'*+.^`|~-]+):[ \t]*([ -~]*)", re.ASCII)


class HttpTransport:
    """`http.client` knows nothing of proxies or redirects, so a request can go nowhere but to the URL."""

    takes_new_inputs = True

    def __init__(self, url: str, timeout: float = DEFAULT_TIMEOUT, headers: Sequence[str] = ()) -> None:
        self.timeout = timeout
        self._headers = {"Content-Type": "application/json", "Accept": "application/json"}
        for number, header in enumerate(headers, start=1):
            if not (match := _HEADER.fullmatch(header)):  # Its text is not shown, since it may be a secret.
                raise ProtocolError(f"header {number} is not of the form 'Name: value'")
            self._headers[match[1].title()] = match[2]
        try:
            parts = urlsplit(url)
            if parts.scheme not in ("http", "https") or not parts.hostname or not re.fullmatch("[!-~]+", url):
                raise ValueError("expected http://HOST/PATH or https://HOST/PATH, with no spaces")
            if parts.username is not None:
                raise ValueError("give credentials with --header, not in the URL")
            kind = HTTPSConnection if parts.scheme == "https" else HTTPConnection
            self._connection = kind(parts.hostname, parts.port or kind.default_port, timeout=timeout)
        except (ValueError, HTTPException) as error:
            raise ProtocolError(f"the URL cannot be used: {error}") from None
        self._path = (parts.path or "/") + f"?{parts.query}" * bool(parts.query)

    def start(self) -> Ready:
        return as_ready(self._exchange(Start()))

    def ask(self, request: Ask) -> Result | Declined:
        return as_answer(self._exchange(request), request)

    def close(self) -> None:
        self._connection.close()

    def _exchange(self, request: Message) -> Response:
        try:
            status, body = self._post(exact_json.dumps(vars(request)).encode())
        except TimeoutError:
            raise ProtocolError(f"it gave no answer within {self.timeout:g} s") from None
        except (OSError, HTTPException, UnicodeError) as error:
            raise ProtocolError(f"the request failed: {str(error)[:200] or type(error).__name__}") from None
        text = body.decode("utf-8-sig", "replace")
        if len(body) > MAX_MESSAGE_BYTES:
            raise ProtocolError(f"its response is longer than {MAX_MESSAGE_BYTES // 2**20} MB")
        if 300 <= status < 400:
            raise ProtocolError(f"it answered with a redirect (HTTP {status}), which is never followed")
        if 400 <= status < 500:  # Many frameworks give a rejection such a status.
            with suppress(ProtocolError):
                if isinstance(declined := parse_response(text), Declined):
                    return declined
        if not 200 <= status < 300:
            raise ProtocolError(f"it answered with HTTP {status}: {text[:200]}")
        return parse_response(text)

    def _post(self, body: bytes) -> tuple[int, bytes]:
        """A connection to each message: a kept one can go stale, and then a retry would hide a crash."""
        late = threading.Event()
        try:
            self._connection.connect()
            # A socket's own timeout starts again at every byte, so it would not stop a trickle.
            watchdog = threading.Timer(self.timeout, _cut_off, [self._connection.sock, late])
            watchdog.start()
            try:
                self._connection.request("POST", self._path, body, self._headers)
                with self._connection.getresponse() as response:
                    return response.status, response.read(MAX_MESSAGE_BYTES + 1)
            finally:
                watchdog.cancel()
        finally:
            self._connection.close()
            if late.is_set():
                raise TimeoutError


def _cut_off(connection: socket.socket, late: threading.Event) -> None:
    late.set()
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
