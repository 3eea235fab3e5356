"""Rows that hold over spans of time."""

import pytest

from cct_inputs import RUN, half_hour, two_nodes
from settlespec_reference.runtime.errors import InputError


def test_two_last_submissions_from_one_source_are_named(engine):
    ended = {"unit": "A", "time_to": half_hour(-2)}
    rows = [{"unit": "B", "MEL": 600}, ended | {"MEL": 400}, ended | {"MEL": 300}]
    with pytest.raises(InputError) as raised:
        engine.run(RUN, two_nodes(availability=rows))
    assert str(raised.value).startswith(
        f"availability[2]: overlaps item 1 at {half_hour(-3)} for unit A and source six_hours_ahead;"
    )
