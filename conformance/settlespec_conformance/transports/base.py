"""What the suite needs from any way of reaching an implementation."""

from __future__ import annotations

from typing import Protocol

from ..protocol import Ask, Declined, Ready, Result


class Transport(Protocol):
    """`start` and `ask` raise ProtocolError. After a failed `ask` or a `close`, it may be asked again."""

    @property
    def takes_new_inputs(self) -> bool:
        """False where the answers were all given beforehand."""

    def start(self) -> Ready: ...

    def ask(self, request: Ask) -> Result | Declined: ...

    def close(self) -> None: ...
