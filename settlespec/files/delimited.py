"""Splits delimited text into rows, whatever its separator."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator

from ..errors import UsageError
from .source import Source

_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([,;\t|])"?\n', re.I)  # As Excel reads it.
_NOT_SEPARATING = re.compile(r'"[^"]*"|(?<=\d),(?=\d)')


def separator_of(source: Source) -> str:
    if declared := _DECLARED.match(source.head):
        return declared[1]
    return max(_SEPARATORS, key=_NOT_SEPARATING.sub("", source.head).count)


def rows(source: Source) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with its line number."""
    # Unless it is strict, a quote that is never closed swallows the rows after it.
    reader = csv.reader(source.lines(), delimiter=separator_of(source), skipinitialspace=True, strict=True)
    line = 0
    try:
        if _DECLARED.match(source.head):
            next(reader)
        for row in reader:
            cells, line = list(map(str.strip, row)), reader.line_num
            if any(cells):
                yield line, cells
    except csv.Error as error:
        cause = "a quote is never closed" if "end of data" in str(error) else error
        raise UsageError(f"{source.path}:{line + 1}: invalid CSV: {cause}") from None
