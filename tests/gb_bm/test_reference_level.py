"""The four options of the MEL against FPN proposal."""

import json
from decimal import Decimal
from itertools import islice

import pytest

from settlespec_conformance.judge import compare
from settlespec_conformance.strategies import strategies_of
from settlespec_conformance.strategies.drawing import draws
from settlespec_reference.runtime import exact_json
from support import EXAMPLES, VENDOR, contract_examples, needs_node, needs_shared, read_json, segment

VOLUMES, SETTLE = "gb-bm.volumes", "gb-bm.settle"
OPTIONS = ["arl-1a", "arl-1b", "arl-2a", "arl-2b"]


@pytest.fixture(scope="module")
def under(engine):
    amendments = {name: engine.library.amendment(name) for name in OPTIONS}
    return lambda name, **readings: engine.variant([amendments[name]], readings)


def drawn(calculation, count):
    return [inputs for _, inputs in islice(draws(strategies_of("gb-bm")[calculation], "arl"), count)]


@needs_shared
@pytest.mark.parametrize("option", ["arl-1a", "arl-1b"])
def test_a_separate_implementation_agrees(under, option):
    examples = contract_examples(f"{VOLUMES}.{option}")
    assert examples
    for each in examples:
        outputs = under(option).run(VOLUMES, each["inputs"], verify=True)
        assert outputs.keys() == each["outputs"].keys()
        assert compare(each["outputs"], outputs, under(option).calculation(VOLUMES).outputs) == []


@needs_node
@pytest.mark.slow
def test_a_vendor_on_todays_rules_fails_the_amended_ones(cli, tmp_path):
    report = tmp_path / "report.json"
    finished = cli("check", "--adapter", VENDOR, "--only", VOLUMES, "--amend", "arl-1a", "--json", report)
    statuses = {case["id"]: case["status"] for case in read_json(report)["cases"]}
    assert finished.status == 1
    assert statuses[f"{VOLUMES}/draxx-5-from-the-mel"] == "failed"
    assert statuses[f"{VOLUMES}/loss-multiplier-scales-cash-but-not-volume"] == "passed"


def test_the_reference_levels_are_reported_as_spot_points(cli):
    def lines(table):
        finished = cli("run", VOLUMES, EXAMPLES / "elexon-mel", "--amend", "arl-1b", "--table", table)
        return (
            finished.out.replace("2023-03-07T", "")
            .replace(":00Z", "")
            .replace("2023-03-07,", "")
            .splitlines()
        )

    assert lines("arl_points") == [
        "bm_unit,settlement_date,settlement_period,acceptance,acceptance_time,time_from,level_from,time_to,level_to",
        "T_PUMPS-1,35,41,16:55,17:00,-120,17:30,-120",
        "T_STEAM-1,35,11,16:50,17:00,400,17:30,400",
        "T_STEAM-1,36,11,16:50,17:30,400,18:00,400",
        "T_STEAM-2,35,21,16:45,17:00,400,17:30,400",  # Its MEL came a minute late.
        "T_STEAM-3,36,31,17:20,17:30,300,18:00,300",  # It passes its MEL, so option B takes the FPN.
    ]
    assert lines("declaration_points")[2:4] == [
        "T_STEAM-1,35,11,MEL,11:00,17:00,520,17:30,520",
        "T_STEAM-1,35,11,MEL,16:35,17:00,400,17:30,400",
    ]
    assert lines("profile_points")[1] == "T_PUMPS-1,35,17:00,-50,17:30,-50"
    assert (
        "has no table 'arl_points'" in cli("run", VOLUMES, EXAMPLES / "elexon", "--table", "arl_points").err
    )


@pytest.mark.parametrize("option", OPTIONS)
def test_with_no_limit_settlement_is_as_it_is_today(engine, under, option):
    for inputs in drawn(SETTLE, 40):
        inputs = inputs | {"mel": [], "mil": []}
        today, amended = (
            engine.run(SETTLE, inputs, verify=True),
            under(option).run(SETTLE, inputs, verify=True),
        )
        assert {name: amended[name] for name in today} == today
        assert amended["QMEI"] == today["QME"]


