import csv
import json
import shutil
from collections import Counter
from decimal import Decimal

import pytest

from settlespec.impact.rule_changes import rule_changes
from settlespec_lang.library import Library
from settlespec_reference.runtime import exact_json
from support import EXAMPLES, SHARED, example, needs_shared, read_json, segment, write_json

VOLUMES, SETTLE = "gb-bm.volumes", "gb-bm.settle"
MARKET = EXAMPLES / "elexon-mel"
LIBRARY = Library()


@pytest.fixture(autouse=True)
def one_start(monkeypatch):
    monkeypatch.setattr("settlespec.impact.smallest._STARTS", 1)


@pytest.fixture
def impact(cli, tmp_path):
    def run(*arguments):
        finished = cli("impact", *arguments, "--json", tmp_path / "report.json")
        assert finished.status == 0, finished.err
        return read_json(tmp_path / "report.json")

    return run


def amendment(tmp_path, rules, extra=""):
    path = tmp_path / "mine.yaml"
    path.write_text(f"id: mine\ntitle: <b>Mine</b> [red]\nmethodology: gb-bm\n{extra}rules: [{rules}]")
    return path


def changes(option, table="totals", *keys):
    return {tuple(row[k] for k in keys) if keys else row["charge"]: row["change"] for row in option[table]}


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


def test_a_changed_formula_is_shown_with_what_follows_from_it(impact, engine, tmp_path):
    path = amendment(tmp_path, "{id: gb-bm.bid-cashflow, formula: QAB * bid_price}")
    (option,) = impact(path, VOLUMES)["options"]
    (change,) = option["changes"]
    assert (change["before"], change["after"]) == ("CB = QAB * tlm * bid_price", "CB = QAB * bid_price")
    assert (change["verdict"], change["difference"]) == ("differs", "QAB*bid_price*(1 - tlm)")
    assert option["downstream"]["calculations"] == [SETTLE, VOLUMES]
    assert "gb-bm.unit-cashflow" in option["downstream"]["rules"]
    assert "gb-bm.offer-cashflow" not in option["downstream"]["rules"]
    assert f"{VOLUMES}/draxx-5" not in [case["id"] for case in option["downstream"]["cases"]]

    smallest = option["smallest_input"]["inputs"]
    assert (len(smallest["pairs"]), len(smallest["acceptances"]), "mel" in smallest) == (1, 1, False)
    amended = engine.variant([LIBRARY.amendment(str(path))], {})
    assert amended.run(VOLUMES, smallest)["cashflow"] != engine.run(VOLUMES, smallest)["cashflow"]


def test_an_equivalent_formula_changes_nothing(impact, tmp_path, monkeypatch):
    monkeypatch.setattr("settlespec.impact.smallest.DRAWS", 10)
    path = amendment(tmp_path, "{id: gb-bm.bid-cashflow, formula: bid_price * (QAB + QAB * (tlm - 1))}")
    (option,) = impact(path, VOLUMES, MARKET)["options"]
    assert option["changes"][0]["verdict"] == "equivalent"
    assert (option["changed_inputs"], option["smallest_input"], option["downstream"]["cases"]) == (
        0,
        None,
        [],
    )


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


def test_an_amendment_counts_from_its_date(impact, cli, tmp_path):
    path = amendment(
        tmp_path, "{id: gb-bm.bid-cashflow, formula: 2 * QAB * bid_price}", "effective: 2022-06-15\n"
    )
    report = impact(path, VOLUMES, EXAMPLES / "elexon")
    assert (
        changes(report["options"][0], "by_period", "period", "charge")["2022-06-14 period 48", "cashflow"]
        == 0
    )
    assert changes(report["options"][0])["cashflow"] == 966
    assert report["warnings"] == [
        "inputs from before 2022-06-15 are not under mine (1): T_DEMOW-1 2022-06-14 period 48"
    ]
    assert (
        changes(impact(path, VOLUMES, EXAMPLES / "elexon", "--ignore-dates")["options"][0])["cashflow"]
        == 966 + 843
    )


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


