"""Parses a user's JSON, and says what is wrong with it in a user's terms."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.numbers import MAX_DIGITS

from ..errors import UsageError


def parse_json(text: str, path: Path, line: int | None = None) -> Any:
    """`line` is given for a file with one value on each."""
    try:
        return exact_json.loads(text)
    except json.JSONDecodeError as error:
        raise UsageError(f"{path}:{line or error.lineno}: {json_fault(error, bool(line))}") from None
    except ValueError as error:
        too_long = "integer string conversion" in str(error)  # Python's own limit, which is above ours.
        cause = f"a number may have at most {MAX_DIGITS} digits" if too_long else f"invalid JSON: {error}"
        raise UsageError(f"{path}{f':{line}' if line else ''}: {cause}") from None


def json_fault(error: json.JSONDecodeError, one_on_each_line: bool = False) -> str:
    before, found = error.doc[: error.pos].rstrip(), error.doc[error.pos : error.pos + 1]
    if found in ("/", "#"):
        hint = "; JSON has no comments"
    elif found in ("}", "]") and before.endswith(","):
        hint = "; the last item takes no comma"
    elif one_on_each_line and not found:
        hint = "; in a .jsonl file each input must be whole on one line"
    elif not one_on_each_line and error.msg == "Extra data":
        hint = "; a file with one input on each line must be named .jsonl"
    else:
        hint = ""
    return f"invalid JSON: {error.msg}{hint}"
