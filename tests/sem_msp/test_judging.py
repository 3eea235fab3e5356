"""Right answers that differ from the reference's pass, and wrong ones fail at their own clause."""

from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings

from sem_days import RUN, by_unit, failed_clauses, generated_case, written_case
from settlespec_conformance.marking import mark
from settlespec_conformance.strategies.sem_msp import varied_inputs


def rescheduled(engine, name, **quantities):
    """The case's answer with other quantities, where None is off."""
    case = written_case(engine, name)
    answer = engine.run(RUN, case.inputs)
    for row in answer["schedule"] + answer["overlap_schedule"]:
        if row["unit"] in quantities:
            level = quantities[row["unit"]][row["period"] - 1]
            row |= {"committed": level is not None, "MSQ": level or 0}
    return case, answer


@pytest.mark.parametrize(
    ("clause", "name", "quantities"),
    [
        ("N.23A.2.a", "maximum-on-time", {"A": [100, 120, None], "B": [0, 0, 100]}),
        ("N.23A.2.b", "minimum-on-time-across-days", {"A": [40, None, None], "B": [60, 100, 100]}),
        ("N.23A.2.c", "minimum-off-time-across-days", {"A": [None, 100, 100], "B": [100, 0, 0]}),
        ("N.23A.2.c", "minimum-off-time-past-the-horizon", {"A": [100, None, 100], "B": [0, 10, 0]}),
        ("N.23A.2.e", "minimum-on-time-across-days", {"A": [39, 40, None], "B": [61, 60, 100]}),
        ("N.23A.2.e", "availability-below-the-minimum", {"A": [61, 60], "B": [39, 40]}),
        ("N.23A.2.f", "start-limit-in-period-1", {"A": [31, 90, 150], "B": [129, 70, 10]}),
        ("N.23A.2.f", "block-load-goes-by-warmth", {"A": [None, 120], "B": [10, 30]}),
        ("N.23A.2.g", "start-and-stop-in-one-period", {"A": [None, 71, None], "B": [10, 129, 10]}),
        ("N.23A.3.a", "missing-ramp-is-no-limit", {"A": [20, Decimal("199.99"), 20]}),
        ("N.23A.3.b", "start-limit-in-period-1", {"A": [30, 90, 151], "B": [130, 70, 9]}),
        (
            "N.23A.3.b",
            "ramp-down-from-the-day-before",
            {"A": [119, 60, None, None], "B": [81, 140, 200, 200]},
        ),
        ("N.23A.3.c", "interconnector-units-share-a-ramp", {"I2": [-5, 21], "B": [155, 129]}),
        ("N.23A.3.d", "energy-limits-are-separate", {"H": [0, 61, 30], "B": [100, 139, 70]}),
        ("N.23A.3.d", "energy-limits-are-separate", {"H": [0, 59, 31], "B": [100, 141, 69]}),
        ("N.23A.3.g", "pumping-for-the-peak", {"S": [-40, 40], "B": [90, 160]}),
        ("N.23A.2.d", "one-mode-for-a-shared-reservoir", {"S1": [-40], "S2": [30], "B": [110]}),
        ("N.4D", "unit-under-test", {"T": [None, None], "B": [100, 100]}),
    ],
)
def test_a_broken_constraint_fails_at_its_clause_alone(engine, clause, name, quantities):
    assert failed_clauses(engine, *rescheduled(engine, name, **quantities)) == [clause]


@pytest.mark.parametrize(
    ("clause", "name", "quantities", "levels"),
    [
        ("N.23A.3.e", "reservoir-fills", {"S": [-40, 30], "B": [90, 170]}, [35, 20]),
        ("N.23A.3.f", "pumping-for-the-peak", {"S": [-40, 40], "B": [90, 160]}, [35, 15]),
        ("N.23A.3.f", "target-for-the-overlap", {"S": [0, 42], "B": [100, 58]}, [40, 19]),
    ],
)
def test_a_broken_reservoir_limit_fails_at_its_clause_alone(engine, clause, name, quantities, levels):
    case, answer = rescheduled(engine, name, **quantities)
    for row, level in zip(answer["storage"], levels, strict=True):
        row["level"] = level
    assert failed_clauses(engine, case, answer) == [clause]


def test_a_broken_limit_of_a_unit_names_the_time_of_its_period(engine):
    case, answer = rescheduled(engine, "maximum-on-time", A=[100, 120, None], B=[0, 0, 100])
    assert [each.path for each in mark(engine, case, answer)] == [
        "Maximum on time: A in period 2, from 2020-01-15T06:30:00Z"
    ]


def change_first(table, **fields):
    return lambda answer: {table: [answer[table][0] | fields, *answer[table][1:]]}


