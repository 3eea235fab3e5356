"""Reads a large text file piece by piece, in the encodings that `read_text` takes."""

from __future__ import annotations

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, cast

from ..errors import UsageError

_CHUNK = 2**18
_GZIP_MARK = b"\x1f\x8b"


@contextmanager
def _opened(path: Path) -> Iterator[IO[bytes]]:
    try:
        with path.open("rb") as file:
            yield cast(IO[bytes], gzip.GzipFile(fileobj=file)) if file.peek(2)[:2] == _GZIP_MARK else file
    except (OSError, EOFError, zlib.error) as error:
        raise UsageError(f"{path}: cannot be read: {getattr(error, 'strerror', None) or error}") from None
    except UnicodeError:
        raise UsageError(f"{path}: is not text in UTF-8, UTF-16 or Windows-1252") from None


def encoding_of(path: Path) -> str:
    """With no mark, a file is UTF-8 only if all of it is."""
    with _opened(path) as stream:
        chunk = stream.read(_CHUNK)
        if chunk.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
            return "utf-32"
        if chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return "utf-16"
        if chunk.startswith(codecs.BOM_UTF8):
            return "utf-8-sig"
        if chunk[:2].count(0) == 1:
            return "utf-16-be" if chunk[0] == 0 else "utf-16-le"
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while chunk:
                decoder.decode(chunk)
                chunk = stream.read(_CHUNK)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
        return "utf-8"


def chunks(path: Path, encoding: str) -> Iterator[str]:
    """The text with `\\n` line ends."""
    with _opened(path) as stream:
        text = io.TextIOWrapper(stream, encoding)
        chunk = text.read(_CHUNK)
        while chunk:
            if "\0" in chunk:
                raise UsageError(f"{path}: is not a text file")
            following = text.read(_CHUNK)
            yield chunk if following else chunk.rstrip("\x1a")
            chunk = following


def lines(pieces: Iterator[str]) -> Iterator[str]:
    """Each line, with its line end."""
    unfinished: list[str] = []
    for piece in pieces:
        whole, newline, rest = piece.rpartition("\n")
        if newline:
            yield from io.StringIO("".join([*unfinished, whole, newline]))
            unfinished = []
        unfinished.append(rest)
    if last := "".join(unfinished):
        yield last
