from decimal import Decimal

import pytest
from hypothesis import given, settings

from sem_days import failed_clauses, generated_case
from settlespec_conformance.judge import compare
from settlespec_conformance.strategies.sem_msp import uplift_inputs
from support import contract_examples, needs_shared

UPLIFT = "sem-msp.uplift"
# The unit is €200 short on 10 MWh in each of two periods, so with beta 0 any two that sum to 20 serve.
MANY_OPTIMA = {
    "TPD": "0.5",
    "alpha": 1,
    "beta": 0,
    "delta": 1,
    "PCAP": 1000,
    "PFLOOR": -100,
    "shadow_prices": [50, 50, 50],
    "operations": [{"unit": "A", "MSQ": [20, 20, 0], "CR": 1200}],
}


def answer(*uplift):
    return {"REVMIN": 1200, "UPLIFT": list(uplift), "SMP": [50 + Decimal(each) for each in uplift]}


@pytest.mark.parametrize(
    ("settings", "given", "failed"),
    [
        ({}, answer(20, 0, 0), []),
        ({}, answer(0, 20, 0), []),
        ({}, answer("6.67", "13.33", 99), []),
        ({}, answer(10, "9.9", 0), ["N.38"]),
        ({}, answer(10, "10.1", 0), ["N.38"]),
        ({}, answer(21, -1, 0), ["N.38"]),
        ({}, answer(10, 10), ["N.38"]),
        ({}, answer(20, 0, 0) | {"SMP": [50, 70, 50]}, ["N.23", "N.23"]),
        ({}, answer(20, 0, 0) | {"REVMIN": "1200.02"}, ["N.37"]),
        ({"alpha": 0}, answer(100, 40, 0), []),
        ({"alpha": 0}, answer(100, 41, 0), ["N.38"]),
        ({"beta": 1}, answer(10, 10, 0), []),
        ({"beta": 1}, answer("10.02", "9.98", 0), ["N.38", "N.38"]),
    ],
)
def test_any_optimum_passes_and_nothing_else(engine, settings, given, failed):
    assert failed_clauses(engine, generated_case(engine, MANY_OPTIMA | settings, UPLIFT), given) == failed


@needs_shared
def test_the_contracts_examples(engine):
    examples = contract_examples(UPLIFT)
    assert examples
    for example in examples:
        outputs = engine.run(UPLIFT, example["inputs"], verify=True)
        assert outputs.keys() == example["outputs"].keys()
        assert compare(example["outputs"], outputs, engine.calculation(UPLIFT).outputs) == []
        assert (
            failed_clauses(engine, generated_case(engine, example["inputs"], UPLIFT), example["outputs"])
            == []
        )


@settings(max_examples=60)
@given(uplift_inputs())
def test_costs_are_recovered_within_the_limit_and_cents_are_enough(engine, day):
    outputs = engine.run(UPLIFT, day)
    prices = [price + uplift for price, uplift in zip(day["shadow_prices"], outputs["UPLIFT"], strict=True)]
    revenues = [
        day["TPD"] * sum(p * q for p, q in zip(prices, run["MSQ"], strict=True)) for run in day["operations"]
    ]
    cent, least = Decimal("0.01"), outputs["REVMIN"]
    for run, revenue in zip(day["operations"], revenues, strict=True):
        assert revenue >= run["CR"] - cent or not any(run["MSQ"])
    assert least - cent <= sum(revenues) <= least + day["delta"] * abs(least) + cent
    rounded = {name: [round(each, 2) for each in outputs[name]] for name in ("UPLIFT", "SMP")}
    assert (
        failed_clauses(engine, generated_case(engine, day, UPLIFT), rounded | {"REVMIN": round(least, 2)})
        == []
    )


def test_a_run_with_no_output_is_warned_of(engine):
    calculation = engine.calculation(UPLIFT)
    day = MANY_OPTIMA | {"operations": [{"unit": "B", "MSQ": [0, 0, 0], "CR": 700}]}
    results = calculation.evaluate(engine.compiled("sem-msp").rules_class(), calculation.inputs.read(day))
    assert results["warnings"] == ["B has a run with no output, so its cost of 700 is not recovered."]