@pytest.mark.parametrize("exception", ["a", "b"])
def test_notifying_the_derived_level_gives_the_same_volumes(engine, under, exception):
    derived, changed = under(f"arl-1{exception}"), 0
    calculation, compiled = derived.calculation(VOLUMES), under("arl-1a").compiled("gb-bm")
    for inputs in (each for each in drawn(VOLUMES, 200) if "mel" in each):
        exact = calculation.inputs.read(inputs)
        rules = compiled.rules_class()
        fpn = rules.FPN(
            fpn=exact["fpn"], period_start=exact["period_start"], period_end=exact["period_start"] + 30
        )
        levels = [
            rules.reference(boa=boa, mel=exact["mel"], mil=exact["mil"], FPN=fpn, known_FPN=fpn).ARL
            for boa in exact["acceptances"]
        ]
        notified = [
            each | {"arl": compiled.symbols["FPN"].shape.write(level)}
            for each, level in zip(inputs["acceptances"], levels, strict=True)
        ]
        expected = derived.run(VOLUMES, inputs)
        outputs = under(f"arl-2{exception}").run(
            VOLUMES, inputs | {"acceptances": notified, "mel": [], "mil": []}
        )
        assert compare(expected, outputs, calculation.outputs) == []
        changed += expected != engine.run(VOLUMES, inputs)
    assert changed >= 5


def test_a_breach_in_the_next_period_undoes_option_b(under):
    inputs = {
        "period_start": "2022-01-10T10:00:00Z",
        "fpn": [segment("10:00", "11:00", 500, 500)],
        "pairs": [],
        "acceptances": [
            {
                "number": 1,
                "time": "2022-01-10T09:50:00Z",
                "levels": [segment("10:00", "10:30", 300, 300), segment("10:30", "10:40", 300, 500)],
            }
        ],
        "mel": [{"time": "2022-01-10T09:00:00Z", "levels": [segment("10:00", "11:00", 400, 400)]}],
    }
    assert under("arl-1b").run(VOLUMES, inputs)["bid_volume"] == -100
    inputs["fpn"] = [segment("10:00", "10:30", 500, 500)]
    assert under("arl-1b").run(VOLUMES, inputs)["bid_volume"] == -50


def test_a_reading_of_the_proposal_is_idle_without_it(cli):
    finished = cli("run", VOLUMES, EXAMPLES / "bm-volumes.json", "--reading", "BM-2=other")
    assert exact_json.loads(finished.out)["cashflow"] == Decimal(-750)
    assert "BM-2=other changes nothing without an amendment" in finished.err


def test_two_options_cannot_both_apply(cli):
    finished = cli("run", VOLUMES, EXAMPLES / "bm-volumes.json", "--amend", "arl-1a", "--amend", "arl-1b")
    assert finished.status == 2
    assert "so arl-1a and arl-1b cannot both apply" in finished.err


@pytest.mark.parametrize(
    ("option", "warning", "niv"), [("arl-1a", "upper bound", -50), ("arl-2a", "no arl", -100)]
)
def test_the_net_imbalance_says_what_it_assumed(cli, tmp_path, option, warning, niv):
    start, end = "2022-01-15T10:00:00Z", "2022-01-15T10:30:00Z"

    def flat(level):
        return [{"time_from": start, "time_to": end, "level_from": level, "level_to": level}]

    bid = {"number": 1, "time": "2022-01-15T09:50:00Z", "levels": flat(300)}
    unit = {"unit": "A", "fpn": flat(500), "pairs": [], "acceptances": [bid], "mel": [{"levels": flat(400)}]}
    path = tmp_path / "market.json"
    path.write_text(json.dumps({"period_start": start, "units": [unit]}))
    finished = cli("run", "gb-bm.net-imbalance", path, "--amend", option)
    assert json.loads(finished.out)["NIV"] == niv
    assert warning in finished.err
