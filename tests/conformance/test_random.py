from decimal import Decimal

import pytest

from settlespec_conformance.check import run_check
from settlespec_conformance.core import CORE_CALCULATIONS
from settlespec_conformance.diagnosis import pruning
from settlespec_conformance.generating import shrinking
from settlespec_conformance.generating.fresh import random_cases
from settlespec_conformance.selection import Scope, stored_cases
from settlespec_conformance.strategies import strategies_of
from settlespec_conformance.variants import Variants
from support import VENDOR, needs_node, read_json
from vendors import RULE, Vendor, fake


def random_inputs(report):
    return [case["inputs"] for case in report["cases"] if case["random"]]


def test_the_reported_seed_replays_and_another_does_not(check):
    options = ("--adapter", fake("correct"), "--only", RULE, "--random", 5)
    first, second = check(*options)[1], check(*options)[1]
    assert len(random_inputs(first)) == 5
    assert random_inputs(first) != random_inputs(second)
    assert random_inputs(check(*options, "--seed", first["seed"])[1]) == random_inputs(first)


def test_stored_answers_are_no_use(engine):
    name, stored = "gb-bm.volumes", {}
    learning = Vendor(engine, name, lambda inputs, outputs: stored.setdefault(repr(inputs), outputs))
    assert run_check(engine, learning, Scope([name], generated=False)).conforms
    reciting = Vendor(engine, name, lambda inputs, outputs: stored.get(repr(inputs), {}))
    outcome = run_check(engine, reciting, Scope([name], random=3, generated=False))
    assert [result.case.id for result in outcome.problems()] == list(outcome.selection.tickets) != []


def test_no_random_case_repeats_a_stored_one(engine):
    stored = stored_cases(engine, [RULE]).cases
    drawn = [case.inputs for _, case in random_cases(Variants(engine), RULE, 150, 1, stored)]
    assert len(drawn) == 150
    assert not [case for case in stored if case.inputs in drawn]


@pytest.mark.parametrize("name", CORE_CALCULATIONS)
def test_each_core_calculation_has_a_strategy_that_gives_cases(engine, name):
    assert name in strategies_of(name.partition(".")[0])
    assert len(list(random_cases(Variants(engine), name, 2, seed=1))) == 2


@needs_node
def test_a_failure_is_shrunk_against_the_vendor_and_saved_for_run_and_explain(
    cli, check, tmp_path, monkeypatch
):
    monkeypatch.setattr(shrinking, "_MOST_SECONDS", 300)  # A busy machine must not cut it short.
    monkeypatch.setattr(pruning, "MOST_SECONDS", 300)
    vendor = f"{VENDOR} --mistake no-loss-multiplier"
    _, report = check("--adapter", vendor, "--only", "gb-bm.volumes", "--random", 10, "--seed", 1)
    [path] = (tmp_path / "settlespec-failures").iterdir()
    saved = read_json(path)
    assert [len(saved["inputs"][name]) for name in ("fpn", "pairs", "acceptances")] == [1, 1, 1]
    assert saved["inputs"] == report["shrunk"][0]["inputs"]
    assert abs(
        saved["actual"]["cashflow"] * saved["inputs"]["tlm"] - saved["expected"]["cashflow"]
    ) < Decimal("1e-6")
    assert f'"cashflow": {saved["expected"]["cashflow"]}' in cli("run", "gb-bm.volumes", path).out
    assert "T3.10" in cli("explain", "gb-bm.volumes", path).out
