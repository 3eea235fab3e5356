"""Times `settlespec run gb-cct.run --results` on the 29-bus GB network: each real day, and a month."""

from __future__ import annotations

import argparse
import csv
import json
import mmap
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from gb29_study import ASSUMPTIONS, DATA, DAYS, Study
from whole_process import SETTLESPEC, Command, timed

GAP = 0.005
MONTH_DAY, MONTH_LENGTH = "2022-03-19", 30


def sample_memory(pid: int, saved_days: Path, peaks: dict[int, float]) -> None:
    """The most that is resident while each day is solved, where Linux shows it."""
    with suppress(OSError):
        while True:
            pages = int(Path(f"/proc/{pid}/statm").read_text("ascii").split()[1])
            day = len(list(saved_days.glob("*.jsonl")))
            peaks[day] = max(peaks.get(day, 0), pages * mmap.PAGESIZE / 2**20)
            time.sleep(0.1)


def measure(label: str, study: Study, folder: Path) -> tuple[float, float]:
    """Seconds of CPU and peak MB, of the whole command."""
    source, results = folder / f"{label}.json", folder / label
    source.write_text(json.dumps(study.inputs | {"gap": GAP}), "utf-8")
    peaks: dict[int, float] = {}
    command: Command = [*SETTLESPEC, "run", "gb-cct.run", source, "--results", results]
    timing = timed(command, watch=lambda pid: sample_memory(pid, results / "days", peaks))
    with (results / "days.csv").open(newline="", encoding="utf-8") as file:
        days = list(csv.DictReader(file))
    gaps = [
        max(
            (float(day[f"{run}_cost"]) - float(day[f"{run}_bound"])) / max(abs(float(day[f"{run}_cost"])), 1)
            for day in days
        )
        for run in ("generation", "cleared")
    ]
    costs = json.loads((results / "target.json").read_text("utf-8"))["TARGET_BM_COSTS"]
    print(
        f"{label}: {len(study.inputs['units'])} units, {len(study.times)} half hours, {timing.elapsed:.1f} s "
        f"({timing.processor:.1f} s of CPU), {timing.peak_mb:.0f} MB, "
        f"worst gaps {gaps[0]:.3%} and {gaps[1]:.3%}, "
        f"balancing costs £{costs:,.0f}",
        flush=True,
    )
    if len(days) > 1 and peaks:
        print("Peak MB of each day:", *(round(peaks[n]) for n in range(len(days)) if n in peaks))
    return timing.processor, timing.peak_mb


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="two hours of one day")
    parser.add_argument(
        "--month", action="store_true", help=f"{MONTH_DAY} once, and then {MONTH_LENGTH} times in a row"
    )
    options = parser.parse_args()
    if not DATA.is_dir():
        print("Skipped: ../shared/data/gb-network is absent.")
        return
    print(ASSUMPTIONS)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if options.quick:
            measure("quick", Study(MONTH_DAY, half_hours=4), folder)
        elif options.month:
            day = measure("day", Study(MONTH_DAY), folder)
            month = measure("month", Study(MONTH_DAY, MONTH_LENGTH), folder)
            print(f"Month against day: CPU × {month[0] / day[0]:.1f}, memory × {month[1] / day[1]:.2f}")
        else:
            for date in DAYS:
                measure(date, Study(date), folder)


if __name__ == "__main__":
    main()
