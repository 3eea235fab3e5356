"""JSON with exact numbers, laid out for a person to read."""

from __future__ import annotations

from typing import Any

from settlespec_reference.runtime import exact_json

_INDENT = "  "


def readable_json(value: Any, margin: str = "") -> str:
    """A line for each field and each row."""
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    if not any(isinstance(each, dict | list) for each in items) and (margin or not items):
        return exact_json.dumps(value)
    inner = margin + _INDENT
    keys = [f"{exact_json.dumps(key)}: " if isinstance(value, dict) else "" for key in value]
    lines = [inner + key + readable_json(item, inner) for key, item in zip(keys, items, strict=True)]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n" + ",\n".join(lines) + f"\n{margin}{closing}"
