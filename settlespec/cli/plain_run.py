"""The plain forms of `settlespec run`, which start without Typer.

It and pydantic, which it imports, would add a sixth to the time that a day of market data takes.
"""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any, NamedTuple

_OPTIONS = {"--out": Path, "--results": Path, "--table": str}


class PlainRun(NamedTuple):
    calculation: str
    files: list[Path]
    options: dict[str, Any]

    def run(self) -> int:
        """Gives the exit status that Typer would."""
        from settlespec_conformance.engine import Engine

        from ..batch.inputs import Batch
        from ..batch.runner import Manner, Runner
        from ..batch.workers import Workers
        from .run_output import write_run

        try:
            engine = Engine()
            batch = Batch(self.calculation, [engine.calculation(self.calculation)], self.files)
            write_run(Runner(engine, self.calculation, Manner()), batch, Workers(), **self.options)
        except KeyboardInterrupt:
            return 130
        except BrokenPipeError:  # The reader has seen enough, as `head` does.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 1
        return 0


def plain_run(words: list[str]) -> PlainRun | None:
    """None leaves the words, and any fault in them, to Typer. On Windows it has wildcards to expand."""
    positional, options = [], {}
    rest = iter(words[1:])
    for word in rest:
        if not word.startswith("-"):
            positional.append(word)
        elif word in _OPTIONS and not (value := next(rest, "-")).startswith("-"):
            options[word.removeprefix("--")] = _OPTIONS[word](value)
        else:
            return None
    if words[:1] != ["run"] or len(positional) < 2 or os.name == "nt":
        return None
    return PlainRun(positional[0], list(map(Path, positional[1:])), options)
