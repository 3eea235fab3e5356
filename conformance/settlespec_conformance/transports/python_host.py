"""Serves a vendor's Python callable, named MODULE:NAME, over the process protocol."""

from __future__ import annotations

import importlib
import os
import sys
import traceback
from collections.abc import Callable, Mapping
from datetime import datetime
from decimal import Decimal
from functools import reduce
from numbers import Integral, Rational, Real
from pathlib import Path
from typing import Any

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.numbers import divide, to_decimal


def _load(target: str) -> Callable[[Any], Any]:
    module, _, name = target.rpartition(":")
    if not module or not name:
        sys.exit(f"{target!r} is not of the form MODULE:NAME")
    path = Path(module)
    sys.path.insert(0, str(path.parent.resolve()) if path.suffix == ".py" else os.getcwd())
    loaded = importlib.import_module(path.stem if path.suffix == ".py" else module)
    found: Any = reduce(getattr, name.split("."), loaded)
    if not callable(found):
        sys.exit(f"{target} is not callable")
    return found  # type: ignore[no-any-return]


def plain(value: Any) -> Any:
    """Takes the numbers, arrays and times that Python programs compute with."""
    match value:
        case None | bool() | str() | Decimal():
            return value
        case Mapping():
            return {str(key): plain(item) for key, item in value.items()}
        case list() | tuple():
            return [plain(item) for item in value]
        case datetime():
            return value.isoformat()
        case Integral():
            return int(value)
        case Rational():
            return to_decimal(divide(int(value.numerator), int(value.denominator)))
        case Real():
            return float(value)
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    raise TypeError(f"the answer holds a {type(value).__name__}, which JSON cannot carry")


def serve(target: str) -> None:
    # The callable's own printing goes to the log, and it cannot read the requests.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    try:
        answer = _load(target)
        for line in requests:
            answers.write(exact_json.dumps(plain(answer(exact_json.loads(line.decode())))).encode() + b"\n")
            answers.flush()
    except Exception:
        sys.exit(traceback.format_exc(limit=-2))


if __name__ == "__main__":
    serve(sys.argv[1])
