from datetime import date
from decimal import Decimal

import pytest

from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.calendar import period_starts, periods_in, settlement_period
from settlespec_reference.runtime.instants import format_instant, parse_instant
from settlespec_reference.runtime.numbers import divide, exact, format_number


@pytest.mark.parametrize("text", ["", "NaN", "inf", "1/3", "1_000", "0x10", "1e999999999", "١"])
def test_only_decimals_are_numbers(text):
    with pytest.raises(ValueError, match=r"decimal number|digits"):
        exact(text)


def test_numbers_are_written_as_plain_decimals():
    values = [divide(2, 3), exact("1e-7"), exact("-1e-13"), 1500, exact("1e30")]
    assert list(map(format_number, values)) == ["0.666666666667", "0.0000001", "0", "1500", "1" + "0" * 30]


def test_json_keeps_digits_that_a_float_would_lose():
    text = '{"x": [0.10000000000000000001]}'
    assert exact_json.loads(text) == {"x": [Decimal("0.10000000000000000001")]}
    assert exact_json.dumps(exact_json.loads(text)) == text


def test_offsets_and_bare_times_come_to_utc():
    for text in ("2022-06-14T23:00:24Z", "2022-06-15T00:00:24+01:00", "2022-06-14 23:00:24"):
        assert format_instant(parse_instant(text)) == "2022-06-14T23:00:24Z"


def test_days_have_46_48_or_50_periods():
    assert [periods_in(date(2022, *day)) for day in ((3, 27), (6, 15), (10, 30))] == [46, 48, 50]


@pytest.mark.parametrize(
    ("time", "day", "period"),
    [
        ("2022-01-01T00:00Z", "2022-01-01", 1),
        ("2022-06-14T23:00Z", "2022-06-15", 1),
        ("2022-03-27T22:30Z", "2022-03-27", 46),
        ("2022-10-30T01:00Z", "2022-10-30", 5),
        ("2022-10-30T23:30Z", "2022-10-30", 50),
    ],
)
def test_periods_count_from_uk_midnight(time, day, period):
    assert settlement_period(parse_instant(time)) == (date.fromisoformat(day), period)


def test_a_span_touches_only_the_periods_that_it_shares_time_with():
    assert list(period_starts(29, 60)) == [0, 30]
    assert list(period_starts(30, 60 + divide(1, 60))) == [30, 60]
    assert list(period_starts(45, 45)) == []
