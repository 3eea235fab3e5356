"""Consecutive days, changes of the clocks, longer periods and the example amendment."""

from decimal import Decimal

import pytest
from hypothesis import given, settings

from sem_days import RUN, by_unit, failed_clauses, generated_case, written_case
from settlespec_conformance.strategies.sem_msp import run_inputs
from support import example


def next_day(engine, inputs, outputs):
    return inputs | {start: outputs[result] for result, start in engine.calculation(RUN).carries.items()}


def test_a_start_cost_is_recovered_once_over_three_days(engine):
    day, costs = written_case(engine, "start-cost-is-carried-forward").inputs, []
    for _ in range(3):
        outputs = engine.run(RUN, day)
        costs += [run["CR"] for run in outputs["runs"]]
        day = next_day(engine, day, outputs)
    assert costs == [2200 + 1000, 2200 + 1000, 2200]
    assert day["opening_units"][0]["periods"] == 6


def test_a_carried_cost_that_is_lost_is_warned_of(engine):
    day = written_case(engine, "start-cost-is-brought-forward").inputs
    outputs = engine.run(RUN, day | {"demand": [{"period": 1, "until": 3, "forecast": 0}]})
    assert outputs["runs"] == []
    assert outputs["warnings"] == [
        "A does not run on into period 1, so the 1000 carried forward for it is not recovered."
    ]


def test_a_minimum_off_time_runs_on_through_later_days(engine):
    """A stops in the first day's second period, for eight periods."""
    day = written_case(engine, "minimum-off-time-past-the-horizon").inputs
    committed = []
    for _ in range(5):
        outputs = engine.run(RUN, day)
        committed += by_unit(outputs, "committed")["A"][:2]
        day = next_day(engine, day, outputs) | {"demand": [{"period": 1, "until": 3, "forecast": 100}]}
    assert committed == [True] + [False] * 8 + [True]


def test_output_and_reservoirs_chain_from_the_days_end_and_not_the_horizons(engine):
    outputs = engine.run(RUN, written_case(engine, "target-for-the-overlap").inputs)
    assert [row["level"] for row in outputs["storage"]] == [40, 20]
    assert outputs["closing_reservoirs"] == [{"reservoir": "LAKE", "level": 40}]
    day = written_case(engine, "start-limit-in-period-1").inputs | {"day_periods": 1, "overlap_periods": 2}
    assert by_unit(engine.run(RUN, next_day(engine, day, engine.run(RUN, day))))["A"] == [90, 150, 160]


@pytest.mark.parametrize(("start", "count"), [("2015-03-28T06:00:00Z", 46), ("2015-10-24T05:00:00Z", 50)])
def test_days_on_which_the_clocks_change(engine, start, count):
    day = written_case(engine, "start-cost-is-carried-forward").inputs
    day |= {
        "day_start": start,
        "day_periods": None,
        "overlap_periods": None,
        "demand": [{"period": 1, "until": count + 12, "forecast": 100}],
        "profiles": [row | {"until": count} for row in day["profiles"]],
    }
    outputs = engine.run(RUN, day, verify=True)
    assert (len(outputs["SMP"]), len(outputs["overlap_schedule"])) == (count, 12)
    assert float(outputs["closing_units"][0]["CFCR"]) == pytest.approx(2000 * 12 / (count + 12))
    assert failed_clauses(engine, generated_case(engine, day), outputs) == []


def test_the_example_under_the_example_amendment(engine):
    day, amended = example("sem-day.yaml"), engine.variant([engine.library.amendment("spinning-reserve")], {})
    before, after = engine.run(RUN, day, verify=True), amended.run(RUN, day)
    assert after["cost"] > before["cost"]
    assert set(failed_clauses(amended, generated_case(amended, day), before)) == {"N.23A.3.a"}


def in_hours(row):
    """A row of a day whose periods are twice as long, with every time, energy and lump sum doubled."""
    doubled = ("_time", "_duration", "start_cost", "shutdown_cost", "maximum", "level", "CFCR")
    factors = {
        name: 2 for name in row if any(part in name for part in doubled) or name in ("target", "energy_limit")
    }
    factors |= {name: Decimal("0.5") for name in ("rate", "max_ramp_up") if name in row}
    return row | {name: row[name] * factor for name, factor in factors.items()}


@settings(max_examples=15)
@given(run_inputs())
def test_periods_twice_as_long_cost_twice_as_much(engine, day):
    day = day | {"gap": 0}
    hourly = {
        name: list(map(in_hours, value)) if isinstance(value, list) else value for name, value in day.items()
    }
    cost, longer = engine.run(RUN, day)["cost"], engine.run(RUN, hourly | {"TPD": 1})["cost"]
    assert abs(longer - 2 * cost) < Decimal("0.001")
