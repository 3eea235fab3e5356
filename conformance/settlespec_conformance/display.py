"""Plain values as short text that a person can read."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import Any

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.shapes import SEGMENT

_TIME = re.compile(r"(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::00|(:\d\d(?:\.\d+)?))Z")


def printable(text: str) -> str:
    """Other people's text, with no character left that a terminal would act on."""
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def is_profile(value: Any) -> bool:
    return (
        isinstance(value, list)
        and bool(value)
        and all(isinstance(item, dict) and item.keys() == SEGMENT.fields.keys() for item in value)
    )


def one_line(value: Any) -> str:
    """A profile is written as its points, with `|` at a jump or a gap."""
    if is_profile(value):
        return _points(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {one_line(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(one_line, value)) + "]"
    if isinstance(value, str):
        time = _TIME.fullmatch(value)
        return f"{time[1]} {time[2]}{time[3] or ''}" if time else value
    if isinstance(value, Decimal) and abs(value.adjusted()) < 20:
        return f"{value:.6f}".rstrip("0").rstrip(".")
    return exact_json.dumps(value)


def _points(segments: list[dict[str, Any]]) -> str:
    text, day, previous = "", "", None
    for segment in segments:
        start, end = (segment["time_from"], segment["level_from"]), (segment["time_to"], segment["level_to"])
        for joint, (time, level) in [(" | ", start), (" → ", end)][start == previous :]:
            written = one_line(time)
            text += f"{joint}{written.removeprefix(day)} {one_line(level)} MW"
            day = written.partition(" ")[0] + " "
        previous = end
    return text.removeprefix(" | ")


def field_lines(record: dict[str, Any]) -> list[tuple[str, str]]:
    """Each field with its text. A table takes a line for each row."""
    lines = []
    for name, value in record.items():
        is_table = isinstance(value, list) and value and isinstance(value[0], dict) and not is_profile(value)
        rows = value if is_table else [value]
        lines += [("" if index else name, one_line(row)) for index, row in enumerate(rows)]
    return lines
