"""A week of the all-island fleet of 2015, each day starting from the one before.

    python benchmarks/sem_fleet.py [--days 7] [--first-day 2015-03-26] [--quick]

sem_fleet_inputs.py states what is assumed of the data.
"""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

from sem_fleet_inputs import FOLDER, Fleet

from settlespec_conformance.case import Case
from settlespec_conformance.engine import Engine
from settlespec_conformance.marking import mark


def margins(outputs: dict[str, Any]) -> dict[tuple[str, int], float]:
    """What each run earns at the System Marginal Price, less its Cost of Running."""
    earned = {
        (row["unit"], row["period"]): row["MSQ"] * outputs["SMP"][row["period"] - 1] / 2
        for row in outputs["schedule"]
    }
    return {
        (run["unit"], run["first"]): float(
            sum(earned[run["unit"], p] for p in range(run["first"], run["last"] + 1)) - run["CR"]
        )
        for run in outputs["runs"]
    }


def chained_days(
    first: date, days: int, gap: str, seconds: int
) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    engine, fleet = Engine(), Fleet()
    carried: dict[str, Any] = {}
    for number in range(days):
        inputs = fleet.day(first + timedelta(number)) | {"gap": gap, "time_limit": seconds} | carried
        outputs = engine.run("sem-msp.run", inputs, verify=True)
        carried = {
            start: outputs[result] for result, start in engine.calculation("sem-msp.run").carries.items()
        }
        yield inputs, outputs


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--days", type=int, default=7)
    parser.add_argument(
        "--first-day",
        type=date.fromisoformat,
        default=date(2015, 3, 26),
        help="the default week has a clock change",
    )
    parser.add_argument("--gap", default="0.02")
    parser.add_argument("--seconds", type=int, default=300, help="time limit for each day's commitment")
    parser.add_argument("--quick", action="store_true", help="one day")
    options = parser.parse_args()
    if not FOLDER.is_dir():
        print("Skipped: the folder ../shared/data/sem-fleet-2015 is absent.")
        return 0
    days, gap = 1 if options.quick else options.days, options.gap
    engine, faults, began = Engine(), 0, time.process_time()
    print(
        "| Day | Periods | CPU s | Cost, € | Gap | Mean SMP | Runs | Least margin, € | Violations | Judged |"
    )
    print("|---" * 10 + "|")
    for inputs, outputs in chained_days(options.first_day, days, gap, options.seconds):
        spent, least, prices = time.process_time() - began, min(margins(outputs).values()), outputs["SMP"]
        mismatches = mark(
            engine, Case("day", "sem-msp.run", "generated", [], inputs, {"bound": outputs["bound"]}), outputs
        )
        faults += bool(mismatches) + (least < -0.01)
        print(
            f"| {inputs['day_start'][:10]} | {len(prices)} | {spent:.1f} | {outputs['cost']:,.0f} "
            f"| {outputs['gap_reached']:.2%} "
            f"| {sum(prices) / len(prices):.2f} | {len(outputs['runs'])} | {least:z.2f} "
            f"| {len(outputs['violations'])} | {mismatches[0] if mismatches else 'passed'} |",
            flush=True,
        )
        for warning in outputs["warnings"]:
            print(f"warning: {warning}", file=sys.stderr)
        began = time.process_time()
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
