"""Finds a file's encoding from its bytes, and says when it could only be assumed."""

from __future__ import annotations

import codecs
import re
import warnings
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

ASSUMED = "Windows-1252"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb'"?# *encoding: *([\w.-]{1,40})', re.I)
_SAMPLE_BYTES = 12


class AssumedEncodingWarning(UserWarning):
    """Text that is not ASCII may have been misread."""


class Encoding(NamedTuple):
    """`line` is the first that is not UTF-8, if there is one. `sample` shows it, if `name` was assumed."""

    name: str
    line: int = 0
    sample: str = ""

    def warn_if_assumed(self, file: str) -> None:
        if self.sample:
            message = (
                f"{file}:{self.line}: is not Unicode, so it is read as {ASSUMED}, giving {self.sample!r}; "
                "save it as UTF-8, or make its first line `# encoding: NAME`"
            )
            warnings.warn(message, AssumedEncodingWarning, stacklevel=1)


def checked_name(name: str) -> str:
    """Raises ValueError unless it names an encoding of text."""
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise ValueError(
            f"{name[:40]!r} is not a known encoding, such as cp1250, iso-8859-15 or mac-roman"
        ) from None
    return name


def encoding_of(pieces: Iterable[bytes], code_page: str | None = None) -> Encoding:
    """Unicode shows itself. Other text is in the encoding that its first line declares, or in `code_page`.

    Raises ValueError for a declaration that names no encoding.
    """
    rest = iter(pieces)
    start = next(rest, b"")
    if marked := _marked(start):
        return Encoding(marked)
    decoder, line = codecs.getincrementaldecoder("utf-8")(), 1
    for piece in chain([start], rest, [b""]):
        try:
            decoder.decode(piece, final=not piece)
        except UnicodeDecodeError as error:
            line += error.object.count(b"\n", 0, error.start)
            declared = _DECLARED.match(start)
            if named := checked_name(declared[1].decode()) if declared else code_page:
                return Encoding(named, line)
            return Encoding(ASSUMED, line, _around(error.object, error.start).decode(ASSUMED, "replace"))
        line += piece.count(b"\n")
    return Encoding("utf-8")


def _marked(start: bytes) -> str | None:
    """By its byte-order mark, or by the zero byte that UTF-16 gives a Latin letter."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start[:2].count(0) == 1:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def _around(data: bytes, position: int) -> bytes:
    before = data[max(position - _SAMPLE_BYTES, 0) : position + 1].splitlines()[-1]
    return before[:-1] + data[position : position + _SAMPLE_BYTES].splitlines()[0]
