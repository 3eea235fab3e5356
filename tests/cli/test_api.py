import inspect
import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from settlespec import api
from support import EXAMPLES, ROOT, example, read_json

VOLUMES, RULE = "gb-bm.volumes", "gb-bm.bid-cashflow"


def test_the_promised_names_and_arguments():
    common = ["amend", "readings", "rules"]
    assert api.__all__ == ["InputError", "UsageError", "check", "explain", "impact", "run"]
    assert {name: list(inspect.signature(getattr(api, name)).parameters) for name in api.__all__[2:]} == {
        "check": ["functions", "random", "seed", "require_rejections", *common],
        "explain": ["calculation", "inputs", *common],
        "impact": ["amendment", "calculation", "inputs", *common],
        "run": ["calculation", "inputs", *common],
    }


def test_run_takes_python_values_and_gives_decimals():
    outputs = api.run(RULE, {"QAB": -0.1, "tlm": Decimal("0.98"), "bid_price": "3"})
    assert (outputs, type(outputs["CB"])) == ({"CB": Decimal("-0.294")}, Decimal)
    inputs = example("bm-volumes.json")
    inputs["period_start"] = datetime.fromisoformat(inputs["period_start"]).astimezone(UTC)
    assert api.run(VOLUMES, inputs)["cashflow"] == -750


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (
            lambda: api.run(RULE, {"QAB": -1, "tlm": 1, "bid_price": "x"}),
            api.InputError,
            "bid_price: 'x' is not",
        ),
        (lambda: api.run(RULE, {"QAB": float("nan")}), api.InputError, "NaN is not"),
        (lambda: api.run(RULE, {"QAB": {1}}), api.InputError, "holds a set"),
        (lambda: api.explain(RULE, {}), api.InputError, "QAB: is required"),
        (lambda: api.impact("arl-1a", VOLUMES, [{}]), api.InputError, "inputs[0]: period_start: is required"),
        (lambda: api.run("gb-bm.volume", {}), api.UsageError, "did you mean 'gb-bm.volumes'?"),
        (lambda: api.run(RULE, {}, amend="arl-1a"), api.UsageError, "takes a list"),
        (lambda: api.run(RULE, {}, amend=[EXAMPLES / "draxx-5.yaml"]), api.UsageError, "draxx-5.yaml:"),
        (lambda: api.run(RULE, {}, readings={"RR-2": "?"}), api.UsageError, "its choices are"),
        (lambda: api.check({}), api.UsageError, "needs a function"),
        (lambda: api.check({"gb-bm": dict}), api.UsageError, "unknown calculation"),
        (lambda: api.impact("arl-1a", VOLUMES, {"fpn": []}), api.UsageError, "a list of inputs"),
    ],
)
def test_every_fault_is_one_of_two_errors(call, error, message):
    with pytest.raises(error, match=re.escape(message)):
        call()


def test_an_amendment_is_read_again_when_it_changes_and_heeds_its_date(tmp_path):
    path, inputs = tmp_path / "mine.yaml", example("bm-volumes.json")
    text = "id: mine\ntitle: Mine\nmethodology: gb-bm\n{}rules:\n  - id: {}\n    formula: {}\n"
    for factor in (2, 3):
        path.write_text(text.format("", RULE, f"{factor} * QAB * tlm * bid_price"))
        assert api.run(VOLUMES, inputs, amend=[path])["cashflow"] == -750 * factor
    path.write_text(text.format("effective: 2100-01-01\n", RULE, "2 * QAB * tlm * bid_price"))
    with pytest.warns(UserWarning, match="are not under mine"):
        assert api.run(VOLUMES, inputs, amend=[path])["cashflow"] == -750


def test_explain_gives_the_tree_of_rules():
    def walk(step):
        return [step, *(inner for each in step["steps"] for inner in walk(each))]

    whole = api.explain(VOLUMES, example("bm-volumes.json"))
    assert whole["outputs"]["cashflow"] == -750
    assert next(step for step in walk(whole) if step["rule"] == RULE) == {
        "rule": RULE,
        "title": "Bid cashflow",
        "clauses": ["Balancing and Settlement Code, Section T, T3.10"],
        "statement": ["CB = QAB * tlm * bid_price"],
        "inputs": {"QAB": -50, "tlm": 1, "bid_price": 5},
        "outputs": {"CB": -250},
        "steps": [],
    }


def test_check_passes_only_a_right_function():
    def crashes_on_bad_input(inputs):
        try:
            return api.run(VOLUMES, inputs)
        except api.InputError as error:
            raise ValueError(error) from None

    def spoils_its_input(inputs):
        outputs = api.run(VOLUMES, inputs)
        inputs.clear()
        return outputs

    report = api.check({VOLUMES: spoils_its_input}, random=2)
    assert (report["conforms"], sum(case["random"] for case in report["cases"])) == (True, 2)
    failed = [c for c in api.check({VOLUMES: crashes_on_bad_input})["cases"] if c["status"] != "passed"]
    assert failed
    assert all(case["expects_rejection"] for case in failed)
    for wrong in (lambda i: {"CB": i["QAB"] * i["bid_price"]}, lambda i: None, lambda i: {}, lambda i: 1 / 0):
        assert api.check({RULE: wrong})["conforms"] is False


def test_only_settled_rejections_count_unless_all_are_required():
    def answers_everything(inputs):
        try:
            return api.run("isem.charges", inputs)
        except api.InputError:
            return {}

    functions = {"isem.charges": answers_everything}
    assert [api.check(functions, require_rejections=each)["conforms"] for each in (False, True)] == [
        True,
        False,
    ]


def test_impact_gives_the_commands_report(cli, tmp_path):
    report = api.impact("arl-1a", "gb-bm.settle", iter([example("draxx-5.yaml")]))
    cli("impact", "arl-1a", "gb-bm.settle", EXAMPLES / "draxx-5.yaml", "--json", tmp_path / "report.json")
    (option,), (written,) = report["options"], read_json(tmp_path / "report.json")["options"]
    assert (option["changed_inputs"], option["totals"]) == (1, written["totals"])


def test_the_manuals_examples_run():
    blocks = re.findall(
        r"^```python\n(.*?)^```", (ROOT / "docs/python-api.md").read_text("utf-8"), re.M | re.S
    )
    assert sum(block.count("assert ") for block in blocks) >= 4
    exec("\n".join(blocks), {})
