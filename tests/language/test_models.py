"""The `model` kind of rule, on a two-unit dispatch."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

from settlespec_conformance.case import read_case
from settlespec_conformance.engine import Engine
from settlespec_conformance.marking import answered_by_reference, mark
from settlespec_conformance.suite import build_suite
from settlespec_lang.faults import RuleError
from settlespec_lang.library import BUNDLED_RULES, Library
from settlespec_reference.runtime.errors import InfeasibleError

MANUAL = re.findall(
    r"```yaml\n(.*?)```", (Path(__file__).parents[2] / "docs/models.md").read_text("utf-8"), re.S
)
SYMBOLS = """\
methodology: {id: demo, title: Demo, summary: For tests., document: demo}
symbols:
  units: {meaning: m, type: list of Unit}
  demand: {meaning: m, unit: MW}
  gap: {meaning: m, default: 0.001}
  levels: {meaning: m, type: list of number, unit: MW}
  cost: {meaning: m, unit: GBP/h}
  bound: {meaning: m, unit: GBP/h}
  rates: {meaning: m, type: list of optional number, unit: GBP/MWh}
records:
  Unit:
    fields:
      name: {meaning: m, type: text}
      capacity: {meaning: m, unit: MW}
      price: {meaning: m, unit: GBP/MWh}
"""
REGISTER = """\
{id: demo, title: Demo Code, publisher: Tests, edition: "1", status: Invented., methodology: demo,
 clauses: [{id: "2", title: All}, {id: "2.1", title: Limits}, {id: "2.2", title: Balance}]}
