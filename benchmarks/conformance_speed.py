"""Times the default suite, and the harness's own share of a formula case over the process protocol.

python benchmarks/conformance_speed.py [--quick]
"""

from __future__ import annotations

import argparse
import statistics
import sys
import time
from contextlib import closing
from itertools import cycle, islice

from whole_process import SETTLESPEC, timed

from settlespec_conformance.engine import Engine
from settlespec_conformance.examiner import Examiner
from settlespec_conformance.selection import stored_cases
from settlespec_conformance.transports.process import ProcessTransport
from settlespec_conformance.variants import Variants

RULE = "gb-bm.bid-cashflow"
ADAPTER = f"""
import json, sys
for line in sys.stdin:
    request = json.loads(line)
    if given := request.get("inputs"):
        cashflow = given["QAB"] * given.get("tlm", 1) * given["bid_price"]
        reply = {{"type": "result", "seq": request["seq"], "outputs": {{"CB": cashflow}}}}
    else:
        reply = {{"type": "ready", "calculations": ["{RULE}"]}}
    print(json.dumps(reply), flush=True)
"""


def harness_milliseconds(count: int) -> tuple[float, float]:
    """For each case: elapsed, with the adapter's work, and the harness's processor time alone."""
    engine = Engine()
    cases = list(islice(cycle(stored_cases(engine, [RULE]).cases), count))
    with closing(ProcessTransport([sys.executable, "-c", ADAPTER])) as transport:
        examiner = Examiner(Variants(engine), transport, transport.start())
        started, used = time.perf_counter(), time.process_time()
        statuses = {examiner.examine(case).status for case in cases}
        spent = time.perf_counter() - started, time.process_time() - used
    if statuses != {"passed"}:
        sys.exit(f"the cases did not all pass: {statuses}")
    return 1000 * spent[0] / count, 1000 * spent[1] / count


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one small run of each")
    quick = parser.parse_args().quick
    elapsed, own = harness_milliseconds(2000 if quick else 50000)
    print(f"A formula case: {elapsed:.3f} ms elapsed; {own:.3f} ms of the harness's processor time")
    options = ["--only", RULE] * quick
    runs = [timed([*SETTLESPEC, "check", *options]) for _ in range(1 if quick else 3)]
    median, verdict = statistics.median(run.elapsed for run in runs), runs[0].output.splitlines()[-1]
    print(f"{' '.join(['settlespec check', *options])}: {median:.1f} s, median of {len(runs)}. {verdict}")


if __name__ == "__main__":
    main()
