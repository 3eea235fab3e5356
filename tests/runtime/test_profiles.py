from fractions import Fraction
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from settlespec_reference.runtime import functions as fn

LEVELS = st.integers(-20, 20)
# Off every point and every crossing, whose denominators are small.
TIMES = st.integers(0, 29).map(lambda minute: minute + fn.divide(500, 1009))


@st.composite
def profiles(draw):
    times = [0, *sorted(draw(st.sets(st.integers(1, 29), max_size=4))), 30]
    return fn.profile([(s, e, draw(LEVELS), draw(LEVELS)) for s, e in pairwise(times)])


def at(profile, time):
    """Interpolates without the code under test."""
    [(s, e, y0, y1)] = [piece for piece in profile.pieces if piece[0] < time < piece[1]]
    s, e, y0, y1, time = (Fraction(int(x.numerator), int(x.denominator)) for x in (s, e, y0, y1, time))
    return y0 + (y1 - y0) * (time - s) / (e - s)


@given(profiles(), profiles(), LEVELS, TIMES)
def test_operations_act_point_by_point(a, b, level, time):
    x, y = at(a, time), at(b, time)
    assert at(a + b, time) == x + y
    assert at(level - a, time) == level - x
    assert at(fn.highest([a, level, b]), time) == max(x, y, level)
    assert at(fn.lowest([level, a, b]), time) == min(x, y, level)
    assert at(((a >= b) & (a < level)).choose(a, b), time) == (x if y <= x < level else y)
    assert at(((a <= b) | (b > level)).choose(level, b), time) == (level if x <= y or y > level else y)
    assert at(fn.overlay([a, fn.during(b, 10, 20)]), time) == (y if 10 < time < 20 else x)


@given(profiles(), profiles())
def test_no_energy_is_lost_at_a_crossing(a, b):
    assert fn.integral(fn.highest([a, b])) + fn.integral(fn.lowest([a, b])) == fn.integral(a) + fn.integral(b)


def test_touching_the_earlier_side_of_a_jump_is_not_reaching_it():
    rising = fn.through([0, 30], [0, 30])
    assert fn.first_reach(rising, fn.profile([(0, 10, 10, 10), (10, 30, 25, 25)])) == 25
    assert fn.first_reach(rising, fn.profile([(0, 10, 10, 10), (10, 30, 10, 90)])) == 10
