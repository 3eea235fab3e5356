import gzip
import shutil
from decimal import Decimal

import pytest

from settlespec_conformance.core import CORE_CALCULATIONS
from settlespec_conformance.engine import Engine
from settlespec_conformance.generating import store
from settlespec_conformance.generating.floats import survives_floats
from settlespec_conformance.generating.placing import placed_inputs
from settlespec_conformance.marking import answered_by_reference
from settlespec_conformance.selection import stored_cases
from settlespec_lang.library import Library
from support import read_json, replace_in, segment
from vendors import RULE, fake

CONTRACT_FIELDS = {
    "gb-rr.schedule": "hour gate_closure activations run_up run_down rates elbows fpn acceptances "
    "rr_instructions number time levels",
    "gb-bm.volumes": "period_start fpn pairs number level offer_price bid_price acceptances time "
    "levels mel mil tlm",
    "isem.quantities": "period_start fpn availability firm_access bands number limit orders "
    "levels curtailment pn",
    "isem.charges": "PIMB PCURL QMLF QEX QDLF QFPNLF TOLUGLF TOLOGLF FPUG FDOG acceptances order "
    "band inc_price dec_price QAOLF QABLF QAOOPOLF QABBPOLF QABNFLF QABCURLLF QAOTOTSOLF QABTOTSOLF",
    "sem-msp.uplift": "TPD alpha beta delta PCAP PFLOOR shadow_prices operations unit MSQ CR",
    "gb-cct.target": "months month bm_costs VWA_Op_Reserve_P CMM_V Avg_Overnight_P Avg_ER_P inertia time "
    "generator_inertia",
}

RULES = """
format: 1
methodology: {id: demo, title: Demo, summary: A fee., document: bsc-section-t}
symbols:
  volume: {meaning: Volume, unit: MWh, typical: [-100, 100]}
  threshold: {meaning: Threshold, unit: MWh}
  price: {meaning: Price, unit: GBP/MWh, typical: [-50, 300]}
  fee: {meaning: Fee, unit: GBP}
rules:
  - {id: demo.threshold, title: Limit, clause: T3.2, summary: Fixed., defines: threshold, formula: "37.25"}
  - id: demo.fee
    title: Fee
    clause: T3.10
    summary: Due above the threshold.
    defines: fee
    formula: volume * price if volume > threshold else 0
    cases: [{name: large, origin: derived, given: {volume: 50, price: 2}, expect: 100, working: 50 × 2}]
"""


def field_names(value):
    if isinstance(value, dict):
        return {*value, *field_names(list(value.values()))}
    return {name for item in value for name in field_names(item)} if isinstance(value, list) else set()


@pytest.mark.parametrize("name", CORE_CALCULATIONS)
def test_a_core_calculation_has_many_cases_that_use_only_the_protocols_fields(engine, name):
    rows = store.read_file(store.path_of(engine, name))[1]
    allowed = {*CONTRACT_FIELDS[name].split(), "time_from", "time_to", "level_from", "level_to"}
    assert len(rows) >= 40
    assert field_names([row["inputs"] for row in rows]) <= allowed


@pytest.mark.parametrize(
    ("name", "field", "least"),
    [
        ("gb-rr.schedule", "fpn", 15),
        ("gb-bm.volumes", "acceptances", 10),
        ("isem.quantities", "orders", 10),
        ("isem.charges", "acceptances", 25),
    ],
)
def test_the_stored_cases_include_long_lists(engine, name, field, least):
    rows = store.read_file(store.path_of(engine, name))[1]
    assert max(len(row["inputs"][field]) for row in rows) >= least


def test_a_changed_formula_changes_what_the_suite_expects(check, gb_rules):
    def generated(*options):
        cases = check("--adapter", fake("correct"), "--only", RULE, *options)[1]["cases"]
        return {case["id"]: case["expected"]["CB"] for case in cases if case["origin"] == "generated"}

    before = generated()
    replace_in(gb_rules / "gb_bm/cashflows.yaml", "QAB * tlm * bid_price", "-QAB * tlm * bid_price")
    assert any(before.values())
    assert generated("--rules", gb_rules) == {name: -value for name, value in before.items()}


@pytest.fixture
def demo(tmp_path):
    (tmp_path / "rules/demo").mkdir(parents=True)
    (tmp_path / "rules/demo/symbols.yaml").write_text(RULES, "utf-8")
    return tmp_path / "rules"


