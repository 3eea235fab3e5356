from decimal import Decimal

import pytest

from settlespec_conformance.judge import compare
from support import segment

RAMP = [segment("10:00", "10:10", 0, 100), segment("10:10", "10:20", 100, 100)]
ROW = {"acceptance": 1, "pair": -1, "offer_volume": 0, "bid_volume": -50}
ZEROS = ROW | {"pair": 2, "bid_volume": 0}
VOLUMES = {"volumes": [ROW], "cashflow": -500}


@pytest.mark.parametrize(
    ("actual", "agrees"),
    [
        (RAMP[::-1], True),
        (
            [segment("10:00", "10:05", 0, "50"), segment("10:05", "10:10", 50, 100) | {"note": "x"}, RAMP[1]],
            True,
        ),
        ([RAMP[0], segment("10:10", "10:10", 100, 7), RAMP[1]], True),
        ([RAMP[0] | {"level_to": Decimal("100.00000000000001")}, RAMP[1]], True),
        ([RAMP[0] | {"level_to": Decimal("100.1")}, RAMP[1]], False),
        ([RAMP[0] | {"level_to": Decimal("100.04")}, RAMP[1]], False),  # Close, but not a tenth.
        (
            [
                RAMP[0],
                RAMP[1] | {"time_to": "2022-01-10T10:15:30Z"},
                RAMP[1] | {"time_from": "2022-01-10T10:15:30Z"},
            ],
            False,
        ),
        ([segment("10:00", "10:20", 0, 100)], False),
        (RAMP[:1], False),
        ([*RAMP, segment("10:20", "10:21", 100, 100)], False),
        ([*RAMP, RAMP[1]], False),
        ([], False),
        (None, False),
        ([1, 2], False),
    ],
)
def test_schedules_are_compared_as_functions_on_a_grid(engine, actual, agrees):
    shape = engine.calculation("gb-rr.schedule").outputs
    assert (compare({"schedule": RAMP}, {"schedule": actual}, shape) == []) is agrees


@pytest.mark.parametrize(
    ("changes", "agrees"),
    [
        ({"volumes": [ZEROS, ROW], "extra": 1}, True),
        (
            {"volumes": [ROW | {"pair": "-1", "bid_volume": "-50.001", "offer_volume": Decimal("-1e-15")}]},
            True,
        ),
        ({"cashflow": Decimal("-500.01")}, True),
        ({"cashflow": Decimal("-500.011")}, False),
        ({"cashflow": "NaN"}, False),
        ({"cashflow": None}, False),
        ({"volumes": [ROW | {"bid_volume": Decimal("-50.0011")}]}, False),
        ({"volumes": [ROW | {"offer_volume": False}]}, False),
        ({"volumes": [{"acceptance": 1, "pair": -1, "bid_volume": -50}]}, False),
        ({"volumes": [ROW, ZEROS | {"offer_volume": 1}]}, False),
        ({"volumes": [ROW, ROW]}, False),
        ({"volumes": [ROW | {"pair": -2}]}, False),
        ({"volumes": []}, False),
    ],
)
def test_rows_are_matched_by_key_within_tolerance(engine, changes, agrees):
    assert (compare(VOLUMES, VOLUMES | changes, engine.calculation("gb-bm.volumes").outputs) == []) is agrees


def test_a_missing_output_is_not_a_zero(engine):
    [mismatch] = compare({"cashflow": 0}, {}, engine.calculation("gb-bm.volumes").outputs)
    assert (mismatch.path, mismatch.expected, mismatch.actual) == ("cashflow", "0", "nothing")
