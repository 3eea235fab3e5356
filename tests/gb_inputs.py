"""Hypothesis strategies for valid inputs of the two GB calculations."""

from decimal import Decimal
from itertools import pairwise

from hypothesis import strategies as st

from settlespec_reference.runtime.instants import format_instant, parse_instant

START = parse_instant("2022-01-10T23:00Z")
RATES = st.sampled_from([Decimal("0.2"), Decimal("0.7"), 2, Decimal("3.5"), 5, 10, Decimal("12.5"), 40])
LEVELS = st.integers(-12, 30).map(lambda tens: tens * 10) | st.integers(-120, 300)


def clock(minutes):
    return format_instant(START + minutes)


@st.composite
def profiles(draw, first, last):
    times = [first, *sorted(draw(st.sets(st.integers(first, last), max_size=4)) - {first, last}), last]
    segments, level = [], draw(LEVELS)
    for start, end in pairwise(times):
        level_from = draw(st.just(level) | st.just(level) | LEVELS)
        level = draw(st.just(level_from) | st.integers(-20, 20).map(level_from.__add__) | LEVELS)
        segments.append(
            {"time_from": clock(start), "time_to": clock(end), "level_from": level_from, "level_to": level}
        )
    return segments


@st.composite
def acceptances(draw, issued, starts, most):
    found = []
    for number in draw(st.lists(st.integers(1, 9), unique=True, max_size=most)):
        start = draw(starts)
        levels = draw(profiles(start, start + draw(st.integers(1, 45))))
        found.append({"number": number, "time": clock(draw(st.sampled_from(issued))), "levels": levels})
    return found


@st.composite
def ramp_rates(draw, falling):
    elbows = sorted(draw(st.sets(LEVELS, max_size=2)), reverse=falling)
    return {"rates": [draw(RATES) for _ in range(len(elbows) + 1)], "elbows": elbows}


def rr_inputs():
    activation = st.sampled_from([0, 0, 20, -40, Decimal("-52.5"), 100, 140, Decimal("0.25")])
    return st.fixed_dictionaries(
        {
            "hour": st.just(clock(0)),
            "gate_closure": st.just(clock(-60)),
            "activations": st.lists(activation, min_size=4, max_size=4),
            "run_up": ramp_rates(falling=False),
            "run_down": ramp_rates(falling=True),
            "fpn": profiles(-30, 60),
            "acceptances": acceptances([-70, -61, -60, -40], st.integers(-45, 30), 2),
            "rr_instructions": acceptances([-25, 2], st.integers(30, 60), 2),
        }
    )


@st.composite
def pairs(draw):
    numbers = [*range(-draw(st.integers(0, 3)), 0), *range(1, draw(st.integers(0, 3)) + 1)]
    prices = st.integers(-8000, 20000).map(lambda pence: Decimal(pence) / 100)
    return [
        {
            "number": n,
            "level": n // abs(n) * draw(st.integers(0, 80)),
            "offer_price": draw(prices),
            "bid_price": draw(prices),
        }
        for n in draw(st.permutations(numbers))
    ]


def volume_inputs():
    return st.fixed_dictionaries(
        {
            "period_start": st.just(clock(0)),
            "fpn": profiles(0, 30) | profiles(4, 22),
            "pairs": pairs(),
            "acceptances": acceptances([-20, -10, -5], st.integers(-15, 28), 4),
            "tlm": st.sampled_from([1, Decimal("0.9875")]),
        }
    )