def test_generated_cases_kill_what_written_ones_miss_and_keep_their_ids(cli, demo):
    def ids():
        return {case.id for case in stored_cases(Engine(Library(demo)), ["demo.fee"]).cases}

    weak = cli("mutate", "--rules", demo)
    assert (weak.status, "SURVIVED    demo.fee: volume > threshold → volume >= threshold" in weak.out) == (
        1,
        True,
    )
    assert [cli("cases", "--rules", demo, *each).status for each in (["--check"], [], ["--check"])] == [
        1,
        0,
        0,
    ]
    strong = cli("mutate", "--rules", demo)
    assert (strong.status, "SURVIVED" in strong.out) == (0, False)
    assert weak.out.splitlines()[-2] == strong.out.splitlines()[-2]
    assert "document and derived cases alone" in weak.out.splitlines()[-2]

    before = ids()
    replace_in(demo / "demo/symbols.yaml", "37.25", "12.75")
    assert [cli("cases", "--rules", demo, *each).status for each in (["--check"], [], ["--check"])] == [
        1,
        0,
        0,
    ]
    assert ids() > before
    assert cli("mutate", "--rules", demo).status == 0


def test_only_earlier_survivors_are_tried_again_and_give_no_score(cli, demo, tmp_path):
    def tried(path):
        [score] = read_json(path)["methodologies"]
        return {(each["rule"], each["change"]): each["killed_by"] for each in score["mutants"]}

    first, second = tmp_path / "first.json", tmp_path / "second.json"
    cli("mutate", "--rules", demo, "--json", first)
    survivors = {mutant for mutant, killer in tried(first).items() if not killer}
    again = ("mutate", "--rules", demo, "--survivors-of", first, "--json", second)
    assert cli(*again).status == 1
    assert set() < tried(second).keys() == survivors < tried(first).keys()
    assert cli(*again, "--minimum", 0).status == 2

    cli("cases", "--rules", demo)
    finished = cli(*again)
    assert (finished.status, "%" in finished.out) == (0, False)
    assert f"of {len(survivors)} earlier survivors, {len(survivors)} are killed" in finished.out
    for option in ("--only", "--rule"):
        cli(*again, option, "demo.threshold")
        assert {rule for rule, _ in tried(second)} == {"demo.threshold"}


def test_a_wrong_claim_of_equivalence_is_reported(cli, demo):
    (demo / "demo/equivalent_mutants.toml").write_text(
        'format = 1\n[[equivalent]]\nreason = "No."\n'
        'mutants = ["fee: volume * price → volume", "fee: gone"]\n',
        "utf-8",
    )
    finished = cli("mutate", "--rules", demo, "--minimum", 0)
    assert (finished.status, finished.out.count("Listed as equivalent, but killed or gone")) == (1, 2)


def test_sympy_places_inputs_on_and_beside_an_edge(demo):
    placed = placed_inputs(Engine(Library(demo)), "demo.fee", [{"volume": 50, "price": 2}])
    assert {each["volume"] for each in placed} >= {Decimal("37.24"), Decimal("37.25"), Decimal("37.26")}


@pytest.mark.parametrize(("level", "fair"), [("20.25", True), ("20.15", False), ("20.14", True)])
def test_a_tie_that_a_float_cannot_hold_is_not_a_fair_case(engine, level, fair):
    inputs = {"unrounded": [segment("10:00", "10:10", Decimal(level), 0)]}
    name = next(
        name for name, rule in engine.compiled("gb-rr").book.rules.items() if rule.spec.defines == "rounded"
    )
    assert (
        survives_floats(engine, answered_by_reference(engine, store.unanswered_case(engine, name, inputs)))
        is fair
    )


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[:-200],
        lambda data: gzip.compress(gzip.decompress(data).rpartition(b'{"calculation"')[0]),
        lambda data: gzip.compress(gzip.decompress(data).replace(b'"format": 1', b'"format": 2')),
    ],
)
def test_a_damaged_file_stops_the_check(cli, gb_rules, damage):
    shutil.rmtree(gb_rules / "gb_bm")
    path = gb_rules / "gb_rr/generated/schedule.jsonl.gz"
    path.write_bytes(damage(path.read_bytes()))
    finished = cli("check", "--rules", gb_rules, "--only", "gb-rr.schedule")
    assert (finished.status, "schedule.jsonl.gz: cannot be read as generated cases" in finished.err) == (
        2,
        True,
    )
