import pytest

from support import VENDOR, needs_node, read_json

pytestmark = needs_node


def test_it_passes_both_calculations(cli, tmp_path):
    assert (
        cli(
            "check", "--adapter", VENDOR, "--random", 50, "--seed", 1, "--json", tmp_path / "report.json"
        ).status
        == 0
    )
    checked = {case["calculation"] for case in read_json(tmp_path / "report.json")["cases"]}
    assert checked == {"gb-rr.schedule", "gb-bm.volumes"}


@pytest.mark.parametrize(
    ("mistake", "clause"),
    [
        pytest.param(
            "nearest-minute", "Replacement Reserve Schedule Methodology, A2.rounding", marks=pytest.mark.slow
        ),
        ("late-acceptances", "Replacement Reserve Schedule Methodology, 3.3.1"),
        pytest.param(
            "short-initial-ramp", "Replacement Reserve Schedule Methodology, 3.3.3", marks=pytest.mark.slow
        ),
        pytest.param(
            "net-before-split", "Balancing and Settlement Code, Section T, T3.7", marks=pytest.mark.slow
        ),
        pytest.param(
            "no-loss-multiplier", "Balancing and Settlement Code, Section T, T3.10", marks=pytest.mark.slow
        ),
    ],
)
def test_a_mistake_fails_at_its_clause(cli, mistake, clause):
    only = "gb-bm.volumes" if "Section T" in clause else "gb-rr.schedule"
    finished = cli("check", "--adapter", f"{VENDOR} --mistake {mistake}", "--only", only)
    assert finished.status == 1
    assert clause in finished.out.partition("likeliest cause first\n")[2].splitlines()[0]
    first_failure = finished.out.split("FAILED")[1]
    assert all(part in first_failure for part in (clause, "Inputs", "Expected", "Actual"))
