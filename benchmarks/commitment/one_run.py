"""Times one tool on one instance, and prints the result as the last line, in JSON."""

from __future__ import annotations

import importlib
import json
import sys
import time
from importlib.metadata import version

from instances import load


def main(tool: str, name: str, starts: str, gap: str, seconds: str, seed: str) -> None:
    solve = importlib.import_module(f"with_{tool}").solve
    instance = load(name, coldest_only=starts == "coldest")
    began = time.process_time()
    cost, bound = solve(instance, float(gap), float(seconds), int(seed))
    spent = time.process_time() - began
    print("\n" + json.dumps({"seconds": spent, "cost": cost, "bound": bound, "highs": version("highspy")}))


if __name__ == "__main__":
    main(*sys.argv[1:])
