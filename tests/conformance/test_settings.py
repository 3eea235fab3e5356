import subprocess
import sys

import pytest

from support import needs_node
from vendors import RULE, fake


@pytest.fixture
def ids(check):
    return [case["id"] for case in check("--only", RULE)[1]["cases"]]


@pytest.fixture
def settings(tmp_path):
    def write(text):
        (tmp_path / "vendor.yaml").write_text(f"format: 1\n{text}\n")
        return tmp_path / "vendor.yaml"

    return write


def test_a_known_failure_still_runs_and_does_not_conform(check, settings, ids):
    options = (
        "--adapter",
        fake("missing-field"),
        "--settings",
        settings(f"known_failures: {{{ids[1]}: soon}}"),
    )
    finished, report = check(*options)
    assert (finished.status, report["cases"][1]["status"], report["cases"][1]["known_failure"]) == (
        1,
        "failed",
        "soon",
    )
    finished, report = check(*options, "--allow-known-failures")
    assert (finished.status, report["conforms"]) == (0, False)


def test_an_unexpected_pass_and_a_stale_entry_are_reported(check, settings, ids):
    path = settings(f"known_failures: {{{ids[0]}: a, {RULE}/gone: b, gb-rr.schedule/*: c, nothing: d}}")
    finished, report = check(
        "--adapter", fake("correct"), "--settings", path, "--only", RULE, "--allow-known-failures"
    )
    assert (report["unexpected_passes"], report["stale_known_failures"]) == (
        [ids[0]],
        [f"{RULE}/gone", "nothing"],
    )
    assert (finished.status, f"but passing: {ids[0]}" in finished.out) == (1, True)


def test_a_claim_must_be_declared_and_nothing_else_is_checked(check, settings):
    path = settings("calculations: [gb-rr.schedule]\nreadings: {RR-2: other}")
    finished, report = check("--adapter", fake("correct"), "--settings", path)
    assert (finished.status, report["readings"]) == (1, {"RR-2": "other"})
    assert {(case["calculation"], case["status"]) for case in report["cases"]} == {
        ("gb-rr.schedule", "skipped")
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("calculation: [gb-rr]", "vendor.yaml:2: unknown key 'calculation'"),
        ("calculations: [gb-rr.shedule]", "vendor.yaml:2: 'gb-rr.shedule' matches no"),
        ("readings:\n  RR-2: another", "vendor.yaml:3: RR-2 has no choice"),
        ("readings: {RR-5: other}", "vendor.yaml:2: RR-5 is also given as default"),
        ("known_failures: {a: ''}", "vendor.yaml:2"),
    ],
)
def test_a_fault_in_the_file_names_its_line(cli, settings, text, message):
    finished = cli("check", "--settings", settings(text), "--reading", "RR-5=default")
    assert (finished.status, message in finished.err) == (2, True)


def run_pytest(folder, *options):
    command = [sys.executable, "-m", "pytest", "-p", "settlespec.pytest_plugin", "-q", "-rA", *options]
    finished = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    return finished.returncode, finished.stdout + finished.stderr


def test_the_pytest_plugin_gives_a_test_for_each_case(tmp_path, settings, ids):
    path = settings(f"known_failures: {{{ids[0]}: a, {ids[1]}: b, {RULE}/gone: c}}")
    options = (f"--settlespec-adapter={fake('crash')}", f"--settlespec-only={RULE}")
    status, output = run_pytest(tmp_path, *options, f"--settlespec-settings={path}")
    assert (status, f"2 failed, {len(ids) - 2} passed, 1 xfailed" in output) == (1, True), output
    assert all(
        text in output for text in ("passes, but is listed", "is stale", f"PASSED settlespec::{ids[2]}")
    )


def test_under_pytest_a_skip_fails(tmp_path, ids):
    status, output = run_pytest(tmp_path, f"--settlespec-adapter={fake('skip')}", f"--settlespec-only={RULE}")
    assert (status, f"1 failed, {len(ids) - 1} passed" in output) == (1, True), output


@pytest.mark.parametrize(
    ("language", "program", "file", "stub", "body"),
    [
        (
            "python",
            f'"{sys.executable}"',
            "adapter.py",
            "raise NotImplementedError",
            "return {'CB': inputs['QAB'] * inputs.get('tlm', 1) * inputs['bid_price']}",
        ),
        pytest.param(
            "javascript",
            "node",
            "adapter.mjs",
            "throw new NotWritten();",
            "return { CB: inputs.QAB * (inputs.tlm ?? 1) * inputs.bid_price };",
            marks=needs_node,
        ),
    ],
)
def test_a_starter_skips_until_it_is_filled_in(cli, check, tmp_path, language, program, file, stub, body):
    assert cli("starter", language, "--out", f"all-{file}").status == 0
    _, report = check("--adapter", f"{program} all-{file}", "--only", "gb-bm.settle")
    assert {case["reply"] for case in report["cases"]} == {"skipped"}

    assert cli("starter", language, "--only", RULE).status == 0
    (tmp_path / file).write_text((tmp_path / file).read_text("utf-8").replace(stub, body), "utf-8")
    assert cli("starter", language).status == 2
    assert check("--adapter", f"{program} {file}", "--only", RULE)[0].status == 0
