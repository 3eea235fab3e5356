from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gb_inputs import rr_inputs, volume_inputs
from settlespec_conformance.judge import compare
from settlespec_conformance.protocol import Ask
from settlespec_conformance.transports.process import ProcessTransport
from support import VENDOR, needs_node, read_json

pytestmark = needs_node


@pytest.fixture(scope="module")
def vendor():
    with closing(ProcessTransport(VENDOR)) as transport:
        yield transport


def test_it_passes_both_calculations(cli, tmp_path):
    assert cli("check", "--adapter", VENDOR, "--json", tmp_path / "report.json").status == 0
    checked = {case["calculation"] for case in read_json(tmp_path / "report.json")["cases"]}
    assert checked == {"gb-rr.schedule", "gb-bm.volumes"}


@pytest.mark.parametrize(
    ("mistake", "clause"),
    [
        ("nearest-minute", "Replacement Reserve Schedule Methodology, A2.rounding"),
        ("late-acceptances", "Replacement Reserve Schedule Methodology, 3.3.1"),
        ("short-initial-ramp", "Replacement Reserve Schedule Methodology, 3.3.3"),
        ("net-before-split", "Balancing and Settlement Code, Section T, T3.7"),
        ("no-loss-multiplier", "Balancing and Settlement Code, Section T, T3.10"),
    ],
)
def test_a_mistake_fails_at_its_clause(cli, tmp_path, mistake, clause):
    finished = cli("check", "--adapter", f"{VENDOR} --mistake {mistake}", "--html", tmp_path / "report.html")
    assert finished.status == 1
    assert clause in finished.out.partition("likeliest cause first\n")[2].splitlines()[0]
    first_failure = finished.out.split("FAILED")[1]
    for report in (first_failure, (tmp_path / "report.html").read_text("utf-8")):
        assert all(part in report for part in (clause, "Inputs", "Expected", "Actual"))


@settings(max_examples=250)
@given(data=st.data())
@pytest.mark.parametrize(
    ("name", "strategy"), [("gb-rr.schedule", rr_inputs), ("gb-bm.volumes", volume_inputs)]
)
def test_it_agrees_with_the_reference_on_random_inputs(engine, vendor, name, strategy, data):
    inputs = data.draw(strategy())
    answer = vendor.ask(Ask(seq=1, calculation=name, inputs=inputs))
    assert compare(engine.run(name, inputs), answer.outputs, engine.calculation(name).outputs) == []
