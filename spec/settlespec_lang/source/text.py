"""Opens and decodes every file that a user supplies, in the encodings that people save in."""

from __future__ import annotations

import codecs
import gzip
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import IO, cast

MAX_FILE_BYTES = 512 * 2**20
MAX_EXPANSION = 200
UNMARKED_ENCODINGS = ("utf-8", "cp1252")

_FREE_EXPANSION = 32 * 2**20
_GZIP_MARK = b"\x1f\x8b"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class UnreadableError(Exception):
    """A file cannot be read as text. The message is the cause, without the file's name."""


def read_text(path: Path, max_bytes: int = MAX_FILE_BYTES) -> str:
    """The file's text with `\\n` line ends. It may be gzipped."""
    return decode(read_bytes(path, max_bytes))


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


def decode(data: bytes) -> str:
    marked = marked_encoding(data)
    for encoding in [marked] if marked else UNMARKED_ENCODINGS:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        return only_text(text).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise _not_decodable()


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
    except UnicodeError:
        raise _not_decodable() from None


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


def marked_encoding(start: bytes) -> str | None:
    """By its byte-order mark, or by the zero byte that UTF-16 gives a Latin letter."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start[:2].count(0) == 1:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def only_text(text: str) -> str:
    if "\0" in text:
        raise UnreadableError("is not a text file")
    return text


def _not_decodable() -> UnreadableError:
    return UnreadableError("is not text in UTF-8, UTF-16 or Windows-1252")
