"""What one day leaves to the next."""

import pytest

from cct_inputs import BEFORE_MIDNIGHT, RUN, half_hour, levels, plus, prices, two_nodes

MIDNIGHT = half_hour(1, BEFORE_MIDNIGHT)
FREE = [{"boundary": "B6"}]


@pytest.mark.parametrize(("start", "periods"), [("2015-10-24T23:00:00Z", 50), ("2016-03-27T00:00:00Z", 46)])
def test_a_clock_change_day_is_one_day(engine, start, periods):
    outputs = engine.run(RUN, two_nodes(*[500] * (periods + 1), start=start))
    assert [day["time"] for day in outputs["days"]] == [start, half_hour(periods, start)]
    assert outputs["days"][0]["cleared_cost"] == periods * 50 * 45


def test_a_minimum_zero_time_crosses_midnight(engine):
    inputs = two_nodes(
        500, 500, 500, 500, start=BEFORE_MIDNIGHT, a={"MZT": 90, "initial_output": 400}, limits=FREE
    )
    outputs = engine.run(
        RUN, plus(inputs, limits=[{"boundary": "B6", "export_limit": 0, "time_to": MIDNIGHT}])
    )
    assert levels(outputs, "unconstrained", "A") == [400] * 4
    assert levels(outputs, "constrained", "A") == [0, 0, 0, 400]


def test_each_run_ramps_from_its_own_last_output(engine):
    inputs = two_nodes(
        500, 500, 500, start=BEFORE_MIDNIGHT, a={"run_up_rate": 2, "initial_output": 400}, limits=FREE
    )
    outputs = engine.run(
        RUN, plus(inputs, limits=[{"boundary": "B6", "export_limit": 300, "time_to": MIDNIGHT}])
    )
    assert levels(outputs, "constrained", "A") == [300, 360, 400]


def test_a_falling_mel_outruns_the_run_down_rate_at_midnight(engine):
    limits = [
        {"unit": "A", "MEL": 400, "time_to": MIDNIGHT},
        {"unit": "A", "MEL": 150, "time_from": MIDNIGHT},
    ]
    inputs = two_nodes(
        500, 500, start=BEFORE_MIDNIGHT, a={"run_down_rate": 1, "initial_output": 400}, limits=FREE
    )
    outputs = engine.run(RUN, inputs | {"availability": [*limits, {"unit": "B", "MEL": 600}]})
    assert levels(outputs, "unconstrained", "A") == [400, 150]


def test_the_last_price_and_the_last_availability_cross_midnight(engine):
    until = {"unit": "B", "time_to": MIDNIGHT}
    inputs = plus(
        two_nodes(500, 500, start=BEFORE_MIDNIGHT, availability=[{"unit": "A", "MEL": 400}]),
        availability=[until | {"MEL": 550, "SEL": 50}, until | {"MEL": 1, "source": "real_time"}],
        notifications=[until | {"FPN": 100}],
        pairs=[until | {"number": 1, "level": 500, "offer_price": 75, "bid_price": 70}],
    )
    outputs = engine.run(RUN, inputs)
    assert levels(outputs, "unconstrained", "B", "MEL") == [550, 550]
    assert levels(outputs, "accepted", "B", "price") == [75, 75]


def test_a_unit_with_no_availability_takes_its_sisters(engine):
    sister = {"unit": "C", "node": "S", "fuel": "oil", "heat_rate": 30, "station": "South"}
    outputs = engine.run(RUN, plus(two_nodes(b={"station": "South"}), units=[sister]))
    assert levels(outputs, "unconstrained", "C", "MEL") == [600]


def test_lynemouth_is_repriced_at_the_price_that_it_would_have_borrowed(engine):
    inputs = two_nodes(
        a={"named": "lynemouth"}, last_prices=prices("B", energy_offer=60, energy_bid=22, desync_bid=0)
    )
    outputs = engine.run(RUN, inputs)
    assert [(row["criterion"], row["deducted"], row["added"]) for row in outputs["repriced"]] == [
        ("ii", 50 * 99999, -50 * 22)
    ]


def test_costs_are_shared_among_overloaded_boundaries(engine):
    inputs = plus(
        two_nodes(500, 300),
        constraint_terms=[{"boundary": "local", "unit": "A"}],
        limits=[{"boundary": "local", "export_limit": 375}],
        rule_units=[{"rule": "V", "unit": "B"}],
        running_rules=[{"rule": "V", "units_on": 1}],
    )
    totals = {row["boundary"]: row for row in engine.run(RUN, inputs)["boundary_totals"]}
    # Overloads of 100 and 25 MW share 2,250. Then only the logical rule binds, at 25 MWh × (90 - 15).
    assert {name: row["repriced_cost"] for name, row in totals.items()} == {
        "B6": 1800,
        "local": 450,
        None: 1875,
    }
    assert [totals[name]["half_hours_at_limit"] for name in ("B6", "local")] == [1, 0]


def test_arbitrage_is_reported_apart(engine):
    offers = prices("A", energy_bid=70, desync_bid=-10, energy_offer=80, sync_offer=90)
    inputs = two_nodes(last_prices=offers + prices("B", energy_offer=60, energy_bid=30))
    (day,) = engine.run(RUN, inputs | {"limits": [{"boundary": "B6", "export_limit": 0}]})["days"]
    assert (day["arbitrage_cost"], day["cleared_cost"]) == (150 * -10, 150 * -10 + 50 * 70)


def test_a_pump_is_not_bid_and_offered_at_once(engine):
    """P pumps 40 MW and returns 32. Its bid of 50 is above its offer of 30, but either alone loses money."""
    pairs = [
        {"unit": "P", "number": n, "level": 100 * n, "offer_price": 30, "bid_price": 50} for n in (1, -1)
    ]
    storage = {"unit": "P", "node": "S", "kind": "pumped_storage", "reservoir": "R", "pump_efficiency": "0.8"}
    inputs = plus(
        two_nodes(300, 600, limits=FREE),
        units=[storage],
        reservoirs=[{"reservoir": "R", "head_capacity": 16, "head_level": 0}],
        availability=[{"unit": "P", "MEL": 100, "MIL": -100}],
        notifications=[{"unit": "P", "FPN": -40}],
        pairs=pairs,
        last_prices=prices("P", energy_bid=0, energy_offer=100, sync_offer=100),
    )
    outputs = engine.run(RUN, inputs)
    assert levels(outputs, "unconstrained", "P", "pump_load") == [40, 0]
    assert (outputs["days"][0]["cleared_cost"], outputs["accepted"]) == (0, [])
