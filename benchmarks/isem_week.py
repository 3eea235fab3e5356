"""Times `settlespec run isem.settle` on 100 made-up units for a week of real imbalance prices."""

from __future__ import annotations

import argparse
import csv
import tempfile
from pathlib import Path

from isem_fleet import PERIOD, Fleet
from whole_process import SETTLESPEC, timed

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.instants import parse_instant

PRICES = Path(__file__).resolve().parents[2] / "shared/data/isem-prices/imbalance_prices_2020.csv"
START = int(parse_instant("2020-01-12T00:00:00Z"))
# Of every ten units.
MIXES = {
    "market": ["thermal", "wind", "storage", "supplier", *["thermal", "wind"] * 2, "thermal", "supplier"],
    "thermal": ["thermal"] * 10,
}


def real_prices(periods: int) -> list[str]:
    with PRICES.open(newline="", encoding="utf-8") as file:
        found = {parse_instant(row["StartTime"]): row["ImbalancePrice"] for row in csv.DictReader(file)}
    return [found[START + n * PERIOD] for n in range(periods)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="ten units for a day")
    parser.add_argument("--mix", choices=MIXES, default="market", help="thermal units take the longest")
    options = parser.parse_args()
    if not PRICES.exists():
        print("Skipped: ../shared/data/isem-prices is absent.")
        return
    units, periods = (10, 48) if options.quick else (100, 336)
    fleet = Fleet(START, real_prices(periods))
    for n in range(units):
        kind = MIXES[options.mix][n % 10]
        getattr(fleet, kind)(f"{kind}-{n}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "week.json"
        path.write_text(exact_json.dumps(fleet.inputs()), "utf-8")
        run = timed([*SETTLESPEC, "run", "isem.settle", path])
    outputs = exact_json.loads(run.output)
    if len(outputs["periods"]) != units * periods:
        raise SystemExit("Some periods were not settled.")
    print(
        f"{units} units ({options.mix}), {periods} periods, {len(fleet.tables['instructions'])} instructions"
    )
    print(f"{len(outputs['period_orders'])} orders, {len(outputs['accepted'])} acceptances")
    print(f"{run.elapsed:.1f} s elapsed, {run.processor:.1f} s of CPU, {run.peak_mb:.0f} MB at most")


if __name__ == "__main__":
    main()
