import pytest

from settlespec.explanation import explain
from settlespec_reference.runtime.errors import InputError
from support import example

SETTLE = "isem.settle"


@pytest.fixture(scope="module")
def week():
    return example("isem-week.yaml")


def test_the_example_settles_four_kinds_of_unit_for_a_week(engine, week):
    outputs = engine.run(SETTLE, week, verify=True)
    assert len(outputs["periods"]) == 4 * 7 * 48
    paid = {line["unit"]: {name for name, value in line.items() if value} for line in outputs["statement"]}
    assert {"CIMB", "CPREMIUM", "CDISCOUNT", "CUNIMB", "CFC"} <= paid["CCGT"]
    assert {"CDISCOUNT", "CCURL"} <= paid["WIND"]
    assert {"CPREMIUM", "CDISCOUNT"} <= paid["PUMP"]
    assert paid["SUPP"] == {"unit", "CIMB", "CIMP", "CREV", "CCA", "CVMO", "total"}


def test_a_long_explanation_is_abridged_and_still_reaches_each_clause(engine, week):
    lines = explain(engine, SETTLE, week)
    cited = {word.strip(";") for line in lines if "│ clause " in line for word in line.split()}
    topics = [f"day1.topic{n}" for n in (1, 2, 3, *range(5, 15))] + [f"day2.topic{n}" for n in range(1, 9)]
    assert set(topics) <= cited
    assert len(lines) < 4000
    assert any("also isem.generator-period × " in line for line in lines)
    assert lines[-1].startswith("Abridged")


def test_an_explanation_can_be_narrowed_to_one_unit_and_period(engine, week):
    lines = explain(engine, SETTLE, week, at=["unit=SUPP", "period_start=2020-01-13T06:00Z"])
    reading = next(
        m for m in week["meters"] if (m["unit"], m["period_start"]) == ("SUPP", "2020-01-13T06:00Z")
    )
    assert [line for line in lines if line.startswith("isem.")] == [
        "isem.supplier-period: A supplier unit's payments and charges"
    ]
    assert f"│ │ given    QMLF = {reading['QM']} MWh" in lines
    assert not lines[-1].startswith("Abridged")


@pytest.mark.parametrize(
    ("at", "cause"),
    [
        ("QD", "NAME=VALUE"),
        ("unti=G", "did you mean 'unit'"),
        ("QD=x", "not a decimal"),
        ("QD=7", "no rule is applied"),
    ],
)
def test_a_bad_narrowing_is_refused(engine, at, cause):
    with pytest.raises(InputError, match=cause):
        explain(engine, "isem.engineering-limit", {"QD": 1, "TOLENG": 0, "TOLMW": 1}, at=[at])


def test_a_stated_depth_shows_every_step_that_deep(engine, week):
    lines = explain(engine, SETTLE, week, depth=1, at=["unit=SUPP"])
    assert sum("isem.supplier-period" in line for line in lines) == 7 * 48
