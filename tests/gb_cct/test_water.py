"""A month's run-of-river water: the plan, and the judging of a vendor's own."""

from decimal import Decimal

import pytest

from cct_answers import faults, findings, with_levels
from cct_inputs import BEFORE_MIDNIGHT, RUN, half_hour, levels, plus, prices, two_nodes
from settlespec_reference.runtime.errors import InputError

MIDNIGHT = half_hour(1, BEFORE_MIDNIGHT)


def with_river(*demand, start=BEFORE_MIDNIGHT, **changes):
    """H has 25 MWh for each half hour of June."""
    return plus(
        two_nodes(*demand, start=start, limits=[{"boundary": "B6"}], **changes),
        units=[{"unit": "H", "node": "S", "kind": "run_of_river"}],
        availability=[{"unit": "H", "MEL": 150}],
        inflows=[{"unit": "H", "month": "2015-06", "energy": 36000}],
        last_prices=prices("H", energy_bid=0, energy_offer=100, sync_offer=100),
    )


def plan(first, second):
    return [
        {"time": time, "unit": "H", "energy": Decimal(energy)}
        for time, energy in ((BEFORE_MIDNIGHT, first), (MIDNIGHT, second))
    ]


def scheduled(answer, **by_unit):
    """The answer with these levels in both runs."""
    for table in ("unconstrained", "constrained"):
        with_levels(answer, table, **by_unit)
    sel = {"A": 100, "B": 50, "H": 0}
    for row in answer["unconstrained"]:
        row |= {"FPN_to_SEL": min(0, sel[row["unit"]] - row["FPN"]), "IsOperating": row["FPN"] > 0}
    return answer


def test_water_waits_for_the_dear_half_hours_of_a_later_day(engine):
    """Three days have 1,250 MWh. The middle one needs B for 1,200 and the last for 50."""
    outputs = engine.run(RUN, with_river(300, *[300] * 32, *[550] * 16, 500))
    assert [row["energy"] for row in outputs["water_plan"]] == [0, 1200, 50]
    assert levels(outputs, "unconstrained", "H") == [0] * 33 + [150] * 16 + [100]


def test_a_month_with_no_inflow_is_refused_before_any_day_is_solved(engine):
    impossible_first_day = with_river(9000, 500, start="2015-06-30T22:30:00Z")
    with pytest.raises(InputError, match="inflows: has nothing for H in the month 2015-07"):
        engine.run(RUN, impossible_first_day)


@pytest.mark.parametrize(
    ("demand", "shares"),
    [([600, 600], [25, 25]), ([600] * 4, [25, 75]), ([300, *[600] * 3], [0, 100])],
)
def test_only_tied_days_share_the_water_evenly(engine, demand, shares):
    assert [row["energy"] for row in engine.run(RUN, with_river(*demand))["water_plan"]] == shares


def test_tied_days_share_evenly_what_a_dearer_day_leaves(engine):
    """The middle day's 16 dear half hours take 1,200 MWh, and the two other days tie for the rest."""
    inputs = with_river(300, *[100] * 32, *[550] * 16, 300)
    inputs["availability"][2:] = [
        {"unit": "H", "MEL": 150, "time_to": MIDNIGHT},
        {"unit": "H", "MEL": 0, "time_from": MIDNIGHT, "time_to": half_hour(32, MIDNIGHT)},
        {"unit": "H", "MEL": 150, "time_from": half_hour(32, MIDNIGHT)},
    ]
    inputs["inflows"][0]["energy"] = 35280  # The run has 1,225 MWh, and a half hour's share is 24.5.
    first, middle, last = (row["energy"] for row in engine.run(RUN, inputs)["water_plan"])
    assert (first + last, middle) == (25, 1200)
    assert abs(first - last) <= 24.5 / 4


@pytest.mark.parametrize("first", [0, 20, 50])
def test_any_of_the_tied_plans_passes(engine, first):
    inputs, early = with_river(600, 600), 2 * first
    answer = scheduled(engine.run(RUN, inputs), H=[early, 100 - early], B=[200 - early, 100 + early])
    assert faults(engine, inputs, answer | {"water_plan": plan(first, 50 - first)}) == []


def test_a_rounded_plan_passes(engine):
    inputs = with_river(600, 600)
    answer = scheduled(engine.run(RUN, inputs), H=[40, 60], B=[160, 140])
    assert faults(engine, inputs, answer | {"water_plan": plan("19.9995", "30.0009")}) == []


@pytest.mark.parametrize(
    ("shares", "field"),
    [
        (plan(25, 25), "saving of the water_plan in 2015-06"),
        (plan(0, 49), "saving of the water_plan in 2015-06"),
        ([], "saving of the water_plan in 2015-06"),
        (plan(1, 50), "water_plan of H in 2015-06"),
        (plan(-10, 60), "water_plan of H in 2015-06"),
        ([*plan(0, 50), {"time": MIDNIGHT, "unit": "A", "energy": 0}], "water_plan"),
        ([*plan(0, 50), {"time": half_hour(1, MIDNIGHT), "unit": "H", "energy": 0}], "water_plan"),
    ],
)
def test_a_wasteful_or_impossible_plan_fails(engine, shares, field):
    inputs = with_river(300, 600, 300) | {"inflows": [{"unit": "H", "month": "2015-06", "energy": 24000}]}
    answer = engine.run(RUN, inputs)
    assert faults(engine, inputs, answer) == []
    ((clause, path),) = faults(engine, inputs, answer | {"water_plan": shares})
    assert (clause.partition(" ")[0], path) == ("5.13", field)


def test_a_run_that_ignores_its_own_plan_is_told_so(engine):
    inputs = with_river(300, 600)
    answer = scheduled(engine.run(RUN, inputs), A=[250, 400], B=[0, 150], H=[50, 50])
    (finding,) = findings(engine, inputs, answer)
    assert finding.path == f"cost of the unconstrained run on the day from {BEFORE_MIDNIGHT}"
    assert "penalty on 25 MWh of water that was kept for later days" in finding.actual


def test_no_penalty_buys_more_water_than_the_month_has(engine):
    inputs = with_river(300, 600)
    answer = scheduled(engine.run(RUN, inputs), A=[190, 400], B=[0, 200], H=[110, 0])
    assert faults(engine, inputs, answer)[0][1].startswith("Run-of-river energy: H on the day from")


def test_one_day_needs_no_plan(engine):
    inputs = with_river(300, 600, start=MIDNIGHT)
    answer = engine.run(RUN, inputs)
    assert answer.pop("water_plan") == []
    assert faults(engine, inputs, answer) == []


def test_no_reported_cost_holds_the_penalty(engine):
    """All of the water is kept for the second day, but H can fall only to 40 MW on the first."""
    inputs = with_river(300, 600)
    inputs["units"][-1] |= {"initial_output": 100, "run_down_rate": 2}
    outputs = engine.run(RUN, inputs)
    assert levels(outputs, "unconstrained", "H") == [40, 60]
    day = outputs["days"][0]
    assert (day["generation_cost"], day["generation_bound"]) == (130 * 20, 130 * 20)
    assert (day["cleared_cost"], day["cleared_bound"], day["arbitrage_cost"]) == (0, 0, 0)
