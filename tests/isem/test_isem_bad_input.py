import pytest

from settlespec_reference.runtime.errors import InputError
from support import segment

TEN, HALF_PAST, ELEVEN = (f"2022-01-10T{time}:00Z" for time in ("10:00", "10:30", "11:00"))
QUARTER, EARLY = "2022-01-10T10:15:00Z", "2022-01-10T06:00:00Z"
LEVEL = segment("10:00", "11:00", 100, 100)
OFFER = {"unit": "G", "offer": "a", "format": "default", "no_load_cost": 1, "start_cost": 1}
THERMAL = {"unit": "G", "kind": "generator", "capacity": 200}
WIND = {"unit": "W", "kind": "wind", "capacity": 100}


def instruction(code, unit="G", **more):
    return {"unit": unit, "code": code, "issue_time": TEN, "effective_time": QUARTER} | more


def steps(*quantities, offer="a"):
    return [
        {"unit": "G", "offer": offer, "direction": direction, "step": step, "quantity": quantity, "price": 40}
        for direction in ("inc", "dec")
        for step, quantity in enumerate(quantities)
    ]


VALID = {
    "billing_start": TEN,
    "billing_end": ELEVEN,
    "parameters": dict.fromkeys(
        ["PIMP", "PREV", "PCC", "PVMO", "FPUG", "FDOG", "TOLENG", "TOLMW", "FUREG"], 1
    ),
    "prices": [{"period_start": start, "price": 50} for start in (TEN, HALF_PAST)],
    "units": [THERMAL, WIND],
    "ramp_rates": [{"unit": "G", "direction": direction, "rate": 10} for direction in ("up", "down")],
    "notifications": [LEVEL | {"unit": unit} for unit in "GW"],
    "offers": [OFFER],
    "offer_steps": steps(200),
    "instructions": [instruction("MWOF", level=150)],
    "meters": [
        {"unit": unit, "period_start": start, "QM": 50} for unit in "GW" for start in (TEN, HALF_PAST)
    ],
}


def plus(table, *rows):
    return {table: [*VALID.get(table, []), *rows]}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"offer_steps": steps(200, 120)}, ["unit G", TEN, "out of order", "120 MW after 200 MW"]),
        ({"offer_steps": steps(0, 120)}, ["unit G", TEN, "cannot be zero"]),
        ({"offer_steps": steps(200)[:1]}, ["unit G", "both an inc and a dec curve"]),
        (plus("offer_steps", *steps(9, offer="b")), ["unit G", "offer b that is not in `offers`"]),
        ({"offers": [], "offer_steps": []}, ["unit G", TEN, "no offer"]),
        (
            plus("offers", OFFER | {"offer": "b"}) | plus("offer_steps", *steps(9, offer="b")),
            ["unit G", TEN, "both cover"],
        ),
        ({"offers": [OFFER | {"submitted": TEN, "time_to": ELEVEN}]}, ["unit G", TEN, "after gate closure"]),
        ({"offers": [OFFER | {"time_from": QUARTER}]}, ["unit G", QUARTER, "within a period"]),
        (
            {"instructions": [instruction("STOP")]},
            ["instructions[0].code", "unit G", QUARTER, "unknown instruction code STOP"],
        ),
        ({"instructions": [instruction("CRLO", "W")]}, ["unit W", QUARTER, "no CURL is open"]),
        ({"instructions": [instruction("LCLO", "W")]}, ["unit W", QUARTER, "no LOCL is open"]),
        ({"instructions": [instruction("MXOF", level=90)]}, ["unit G", QUARTER, "no MXON is open"]),
        ({"instructions": [instruction("TRIP")]}, ["availabilities", "unit G", QUARTER, "trips"]),
        ({"sites": [{"site": "S", "firm_access": -1}]}, ["sites[0].firm_access"]),
        ({"instructions": [instruction("MWOF")]}, ["unit G", QUARTER, "needs a level"]),
        ({"instructions": [instruction("SYNC")]}, ["unit G", QUARTER, "minimum_stable"]),
        ({"instructions": [instruction("DESY", level=5)]}, ["unit G", QUARTER, "0 MW, not 5 MW"]),
        ({"instructions": [instruction("DESY", issue_time=ELEVEN)]}, ["unit G", QUARTER, "issued after"]),
        ({"instructions": [instruction("CURL", level=5)]}, ["G, which is a generator unit", QUARTER]),
        ({"instructions": [instruction("MWOF", level=-5)]}, ["unit G", TEN, "no negative quantity"]),
        ({"instructions": [instruction("CURL", "W", level=5)]}, ["unit W", TEN, "no PCURL"]),
        (plus("instructions", instruction("DESY")), ["unit G", QUARTER, "neither is the later"]),
        (plus("instructions", instruction("DESY", "X")), ["instructions[1].unit", "no unit X"]),
        (
            plus("instructions", instruction("DESY", issue_time=EARLY, effective_time=EARLY)),
            ["unit G", EARLY, "no Physical Notification"],
        ),
        ({"meters": VALID["meters"][:3]}, ["unit W", HALF_PAST, "no meter reading"]),
        (plus("meters", {"unit": "G", "period_start": QUARTER, "QM": 1}), ["meters[4]", "unit G", QUARTER]),
        ({"prices": VALID["prices"][:1]}, [HALF_PAST, "no price"]),
        (plus("notifications", LEVEL | {"unit": "G"}), ["unit G", TEN, "two levels"]),
        (
            plus("notifications", LEVEL | {"unit": "G", "submitted": TEN}),
            ["unit G", TEN, "after gate closure"],
        ),
        (
            plus("availabilities", LEVEL | {"unit": "G", "time_to": QUARTER}),
            ["unit G", QUARTER, "no availability"],
        ),
        (
            plus("trades", {"unit": "G", "time_from": QUARTER, "time_to": ELEVEN, "qT": 1}),
            ["unit G", QUARTER, "whole periods"],
        ),
        ({"ramp_rates": VALID["ramp_rates"][:1]}, ["unit G", "ramp down rate"]),
        (
            plus("ramp_rates", {"unit": "W", "direction": "up", "rate": 1}),
            ["ramp_rates[2].unit", "W is a wind unit"],
        ),
        ({"units": [THERMAL | {"site": "S"}, WIND]}, ["units[0].site", "unit G", "site S"]),
        ({"billing_end": "2032-01-10T11:00:00Z"}, ["billing_end", "at most 840 hours"]),
    ],
)
def test_bad_input_names_the_unit_the_time_and_the_cause(engine, change, words):
    with pytest.raises(InputError) as raised:
        engine.run("isem.settle", VALID | change)
    assert [word for word in words if word not in str(raised.value)] == [], raised.value


def test_the_input_that_they_change_is_valid(engine):
    assert [line["unit"] for line in engine.run("isem.settle", VALID, verify=True)["statement"]] == ["G", "W"]


def test_a_pumping_units_firm_access_may_be_negative(engine):
    inputs = {
        "period_start": TEN,
        "fpn": [segment("10:00", "10:30", -40, -40)],
        "firm_access": -60,
        "bands": [{"number": -1, "limit": -100}],
        "orders": [{"number": 1, "levels": [segment("10:00", "10:30", -100, -100)]}],
    }
    [row] = engine.run("isem.quantities", inputs, verify=True)["quantities"]
    assert (row["QAB"], row["QABNF"]) == (-30, -10)
