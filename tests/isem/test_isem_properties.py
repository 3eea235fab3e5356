from decimal import Decimal
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from settlespec_conformance.strategies.isem import STRATEGIES
from settlespec_reference.runtime.instants import parse_instant

CLOSE = Decimal("1e-9")
PRICES = st.decimals(-500, 1000, places=2)
PARTS = {"QAO": ("QAOOPO", "QAOTOTSO"), "QAB": ("QABNF", "QABCURL", "QABBPO", "QABTOTSO")}


def area(segments):
    minutes = [Fraction(str(parse_instant(s["time_to"]) - parse_instant(s["time_from"]))) for s in segments]
    return (
        sum(Fraction(s["level_from"] + s["level_to"]) * t for s, t in zip(segments, minutes, strict=True))
        / 120
    )


@given(STRATEGIES["isem.quantities"])
def test_an_orders_bands_sum_to_the_area_between_its_profiles(engine, inputs):
    rows = engine.run("isem.quantities", inputs | {"availability": None}, verify=True)["quantities"]
    before = inputs["fpn"]
    for order in sorted(inputs["orders"], key=lambda each: each["number"]):
        total = sum(row["QAO"] + row["QAB"] for row in rows if row["order"] == order["number"])
        assert abs(Fraction(total) - (area(order["levels"]) - area(before))) < CLOSE
        before = order["levels"]


@given(STRATEGIES["isem.quantities"])
def test_no_part_exceeds_its_acceptance(engine, inputs):
    for row in engine.run("isem.quantities", inputs, verify=True)["quantities"]:
        assert all(0 <= row[part] <= row["QAO"] for part in PARTS["QAO"])
        assert all(0 >= row[part] >= row["QAB"] for part in PARTS["QAB"])


@given(STRATEGIES["isem.charges"])
def test_charges_keep_their_invariants_and_signs_in_any_order(engine, inputs):
    outputs = engine.run("isem.charges", inputs, verify=True)
    assert min(outputs["CPREMIUM"], outputs["CDISCOUNT"]) >= 0
    assert engine.run("isem.charges", inputs | {"acceptances": inputs["acceptances"][::-1]}) == outputs


@given(PRICES, PRICES, PRICES, st.decimals(-100, 100, places=3))
def test_a_delivered_firm_unbiased_acceptance_nets_to_the_better_price(engine, imbalance, inc, dec, energy):
    acceptance = {f"{part}LF": 0 for parts in PARTS.values() for part in parts}
    acceptance |= {"order": 1, "band": 1, "inc_price": inc, "dec_price": dec}
    acceptance |= {"QAOLF": max(energy, 0), "QABLF": min(energy, 0)}
    inputs = {
        "PIMB": imbalance,
        "PCURL": 7,
        "QEX": 100,
        "QFPNLF": 100,
        "QDLF": 100 + energy,
        "QMLF": 100 + energy,
    }
    inputs |= {"TOLUGLF": 0, "TOLOGLF": 0, "FPUG": 1, "FDOG": 1, "acceptances": [acceptance]}
    better = max(inc, imbalance) if energy > 0 else min(dec, imbalance)
    assert sum(engine.run("isem.charges", inputs).values()) == energy * better


@settings(max_examples=60)
@given(STRATEGIES["isem.settle"])
def test_a_settlement_adds_up_whatever_the_order_of_its_rows(engine, inputs):
    outputs = engine.run("isem.settle", inputs, verify=True)
    reordered = {name: value[::-1] if isinstance(value, list) else value for name, value in inputs.items()}
    assert engine.run("isem.settle", reordered) == outputs
    for line in outputs["statement"]:
        rows = [row for row in outputs["periods"] if row["unit"] == line["unit"]]
        charges = [name for name in rows[0] if name.startswith("C")]
        assert {name: line[name] for name in charges} == {
            name: sum(row[name] for row in rows) for name in charges
        }
        assert (
            abs(line["total"] - line["CFC"] - sum(line[name] for name in charges if name != "CVMO")) < CLOSE
        )


@settings(max_examples=60)
@given(STRATEGIES["isem.settle"])
def test_a_periods_acceptances_lead_from_its_fpn_to_its_dispatch(engine, inputs):
    prices = [row | {"administered": False} for row in inputs["prices"]]
    ample = [row | {"level_from": 999, "level_to": 999} for row in inputs.get("availabilities", [])]
    outputs = engine.run("isem.settle", inputs | {"availabilities": ample, "prices": prices})
    for period in outputs["periods"]:
        key = period["unit"], period["period_start"]
        rows = [row for row in outputs["accepted"] if (row["unit"], row["period_start"]) == key]
        assert abs(period["QFPN"] + sum(row["QAO"] + row["QAB"] for row in rows) - period["QD"]) < CLOSE
