import pytest

from settlespec_reference.runtime import exact_json
from support import EXAMPLES, example, read_json, replace_in, write_json

VOLUMES = EXAMPLES / "bm-volumes.json"


def overlay(path, body, methodology="gb-bm"):
    path.write_text(f"id: {path.stem}\ntitle: T\nmethodology: {methodology}\n{body}")
    return path


@pytest.fixture
def double_bids(tmp_path):
    return overlay(
        tmp_path / "double.yaml", "rules: [{id: gb-bm.bid-cashflow, formula: 2 * QAB * bid_price}]"
    )


def cashflow(cli, *options, file=VOLUMES):
    finished = cli("run", "gb-bm.volumes", file, *options)
    assert finished.status == 0, finished.err
    return exact_json.loads(finished.out)["cashflow"]


def test_editing_a_formula_changes_the_whole_calculation_and_fails_its_cases(cli, gb_rules):
    assert cashflow(cli, "--rules", gb_rules) == -750
    replace_in(gb_rules / "gb_bm" / "cashflows.yaml", "QAB * tlm * bid_price", "QAB * tlm * bid_price / 3")
    assert cashflow(cli, "--rules", gb_rules) == -250
    assert cli("check", "--rules", gb_rules, "--only", "gb-bm.volumes").status == 1


def test_editing_a_formula_that_a_procedure_calls_changes_the_schedule(cli, gb_rules):
    replace_in(gb_rules / "gb_rr" / "running.yaml", "(t1 - t_from) * rate", "(t1 - t_from) * rate * 1000")
    finished = cli("run", "gb-rr.schedule", EXAMPLES / "rr-schedule.yaml", "--rules", gb_rules)
    jump = {
        "time_from": "2022-01-10T14:14:00Z",
        "time_to": "2022-01-10T14:15:00Z",
        "level_from": 275,
        "level_to": 415,
    }
    assert jump in exact_json.loads(finished.out)["schedule"]


def test_an_amendment_changes_the_result(cli, double_bids):
    assert cashflow(cli, "--amend", double_bids) == -1500


def test_an_amendment_can_add_a_symbol_a_rule_and_a_field(cli, tmp_path):
    amendment = overlay(
        tmp_path / "fee.yaml",
        """
symbols:
  fee: {meaning: Fee for each acceptance, unit: GBP}
records:
  Acceptance:
    fields:
      urgent: {meaning: Whether it earns the fee, type: boolean, default: false}
rules:
  - {id: gb-bm.fee, title: Fee, clause: T3.11, summary: A flat fee., defines: fee, formula: 40}
  - id: gb-bm.bid-cashflow
    formula: QAB * tlm * bid_price + sum(fee for a in acceptances if a.urgent)
""",
    )
    inputs = example("bm-volumes.json")
    inputs["acceptances"][0]["urgent"] = True
    # The fee is paid once on each of the two submitted pairs.
    assert cashflow(cli, "--amend", amendment, file=write_json(tmp_path / "in.json", inputs)) == -750 + 2 * 40


def test_two_overlays_on_one_rule_are_in_conflict(cli, tmp_path, double_bids):
    other = overlay(tmp_path / "other.yaml", "rules: [{id: gb-bm.bid-cashflow, formula: '0'}]")
    finished = cli("run", "gb-bm.volumes", VOLUMES, "--amend", double_bids, "--amend", other)
    assert finished.status == 2
    assert (
        f"{other}:4: conflict: the rule gb-bm.bid-cashflow is also changed at {double_bids}:4" in finished.err
    )


@pytest.mark.parametrize(
    ("methodology", "change", "message"),
    [
        ("gb-bm", "{id: gb-bm.bid-cashflow, formula: QAB}", "declared as GBP, but this gives MWh"),
        ("gb-bm", "{id: gb-bm.bid-cashflw, formula: '0'}", "did you mean 'gb-bm.bid-cashflow'?"),
        (
            "gb-rr",
            "{id: gb-rr.elbow-time, formula: gate_closure}",
            "gate_closure is needed, but no rule defines it",
        ),
        ("gb-rr", "{id: gb-rr.run, procedure: {steps: [x]}}", "cannot hold a procedure"),
    ],
)
def test_a_faulty_amendment_is_reported_at_its_own_line(cli, tmp_path, methodology, change, message):
    amendment = overlay(tmp_path / "bad.yaml", f"rules: [{change}]", methodology)
    finished = cli("run", "gb-bm.volumes", VOLUMES, "--amend", amendment)
    assert finished.status == 2
    assert f"{amendment}:4: " in finished.err
    assert message in finished.err


def test_a_changed_answer_is_no_longer_called_a_document_case(cli, tmp_path, double_bids):
    report = tmp_path / "report.json"
    assert cli("check", "--only", "gb-bm", "--amend", double_bids, "--json", report).status == 0
    cases = {case["id"]: case for case in read_json(report)["cases"]}
    assert cases["gb-bm.volumes/draxx-5"]["origin"] == "generated"
    assert cases["gb-bm.volumes/draxx-5"]["expected"]["cashflow"] == -2844
    assert cases["gb-bm.period-bid/draxx-5"]["origin"] == "document"


