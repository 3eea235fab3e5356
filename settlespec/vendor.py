"""Sets up a check from what a vendor gives, on the command line or to pytest."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from settlespec_conformance.engine import Engine
from settlespec_conformance.protocol import ProtocolError
from settlespec_conformance.settings import Settings, load_settings
from settlespec_conformance.transports.base import Transport
from settlespec_conformance.transports.process import ProcessTransport, python_transport

from .errors import UsageError


def with_settings(engine: Engine, path: Path | None, chosen: Sequence[str]) -> tuple[Engine, Settings]:
    """The engine under the file's readings too. `chosen` are those given as `ID=CHOICE`."""
    if path is None:
        return engine, Settings()
    settings = load_settings(path, engine)
    for name, _, choice in (text.replace(" ", "").partition("=") for text in chosen):
        if settings.readings.get(name, choice) != choice:
            raise UsageError(f"{settings.at('readings', name)}: {name} is also given as {choice}")
    return engine.variant(engine.amendments, engine.readings | settings.readings), settings


def live_transport(
    command: str | None, url: str | None, callable_: str | None, timeout: float, headers: Sequence[str]
) -> Transport | None:
    """None only if none was named. An empty name, as from an unset variable, must not mean the reference."""
    if headers and url is None:
        raise UsageError("a header can only be sent to a URL")
    if url is not None:
        from settlespec_conformance.transports.http import HttpTransport

        try:
            return HttpTransport(url, timeout, headers)
        except ProtocolError as error:
            raise UsageError(str(error)) from None
    if callable_ is not None:
        return python_transport(callable_, timeout)
    return None if command is None else ProcessTransport(command, timeout)


def the_one_named(ways: dict[str, object]) -> str | None:
    named = [flag for flag, value in ways.items() if value is not None]
    if len(named) > 1:
        raise UsageError(f"{' and '.join(named)} each name an implementation; give only one")
    return named[0] if named else None
