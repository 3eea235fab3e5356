"""Opens and decodes every file that a user supplies, in the encodings that people save in."""

from __future__ import annotations

import gzip
import os
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import IO, cast

from .encoding import ASSUMED, Encoding, encoding_of

MAX_FILE_BYTES = 512 * 2**20
MAX_EXPANSION = 200

_FREE_EXPANSION = 32 * 2**20
_GZIP_MARK = b"\x1f\x8b"


class UnreadableError(Exception):
    """A file cannot be read as text. The message is the cause, without the file's name."""


def read_text(path: Path, max_bytes: int = MAX_FILE_BYTES) -> str:
    """The file's text with `\\n` line ends. It may be gzipped."""
    data = read_bytes(path, max_bytes)
    encoding = find_encoding([data])
    text = decode(data, encoding)
    encoding.warn_if_assumed(str(path))
    return text


def read_bytes(path: Path, max_bytes: int = MAX_FILE_BYTES) -> bytes:
    too_large = UnreadableError(f"is larger than the limit of {max_bytes // 2**20} MB")
    pieces, size = [], 0
    with opened(path) as stream:
        if os.fstat(stream.fileno()).st_size > max_bytes:
            raise too_large
        for piece in byte_pieces(stream):
            pieces.append(piece)
            if (size := size + len(piece)) > max_bytes:
                raise too_large
    return b"".join(pieces)


def find_encoding(pieces: Iterable[bytes], code_page: str | None = None) -> Encoding:
    try:
        return encoding_of(pieces, code_page)
    except ValueError as error:
        raise UnreadableError(f"in its first line, {error}") from None


def decode(data: bytes, encoding: Encoding) -> str:
    with decoding(encoding):
        text = data.decode(encoding.name)
    return only_text(text).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


@contextmanager
def decoding(encoding: Encoding) -> Iterator[None]:
    try:
        yield
    except UnicodeError as error:
        if not encoding.sample:
            raise UnreadableError(f"is not text in {encoding.name}") from None
        only_text(getattr(error, "object", b"").decode("latin-1"))
        raise UnreadableError(
            f"is not text in UTF-8, UTF-16 or {ASSUMED} (see line {encoding.line}); "
            "save it as UTF-8, or make its first line `# encoding: NAME`"
        ) from None


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """The file's bytes, unpacked if it is gzipped."""
    try:
        with path.open("rb") as file:
            yield cast(IO[bytes], gzip.GzipFile(fileobj=file)) if file.peek(2)[:2] == _GZIP_MARK else file
    except FileNotFoundError as error:
        siblings = [each.name for each in path.parent.glob("*")]
        hint = "".join(f"; did you mean {name!r}?" for name in get_close_matches(path.name, siblings, n=1))
        raise UnreadableError(f"cannot be read: {error.strerror}{hint}") from None
    except (OSError, EOFError, zlib.error) as error:
        raise UnreadableError(f"cannot be read: {getattr(error, 'strerror', None) or error}") from None


def byte_pieces(stream: IO[bytes], length: int = 2**20) -> Iterator[bytes]:
    packed, size = os.fstat(stream.fileno()).st_size, 0  # A pipe has no size.
    while piece := stream.read(length):
        size += len(piece)
        if packed:
            refuse_expansion(packed, size)
        yield piece


def refuse_expansion(packed: int, unpacked: int) -> None:
    if unpacked > max(_FREE_EXPANSION, packed * MAX_EXPANSION):
        raise UnreadableError(f"unpacks to more than {MAX_EXPANSION} times its size; unpack it first")


def only_text(text: str) -> str:
    if "\0" in text:
        raise UnreadableError("is not a text file")
    return text