@pytest.mark.parametrize(
    ("option", "message"),
    [
        (["--reading", "RR-2"], "expected ID=CHOICE"),
        (["--reading", "RR-99=other"], "unknown reading 'RR-99'"),
        (["--reading", "RR-1=other"], "its choices are: default"),
        (["--reading", "RR-2=other", "--reading", "RR-2=default"], "given as both"),
        (["--amend", "longer-ramp"], "did you mean 'longer-initial-ramp'?"),
    ],
)
def test_an_unknown_choice_exits_2(cli, option, message):
    finished = cli("run", "gb-bm.volumes", VOLUMES, *option)
    assert (finished.status, finished.out) == (2, "")
    assert message in finished.err


@pytest.mark.parametrize(
    ("methodology", "change", "message"),
    [
        ("gb-rr", "{id: gb-rr.lead-in, formula: 60}", "the overlay needs cases of its own"),
        ("gb-bm", "{id: gb-bm.bid-cashflow, formula: QAB * bid_price / (tlm - 1)}", "division by zero"),
        ("gb-bm", "{id: gb-bm.volumes, details: []}", "may add results, but not remove"),
    ],
)
def test_an_amendment_cannot_empty_the_suite_into_a_pass(cli, tmp_path, methodology, change, message):
    amendment = overlay(tmp_path / "drastic.yaml", f"rules: [{change}]", methodology)
    finished = cli("check", "--only", methodology, "--amend", amendment)
    assert finished.status == 2
    assert message in finished.err


def test_the_grid_of_a_schedule_follows_its_rule(cli, tmp_path):
    amendment = overlay(tmp_path / "finer.yaml", "rules: [{id: gb-rr.level-step, formula: 0.01}]", "gb-rr")
    assert cli("check", "--only", "gb-rr.schedule", "--amend", amendment).status == 0


def test_an_amendment_is_never_overwritten(cli, double_bids):
    assert cli("run", "gb-bm.volumes", VOLUMES, "--amend", double_bids, "--out", double_bids).status == 2
    assert double_bids.read_text().startswith("id: double")


def test_an_overlay_builds_on_what_it_includes(cli, tmp_path, double_bids):
    (tmp_path / "part.yaml").write_text("includes: double.yaml")
    assert cashflow(cli, "--amend", overlay(tmp_path / "same.yaml", "includes: part.yaml")) == -1500
    body = "includes: part.yaml\nrules: [{id: gb-bm.bid-cashflow, formula: 3 * QAB * bid_price}]"
    more = overlay(tmp_path / "more.yaml", body)
    assert cashflow(cli, "--amend", more) == -2250
    assert cli("run", "gb-bm.volumes", VOLUMES, "--amend", more, "--out", double_bids).status == 2


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("includes: bad.yaml", "bad.yaml includes itself"),
        ("includes: arl-1c", "neither a file nor a bundled amendment; did you mean 'arl-1"),
        ("includes: longer-initial-ramp", "amends gb-rr, not gb-bm"),
        ("effective: 2027", "effective: should be a date such as 2027-04-01"),
    ],
)
def test_a_faulty_header_is_reported(cli, tmp_path, body, message):
    finished = cli("run", "gb-bm.volumes", VOLUMES, "--amend", overlay(tmp_path / "bad.yaml", body))
    assert finished.status == 2
    assert "bad.yaml:4: " in finished.err
    assert message in finished.err


def test_one_overlay_may_change_a_rule_that_another_added_but_two_may_not(cli, tmp_path):
    change = "rules: [{id: gb-bm.pairs-origin, formula: FPN}]"
    mine = overlay(tmp_path / "mine.yaml", change)
    inputs = example("bm-volumes.json")
    inputs["mel"] = [{"levels": [inputs["fpn"][0] | {"level_from": 400, "level_to": 400}]}]
    file = write_json(tmp_path / "in.json", inputs)
    assert cashflow(cli, "--amend", "arl-1a", "--amend", mine, file=file) == -250
    finished = cli(
        "run", "gb-bm.volumes", file, "--amend", "arl-1a", "--amend", mine, "--reading", "BM-2=other"
    )
    assert "so mine and BM-2=other cannot both apply" in finished.err


@pytest.mark.parametrize(
    ("effective", "options", "expected"),
    [("2022-01-10", [], -1500), ("2022-01-11", [], -750), ("2022-01-11", ["--ignore-dates"], -1500)],
)
def test_an_amendment_applies_from_its_date(cli, double_bids, effective, options, expected):
    double_bids.write_text(f"effective: {effective}\n{double_bids.read_text()}")
    assert cashflow(cli, "--amend", double_bids, *options) == expected
    assert (
        f"cashflow = {expected}"
        in cli("explain", "gb-bm.volumes", VOLUMES, "--amend", double_bids, *options).out
    )
