import gc
import threading
import time
from dataclasses import replace

import pytest

from settlespec_conformance.mutation.bound import OverranError, bounded
from settlespec_conformance.mutation.equivalents import read_equivalents
from settlespec_conformance.mutation.mutants import mutants_of
from settlespec_conformance.mutation.trial import NoAnswer, Trial
from settlespec_conformance.selection import stored_cases
from settlespec_lang.library import Library
from support import read_json


def test_a_seeded_sample_is_repeatable_and_counted_truly(cli, tmp_path):
    options = ("mutate", "--only", "gb-rr", "--sample", 12, "--seed", 3, "--json", tmp_path / "m.json")
    finished = cli(*options)
    [score] = read_json(tmp_path / "m.json")["methodologies"]
    assert len(score["mutants"]) + score["ill_typed"] == 12
    assert score["killed"] == sum(each["killed_by"] is not None for each in score["mutants"]) > 0
    assert "document and derived cases alone" in finished.out
    assert cli(*options).out == finished.out


def test_whole_leaves_out_the_cases_of_single_rules(cli, tmp_path):
    def killers(*options):
        cli("mutate", "--rule", "gb-bm.net-cashflow", "--json", tmp_path / "m.json", *options)
        [score] = read_json(tmp_path / "m.json")["methodologies"]
        return {each["killed_by"].partition("/")[0] for each in score["mutants"] if each["killed_by"]}

    # Two of its terms are zero in every settlement, so only the rule's own cases can show them.
    assert "gb-bm.net-cashflow" in killers()
    assert killers("--whole") == {"gb-bm.settle"}


def test_every_kind_of_rule_is_mutated_and_no_input_check(engine):
    mutants = [mutant for name in ("gb-rr", "sem-msp") for mutant in mutants_of(engine.compiled(name))]
    assert {mutant.rule.spec.kind for mutant in mutants} >= {
        "formula",
        "decision",
        "procedure",
        "constraint",
        "model",
    }
    assert "gb-rr.run: reached > t1 → reached >= t1" in map(str, mutants)
    assert not [mutant for mutant in mutants if mutant.rule.spec.id == "gb-rr.schedule"]


def test_skipping_a_case_never_hides_a_difference_and_the_reference_is_restored(engine):
    case = stored_cases(engine, ["gb-bm.volumes"]).cases[-1]
    trial, right = Trial(engine, case), engine.run(case.calculation, case.inputs)
    skipped = [
        m
        for m in mutants_of(engine.compiled("gb-bm"))
        if trial.reaches(m) and trial.answer(m) is NoAnswer.UNCHANGED
    ]
    assert skipped
    for mutant in skipped:
        with mutant.applied():
            assert engine.run(case.calculation, case.inputs) == right, mutant
    assert engine.run(case.calculation, case.inputs) == right == case.expected


def test_a_rejection_that_a_vendor_need_not_make_kills_nothing(engine):
    [mutant] = [
        m
        for m in mutants_of(engine.compiled("gb-rr"))
        if m.name == "hour-end: quarters * quarter_hour → quarters"
    ]
    invalid = [
        case for case in stored_cases(engine, ["gb-rr.schedule"], False).cases if case.expects_rejection
    ]
    answered = [case for case in invalid if isinstance(Trial(engine, case).answer(mutant), dict)]
    assert answered
    for case in answered:
        assert not Trial(engine, case).kills(mutant)
        assert Trial(engine, replace(case, readings=("RR-1",))).kills(mutant)


@pytest.mark.parametrize("methodology", Library().folders)
def test_each_mutant_listed_as_equivalent_exists(engine, methodology):
    names = {mutant.name for mutant in mutants_of(engine.compiled(methodology))}
    assert read_equivalents(engine.library, methodology).keys() - names == set()


def test_an_endless_mutant_is_stopped_in_any_thread():
    stopped = []

    def spin():
        while True:
            pass

    def run():
        with pytest.raises(OverranError), bounded(0.02):
            spin()
        stopped.append(True)

    run()
    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    thread.join(30)
    assert stopped == [True, True]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is not JSON"),
        ("[]", "is not a file that `mutate --json` wrote"),
        ('{"format": 1, "methodologies": [{"id": "gb-rr"}]}', "methodologies.0.killed: Field required"),
        ('{"format": 1, "methodologies": []}', "has no mutants of gb-rr"),
    ],
)
def test_a_bad_file_of_survivors_is_named_with_its_cause(cli, tmp_path, text, cause):
    (tmp_path / "m.json").write_text(text, "utf-8")
    finished = cli("mutate", "--only", "gb-rr", "--survivors-of", tmp_path / "m.json")
    assert (finished.status, "m.json" in finished.err, cause in finished.err) == (2, True, True)


def test_an_unknown_rule_is_refused_with_the_nearest(cli):
    finished = cli("mutate", "--only", "gb-rr", "--rule", "gb-rr.runn")
    assert (finished.status, "did you mean 'gb-rr.run'" in finished.err) == (2, True)


def test_a_time_out_is_not_lost_in_a_callback_of_the_collector():
    def make_garbage_until(end):
        kept = []
        while time.process_time() < end:
            kept.append([])

    def slow_callback(*_):
        end = time.process_time() + 0.2
        while time.process_time() < end:
            pass

    gc.collect()
    gc.callbacks.append(slow_callback)
    try:
        with pytest.raises(OverranError), bounded(0.02):
            make_garbage_until(time.process_time() + 0.3)
    finally:
        gc.callbacks.remove(slow_callback)
    assert gc.isenabled()
