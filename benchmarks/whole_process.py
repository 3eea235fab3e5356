"""Times commands from start to exit, each with its bytecode and caches ready, as after a first use."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]
SETTLESPEC = [sys.executable, "-m", "settlespec"]


class Timing(NamedTuple):
    processor: float
    elapsed: float
    output: str

    def __str__(self) -> str:
        return f"{self.processor:5.2f} s of processor time, {self.elapsed:5.2f} s elapsed"


def timed(command: Command, scratch: Path) -> Timing:
    settings = {"PYTHONDONTWRITEBYTECODE": "", "SETTLESPEC_CACHE": str(scratch / "cache")}
    before, started = os.times(), time.perf_counter()
    finished = subprocess.run(
        command, capture_output=True, encoding="utf-8", env=os.environ | settings, cwd=scratch
    )
    elapsed, after = time.perf_counter() - started, os.times()
    if finished.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{finished.stdout}{finished.stderr}")
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return Timing(used or elapsed, elapsed, finished.stdout)  # Windows does not count a child's time.


def medians(commands: Mapping[str, Command], rounds: int, scratch: Path) -> dict[str, Timing]:
    """The commands take turns, so that a change in the machine's load falls on all of them."""
    runs = [{name: timed(command, scratch) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Timing(
            statistics.median(run[name].processor for run in runs),
            statistics.median(run[name].elapsed for run in runs),
            runs[-1][name].output,
        )
        for name in commands
    }
