import json

from impact_support import MARKET, SETTLE, VOLUMES, amendment, changes
from settlespec.impact.rule_changes import rule_changes
from settlespec_lang.library import Library
from support import EXAMPLES

LIBRARY = Library()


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


def test_an_added_constraint_changes_a_solved_day(impact, monkeypatch):
    monkeypatch.setattr("settlespec.impact.smallest._SECONDS", 0)
    (option,) = impact("spinning-reserve", "sem-msp.run", EXAMPLES / "sem-day.yaml")["options"]
    assert {change["verdict"] for change in option["changes"]} == {"added"}
    assert changes(option)["cost"] > 0  # The constraint binds.
    assert "storage.level" not in changes(option)
    assert option["smallest_input"]["irreducible"] is False
