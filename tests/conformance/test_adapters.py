import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

from settlespec_reference.runtime import exact_json
from support import ROOT, example, read_json

REFERENCE = f'"{sys.executable}" -m settlespec adapter'


def fake(behaviour):
    return f'"{sys.executable}" "{Path(__file__).with_name("fake_adapter.py")}" {behaviour}'


@pytest.fixture
def check(cli, tmp_path):
    def run(command, *options):
        finished = cli("check", "--adapter", command, "--json", tmp_path / "report.json", *options)
        return finished, read_json(tmp_path / "report.json")

    return run


def test_the_reference_conforms_over_the_protocol(check):
    finished, report = check(REFERENCE, "--only", "gb-rr", "--only", "gb-bm")
    assert finished.status == 0
    assert {case["status"] for case in report["cases"]} == {"passed"}
    assert {case["expects_rejection"] for case in report["cases"]} == {True, False}
    jsonschema.validate(report, read_json(ROOT / "spec/schemas/report.schema.json"))


def test_a_vendor_with_another_reading_is_told_so_and_may_declare_it(check):
    vendor = f"{REFERENCE} --reading RR-5=other"
    finished, report = check(vendor, "--only", "gb-rr.schedule")
    assert finished.status == 1
    assert "use --reading RR-5=other" in finished.out
    assert all(
        "RR-5=other" in case["matches_readings"] for case in report["cases"] if case["status"] != "passed"
    )
    assert check(vendor, "--only", "gb-rr.schedule", "--reading", "RR-5=other")[0].status == 0


def test_a_single_rule_can_be_declared_despite_a_banner_and_a_long_log(check):
    finished, report = check(fake("noisy"))
    assert finished.status == 0
    assert {case["calculation"] for case in report["cases"]} == {"gb-bm.bid-cashflow"}
    assert "gb-rr.schedule" in report["unclaimed"]
    assert "Not declared, so not checked" in finished.out


@pytest.mark.parametrize(
    ("behaviour", "status", "message"),
    [
        ("crash", "error", "out of memory"),
        ("hang", "error", "no answer within 1 s"),
        ("chatter", "error", "debug: hello"),
        ("nan", "error", "NaN is not a JSON number"),
        ("wrong-seq", "error", "answered seq 1 with seq 7"),
        ("no-outputs", "error", "outputs: Field required"),
        ("skip", "skipped", ""),
        ("reject", "failed", "it rejected a valid input"),
    ],
)
def test_misbehaviour_costs_one_case_and_the_verdict(check, behaviour, status, message):
    finished, report = check(fake(behaviour), "--timeout", "1")
    first, *rest = report["cases"]
    assert (finished.status, report["conforms"], first["status"]) == (1, False, status)
    assert message in first["message"]
    assert {case["status"] for case in rest} == {"passed"}


def test_declaring_nothing_does_not_conform(check):
    finished, report = check(fake("declares-nothing"))
    assert (finished.status, report["cases"]) == (1, [])


def test_what_was_asked_for_by_name_must_be_declared(check):
    finished, report = check(fake("correct"), "--only", "gb-bm.bid-cashflow", "--only", "gb-rr.schedule")
    assert finished.status == 1
    assert {case["status"] for case in report["cases"] if case["calculation"] == "gb-rr.schedule"} == {
        "skipped"
    }


@pytest.mark.parametrize(
    "options", [["--adapter", "no-such-program"], ["--adapter", ""], ["--only", "gb-xx"]]
)
def test_a_check_that_cannot_start_exits_2_with_no_report(cli, tmp_path, options):
    assert cli("check", *options, "--json", tmp_path / "report.json").status == 2
    assert list(tmp_path.iterdir()) == []


def test_a_vendors_text_stays_text(check, tmp_path):
    finished, _ = check(fake("reject"), "--html", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert r"<b>no</b> [red]\x1b[2J" in finished.out
    assert "&lt;b&gt;no&lt;/b&gt;" in page
    assert "<fake>" not in page


def test_the_served_reference_answers_each_kind_of_message():
    inputs = example("bm-volumes.json")
    requests = [
        {"type": "start", "protocol": 1},
        {"type": "case", "seq": 1, "calculation": "gb-bm.volumes", "inputs": inputs},
        {"type": "case", "seq": 2, "calculation": "gb-bm.volumes", "inputs": inputs | {"tlm": "x"}},
        {"type": "case", "seq": 3, "calculation": "other.thing", "inputs": {}},
    ]
    lines = "".join(exact_json.dumps(each) + "\n" for each in requests)
    served = subprocess.run(REFERENCE, shell=True, input=lines, capture_output=True, text=True, check=True)
    ready, result, rejected, skipped = map(exact_json.loads, served.stdout.splitlines())
    assert {"gb-rr.schedule", "gb-bm.volumes"} <= set(ready["calculations"])
    assert (result["seq"], result["outputs"]["cashflow"]) == (1, -750)
    assert rejected == {"type": "rejected", "seq": 2, "message": "tlm: 'x' is not a decimal number"}
    assert (skipped["type"], skipped["seq"]) == ("skipped", 3)


def test_a_single_rule_does_not_earn_a_pass_for_its_methodology(check):
    assert check(fake("correct"), "--only", "gb-bm")[0].status == 1
