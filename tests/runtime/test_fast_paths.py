"""The fast paths give exactly the pieces and digits that the plain definitions do."""

import operator
from datetime import UTC, datetime
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise, product
from math import floor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from settlespec_reference.runtime import functions as fn
from settlespec_reference.runtime.errors import UndefinedError
from settlespec_reference.runtime.instants import from_datetime
from settlespec_reference.runtime.numbers import to_decimal
from settlespec_reference.runtime.profile import lower, paired, upper

LEVELS = st.integers(-3, 3) | st.integers(-9, 9).map(lambda n: fn.divide(n, 3))
TIMES = st.integers(0, 8) | st.integers(0, 16).map(lambda n: fn.divide(n, 2))


@st.composite
def profiles(draw):
    """With jumps, gaps and shared points."""
    spans = pairwise(sorted(draw(st.sets(TIMES, max_size=7))))
    return fn.profile([(s, e, draw(LEVELS), draw(LEVELS)) for s, e in spans if draw(st.integers(0, 3))])


def plain(number):
    return Fraction(int(number.numerator), int(number.denominator))


def plain_rows(rows):
    return [tuple(map(plain, row)) for row in rows]


def level(piece, time):
    s, e, y0, y1 = piece
    return y0 + (y1 - y0) * (time - s) / (e - s)


def plainly_paired(first, second, at_crossings=False):
    for a, b in product(plain_rows(first.pieces), plain_rows(second.pieces)):
        s, e = max(a[0], b[0]), min(a[1], b[1])
        before, after = level(a, s) - level(b, s), level(a, e) - level(b, e)
        crosses = at_crossings and before * after < 0
        times = [s, s + (e - s) * before / (before - after), e] if crosses else [s, e]
        for t0, t1 in pairwise(times) if s < e else ():
            yield t0, t1, level(a, t0), level(a, t1), level(b, t0), level(b, t1)


@given(profiles(), profiles() | st.builds(fn.flat, LEVELS, TIMES, TIMES))
def test_two_profiles_are_cut_at_every_point_and_crossing(a, b):
    assert_cut_plainly(a, b)


@given(profiles(), LEVELS)
def test_a_level_or_the_same_points_are_no_exception(a, y):
    everywhere = fn.flat(y, 0, 8)
    assert (upper(a, y).pieces, lower(a, y).pieces) == (
        upper(a, everywhere).pieces,
        lower(a, everywhere).pieces,
    )
    for b in (everywhere, a, a * y):
        assert_cut_plainly(a, b)


def assert_cut_plainly(a, b):
    assert plain_rows(paired(a, b)) == list(plainly_paired(a, b))
    cut = list(plainly_paired(a, b, at_crossings=True))
    for relation in (operator.gt, operator.ge, operator.lt, operator.le):
        assert relation(a, b).spans == tuple(
            (s, e, relation(a0 + a1, b0 + b1)) for s, e, a0, a1, b0, b1 in cut
        )
    assert plain_rows((a - b).pieces) == [
        (s, e, a0 - b0, a1 - b1) for s, e, a0, a1, b0, b1 in plainly_paired(a, b)
    ]
    for fast, pick in ((upper, max), (lower, min)):
        assert plain_rows(fast(a, b).pieces) == [
            (s, e, pick(a0, b0), pick(a1, b1)) for s, e, a0, a1, b0, b1 in cut
        ]


@given(profiles(), TIMES, TIMES)
def test_a_span_of_a_profile_keeps_its_points(a, start, end):
    expected = [pair[:4] for pair in plainly_paired(a, fn.flat(0, start, end))]
    assert plain_rows(fn.during(a, start, end).pieces) == expected


@pytest.mark.parametrize("step", [1, 3, fn.exact("0.1"), fn.exact("2.5")])
def test_rounding_is_exact_on_both_sides_of_zero(step):
    for value in (*range(-9, 10), 10**30 + 1, *(fn.divide(n, 40) for n in range(-200, 201))):
        steps = plain(value) / plain(step)
        nearest = floor(abs(steps) + Fraction(1, 2)) * (1 if steps > 0 else -1)
        assert plain(fn.round_down(value, step)) == floor(steps) * plain(step)
        assert plain(fn.round_nearest(value, step)) == nearest * plain(step)


@pytest.mark.parametrize("rounding", [fn.round_down, fn.round_nearest])
def test_a_step_of_zero_has_no_value(rounding):
    with pytest.raises(UndefinedError, match="division by zero"):
        rounding(1, 0)


@pytest.mark.parametrize(
    ("value", "written"),
    [
        ("100.5", "100.5"),
        ("-0.250", "-0.25"),
        ("1e-13", "0"),
        ("-5e-13", "-1E-12"),
        ("99.9999999999999", "100"),
    ],
)
def test_output_has_no_trailing_zeros(value, written):
    assert to_decimal(fn.exact(value)).as_tuple() == Decimal(written).as_tuple()


@given(st.datetimes(timezones=st.just(UTC)), st.booleans())
def test_a_time_is_counted_and_written_as_the_standard_library_does(moment, whole_minute):
    moment = moment.replace(second=0, microsecond=0) if whole_minute else moment
    elapsed = moment - datetime(1970, 1, 1, tzinfo=UTC)
    assert plain(from_datetime(moment)) == Fraction(elapsed // elapsed.resolution, 60_000_000)
    assert fn.format_instant(from_datetime(moment)) == moment.isoformat().replace("+00:00", "Z")
