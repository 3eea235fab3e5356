"""Boxes of MathML. Browsers do not break a formula into lines, so each box fits itself to a width in ems."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Protocol

_SCRIPT_SCALE = 0.75
_INDENT = 1.5
_SHORT = 5
_TALL = re.compile("<(mfrac|mtable|munder)")


class Box(Protocol):
    @property
    def width(self) -> float:
        """An estimate, on one line."""

    def markup(self, room: float) -> str:
        """One element."""


@dataclass(frozen=True, slots=True)
class Link:
    href: str
    title: str = ""


@dataclass(frozen=True, slots=True)
class Token:
    tag: str
    text: str
    attributes: str = ""
    link: Link | None = None

    @property
    def width(self) -> float:
        if self.tag == "mo":
            return 0.5 if self.text in ",." else 1.3
        return sum(0.68 if letter.isupper() else 0.47 for letter in self.text)

    def markup(self, room: float) -> str:
        text = escape(self.text)
        if self.link:  # Chromium ignores MathML's own `href`.
            title = f' title="{escape(self.link.title)}"' if self.link.title else ""
            text = f'<a href="{escape(self.link.href)}"{title}>{text}</a>'
        return f"<{self.tag}{self.attributes}>{text}</{self.tag}>"


def name(text: str, link: Link | None = None) -> Token:
    """Upright, which a single letter would not otherwise be."""
    return Token("mi", text, ' mathvariant="normal"' if len(text) == 1 else "", link)


def operator(symbol: str) -> Token:
    """Spaced as between two terms, even at the start of a line."""
    return Token("mo", symbol, ' form="infix"')


def words(text: str) -> Token:
    visible = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)
    return Token("mtext", visible.replace(" ", "\N{NO-BREAK SPACE}"))


class Row:
    """Side by side. The widest part takes whatever room the others leave."""

    def __init__(self, *parts: Box) -> None:
        self.parts = parts
        self.width = sum(part.width for part in parts)

    def markup(self, room: float) -> str:
        widest = max((part.width for part in self.parts), default=0)
        left = max(room - (self.width - widest), room / 2)
        return f"<mrow>{''.join(part.markup(left) for part in self.parts)}</mrow>"


class Lines:
    """A row that may break between its parts. If it is `hanging`, later lines are indented."""

    def __init__(self, parts: Sequence[Box], hanging: bool = False) -> None:
        self.parts = parts
        self.hanging = hanging
        self.width = sum(part.width for part in parts)

    def markup(self, room: float) -> str:
        lines: list[list[Box]] = []
        indent = _INDENT * self.hanging
        for part in self.parts:
            used = sum(each.width for each in lines[-1]) + indent * (len(lines) > 1) if lines else room
            if lines and used + part.width <= room:
                lines[-1].append(part)
            else:
                lines.append([part])
        if len(lines) < 2:
            return Row(*self.parts).markup(room)
        space = f'<mspace width="{indent}em"></mspace>' if indent else ""
        first, *later = (Row(*line) for line in lines)
        return _table([[first.markup(room)], *([space + line.markup(room - indent)] for line in later)])


@dataclass(frozen=True, slots=True)
class Fenced:
    opening: str
    inner: Box
    closing: str

    @property
    def width(self) -> float:
        return self.inner.width + 0.8

    def markup(self, room: float) -> str:
        inner = self.inner.markup(room - 1.2)
        fence = f'<mo lspace="0" rspace="0" stretchy="{"true" if _TALL.search(inner) else "false"}">'
        return f"<mrow>{fence}{self.opening}</mo>{inner}{fence}{self.closing}</mo></mrow>"


@dataclass(frozen=True, slots=True)
class Together:
    """Bracketed only if it runs over several lines."""

    inner: Box

    @property
    def width(self) -> float:
        return self.inner.width

    def markup(self, room: float) -> str:
        breaks = isinstance(self.inner, Lines) and self.width > room
        return (Fenced("[", self.inner, "]") if breaks else self.inner).markup(room)


@dataclass(frozen=True, slots=True)
class Fraction:
    above: Box
    below: Box

    @property
    def width(self) -> float:
        return max(self.above.width, self.below.width) + 0.3

    def markup(self, room: float) -> str:
        return f"<mfrac>{self.above.markup(room)}{self.below.markup(room)}</mfrac>"


@dataclass(frozen=True, slots=True)
class Script:
    """`tag` is msub or msup."""

    tag: str
    base: Box
    script: Box

    @property
    def width(self) -> float:
        return self.base.width + self.script.width * _SCRIPT_SCALE

    def markup(self, room: float) -> str:
        base = self.base.markup(room - min(self.script.width, 2))
        return f"<{self.tag}>{base}{self.script.markup(room / _SCRIPT_SCALE)}</{self.tag}>"


@dataclass(frozen=True, slots=True)
class Limits:
    """A large operator, with a line under it for each limit."""

    symbol: Token
    limits: Sequence[Box]

    _WIDEST = 20

    @property
    def width(self) -> float:
        return max(2, min(self._WIDEST, max(each.width for each in self.limits)) * _SCRIPT_SCALE) + 0.4

    def markup(self, room: float) -> str:
        rows = [[each.markup(self._WIDEST)] for each in self.limits]
        under = rows[0][0] if len(rows) == 1 else _table(rows, "limits")
        return f"<munder>{self.symbol.markup(room)}{under}</munder>"


@dataclass(frozen=True, slots=True)
class Cases:
    """Values with their conditions, each of which goes under its value if it will not fit beside it."""

    rows: Sequence[tuple[Box, Box]]

    @property
    def width(self) -> float:
        return sum(max(row[column].width for row in self.rows) for column in (0, 1)) + 2.5

    def markup(self, room: float) -> str:
        if self.width <= room:
            cells = [[value.markup(room), condition.markup(room)] for value, condition in self.rows]
        else:
            gap = words("    ")
            cells = [
                [Lines([value, Row(gap, condition)]).markup(room - 1.5)] for value, condition in self.rows
            ]
        return f'<mrow><mo stretchy="true">{{</mo>{_table(cells, "cases")}</mrow>'


def _table(rows: list[list[str]], kind: str = "lines") -> str:
    body = "".join(f"<mtr>{''.join(f'<mtd>{cell}</mtd>' for cell in row)}</mtr>" for row in rows)
    return f'<mtable class="{kind}">{body}</mtable>'


def listed(items: Sequence[Box]) -> Lines:
    return Lines([*(Row(item, Token("mo", ",")) for item in items[:-1]), *items[-1:]])


def related(left: Box, symbol: str, right: Box) -> Lines:
    """A long sum on the right starts on the left side's line, and a short name never has a line to itself."""
    first, *rest = right.parts if isinstance(right, Lines) and right.parts else [right]
    if left.width <= _SHORT:
        return Lines([Row(left, operator(symbol), first), *rest], hanging=True)
    return Lines([left, Row(operator(symbol), first), *rest], hanging=True)


def mathml(box: Box, room: float = 46) -> str:
    return f'<math display="block">{box.markup(room)}</math>'
