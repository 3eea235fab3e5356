import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import jsonschema
import pytest

from settlespec_conformance import examiner
from settlespec_conformance.check import run_check
from settlespec_conformance.protocol import ProtocolError, parse_response
from settlespec_reference.runtime import exact_json
from support import ROOT, example, read_json
from vendors import FAKE, REFERENCE, RULE, Vendor, fake

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc and sends signals")


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z"
    except OSError:
        return True


def test_the_reference_conforms_over_the_protocol(check):
    finished, report = check("--adapter", REFERENCE, "--only", "gb-bm.volumes")
    assert finished.status == 0
    assert {case["status"] for case in report["cases"]} == {"passed"}
    assert {case["expects_rejection"] for case in report["cases"]} == {True, False}
    assert {case["origin"] for case in report["cases"]} == {"document", "derived", "generated"}
    jsonschema.validate(
        report | {"cases": report["cases"][::20]}, read_json(ROOT / "spec/schemas/report.schema.json")
    )


def test_a_single_rule_can_be_declared_despite_a_banner_and_a_long_log(check):
    finished, report = check("--adapter", fake("noisy"))
    assert finished.status == 0
    assert {case["calculation"] for case in report["cases"]} == {RULE}
    assert "gb-rr.schedule" in report["unclaimed"]
    assert "Not declared, so not checked" in finished.out
    assert "conforms in single rules only" in finished.out


@pytest.mark.parametrize(
    ("behaviour", "status", "message"),
    [
        ("crash", "error", "out of memory"),
        ("chatter", "error", "debug: hello"),
        ("flood-lines", "error", "no answer within 1 s"),
        ("flood-one-line", "error", ("longer than 32 MB", "no answer within 1 s")),
        ("flood-log", "error", "no answer within 1 s"),
        ("nan", "error", "NaN is not a JSON number"),
        ("nested", "error", "nested more than 40 deep"),
        ("wrong-seq", "error", "answered seq 2 with seq 7"),
        ("no-outputs", "error", "outputs: Field required"),
        ("missing-field", "failed", ""),
        ("skip", "skipped", ""),
        ("reject", "failed", "it rejected a valid input"),
    ],
)
def test_misbehaviour_costs_one_case_and_the_verdict(check, behaviour, status, message):
    finished, report = check("--adapter", fake(behaviour), "--only", RULE, "--timeout", "1")
    first, second, *rest = report["cases"]
    assert (finished.status, report["conforms"], second["status"]) == (1, False, status)
    assert any(each in second["message"] for each in ([message] if isinstance(message, str) else message))
    assert {case["status"] for case in (first, *rest)} == {"passed"}
    assert [cause["cases"] for cause in report["causes"]] == [[second["id"]]]


@on_linux
def test_a_hang_costs_one_case_and_leaves_no_process(check, tmp_path):
    _, report = check("--adapter", fake("hang", "pids"), "--only", RULE, "--timeout", "2")
    assert [case["message"] for case in report["cases"] if case["status"] != "passed"] == [
        "it gave no answer within 2 s; is its output flushed?"
    ]
    wait_until(lambda: all(map(has_ended, (tmp_path / "pids").read_text().split())))


@on_linux
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_an_interrupted_check_keeps_its_results_and_leaves_no_process(cli, tmp_path, name):
    pids, path = tmp_path / "pids", tmp_path / "report.json"
    command = [sys.executable, "-m", "settlespec", "check", "--only", RULE, "--adapter", fake("hang", pids)]
    with subprocess.Popen(
        [*command, "--json", path],
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # A background job ignores it.
    ) as running:
        wait_until(pids.exists)
        os.kill(running.pid, getattr(signal, name))
        assert "Interrupted, so it is not shown to conform: 1 passed" in running.communicate(timeout=25)[0]
    report = read_json(path)
    assert (running.returncode, report["conforms"], report["interrupted"]) == (130, False, True)
    wait_until(lambda: all(map(has_ended, pids.read_text().split())))
    assert cli("verify", path).status == 0


