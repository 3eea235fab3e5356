"""Principles 1 and 3 to 8. Most are invariants in rules/gb_rr/schedule.yaml, which `verify` tests."""

from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from settlespec_conformance.engine import Engine
from settlespec_conformance.strategies.gb_rr import schedule_inputs
from settlespec_lang.library import Library
from settlespec_reference.runtime.errors import InvariantError
from settlespec_reference.runtime.instants import format_instant, parse_instant
from support import example, replace_in, segment

SCHEDULE = "gb-rr.schedule"
RATES = st.sampled_from([Decimal("0.2"), Decimal("0.7"), 2, Decimal("3.5"), 5, 10, Decimal("12.5"), 40])
LEVELS = st.integers(-12, 30).map(lambda tens: tens * 10) | st.integers(-120, 300)


def clock(minutes):
    return format_instant(parse_instant("2022-01-10T23:00Z") + minutes)


@st.composite
def ramp_rates(draw, falling):
    elbows = sorted(draw(st.sets(LEVELS, max_size=2)), reverse=falling)
    return {"rates": [draw(RATES) for _ in range(len(elbows) + 1)], "elbows": elbows}


@settings(max_examples=300)
@given(schedule_inputs())
def test_every_schedule_keeps_the_invariants_and_the_grid(engine, inputs):
    schedule = engine.run(SCHEDULE, inputs, verify=True)["schedule"]
    assert bool(schedule) == any(inputs["activations"])
    for each in schedule:
        assert each["time_to"].endswith(":00Z")
        assert each["level_from"] * 10 % 1 == each["level_to"] * 10 % 1 == 0


def test_each_principle_has_an_invariant(engine):
    cited = {clause for each in engine.rules()[SCHEDULE].spec.invariants for clause in each.clause}
    assert cited >= {"P1", "P3", "P4", "P5", "P6", "P7", "P8"}


@pytest.mark.parametrize(
    ("file", "old", "new", "says"),
    [
        ("baseline", "fpn + RRA]", "fpn + RRA / 2]", "delivered in full"),
        ("baseline", "overlay([baseline, fpn", "overlay([baseline * 1.1, fpn", "starts on the baseline"),
        ("baseline", "flat(level_after_hour,", "flat(level_after_hour / 2,", "ends on the constant baseline"),
        ("search", "[before - time_step, before]", "[before]  + [before + time_step]", "symmetric"),
        ("running", "(t1 - t_from) * rate", "(t1 - t_from) * rate * 2", "faster than the declared rates"),
        ("search", "t1=t + half_ramp)", "t1=t + time_step)", "an initial ramp that is not short"),
        ("ramps", "t0: t - half_ramp", "t0: t - time_step", "a final ramp that is not short"),
        ("ramps", "else t - half_ramp", "else t - time_step", "one straight line of ten minutes"),
    ],
)
def test_each_invariant_can_fail(gb_rules, file, old, new, says):
    replace_in(gb_rules / "gb_rr" / f"{file}.yaml", old, new)
    inputs = example("rr-schedule.yaml") | {
        "activations": [150, 120, 250, 200],
        "run_up": {"rates": [10]},
        "run_down": {"rates": [10]},
    }
    with pytest.raises(InvariantError, match=says):
        Engine(Library(gb_rules)).run(SCHEDULE, inputs, verify=True)


def minutes_needed(y0, y1, up, down):
    """Adds up each stage's share of the move, which is not how the rules find a ramp."""
    sign, declared = (1, up) if y1 >= y0 else (-1, down)
    edges = [-(10**6), *(sign * elbow for elbow in declared["elbows"]), 10**6]
    return sum(
        max(0, min(high, sign * y1) - max(low, sign * y0)) / Fraction(rate)
        for (low, high), rate in zip(pairwise(edges), declared["rates"], strict=True)
    )


@given(LEVELS, st.integers(-150, 150).filter(bool), ramp_rates(falling=False), ramp_rates(falling=True))
def test_on_a_level_fpn_ramps_are_as_short_as_the_rates_permit(engine, fpn, activation, up, down):
    inputs = {
        "hour": clock(0),
        "gate_closure": clock(-60),
        "activations": [activation] * 4,
        "run_up": up,
        "run_down": down,
        "fpn": [{"time_from": clock(-30), "time_to": clock(60), "level_from": fpn, "level_to": fpn}],
    }
    schedule = engine.run(SCHEDULE, inputs)["schedule"]
    out, back = (
        minutes_needed(fpn, fpn + activation, up, down),
        minutes_needed(fpn + activation, fpn, up, down),
    )
    whole_out, whole_back = -(-out // 1), -(-back // 1)
    start = -((whole_out + 1) // 2) if out <= 10 else max(5 - whole_out, -25)
    end = 60 + whole_back // 2 if back <= 10 else 55 + back // 1
    assert (schedule[0]["time_from"], schedule[-1]["time_to"]) == (clock(start), clock(end))


def test_section_3_overrides_principle_3_inside_the_hour(engine):
    """An idle quarter hour follows the FPN, although a BOA has raised the baseline (RR-6)."""
    boa = {"number": 1, "time": "2022-01-10T12:00:00Z", "levels": [segment("14:50", "15:00", 400, 400)]}
    inputs = example("rr-schedule.yaml") | {"activations": [10, 0, 0, 0], "acceptances": [boa]}
    assert {each["level_to"] for each in engine.run(SCHEDULE, inputs)["schedule"]} == {275, 285}
