import json

import pytest

from impact_support import VOLUMES, amendment, changes
from settlespec_reference.runtime import exact_json
from support import EXAMPLES, example, write_json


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
