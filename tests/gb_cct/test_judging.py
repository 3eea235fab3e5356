"""A vendor's answer to `gb-cct.run` is judged on its own schedules."""

from decimal import Decimal
from itertools import islice

import pytest

from cct_answers import faults, with_levels
from cct_inputs import BEFORE_MIDNIGHT, NOON, RUN, half_hour, plus, prices, two_nodes
from settlespec_conformance.strategies.drawing import draws
from settlespec_conformance.strategies.gb_cct_run import runs

HEADROOM = Decimal("74263.3")


def worked_answer(first, second, srmc_of_b=40):
    """A vendor's whole answer to `two_nodes()`, from A's level in each run. A stays on, and never rises."""
    moved = Decimal(first - second) / 2
    cost = moved * 45
    totals = {"TARGET_BM_COSTS": cost, "CONS_HR": HEADROOM, "ROCOF_C": 0}
    totals["CONSTRAINT_COST_TARGET"] = Decimal("0.62") * cost + HEADROOM
    month = {"month": "2015-06", "half_hours_left_out": 1439, "offer_volume": moved, "bid_volume": -moved}
    return totals | {
        "unconstrained": [
            {
                "time": NOON,
                "unit": u,
                "FPN": y,
                "MEL": mel,
                "FPN_to_SEL": sel - y,
                "SRMC": srmc,
                "pump_load": 0,
                "IsOperating": True,
            }
            for u, y, mel, sel, srmc in (("A", first, 400, 100, 20), ("B", 500 - first, 600, 50, srmc_of_b))
        ],
        "constrained": [
            {"time": NOON, "unit": u, "output": y, "pump_load": 0}
            for u, y in (("A", second), ("B", 500 - second))
        ],
        "unit_totals": [
            {
                "month": "2015-06",
                "unit": u,
                "offer_volume": up,
                "bid_volume": down,
                "cleared_cost": paid,
                "repriced_cost": paid,
            }
            for u, up, down, paid in (("A", 0, -moved, -15 * moved), ("B", moved, 0, 60 * moved))
        ],
        "month_results": [month | totals | {"cleared_cost": cost}],
    }


def test_the_references_own_answers_pass(engine):
    for _, inputs in islice(draws(runs(), "judged"), 25):
        assert faults(engine, inputs, engine.run(RUN, inputs)) == []


@pytest.mark.parametrize(("first", "second"), [(400, 300), (340, 300), (250, 250)])
def test_tied_first_runs_pass_with_different_targets(engine, first, second):
    assert faults(engine, two_nodes(b={"heat_rate": 10}), worked_answer(first, second, srmc_of_b=20)) == []


@pytest.mark.parametrize(
    ("gap", "first", "second", "clause"),
    [
        ("0.01", 395, 300, None),
        ("0.01", 390, 300, "3.1"),
        ("0.01", 400, 299, None),
        ("0.01", 400, 298, "4.6"),
        (0, 400, 299, "4.6"),
    ],
)
def test_each_run_must_be_within_the_gap(engine, gap, first, second, clause):
    found = faults(engine, two_nodes(gap=gap), worked_answer(first, second))
    assert [each.partition(" ")[0] for each, _ in found] == [clause] * bool(clause)


WIND = {
    "units": [{"unit": "W", "node": "S", "kind": "wind", "capacity": 100}],
    "metered": [{"unit": "W", "output": 20}],
    "last_prices": prices("W", energy_bid=-50),
}
RIVER = {
    "units": [{"unit": "H", "node": "S", "kind": "run_of_river"}],
    "availability": [{"unit": "H", "MEL": 100}],
    "inflows": [{"unit": "H", "month": "2015-06", "energy": 7200}],
    "last_prices": prices("H", energy_bid=0, energy_offer=100),
}
STORAGE = {
    "units": [
        {"unit": "P", "node": "S", "kind": "pumped_storage", "reservoir": "R", "pump_efficiency": "0.5"}
    ],
    "reservoirs": [{"reservoir": "R", "head_capacity": 100, "head_level": 50}],
    "availability": [{"unit": "P", "MEL": 100, "MIL": -100}],
    "last_prices": prices("P", sync_offer=100, pump_bid=0),
}
VOLTAGE = {"rule_units": [{"rule": "V", "unit": "B"}], "running_rules": [{"rule": "V", "units_on": 1}]}
SLOW = {"run_down_rate": 2, "initial_output": 360}


