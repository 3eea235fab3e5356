"""Measures the time and memory of commands, from start to exit."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]
SETTLESPEC = [sys.executable, "-m", "settlespec"]


class Timing(NamedTuple):
    processor: float
    elapsed: float
    peak_mb: float
    output: str

    def __str__(self) -> str:
        return f"{self.processor:5.2f} s of processor time, {self.elapsed:5.2f} s elapsed"


def timed(
    command: Command, scratch: Path | None = None, watch: Callable[[int], None] | None = None
) -> Timing:
    """Given `scratch`, it runs there and keeps bytecode and a cache, so a second run is as a user's is.

    `watch` is given the process id, and runs beside it.
    """
    settings = {"PYTHONDONTWRITEBYTECODE": "", "SETTLESPEC_CACHE": str(scratch / "cache")} if scratch else {}
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        started = time.perf_counter()
        process = subprocess.Popen(
            command, stdout=output, stderr=errors, env=os.environ | settings, cwd=scratch
        )
        if watch:
            threading.Thread(target=watch, args=[process.pid], daemon=True).start()
        processor, peak_mb = _wait(process)
        elapsed = time.perf_counter() - started
        output.seek(0)
        errors.seek(0)
        printed = output.read().decode()
        if process.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{printed}{errors.read().decode()}")
    return Timing(processor or elapsed, elapsed, peak_mb, printed)


def _wait(process: subprocess.Popen[bytes]) -> tuple[float, float]:
    """Processor seconds, and the peak resident megabytes of the largest process. Windows gives neither."""
    if sys.platform == "win32":
        process.wait()
        return 0, 0
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def medians(commands: Mapping[str, Command], rounds: int, scratch: Path) -> dict[str, Timing]:
    """The commands take turns, so that a change in the machine's load falls on all of them."""
    runs = [{name: timed(command, scratch) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Timing(
            statistics.median(run[name].processor for run in runs),
            statistics.median(run[name].elapsed for run in runs),
            max(run[name].peak_mb for run in runs),
            runs[-1][name].output,
        )
        for name in commands
    }
