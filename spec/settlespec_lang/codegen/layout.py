"""Breaks generated code into lines: a group stays on one line if it fits, or takes a line per item."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

WIDTH = 110
INDENT = 4


@dataclass(frozen=True, slots=True)
class Group:
    """With no brackets of its own, a group gains round ones when it breaks outside another's."""

    opening: str
    items: list[Code]
    closing: str
    separator: str = ","


Code: TypeAlias = "str | Group | list[Code]"


def bracketed(code: Code) -> Code:
    return Group("(", [code], ")", "")


def chain(items: list[Code]) -> Code:
    return Group("", items, "", "")


def one_line(code: Code) -> str:
    if isinstance(code, str):
        return code
    if isinstance(code, list):
        return "".join(map(one_line, code))
    return code.opening + f"{code.separator} ".join(map(one_line, code.items)) + code.closing


def lay_out(code: Code, indent: int) -> str:
    """A statement, as lines that start at the given indent."""
    return " " * indent + _render(code, indent, indent, 0, enclosed=False)


def _render(code: Code, indent: int, column: int, trailing: int, enclosed: bool) -> str:
    line = one_line(code)
    if isinstance(code, str) or column + len(line) + trailing <= WIDTH:
        return line
    if isinstance(code, list):
        return _render_parts(code, indent, column, trailing)
    if not code.items:
        return line
    if enclosed and not code.opening:
        return f"\n{' ' * indent}".join(_render(item, indent, indent, trailing, False) for item in code.items)
    inner = indent + INDENT
    lines = [
        " " * inner + _render(item, inner, inner, len(code.separator), True) + code.separator
        for item in code.items
    ]
    return "\n".join([code.opening or "(", *lines, " " * indent + (code.closing or ")")])


def _render_parts(parts: list[Code], indent: int, column: int, trailing: int) -> str:
    text = ""
    for index, part in enumerate(parts):
        rest = parts[index + 1 :]
        # Only the last group has to make room for all that follows it.
        after = len(one_line(rest)) + trailing if all(isinstance(each, str) for each in rest) else 0
        text += _render(
            part, indent, column + len(text) if "\n" not in text else _last_line(text), after, False
        )
    return text


def _last_line(text: str) -> int:
    return len(text.rpartition("\n")[2])
