"""Build plus solve, beside PyPSA and Egret, with the same HiGHS, gap and single thread.

    python -m venv PEERS && PEERS/bin/pip install -r benchmarks/requirements-commitment.txt
    python benchmarks/commitment/compare.py --peers PEERS/bin/python [--seeds 2] [--starts all] [--quick]

Each run is a new process, timed in CPU seconds after its imports. Seconds of a run that ends at the time
limit are a lower bound, and are marked. With `--starts all`, PyPSA is left out, since it takes one start
cost for a unit.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from instances import FOLDER, NAMES

# No tool closes the second instance to 0.1% in minutes.
GAPS = dict(zip(NAMES, (0.001, 0.01), strict=True))
TARGETS = {"pypsa": 0.5, "egret": 1.0}


def measure(python: str, *arguments: object) -> dict[str, Any]:
    command = [python, str(Path(__file__).with_name("one_run.py")), *map(str, arguments)]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    if finished.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{finished.stderr[-2000:]}")
    result: dict[str, Any] = json.loads(finished.stdout.splitlines()[-1])
    return result


def require_like_for_like(name: str, results: list[dict[str, Any]]) -> None:
    if len({each["highs"] for each in results}) > 1:
        raise SystemExit("The two environments have different versions of highspy.")
    if max(each["bound"] for each in results) > min(each["cost"] for each in results) * (1 + 1e-6):
        raise SystemExit(f"On {name}, one tool's cost is below another's bound, so their models differ.")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--peers", help="the Python that has PyPSA and Egret; without it, only settlespec runs"
    )
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--seconds", type=float, default=150, help="time limit of each solve")
    parser.add_argument("--starts", choices=("coldest", "all"), default="coldest")
    parser.add_argument("--quick", action="store_true", help="the first instance, with one seed")
    options = parser.parse_args()
    if not FOLDER.is_dir():
        print("Skipped: the folder ../shared/data/pglib-uc is absent.")
        return
    peers = [tool for tool in TARGETS if options.peers and (tool, options.starts) != ("pypsa", "all")]
    pythons = {"settlespec": sys.executable} | dict.fromkeys(peers, options.peers)
    times: dict[str, list[float]] = {tool: [] for tool in pythons}
    print("| Instance | Seed | Tool | CPU s | Cost | Gap reached | Gap asked |\n" + "|---" * 7 + "|")
    for name in NAMES[:1] if options.quick else NAMES:
        results = []
        for seed in range(1 if options.quick else options.seeds):
            for tool, python in pythons.items():
                result = measure(python, tool, name, options.starts, GAPS[name], options.seconds, seed)
                results.append(result)
                times[tool].append(result["seconds"])
                reached = 1 - result["bound"] / result["cost"]
                note = " (time limit)" if reached > GAPS[name] + 1e-9 else ""
                cells = f"{result['seconds']:.1f}{note} | {result['cost']:,.2f} | {reached:.3%}"
                print(f"| {name} | {seed} | {tool} | {cells} | {GAPS[name]:.1%} |", flush=True)
        require_like_for_like(name, results)
    means = {tool: geometric_mean(each) for tool, each in times.items()}
    print("\nGeometric means: " + ", ".join(f"{tool} {mean:.1f} s" for tool, mean in means.items()))
    for tool in peers:
        ratio = means["settlespec"] / means[tool]
        verdict = "met" if ratio <= TARGETS[tool] else "not met"
        print(f"settlespec / {tool}: {ratio:.2f}; the aim of {TARGETS[tool]} is {verdict}")


if __name__ == "__main__":
    main()
