"""Times `settlespec run` on one real market day, against a plain implementation with `Fraction`.

    python benchmarks/real_day.py [--quick]

It exits 1 if any row differs between the two, or if a target is missed.
"""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

from whole_process import SETTLESPEC, medians, timed

HERE = Path(__file__).resolve().parent
DAY = HERE.parents[1] / "shared" / "data" / "gb-2022-01-01"
TARGET_RATIO = 4
TARGET_SECONDS = 1


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--quick", action="store_true", help="one run of each, not five")
    rounds = 1 if parser.parse_args().quick else 5
    if not DAY.is_dir():
        print("Skipped: it needs the market data in ../shared.")
        return 0
    with tempfile.TemporaryDirectory() as name:
        scratch, files = Path(name), [DAY / each for each in ("pn.csv", "bod.csv", "boalf.csv")]
        ours = [*SETTLESPEC, "run", "gb-bm.volumes", *files, "--out", "ours.csv"]
        plain = [sys.executable, HERE / "plain_volumes.py", DAY, "plain.csv"]
        first = timed(ours, scratch)
        times = medians({"settlespec": ours, "plain Fraction": plain}, rounds, scratch)
        _, *rows = (scratch / "ours.csv").read_text().splitlines()
        plain_rows = (scratch / "plain.csv").read_text().splitlines()
    if not rows or sorted(rows) != sorted(plain_rows):
        print(f"FAILED: {len(rows)} rows against {len(plain_rows)}; some that only one of them gives:")
        print(*sorted(set(rows) ^ set(plain_rows))[:10], sep="\n")
        return 1
    print(f"All {len(rows):,} rows are equal, to twelve decimal places.")
    for label, timing in {"settlespec, first use": first, **times}.items():
        print(f"{label:22} {timing}")
    seconds = times["settlespec"].processor
    ratio = times["plain Fraction"].processor / seconds
    print(f"{ratio:.2f} times as fast as plain Fraction; the target is {TARGET_RATIO}.")
    print(f"{seconds / TARGET_SECONDS:.2f} times the target of about {TARGET_SECONDS} s.")
    return int(ratio < TARGET_RATIO or round(seconds, 1) > TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