"""
UNITS = [{"name": name, "capacity": 60, "price": price} for name, price in (("A", 10), ("B", 10), ("C", 30))]
HEAD = {"title": "T", "clause": "2", "summary": "S"}
RUN = HEAD | {
    "id": "demo.run",
    "inputs": ["units", "demand", "gap"],
    "where": {
        "best": "solve(dispatch, gap)",
        "levels": "best.level",
        "cost": "best.objective",
        "bound": "best.bound",
    },
    **yaml.safe_load(MANUAL[2]),
    "cases": [
        {
            "name": "tie",
            "origin": "derived",
            "given": {"units": UNITS, "demand": 100},
            "expect": {"bound": 1000},
            "working": "100 × 10",
        }
    ],
}
RATES = HEAD | {
    "id": "demo.rates",
    "defines": "rates",
    "inputs": ["units", "demand"],
    "formula": 'saving_of_less(dispatch, "balance") + cost_of_more(dispatch, "balance")',
}


def demo(folder, old="", new="", overlay=None):
    files = {
        "demo/symbols.yaml": SYMBOLS,
        "demo/model.yaml": MANUAL[0],
        "demo/run.yaml": yaml.safe_dump([RUN, RATES], width=1000),
        "documents/demo.yaml": REGISTER,
        "amendments/change.yaml": yaml.safe_dump(
            {"id": "change", "title": "T", "methodology": "demo", "rules": [overlay]}
        ),
    }
    assert any(old in text for text in files.values())
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text.replace(old, new), "utf-8")
    library = Library(folder)
    return Engine(library, [library.amendment("change")] if overlay else [])


def tie(engine):
    compiled = engine.compiled("demo")
    return read_case(compiled.book.source.cases["demo.run/tie"], compiled)


@pytest.mark.parametrize("levels", [[60, 40, 0], [40, 60, 0], ["50.0004", "49.9999", 0]])
def test_any_optimum_passes(tmp_path, levels):
    engine = demo(tmp_path)
    assert mark(engine, tie(engine), {"levels": levels, "cost": 1000, "note": "extra"}) == []


@pytest.mark.parametrize(
    ("answer", "path", "clause"),
    [
        ({"levels": [70, 30, 0], "cost": 1000}, "Output: A", "Demo Code, 2.1"),
        ({"levels": [60, "39.99", 0], "cost": "999.9"}, "Demand is met", "Demo Code, 2.2"),
        ({"levels": [60, 39, 1], "cost": 1020, "bound": 1020}, "cost", "Demo Code, 2"),
        ({"levels": [60, 39, 1], "cost": 1000}, "cost", "Demo Code, 2"),
        ({"levels": [60, 40], "cost": 1000}, "outputs", ""),
        ({"cost": 1000}, "outputs", ""),
    ],
)
def test_a_wrong_answer_fails_at_its_clause(tmp_path, answer, path, clause):
    engine = demo(tmp_path)
    assert [(each.path, each.clause) for each in mark(engine, tie(engine), answer)] == [(path, clause)]


def test_a_generated_case_keeps_no_schedule(tmp_path):
    engine = demo(tmp_path)
    assert answered_by_reference(engine, tie(engine)).expected == {"bound": 1000}


@pytest.mark.parametrize(
    ("demand", "rates"), [(100, [10, 10]), (120, [10, 30]), (180, [30, None]), (0, [None, 10])]
)
def test_rates_on_each_side(tmp_path, demand, rates):
    assert demo(tmp_path).run("demo.rates", {"units": UNITS, "demand": demand}) == {"rates": rates}


def test_infeasibility_names_the_constraint(tmp_path):
    with pytest.raises(InfeasibleError, match="breaks balance by 20"):
        demo(tmp_path).run("demo.run", {"units": UNITS, "demand": 200})


def test_squares_are_minimised(tmp_path):
    squares = 'sum((x - demand) ** 2 for x in level) * quantity(1, "GBP/MWh/MW")'
    engine = demo(tmp_path, "sum(units[n].price * level[n] for n in range(len(units)))", squares)
    assert engine.run("demo.run", {"units": UNITS, "demand": 90}) == {
        "levels": [30] * 3,
        "cost": 10800,
        "bound": 10800,
    }


@pytest.mark.parametrize(
    ("overlay", "bound"),
    [
        (
            HEAD
            | {
                "id": "demo.base",
                "defines": "base",
                "constraint": {"of": "dispatch", "that": "level[2] >= demand / 4"},
            },
            1500,
        ),
        (
            {
                "id": "demo.balance",
                "constraint": {"of": "dispatch", "unit": "MW", "that": "sum(level) == demand / 2"},
            },
            500,
        ),
    ],
)
def test_an_overlay_adds_or_changes_a_constraint_and_renews_the_bound(tmp_path, overlay, bound):
    [case] = build_suite(demo(tmp_path, overlay=overlay)).cases
    assert (case.origin, case.expected) == ("generated", {"bound": bound})


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "sum(level) == demand",
            '"sum(level) == units[0].price"',
            "cannot compare a variable amount in MW and GBP/MWh",
        ),
        ("sum(level) == demand", "sum(level) < demand", "one comparison"),
        ("sum(level) == demand", "max(level) == demand", "expected max"),
        ("sum(level) == demand", '"level[0] * level[1] == 0"', "cannot multiply"),
        ("sum(level) == demand", '"level[0] ** 2 == 0"', "must be linear"),
        ("{of: dispatch, unit: MW, that", "{of: despatch, unit: MW, that", "did you mean 'dispatch'"),
        ("{of: dispatch, unit: MW, that", "{of: dispatch, unit: MWh, that", "declared as constraints in MWh"),
        ("max: u.capacity", "max: u.price", "a variable's bound must be MW"),
        ("      unit: GBP/h", "      unit: EUR/h", "the objective must be"),
        ("Dispatch(level=levels)", "solve(dispatch)", "no test reads levels"),
        ("levels: best.level", "levels: level", "level is a variable"),
    ],
)
def test_faults(tmp_path, old, new, message):
    with pytest.raises(RuleError, match=message):
        demo(tmp_path, old, new).compiled("demo")


@pytest.mark.parametrize(
    ("uses", "message"),
    [
        ("{comitment: {currency: GBP, clause: '2'}}", "did you mean 'commitment'"),
        ("{commitment: {currency: GBP, clause: '2', cites: {ramp-upp: '2'}}}", "did you mean 'ramp-up'"),
        ("{commitment: {currency: GBP, clause: '9'}}", "clause '9' is in no register"),
        ("{commitment: {currency: GBP, clause: '2'}}", "no model is or includes 'unit_dynamics'"),
    ],
)
def test_faults_in_using_a_shared_text(tmp_path, uses, message):
    shutil.copytree(BUNDLED_RULES / "shared", tmp_path / "shared")
    with pytest.raises(RuleError, match=message):
        demo(tmp_path, "document: demo}", f"document: demo, uses: {uses}}}").compiled("demo")


def test_each_methodology_cites_its_own_document_for_the_shared_text(engine):
    rules = [engine.compiled(name).book.rules[f"{name}.ramp-up"] for name in ("sem-msp", "gb-cct")]
    assert len({rule.spec.constraint.place for rule in rules}) == 1
    assert [rule.citations[0].document.methodology for rule in rules] == ["sem-msp", "gb-cct"]
