"""Times `settlespec run` and `impact` on one real market day, repeated for many days.

    python benchmarks/market_scale.py            # 1, 30 and 300 days
    python benchmarks/market_scale.py --quick    # 1 and 4 days

It exits 1 if a day's rows differ from the first day's, if time grows faster than the days, or if a
process needs 1 GB.
"""

from __future__ import annotations

import argparse
import csv
import os
import re
import sys
import tempfile
from collections import Counter
from datetime import date, timedelta
from pathlib import Path

from whole_process import SETTLESPEC, timed

DAY = Path(__file__).resolve().parents[2] / "shared" / "data" / "gb-2022-01-01"
FIRST_DAY = date(2022, 1, 1)
MEMORY_LIMIT_MB = 1000
# How much longer a day may take in the longest run than in the one before it.
LINEAR_WITHIN = 1.3

_DATE = re.compile(r"\d{4}-\d\d-\d\d")


def repeat_day(days: int, folder: Path) -> None:
    """Copies lie two days apart, so that one's last acceptances do not run into the next one's FPN."""
    for name in ("pn.csv", "bod.csv", "boalf.csv"):
        header, rows = (DAY / name).read_text().split("\n", 1)
        template = _DATE.sub(lambda found: f"{{{found[0]}}}", rows)
        dates = {text: date.fromisoformat(text) for text in set(_DATE.findall(rows))}
        with (folder / name).open("w") as file:
            file.write(header + "\n")
            for copy in range(days):
                file.write(
                    template.format_map({text: day + timedelta(2 * copy) for text, day in dates.items()})
                )


def rows_without_dates(path: Path) -> Counter[tuple[str, ...]]:
    with path.open() as file:
        return Counter((row[0], *row[3:]) for row in csv.reader(file) if row[0] != "bm_unit")


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--days", type=int, nargs="+", default=[30, 300])
    parser.add_argument("--jobs", default="1")
    parser.add_argument("--impact", action="store_true", help="time `impact arl-1a` in place of `run`")
    options = parser.parse_args()
    if not DAY.is_dir() or not hasattr(os, "wait4"):
        print("Skipped: it needs the market data in ../shared, and a Unix system to measure memory.")
        return 0

    faults, per_day, first_day = [], [], Counter[tuple[str, ...]]()
    print("days  input MB  seconds  s/day  peak MB")
    for days in (1, *([4] if options.quick else options.days)):
        with tempfile.TemporaryDirectory() as name:
            market, out = Path(name) / "market", Path(name) / "out.csv"
            market.mkdir()
            repeat_day(days, market)
            command = ["impact", "arl-1a", "--csv"] if options.impact else ["run", "--out"]
            timing = timed([*SETTLESPEC, *command, out, "gb-bm.volumes", market, "--jobs", options.jobs])
            seconds, peak = timing.elapsed, timing.peak_mb
            size = sum(path.stat().st_size for path in market.iterdir()) / 2**20
            print(f"{days:4}  {size:8.0f}  {seconds:7.1f}  {seconds / days:5.2f}  {peak:7.0f}", flush=True)
            if not options.impact:
                rows = rows_without_dates(out)
                first_day = first_day or rows
                if not rows or rows != {row: count * days for row, count in first_day.items()}:
                    faults.append(f"{days} days do not give the first day's rows {days} times")
        per_day.append(seconds / days)
        if peak >= MEMORY_LIMIT_MB:
            faults.append(f"{days} days need {peak:.0f} MB")
    if per_day[-1] > LINEAR_WITHIN * per_day[-2]:
        faults.append("time grows faster than the number of days")
    for fault in faults:
        print(f"FAILED: {fault}")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
