"""Splits delimited text into rows, whatever its separator."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from ..errors import UsageError
from . import streaming
from .source import Source

Row = tuple[int, list[str]]

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([,;\t|])"?\n', re.I)  # As Excel reads it.
_NOT_SEPARATING = re.compile(r'"[^"]*"|,(?<=\d,)(?=\d)')
_QUOTE_AND_SPACES = '" \t\v\f\x1c\x1d\x1e\x1f'


def separator_of(source: Source) -> str:
    if declared := _DECLARED.match(source.head):
        return declared[1]
    return max(_SEPARATORS, key=_NOT_SEPARATING.sub("", source.head).count)


def rows(source: Source, separator: str) -> Iterator[Row]:
    """Each row that is not blank, with its line number and its cells stripped."""
    blocks, read = source.blocks(), 0
    for block in blocks:
        if not read and (declared := _DECLARED.match(block)):
            block, read = block[declared.end() :], 1
        lines = block.removesuffix("\n").split("\n") if block else []
        if not _is_bare(block, separator) or max(map(len, lines), default=0) > csv.field_size_limit():
            yield from _parsed(source, chain([block], blocks), separator, read)
            return
        for line, text in enumerate(lines, start=read + 1):
            if any(cells := text.split(separator)):
                yield line, cells
        read += len(lines)


def _is_bare(block: str, separator: str) -> bool:
    """With nothing to unquote or strip, as in a download, splitting is enough and is twice as fast."""
    return block.isascii() and not any(each in block for each in _QUOTE_AND_SPACES.replace(separator, ""))


def _parsed(source: Source, blocks: Iterable[str], separator: str, read: int) -> Iterator[Row]:
    # Unless it is strict, a quote that is never closed swallows the rows after it.
    reader = csv.reader(streaming.lines(blocks), delimiter=separator, skipinitialspace=True, strict=True)
    line = read
    try:
        for row in reader:
            cells, line = list(map(str.strip, row)), read + reader.line_num
            if any(cells):
                yield line, cells
    except csv.Error as error:
        cause = "a quote is never closed" if "end of data" in str(error) else error
        raise UsageError(f"{source.path}:{line + 1}: invalid CSV: {cause}") from None
