"""Reads a large text file piece by piece, with the same result as `read_text`."""

from __future__ import annotations

import io
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from settlespec_lang.source import text
from settlespec_lang.source.encoding import Encoding

from ..errors import UsageError

MAX_LINE_LENGTH = 64 * 2**20
_CHUNK = 2**15


@contextmanager
def naming_file(path: Path) -> Iterator[None]:
    try:
        yield
    except text.UnreadableError as error:
        raise UsageError(f"{path}: {error}") from None


def encoding_of(path: Path, code_page: str | None) -> Encoding:
    """This pass also bounds how far the file unpacks."""
    with naming_file(path), text.opened(path) as stream:
        if not any(stream.read(2)):
            raise text.UnreadableError("is not a text file")
        stream.seek(0)
        pieces = text.byte_pieces(stream, _CHUNK)
        encoding = text.find_encoding(pieces, code_page)
        deque(pieces, maxlen=0)
    return encoding


def chunks(path: Path, encoding: Encoding) -> Iterator[str]:
    """The text with `\\n` line ends."""
    with naming_file(path), text.opened(path) as stream, text.decoding(encoding):
        decoded = io.TextIOWrapper(stream, encoding.name)
        chunk = decoded.read(_CHUNK)
        while chunk:
            following = decoded.read(_CHUNK)
            yield text.only_text(chunk if following else chunk.rstrip("\x1a"))
            chunk = following


def blocks(pieces: Iterator[str], path: Path) -> Iterator[str]:
    """The text, cut only after line ends."""
    unfinished: list[str] = []
    length = 0
    for piece in pieces:
        whole, newline, rest = piece.rpartition("\n")
        if newline:
            yield "".join([*unfinished, whole, newline])
            unfinished, length = [], 0
        unfinished.append(rest)
        if (length := length + len(rest)) > MAX_LINE_LENGTH:
            raise UsageError(f"{path}: has a line longer than the limit of {MAX_LINE_LENGTH // 2**20} MB")
    if last := "".join(unfinished):
        yield last


def lines(blocks: Iterable[str]) -> Iterator[str]:
    """Each line, with its line end."""
    return chain.from_iterable(map(io.StringIO, blocks))
