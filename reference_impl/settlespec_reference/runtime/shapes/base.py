"""What every shape does."""

from __future__ import annotations

from typing import Any, Protocol

from ..errors import InputError


class Shape(Protocol):
    def read(self, raw: Any) -> Any:
        """The exact value. Raises InputError, whose field is relative to this value."""

    def write(self, value: Any) -> Any:
        """Plain data: dicts, lists, text, booleans, ints and Decimals."""


def wrong_kind(wanted: str, raw: object) -> InputError:
    kinds = {dict: "an object", list: "a list", bool: str(raw).lower(), type(None): "null"}
    found = next((name for kind, name in kinds.items() if isinstance(raw, kind)), repr(str(raw)[:40]))
    return InputError("", f"expected {wanted}, not {found}")