@pytest.mark.parametrize(
    ("inputs", "table", "changed", "clause", "title"),
    [
        (two_nodes(), "unconstrained", {"B": [99]}, "2.4", "Supply equals demand"),
        (two_nodes(), "unconstrained", {"A": [410], "B": [90]}, "2.3", "Greatest output"),
        (
            two_nodes(300, b={"must_run": "at_sel"}),
            "unconstrained",
            {"A": [300], "B": [0]},
            "3.17",
            "Must run",
        ),
        (plus(two_nodes(), **WIND), "unconstrained", {"W": [10], "B": [90]}, "5.2", "Wind in the first run"),
        (plus(two_nodes(), **RIVER), "unconstrained", {"H": [20], "B": [80]}, "5.13", "Run-of-river energy"),
        (plus(two_nodes(), **STORAGE), "unconstrained", {"P": [20], "B": [80]}, "5.15", "Head storage"),
        (two_nodes(), "constrained", {"A": [301], "B": [199]}, "2.26", "Export limit"),
        (two_nodes(), "constrained", {"B": [199]}, "2.4", "Supply equals demand"),
        (two_nodes(), "constrained", {"A": [50], "B": [450]}, "2.3", "Least output"),
        (two_nodes(a=SLOW), "constrained", {"A": [290], "B": [210]}, "2.3", "Ramp down"),
        (
            plus(two_nodes(), **WIND),
            "constrained",
            {"W": [30], "B": [170]},
            "5.2",
            "Output below the ex-post level",
        ),
        (plus(two_nodes(300), **VOLTAGE), "constrained", {"A": [300], "B": [0]}, "2.24", "Units kept on"),
    ],
)
def test_a_broken_constraint_fails_at_its_own_clause(engine, inputs, table, changed, clause, title):
    answer = with_levels(engine.run(RUN, inputs), table, **changed)
    found = [
        (each.partition(" ")[0], path.partition(":")[0]) for each, path in faults(engine, inputs, answer)
    ]
    assert (clause, title) in found


def test_the_second_day_is_judged_from_the_vendors_own_first(engine):
    limits = [
        {"boundary": "B6"},
        {"boundary": "B6", "export_limit": 280, "time_to": half_hour(1, BEFORE_MIDNIGHT)},
    ]
    inputs = two_nodes(300, 300, start=BEFORE_MIDNIGHT, b={"MNZT": 60}, limits=limits)
    answer = with_levels(engine.run(RUN, inputs), "constrained", A=[250, 300], B=[50, 0])
    assert [path for _, path in faults(engine, inputs, answer)] == [
        f"Minimum on time: B in period 1, from {half_hour(1, BEFORE_MIDNIGHT)}"
    ]


def wrong_numbers():
    answer = worked_answer(400, 300)
    for name, value in answer.items():
        rows = enumerate(value) if isinstance(value, list) else ()
        yield from [(name,)] * (not rows)
        yield from ((name, n, field) for n, row in rows for field in row if not isinstance(row[field], str))


@pytest.mark.parametrize("path", list(wrong_numbers()), ids=str)
def test_no_number_of_the_answer_goes_unjudged(engine, path):
    answer = holder = worked_answer(400, 300)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = False if holder[path[-1]] is True else holder[path[-1]] + 1
    assert faults(engine, two_nodes(), answer)


@pytest.mark.parametrize("table", ["unconstrained", "constrained", "unit_totals", "month_results"])
def test_a_missing_or_invented_row_fails(engine, table):
    right = worked_answer(400, 300)
    assert faults(engine, two_nodes(), right) == []
    invented = right[table][0] | ({"month": "2015-07"} if table == "month_results" else {"unit": "Z"})
    assert faults(engine, two_nodes(), right | {table: right[table][1:]})
    assert faults(engine, two_nodes(), right | {table: [*right[table], invented]})


def test_a_default_price_gives_no_room_to_be_dear(engine):
    """The allowance for rounding is priced, so £99,999 must not enter it while that unit is left alone."""
    embedded = {"unit": "E", "node": "S", "kind": "embedded_wind", "capacity": 10}
    inputs = plus(two_nodes(), units=[embedded], metered=[{"unit": "E", "output": 10}])
    answer = with_levels(engine.run(RUN, inputs), "constrained", A=[Decimal("299.9")], B=[Decimal("190.1")])
    assert faults(engine, inputs, answer)[0][1].startswith("cost of the constrained run")


@pytest.mark.parametrize("wind", ["10.001", "10.0005", "9.999"])
def test_rounding_at_a_default_price_does_not_pay_for_a_dear_schedule(engine, wind):
    """0.001 MW too much wind would earn £50 at its default price, and A's 1 MW wastes £22.50."""
    embedded = {"unit": "E", "node": "S", "kind": "embedded_wind", "capacity": 10}
    inputs = plus(two_nodes(), units=[embedded], metered=[{"unit": "E", "output": 10}])
    rounded = with_levels(engine.run(RUN, inputs), "constrained", E=[Decimal(wind)])
    assert faults(engine, inputs, rounded) == []
    dear = with_levels(rounded, "constrained", A=[299], B=[191])
    assert faults(engine, inputs, dear)[0][1].startswith("cost of the constrained run")


def test_a_solvers_noise_is_no_fault(engine):
    noise = Decimal("0.0000003")
    answer = with_levels(worked_answer(400, 300), "unconstrained", A=[400 + noise], B=[100 + noise])
    assert faults(engine, two_nodes(), with_levels(answer, "constrained", A=[300 + noise])) == []