@pytest.mark.parametrize(
    ("clause", "name", "change"),
    [
        ("N.15", "missing-ramp-is-no-limit", lambda _: {"schedule_demand": [20, 200, 21]}),
        ("N.6", "ex-post-day", lambda _: {"schedule_demand": [170, 170, 170]}),
        ("N.22", "missing-ramp-is-no-limit", lambda a: {"schedule": a["schedule"][1:]}),
        ("N.22", "missing-ramp-is-no-limit", change_first("schedule", unit="Z")),
        ("N.23A.3.g", "reservoir-fills", lambda _: {"storage": []}),
        ("N.23A.3.a", "shortfall-is-priced-at-the-cap", lambda _: {"violations": []}),
        (
            "N.23A.4",
            "reservoir-fills",
            lambda _: {"violations": [{"constraint": "surplus", "period": 9, "amount": 1}]},
        ),
        ("N.23A.1", "missing-ramp-is-no-limit", lambda _: {"cost": 2399}),
        ("N.23B.6", "price-at-an-offer-breakpoint", lambda _: {"shadow_prices": ["19.98", 50]}),
        ("N.23B.6", "price-at-an-offer-breakpoint", lambda _: {"shadow_prices": ["50.02", 50]}),
        ("N.23B.6", "price-at-an-offer-breakpoint", lambda _: {"shadow_prices": [20, 25]}),
        ("N.23B.6", "shortfall-is-priced-at-the-cap", lambda _: {"shadow_prices": [20, 5000]}),
        ("N.25", "start-cost-is-carried-forward", lambda _: {"runs": []}),
        ("N.30", "start-cost-is-carried-forward", change_first("runs", CFCR=0)),
        ("N.35", "start-cost-is-carried-forward", change_first("runs", CR=4200)),
        ("N.37", "start-cost-is-carried-forward", lambda _: {"REVMIN": 2000}),
        ("N.38", "start-cost-is-carried-forward", lambda _: {"UPLIFT": [0, 0]}),
        ("N.23", "start-cost-is-carried-forward", lambda _: {"SMP": [20, 32]}),
        ("N.40", "export-earns-its-price", lambda _: {"nominations": []}),
        ("N.4C1", "start-cost-is-carried-forward", change_first("closing_units", periods=4)),
        ("N.4C1", "start-cost-is-carried-forward", change_first("closing_units", CFCR=0)),
        ("N.4C1", "target-for-the-overlap", change_first("closing_reservoirs", level=20)),
    ],
)
def test_a_wrong_result_fails_at_its_clause_alone(engine, clause, name, change):
    case, answer = rescheduled(engine, name)
    assert failed_clauses(engine, case, answer) == []
    assert failed_clauses(engine, case, answer | change(answer)) == [clause]


def test_an_answers_rows_may_come_in_any_order(engine):
    case, answer = rescheduled(engine, "pumping-for-the-peak")
    backwards = {name: answer[name][::-1] for name in ("schedule", "storage", "closing_units")}
    assert failed_clauses(engine, case, answer | backwards) == []


def test_uplift_is_judged_from_the_vendors_own_price_at_a_breakpoint(engine):
    case, answer = rescheduled(engine, "price-at-an-offer-breakpoint")
    assert answer["shadow_prices"] == [20, 50]
    higher = answer | {"shadow_prices": [35, 50], "SMP": [35, 50]}
    assert failed_clauses(engine, case, higher | {"REVMIN": 35 * 50 + 50 * 75}) == []
    assert failed_clauses(engine, case, higher) == ["N.37"]


def twins(engine, price_of_b=20, **settings):
    """Either of two stopped units can meet demand alone."""
    day = written_case(engine, "start-cost-is-carried-forward").inputs
    both = {
        name: day[name] + [row | {"unit": "B"} for row in day[name]]
        for name in ("units", "profiles", "opening_units")
    }
    offers = [*day["offers"], day["offers"][0] | {"unit": "B", "price": price_of_b}]
    return day | both | {"offers": offers} | settings


def with_only(engine, day, unit):
    """A schedule of the day that leaves the other unit off."""
    outage = [
        row | {"value": 0} if row["unit"] != unit and "availability" in row["item"] else row
        for row in day["profiles"]
    ]
    return engine.run(RUN, day | {"profiles": outage})


def test_a_different_but_equally_good_schedule_passes(engine):
    day = twins(engine)
    case, answers = generated_case(engine, day), [with_only(engine, day, unit) for unit in "AB"]
    assert by_unit(answers[0]) != by_unit(answers[1])
    assert [failed_clauses(engine, case, answer) for answer in answers] == [[], []]


@pytest.mark.parametrize(("price", "failed"), [("20.03", []), ("20.04", ["N.23A.1"])])
def test_a_dearer_commitment_passes_only_within_the_gap(engine, price, failed):
    """Against €6,400, 200 MWh at 3 cents more is 0.094%, and at 4 cents 0.125%."""
    day = twins(engine, price, gap="0.001")
    assert failed_clauses(engine, generated_case(engine, day), with_only(engine, day, "B")) == failed