def test_a_constraint_of_a_model_is_compared_by_its_slack(tmp_path):
    def compared(that):
        path = tmp_path / "ramp.yaml"
        rule = {"id": "sem-msp.minimum-on-time", "constraint": {"that": that}}
        path.write_text(json.dumps({"id": "x", "title": "T", "methodology": "sem-msp", "rules": [rule]}))
        changed = rule_changes(
            LIBRARY.book("sem-msp"), LIBRARY.book("sem-msp", [LIBRARY.amendment(str(path))])
        )
        return [(change.verdict, change.difference) for change in changed]

    left, right = (
        LIBRARY.methodology("sem-msp").rules["sem-msp.minimum-on-time"].constraint.that.split(">=", 1)
    )
    assert compared(f"2 * ({right}) <= 2 * ({left})") == [("equivalent", "")]
    assert compared(f"{left} + 1 >= {right}") == [("differs", "1, in the slack")]
    assert compared(f"{left} == {right}")[0][0] == "undecided"


@pytest.mark.parametrize(
    ("months", "message"),
    [(["2016-03"], "are not under df"), (["2016-04"], ""), (["2016-03", "2016-04"], "split the input there")],
)
def test_an_input_is_dated_by_its_rows(cli, tmp_path, months, message):
    path = tmp_path / "df.yaml"
    path.write_text(
        "id: df\ntitle: T\nmethodology: gb-cct\neffective: 2016-04-01\n"
        "rules: [{id: gb-cct.discount-factor, formula: 0.7}]"
    )
    prices = dict.fromkeys(["VWA_Op_Reserve_P", "CMM_V", "Avg_Overnight_P", "Avg_ER_P"], 0)
    inputs = {"months": [{"month": month, "bm_costs": 100, "inertia": [], **prices} for month in months]}
    file = write_json(tmp_path / "in.json", inputs)
    finished = cli("run", "gb-cct.target", file, "--amend", path)
    assert message in finished.err
    if len(months) == 1:
        today, amended = (
            exact_json.loads(each.out) for each in (cli("run", "gb-cct.target", file), finished)
        )
        assert amended["CONSTRAINT_COST_TARGET"] - today["CONSTRAINT_COST_TARGET"] == (0 if message else 8)


def test_a_chain_carries_each_options_own_results(impact, cli, tmp_path):
    carrying = amendment(
        tmp_path,
        "{id: gb-bm.running-imbalance, title: T, clause: T3.9, summary: S, carries: {NIV: other_actions},"
        " inputs: [period_start, units, other_actions, rr_need, clearing_price], outputs: [NIV]}",
    )
    draxx = example("draxx-5.yaml")
    unit = {"unit": "DRAXX-5"} | {name: draxx[name] for name in ("fpn", "pairs", "acceptances", "mel")}
    inputs = {"period_start": draxx["period_start"], "units": [unit]}
    series = tmp_path / "in.jsonl"
    series.write_text(f"{exact_json.dumps(inputs)}\n" * 2)
    arguments = ["gb-bm.running-imbalance", series, "--chain", "--amend", carrying]
    assert [json.loads(line)["NIV"] for line in cli("run", *arguments).out.splitlines()] == [-90, -180]
    rows = [row for row in impact("arl-1a", *arguments)["rows"] if row["charge"] == "NIV"]
    assert [(row["before"], row["after"]) for row in rows] == [(-90, -22.5), (-180, -45)]

    assert "carries nothing" in cli("run", "gb-bm.net-imbalance", series, "--chain").err
    assert "neither --jobs" in cli("run", *arguments, "--jobs", 2).err
    series.write_text(f"{exact_json.dumps(inputs | {'other_actions': 1})}\n" * 2)
    assert "in.jsonl:2: other_actions: cannot be given" in cli("run", *arguments).err


def test_an_added_constraint_changes_a_solved_day(impact, monkeypatch):
    monkeypatch.setattr("settlespec.impact.smallest._SECONDS", 0)
    (option,) = impact("spinning-reserve", "sem-msp.run", EXAMPLES / "sem-day.yaml")["options"]
    assert {change["verdict"] for change in option["changes"]} == {"added"}
    assert changes(option)["cost"] > 0  # The constraint binds.
    assert "storage.level" not in changes(option)
    assert option["smallest_input"]["irreducible"] is False
