"""Reads a large text file piece by piece, with the same result as `read_text`."""

from __future__ import annotations

import codecs
import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from settlespec_lang.source import text

from ..errors import UsageError

MAX_LINE_LENGTH = 64 * 2**20
_CHUNK = 2**18


@contextmanager
def naming_file(path: Path) -> Iterator[None]:
    try:
        yield
    except text.UnreadableError as error:
        raise UsageError(f"{path}: {error}") from None


def encoding_of(path: Path) -> str:
    """With no mark, a file is UTF-8 only if all of it is. This pass also bounds how far it unpacks."""
    preferred, fallback = text.UNMARKED_ENCODINGS
    decoder = codecs.getincrementaldecoder(preferred)()
    with naming_file(path), text.opened(path) as stream:
        start = stream.read(4)
        encoding = text.marked_encoding(start)
        if not encoding and b"\0" in start:
            raise text.UnreadableError("is not a text file")
        stream.seek(0)
        for piece in text.byte_pieces(stream, _CHUNK):
            encoding = encoding or (None if _decodes(decoder, piece) else fallback)
        return encoding or (preferred if _decodes(decoder, b"") else fallback)


def _decodes(decoder: codecs.IncrementalDecoder, piece: bytes) -> bool:
    try:
        decoder.decode(piece, final=not piece)
    except UnicodeDecodeError:
        return False
    return True


def chunks(path: Path, encoding: str) -> Iterator[str]:
    """The text with `\\n` line ends."""
    with naming_file(path), text.opened(path) as stream:
        decoded = io.TextIOWrapper(stream, encoding)
        chunk = decoded.read(_CHUNK)
        while chunk:
            following = decoded.read(_CHUNK)
            yield text.only_text(chunk if following else chunk.rstrip("\x1a"))
            chunk = following


def lines(pieces: Iterator[str], path: Path) -> Iterator[str]:
    """Each line, with its line end."""
    unfinished: list[str] = []
    length = 0
    for piece in pieces:
        whole, newline, rest = piece.rpartition("\n")
        if newline:
            yield from io.StringIO("".join([*unfinished, whole, newline]))
            unfinished, length = [], 0
        unfinished.append(rest)
        if (length := length + len(rest)) > MAX_LINE_LENGTH:
            raise UsageError(f"{path}: has a line longer than the limit of {MAX_LINE_LENGTH // 2**20} MB")
    if last := "".join(unfinished):
        yield last