def test_a_calculation_that_never_answers_is_given_up(engine, monkeypatch):
    def silence(inputs, outputs):
        raise ProtocolError("no answer")

    monkeypatch.setattr(examiner, "PATIENCE_SECONDS", 0)
    outcome = run_check(engine, Vendor(engine, "gb-bm.volumes", silence), ["gb-bm.volumes"])
    statuses = [result.status for result in outcome.results]
    assert (statuses[:5], set(statuses[5:]), outcome.conforms) == (["error"] * 5, {"skipped"}, False)


def test_declaring_nothing_does_not_conform(check):
    finished, report = check("--adapter", fake("declares-nothing"))
    assert (finished.status, report["cases"]) == (1, [])


def test_what_was_asked_for_by_name_must_be_declared(check):
    finished, report = check("--adapter", fake("correct"), "--only", RULE, "--only", "gb-rr.schedule")
    assert finished.status == 1
    assert {case["status"] for case in report["cases"] if case["calculation"] != RULE} == {"skipped"}


def test_a_single_rule_does_not_earn_a_pass_for_its_methodology(check):
    assert check("--adapter", fake("correct"), "--only", "gb-bm")[0].status == 1


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--adapter", "no-such-program"], "did not start"),
        (["--adapter", ""], "did not start"),
        (["--only", "gb-xx"], "matches no methodology"),
        (["--only", ""], "is empty"),
        (["--python", "no_such_module:answer"], "No module named 'no_such_module'"),
        (["--python", "json"], "MODULE:NAME"),
        (["--python", "json:__name__"], "not callable"),
        (["--url", ""], "expected http://"),
        (["--adapter", "a", "--python", "b:c"], "give only one"),
        (["--header", "A: b"], "only be sent to a URL"),
    ],
)
def test_a_check_that_cannot_start_exits_2_with_no_report(cli, tmp_path, options, message):
    finished = cli("check", *options, "--json", tmp_path / "report.json")
    assert (finished.status, list(tmp_path.iterdir())) == (2, [])
    assert message in finished.err


def test_a_python_callable_may_print_use_floats_and_raise(check, tmp_path):
    (tmp_path / "vendor.py").write_text(
        f"import sys\nsys.path.append({str(FAKE.parent)!r})\nimport fake_adapter\n"
        "def answer(message):\n"
        "    print('working')\n"
        "    assert message.get('seq') != 2, 'the second case'\n"
        "    reply = fake_adapter.answer(message)\n"
        "    return reply | {'outputs': {k: float(v) for k, v in reply.get('outputs', {}).items()}}\n"
    )
    _, report = check("--python", "vendor:answer", "--only", RULE)
    [problem] = [case for case in report["cases"] if case["status"] != "passed"]
    assert problem["status"] == "error"
    assert "AssertionError: the second case" in problem["message"]


@pytest.mark.parametrize("seq", ["7", "7.0", '"7"'])
def test_seq_is_read_as_any_other_number_is(seq):
    assert parse_response(f'{{"type": "rejected", "seq": {seq}, "message": null}}').seq == 7


def test_the_served_reference_answers_each_kind_of_message():
    inputs = example("bm-volumes.json")
    requests = [
        {"type": "case", "seq": 1, "calculation": "gb-bm.volumes", "inputs": inputs},
        {"type": "case", "seq": 2, "calculation": "gb-bm.volumes", "inputs": inputs | {"tlm": "x"}},
        {"type": "case", "seq": 3, "calculation": "other.thing", "inputs": {}},
    ]
    lines = "".join(exact_json.dumps(each) + "\n" for each in requests)
    served = subprocess.run(REFERENCE, shell=True, input=lines, capture_output=True, text=True, check=True)
    result, rejected, skipped = map(exact_json.loads, served.stdout.splitlines())
    assert (result["seq"], result["outputs"]["cashflow"]) == (1, -750)
    assert rejected == {"type": "rejected", "seq": 2, "message": "tlm: 'x' is not a decimal number"}
    assert (skipped["type"], skipped["seq"]) == ("skipped", 3)