def tied(engine, **settings):
    """Two running units offer the same price, and A has priority."""
    day = twins(engine, tie_breaking_adder=1, **settings)
    units = [{"unit": "A", "priority_dispatch": True, "min_on_time": 24}, {"unit": "B", "min_on_time": 24}]
    opening = [{"unit": unit, "committed": True, "periods": 1, "MSQ": 50} for unit in "AB"]
    return day | {"units": units, "opening_units": opening}


def test_any_draws_in_range_pass_and_priority_wins(engine):
    case = generated_case(engine, tied(engine))
    answers = [engine.run(RUN, tied(engine, seed=seed)) for seed in (0, 1, 2)]
    assert len({answer["cost"] for answer in answers}) == 3
    for answer in answers:
        assert by_unit(answer) == {"A": [60] * 4, "B": [40] * 4}
        assert failed_clauses(engine, case, answer) == []
    for change in (change_first("tie_breaks", draw="1.1"), lambda _: {"tie_breaks": []}):
        assert failed_clauses(engine, case, answers[0] | change(answers[0])) == ["N.21H"]


def test_a_dispatch_that_ignores_priority_fails_even_inside_the_gap(engine):
    day = tied(engine, gap="0.5")
    answer = engine.run(RUN, day)
    for row in answer["schedule"] + answer["overlap_schedule"]:
        row["MSQ"] = 50
    answer["cost"] += 20 * sum(row["draw"] for row in answer["tie_breaks"])
    assert failed_clauses(engine, generated_case(engine, day), answer) == ["N.23B.1"]


def test_a_bound_that_an_answer_beats_is_not_trusted(engine):
    case, answer = rescheduled(engine, "missing-ramp-is-no-limit")
    assert failed_clauses(engine, replace(case, expected={"bound": 2500}), answer) == ["N.23A.1"]


def to_six_places(value):
    if isinstance(value, dict):
        return {name: to_six_places(each) for name, each in value.items()}
    if isinstance(value, list):
        return list(map(to_six_places, value))
    return round(value, 6) if isinstance(value, Decimal) else value


@settings(max_examples=20)
@given(varied_inputs())
def test_an_answer_with_its_own_draws_and_rounding_passes(engine, day):
    answer = to_six_places(engine.run(RUN, day | {"seed": 7}, verify=True))
    assert failed_clauses(engine, generated_case(engine, day), answer) == []


def test_noise_in_an_idle_units_output_is_not_asked_to_pay_its_cost(engine):
    day = written_case(engine, "missing-ramp-is-no-limit").inputs
    day["units"][1]["no_load_cost"] = 100
    case, answer = generated_case(engine, day), engine.run(RUN, day)
    assert answer["SMP"] == [20, 20, 20]
    answer["schedule"][-1]["MSQ"] = "1e-8"
    assert failed_clauses(engine, case, answer) == []


@pytest.mark.parametrize("amount", ["1e-9", "-0.0002"])
def test_noise_reported_as_violations_does_not_excuse_a_wrong_cost(engine, amount):
    case, answer = rescheduled(engine, "missing-ramp-is-no-limit")
    answer["violations"] = [
        {"constraint": kind, "period": 1, "amount": amount} for kind in ("shortfall", "surplus")
    ]
    case = replace(case, expected={"bound": 2400})
    assert failed_clauses(engine, case, answer) == []
    assert failed_clauses(engine, case, answer | {"cost": 2397}) == ["N.23A.1"]


def test_other_draws_do_not_excuse_a_commitment_that_ignores_priority(engine):
    day = twins(engine, tie_breaking_adder=1)
    day["units"][0] = day["units"][0] | {"priority_dispatch": True}
    case = generated_case(engine, day)
    for seed in (0, 1, 2):
        assert failed_clauses(engine, case, with_only(engine, day | {"seed": seed}, "A")) == []
        assert failed_clauses(engine, case, with_only(engine, day | {"seed": seed}, "B")) == ["N.23A.1"]


@pytest.mark.parametrize(
    "change",
    [
        change_first("schedule", committed=Decimal("0.5")),
        change_first("schedule", period=2),
        change_first("schedule", MSQ=None),
        change_first("storage", pumping=Decimal("0.5")),
        change_first("storage", period=2),
        lambda _: {"cost": "NaN"},
    ],
)
def test_a_fractional_repeated_or_empty_value_cannot_be_judged(engine, change):
    case, answer = rescheduled(engine, "reservoir-fills")
    assert failed_clauses(engine, case, answer | change(answer)) == ["outputs"]


def test_no_output_that_is_due_can_be_left_out(engine):
    case, answer = rescheduled(engine, "pumping-in-the-overlap")
    case = replace(case, expected={"bound": 4700})
    optional = {name for name in answer if not failed_clauses(engine, case, without(answer, name))}
    assert optional == {"bound", "gap_reached", "warnings"} | {name for name in answer if answer[name] == []}


def without(answer, name):
    return {key: value for key, value in answer.items() if key != name}
