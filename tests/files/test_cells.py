from decimal import Decimal

import pytest

from settlespec.files.cells import CellReader, Clock
from settlespec_reference.runtime.shapes import NumberShape, TimeShape


@pytest.mark.parametrize(
    ("text", "others", "value"),
    [
        ("1,234", None, "1234"),
        ("1,234,567.5", None, "1234567.5"),
        ("1.234", None, "1.234"),
        ("\u22127", None, "-7"),
        ("(1,234.5)", None, "-1234.5"),
        ("1,5", [], "1.5"),
        ("0,125", [], "0.125"),
        ("1.234,5", [], "1234.5"),
        ("1 234,567", [], "1234.567"),
        ("1'234.5", [], "1234.5"),
        ("1.234", [], "1.234"),
        ("1,234", ["2,5"], "1.234"),
        ("1,234", ["2.5"], "1234"),
    ],
)
def test_numbers(text, others, value):
    """`others` are the other cells of a table that is not separated by commas."""
    reader = CellReader(None, others is not None, others or ())
    assert reader.plain(text, NumberShape()) == Decimal(value)


@pytest.mark.parametrize(
    ("text", "others"),
    [("1,234", []), ("1,234", ["2,5", "2.5"]), ("1.234", ["2,5"]), ("1.234", ["2,5", "2.5"])],
)
def test_a_number_that_could_be_read_two_ways_is_refused(text, others):
    with pytest.raises(ValueError, match="for decimals or for thousands"):
        CellReader(None, True, others).number(text)


@pytest.mark.parametrize(
    ("cells", "workbook", "told"),
    [(["2.400"], False, True), (["2.400", "2.5"], False, False), (["2.400"], True, False)],
)
def test_a_point_that_could_group_thousands_is_told(cells, workbook, told):
    reader = CellReader(None, True, stores_numbers=workbook)
    assert [reader.plain(cell, NumberShape()) for cell in cells] == list(map(Decimal, cells))
    assert list(reader.assumptions.values()) == ["2.400"] * told


def test_a_later_decimal_comma_puts_an_earlier_point_in_doubt():
    reader = CellReader(None, True)
    reader.number("1.234")
    with pytest.raises(ValueError, match=r"'2,5' marks its decimals another way, so in '1\.234'"):
        reader.number("2,5")


@pytest.mark.parametrize("text", ["1,5", "12,34,567", "1.234,5", "90 MW", "(-5)", "NaN", "#N/A", "1_000"])
def test_other_text_is_no_number(text):
    with pytest.raises(ValueError, match="is not a decimal number"):
        CellReader().number(text)


@pytest.mark.parametrize(
    ("text", "clock", "utc"),
    [
        ("14/06/2022 22:30", None, "2022-06-14T22:30"),
        ("1/2/2022 9:05:00", None, "2022-02-01T09:05"),
        ("14-Jun-2022 12:30 AM", None, "2022-06-14T00:30"),
        ("14 June 2022 12:30 pm", None, "2022-06-14T12:30"),
        ("14.06.2022 22:30 +01:00", None, "2022-06-14T21:30"),
        ("2022/06/14 22:30 UTC", Clock.UK, "2022-06-14T22:30"),
        ("20220614223000", Clock.UK, "2022-06-14T22:30"),
        ("15/06/2022 00:00", Clock.UK, "2022-06-14T23:00"),
        ("2022-01-15 00:00", Clock.UK, "2022-01-15T00:00"),
        ("30/10/2022 00:59", Clock.UK, "2022-10-29T23:59"),
        ("30/10/2022 01:30 BST", Clock.UK, "2022-10-30T00:30"),
        ("30/10/2022 01:30 GMT", Clock.UK, "2022-10-30T01:30"),
        ("30/10/2022 02:00", Clock.UK, "2022-10-30T02:00"),
    ],
)
def test_times(text, clock, utc):
    assert CellReader(clock).plain(text, TimeShape()) == f"{utc}:00Z"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("30/10/2022 01:00", "comes twice"),
        ("2022-10-30T01:59", "comes twice"),
        ("27/03/2022 01:30", "is skipped"),
        ("06/14/2022 10:00", "is not a date and time"),
        ("14/06/22 10:00", "is not a date and time"),
        ("14/06/2022", "is not a date and time"),
        ("14/06/2022 13:00 pm", "is not a date and time"),
        ("44726.9375", "a spreadsheet may have saved it as a number"),
    ],
)
def test_a_time_that_is_not_one_instant_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        CellReader(Clock.UK).time(text)


@pytest.mark.parametrize(
    ("text", "clock", "told"),
    [
        ("01/02/2022 10:00Z", None, ["day first"]),
        ("13/02/2022 10:00", None, ["read as UTC"]),
        ("02/02/2022 10:00", Clock.UTC, []),
        ("2022-02-01T10:00Z", None, []),
    ],
)
def test_each_assumption_is_told(text, clock, told):
    reader = CellReader(clock)
    reader.time(text)
    assert len(reader.assumptions) == len(told)
    assert all(words in assumption for words, assumption in zip(told, reader.assumptions, strict=True))
