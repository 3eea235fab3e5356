import re

import pytest

from cct_inputs import BEFORE_MIDNIGHT, NOON, RUN, half_hour, plus, two_nodes
from settlespec_reference.runtime.errors import InputError

BASE = two_nodes(500, 500)
LATER = half_hour(1)
WIND = {"unit": "W", "node": "N", "kind": "wind", "capacity": 10, "region": "R"}
PAIR = {"unit": "A", "number": 1, "level": 10, "offer_price": 1, "bid_price": 1}
FAULTS = [
    (plus(BASE, nodes=[{"node": "X", "participation_factor": "0.1"}]), "nodes: .* must sum to 1, not 1.1"),
    (plus(BASE, nodes=[{"node": "X", "participation_factor": 0}]), "lines: no lines join the node X to N"),
    (two_nodes(a={"node": "North"}), r"units\[0\].node: unit A is at the unknown node North"),
    (plus(BASE, lines=[{"line": "L", "node_from": "X", "node_to": "S"}]), r"lines\[1\].node_from: .* node X"),
    (plus(BASE, interface_lines=[{"boundary": "B6", "line": "L"}]), r"interface_lines\[1\].line: .* line L"),
    (
        plus(BASE, constraint_terms=[{"boundary": "B6", "unit": "A"}]),
        "B6 is already the name of an interface",
    ),
    (plus(BASE, limits=[{"boundary": "B7"}]), r"limits\[1\].boundary: B7 is not in"),
    (BASE | {"limits": [{"boundary": "B6", "time_to": LATER}]}, f"limits: no row applies to B6 at {LATER}"),
    (plus(BASE, limits=[{"boundary": "B6", "import_limit": -301}]), f"no flow can meet both .* B6 at {NOON}"),
    (
        plus(BASE, limits=[{"boundary": "B6", "when_unit": "A", "when_below": 1}]),
        "A, whose output is not ex post",
    ),
    (two_nodes(a={"fuel": "gas"}), r"units\[0\].fuel: unit A burns the unknown fuel gas"),
    (two_nodes(a={"efficiency": "0.5"}), "needs either a heat_rate or an efficiency"),
    (BASE | {"fuel_prices": []}, f"fuel_prices: has no price for oil at {NOON}"),
    (plus(BASE, availability=[{"unit": "a", "MEL": 1}]), r"availability\[2\].unit: unknown unit a"),
    (
        plus(BASE, availability=[{"unit": "A", "MEL": 1, "time_from": LATER}]),
        f"overlaps item 0 at {LATER} for unit A",
    ),
    (
        plus(BASE, limits=[{"boundary": "B6", "time_from": "2015-06-10T12:10:00Z"}]),
        "time_from: .* not the start of a half hour",
    ),
    (
        plus(BASE, limits=[{"boundary": "B6", "time_from": LATER, "time_to": NOON}]),
        "time_to: .* is not after time_from",
    ),
    (plus(BASE, demand=[{"time": half_hour(3), "demand": 1}]), f"demand: has no row for {half_hour(2)}"),
    (BASE | {"monthly": []}, "monthly: has no row for the month 2015-06"),
    (plus(BASE, monthly=[BASE["monthly"][0] | {"month": "2015-6"}]), r"monthly\[2\].month: must be a month"),
    (
        plus(BASE, inflows=[{"unit": "A", "month": "June", "energy": 1}]),
        r"inflows\[0\].month: must be a month",
    ),
    (plus(BASE, units=[WIND | {"kind": "solar", "inertia": 1}]), r"units\[2\].inertia: .* gives no inertia"),
    (plus(BASE, units=[WIND]), f"wind_factors: has nothing for the region of W at {NOON}"),
    (plus(BASE, pairs=[PAIR]), f"notifications: has nothing for A at {NOON}"),
    (two_nodes(a={"sbr_from": NOON}), "metered: has nothing for the sbr unit A"),
    (two_nodes(500, 1100), f"demand: in the unconstrained run, .* at {LATER} by 100$"),
    (two_nodes(500, 950), f"limits: in the constrained run, .* the_export_limit at B6 at {LATER} by 50$"),
    (
        plus(
            BASE,
            rule_units=[{"rule": "V", "unit": "B"}],
            running_rules=[{"rule": "V", "units_on": 2, "time_from": LATER}],
        ),
        f"running_rules: in the constrained run, .* at V at {LATER} by 1$",
    ),
]


@pytest.mark.parametrize(("inputs", "message"), FAULTS, ids=[message[:40] for _, message in FAULTS])
def test_a_fault_names_its_place_and_cause(engine, inputs, message):
    with pytest.raises(InputError) as raised:
        engine.run(RUN, inputs)
    assert re.search(message, str(raised.value))


def test_a_fault_in_the_last_day_is_found_before_the_first_is_solved(engine):
    midnight = half_hour(1, BEFORE_MIDNIGHT)
    priced = [{"fuel": "oil", "fuel_price": 2, "time_to": midnight}]
    with pytest.raises(InputError, match="fuel_prices"):  # Solving the first day would blame its demand.
        engine.run(RUN, two_nodes(5000, 500, start=BEFORE_MIDNIGHT, fuel_prices=priced))


def test_dynamics_that_cannot_be_met_name_the_day(engine):
    """A has to run but can never give less than 100 MW, and demand falls to 10 MW on the second day."""
    inputs = two_nodes(500, 10, start=BEFORE_MIDNIGHT, a={"must_run": "at_sel"})
    with pytest.raises(InputError, match=f"day whose period 1 starts at {half_hour(1, BEFORE_MIDNIGHT)}"):
        engine.run(RUN, inputs)
