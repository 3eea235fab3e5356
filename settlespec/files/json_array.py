"""Reads a JSON list one item at a time, so that a download of any size fits in memory."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from settlespec_reference.runtime import exact_json

from ..errors import UsageError
from .json_text import json_fault
from .source import Source

# A bare list, or one under `data` as Elexon's API gives it.
_OPENING = re.compile(r'\s*(\{\s*("metadata"\s*:\s*\{[^{}]*\}\s*,\s*)?"data"\s*:\s*)?\[')
_SPACE = re.compile(r"[ \t\n\r]*")
_LONGEST_ITEM = 2**17
_DECODER = json.JSONDecoder(
    parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=exact_json.unique_keys
)


def holds_list(source: Source) -> bool:
    return bool(_OPENING.match(source.head))


def items(source: Source) -> Iterator[tuple[int, Any]]:
    """Each item with the line on which it starts. Numbers are left as text."""
    opening = _OPENING.match(source.head)
    assert opening
    pieces = source.chunks()
    text, counted, line, first = next(pieces), 0, 1, True
    position = opening.end()

    def skip_space() -> str:
        """Moves to the next character, with room after it for a whole item."""
        nonlocal text, position, counted, line
        while True:
            space = _SPACE.match(text, position)
            assert space
            position = space.end()
            line, counted = line + text.count("\n", counted, position), position
            if len(text) - position > _LONGEST_ITEM or not (more := next(pieces, "")):
                return text[position : position + 1]
            text, position, counted = text[position:] + more, 0, 0

    try:
        while (mark := skip_space()) != "]":
            if not first:
                if mark != ",":
                    raise ValueError("expected a comma" if mark else "the list is not closed")
                position += 1
                skip_space()
            item, position = _DECODER.raw_decode(text, position)
            first = False
            yield line, item
        exact_json.loads(opening[0] + text[position:] + "".join(pieces))
    except json.JSONDecodeError as error:
        line += text.count("\n", counted, error.pos) if error.doc is text else 0
        raise UsageError(f"{source.path}:{line}: {json_fault(error)}") from None
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{source.path}:{line}: invalid JSON: {error}") from None
