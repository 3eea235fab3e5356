from decimal import Decimal
from itertools import islice, product

import pytest

from cct_inputs import RUN, two_nodes
from settlespec_conformance.strategies.drawing import draws
from settlespec_conformance.strategies.gb_cct_run import runs

PENNY = Decimal("0.01")


def drawn(strategy, seed, count):
    return [inputs for _, inputs in islice(draws(strategy, seed), count)]


def with_export_limits(inputs, change):
    limits = [
        row | {"export_limit": change(row["export_limit"])} if "export_limit" in row else row
        for row in inputs["limits"]
    ]
    return inputs | {"limits": limits}


def test_with_no_binding_limit_and_no_arbitrage_nothing_is_accepted(engine):
    for inputs in drawn(runs(orderly=True), "free", 20):
        wide = [row | {"export_limit": 5000, "import_limit": 5000} for row in inputs["limits"]]
        outputs = engine.run(RUN, inputs | {"limits": wide})
        assert (outputs["accepted"], outputs["TARGET_BM_COSTS"]) == ([], 0)


def test_tightening_a_limit_never_lowers_the_optimum(engine):
    rises = []
    for inputs in drawn(runs(), "tighter", 20):
        tighter = with_export_limits(inputs, lambda limit: max(limit - 100, 0))
        loose, tight = (engine.run(RUN, each)["days"][0] for each in (inputs, tighter))
        assert loose["generation_cost"] == tight["generation_cost"]
        assert loose["arbitrage_cost"] <= loose["cleared_cost"] <= tight["cleared_cost"] + PENNY
        rises.append(tight["cleared_cost"] - loose["cleared_cost"])
    assert sum(rise > 1 for rise in rises) >= 5


def test_every_way_of_adding_up_agrees(engine):
    for inputs in drawn(runs(), "totals", 25):
        outputs = engine.run(RUN, inputs)
        cleared = sum(row["volume"] * row["price"] for row in outputs["accepted"])
        assert abs(sum(day["cleared_cost"] for day in outputs["days"]) - cleared) < PENNY
        assert abs(sum(row["volume"] for row in outputs["accepted"])) < Decimal("0.001")
        for table in ("unit_totals", "boundary_totals"):
            assert (
                abs(sum(row["repriced_cost"] for row in outputs[table]) - outputs["TARGET_BM_COSTS"]) < PENNY
            )


@pytest.mark.parametrize("limit", [0, 150, 350])
def test_the_second_run_matches_enumeration_whatever_the_order_of_prices(engine, limit):
    """A and B are at 400 and 100 MW, so A's new level settles everything."""
    for bid, desync, offer, own_bid in product([15, 70], [-10, 95], [60, 20], [10, 80]):
        costs = [
            (400 - level) * offer - (400 - max(level, 100)) * bid - (100 * desync if level == 0 else 0)
            for level in (0, *range(100, 401, 50))
            if level <= limit
        ]
        submitted = [
            ("A", -1, -300, bid),
            ("A", -2, -100, desync),
            ("B", 1, 500, offer),
            ("B", -1, -100, own_bid),
        ]
        inputs = two_nodes(
            limits=[{"boundary": "B6", "export_limit": limit}],
            notifications=[{"unit": "A", "FPN": 400}, {"unit": "B", "FPN": 100}],
            pairs=[
                {"unit": u, "number": n, "level": mw, "offer_price": p, "bid_price": p}
                for u, n, mw, p in submitted
            ],
        )
        assert engine.run(RUN, inputs)["TARGET_BM_COSTS"] * 2 == min(costs)
