import csv
import json
import shutil
from collections import Counter
from decimal import Decimal

import pytest

from impact_support import MARKET, SETTLE, VOLUMES, amendment, changes
from settlespec_reference.runtime import exact_json
from support import EXAMPLES, SHARED, example, needs_shared, segment, write_json


def test_options_stand_side_by_side_and_totals_reconcile(impact, tmp_path):
    report = impact("arl-1a,arl-1b", VOLUMES, MARKET, "--csv", tmp_path / "rows.csv")
    capped, ignored = report["options"]
    # T_STEAM-1 bids from a MEL of 400, not 500, at £40. The MEL of T_STEAM-2 came after its acceptance. The
    # offer of T_PUMPS-1 starts from a MIL of -120, not -200, at £90. T_STEAM-3 is held above its MEL.
    assert changes(capped, "by_unit", "unit", "charge") == {
        ("T_PUMPS-1", "offer_volume"): -40,
        ("T_PUMPS-1", "cashflow"): -3600,
        ("T_STEAM-1", "bid_volume"): 100,
        ("T_STEAM-1", "cashflow"): 4000,
        ("T_STEAM-2", "bid_volume"): 0,
        ("T_STEAM-2", "cashflow"): 0,
        ("T_STEAM-3", "bid_volume"): 10,
        ("T_STEAM-3", "cashflow"): 300,
    }
    assert changes(ignored) == {"offer_volume": -40, "bid_volume": 100, "cashflow": 400}
    assert (capped["changed_inputs"], ignored["changed_inputs"], capped["inputs"]) == (4, 3, 5)

    rows = list(csv.DictReader((tmp_path / "rows.csv").read_text().splitlines()))
    assert len(rows) == len(report["rows"])
    for option in report["options"]:
        for column in ("before", "after", "change"):
            totals = {row["charge"]: row[column] for row in option["totals"]}
            for table in (
                [r for r in rows if r["option"] == option["name"]],
                option["by_unit"],
                option["by_period"],
            ):
                added = Counter()
                for row in table:
                    added[row["charge"]] += Decimal(row[column])
                assert dict(added) == totals


@pytest.mark.parametrize(("contracted", "gain"), [("322.5", "500.175"), ("232.5", "62.10")])
def test_draxx_5_loses_what_the_requirements_say_that_it_gained(impact, tmp_path, contracted, gain):
    inputs = example("draxx-5.yaml") | {"QABC": contracted}
    (option,) = impact("arl-1a", SETTLE, write_json(tmp_path / "in.json", inputs))["options"]
    assert changes(option)["cashflow"] == Decimal("1066.50")
    assert changes(option)["net_cashflow"] == -Decimal(gain)
    assert option["downstream"]["new_results"] == ["QMEI", "QAME"]
    assert "gb-bm.net-imbalance/draxx-5" in [case["id"] for case in option["downstream"]["cases"]]


def test_readings_are_compared_on_top_of_an_amendment(impact, tmp_path):
    inputs = example("bm-volumes.json")
    inputs["mel"] = [{"levels": [inputs["fpn"][0] | {"level_from": 400, "level_to": 400}]}]
    report = impact("BM-2=other", VOLUMES, write_json(tmp_path / "in.json", inputs), "--amend", "arl-1a")
    assert report["baseline"] == ["arl-1a"]
    assert {"charge": "cashflow", "measure": "GBP", "before": -500, "after": -250, "change": 250} in report[
        "options"
    ][0]["totals"]


def test_the_baseline_passes_over_a_field_that_only_an_option_knows(impact, cli, tmp_path):
    inputs = example("bm-volumes.json")
    day = inputs["period_start"][:10]
    inputs["acceptances"][0]["arl"] = [segment("00:00", "23:59", 400, 400, day)]
    path = write_json(tmp_path / "in.json", inputs)
    assert changes(impact("arl-2a", VOLUMES, path)["options"][0])["bid_volume"] == 50
    inputs["acceptances"][0]["arls"] = []
    assert (
        "acceptances[0].arls: unknown field" in cli("impact", "arl-2a", VOLUMES, write_json(path, inputs)).err
    )


def test_a_schedule_is_compared_by_its_energy(impact, tmp_path):
    inputs = {
        "hour": "2022-01-10T14:00:00Z",
        "gate_closure": "2022-01-10T13:00:00Z",
        "activations": [33] * 4,
        "run_up": {"rates": [1]},
        "run_down": {"rates": [33]},
        "fpn": [segment("13:30", "15:00", 100, 100)],
    }
    report = impact("longer-initial-ramp", "gb-rr.schedule", write_json(tmp_path / "in.json", inputs))
    # A straight ramp of 30 minutes becomes one of 33, which ends at the same time: 33 MW × 3 / 2 / 60.
    assert abs(changes(report["options"][0])["scheduled_energy.energy"] - Decimal("0.825")) < Decimal("1e-9")


def test_users_text_stays_text(cli, tmp_path):
    market = shutil.copytree(EXAMPLES / "elexon", tmp_path / "market")
    for path in market.iterdir():
        path.write_text(path.read_text().replace("T_DEMOW-1", "=<script>x</script>"))
    path = amendment(tmp_path, "{id: gb-bm.bid-cashflow, formula: 2 * QAB * bid_price}")
    finished = cli(
        "impact", path, VOLUMES, market, "--html", tmp_path / "i.html", "--csv", tmp_path / "i.csv"
    )
    page = (tmp_path / "i.html").read_text()
    assert "<b>Mine</b> [red]" in finished.out
    assert ("<script" in page, "<b>Mine" in page, "http://" in page) == (False, False, False)
    assert ("=&lt;script&gt;" in page, "<rect" in page, "+1,809.00" in page) == (True, True, True)
    assert {row["unit"][:2] for row in csv.DictReader((tmp_path / "i.csv").read_text().splitlines())} == {
        "'="
    }


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("longer-initial-ramp", "changes gb-rr, so it cannot affect gb-bm.volumes"),
        ("arl-1a+arl-1b", "cannot both apply"),
        ("arl-1a,arl-1a", "is given twice"),
        ("BM-2=other", "give one with --amend"),
        ("arl-3a", "is neither a bundled amendment nor a file"),
    ],
)
def test_a_bad_option_exits_2(cli, option, message):
    finished = cli("impact", option, VOLUMES)
    assert (finished.status, finished.out) == (2, "")
    assert message in finished.err


def test_a_late_fault_leaves_earlier_reports_alone(cli, tmp_path):
    good = exact_json.dumps(example("bm-volumes.json"))
    (tmp_path / "in.jsonl").write_text(f"{good}\n{json.dumps({'fpn': []})}\n")
    (tmp_path / "rows.csv").write_text("earlier")
    finished = cli("impact", "arl-1a", VOLUMES, tmp_path / "in.jsonl", "--csv", tmp_path / "rows.csv")
    assert "in.jsonl:2: period_start: is required" in finished.err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.jsonl", "rows.csv"]
    assert (tmp_path / "rows.csv").read_text() == "earlier"


@needs_shared
def test_legacy_files_give_an_upper_bound(impact):
    report = impact("arl-1a", VOLUMES, SHARED / "data" / "gb-2022-03-19")
    assert report["options"][0]["inputs"] == 31
    assert any("upper bound" in warning for warning in report["warnings"])
