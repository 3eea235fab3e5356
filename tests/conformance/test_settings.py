import pytest

from vendors import RULE, fake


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
