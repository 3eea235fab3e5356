"""Counts the RR Schedules that the reference calculates in a second of one core's time.

    python benchmarks/rr_schedules.py [--quick]

The inputs are seeded: an FPN that slopes and jumps, one to three ramp rates each way, activations of
either sign, and an acceptance in one hour of three. It exits 1 if the target is missed.
"""

from __future__ import annotations

import argparse
import random
import sys
import time
from collections import Counter
from collections.abc import Callable, Sequence
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from statistics import harmonic_mean
from typing import Any

from settlespec_conformance.engine import Engine

CALCULATION = "gb-rr.schedule"
TARGET_PER_SECOND = 2000
BATCH = 500
RATES = [Decimal(text) for text in ("0.7", "2", "5", "10", "15", "30")]


def random_hour(chance: random.Random) -> dict[str, Any]:
    hour = datetime(2022, 1, 1, tzinfo=UTC) + timedelta(hours=chance.randrange(365 * 24))
    base = chance.randrange(0, 400, 10)

    def at(minutes: int) -> str:
        return f"{hour + timedelta(minutes=minutes):%Y-%m-%dT%H:%M:%SZ}"

    def levels(times: Sequence[int]) -> list[dict[str, Any]]:
        segments, level = [], base
        for start, end in pairwise(times):
            first = level + chance.choice([0, 0, 0, chance.randint(-30, 30)])
            level = first + chance.choice([0, chance.randint(-50, 50)])
            segments.append(
                {"time_from": at(start), "time_to": at(end), "level_from": first, "level_to": level}
            )
        return segments

    def ramp_rates(falling: bool) -> dict[str, Any]:
        elbows = sorted(chance.sample(range(10, 450, 10), chance.randint(0, 2)), reverse=falling)
        return {"rates": chance.choices(RATES, k=len(elbows) + 1), "elbows": elbows}

    activations = [chance.choice([0, Decimal(chance.randint(-200, 300)) / 2]) for _ in range(4)]
    activations[chance.randrange(4)] = Decimal(chance.randint(1, 300)) / 2
    accepted = {"number": 1, "time": at(-70), "levels": levels(sorted(chance.sample(range(-30, 60), 4)))}
    return {
        "hour": at(0),
        "gate_closure": at(-60),
        "activations": activations,
        "run_up": ramp_rates(falling=False),
        "run_down": ramp_rates(falling=True),
        "fpn": levels(sorted({-30, 0, 30, 60, *chance.sample(range(-30, 60), 2)})),
        "acceptances": [accepted] if chance.randrange(3) == 0 else [],
    }


def per_second(work: Callable[[Any], Any], inputs: Sequence[Any]) -> float:
    started = time.process_time()
    for each in inputs:
        work(each)
    return len(inputs) / (time.process_time() - started)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--quick", action="store_true", help="one batch, not ten")
    batches, chance, engine = 1 if parser.parse_args().quick else 10, random.Random(1), Engine()
    calculation, rules = engine.calculation(CALCULATION), engine.compiled("gb-rr").rules_class()
    whole, alone, steps = [], [], Counter[int]()
    for _ in range(batches):
        plain = [random_hour(chance) for _ in range(BATCH)]
        whole.append(per_second(lambda inputs: engine.run(CALCULATION, inputs), plain))
        exact = [calculation.inputs.read(each) for each in plain]
        alone.append(per_second(lambda values: calculation.evaluate(rules, values), exact))
        steps.update(ramp.step for each in exact for ramp in calculation.evaluate(rules, each)["ramps"])

    print(f"{batches * BATCH:,} schedules; ramps by the step that gave them: {dict(sorted(steps.items()))}")
    for name, rates in (("plain inputs to plain outputs", whole), ("the rules alone", alone)):
        rate, spread = harmonic_mean(rates), f"batches from {min(rates):,.0f} to {max(rates):,.0f}"
        print(f"{name:30} {rate:6,.0f} a second ({spread}), {rate / TARGET_PER_SECOND:.2f} times the target")
    holds = harmonic_mean(whole) >= TARGET_PER_SECOND
    print("The target", "holds." if holds else "does not hold.")
    return int(not holds)


if __name__ == "__main__":
    sys.exit(main())
