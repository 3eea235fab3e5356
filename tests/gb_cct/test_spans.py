"""Rows that hold over spans of time."""

import pytest

from cct_inputs import NOON, RUN, half_hour, two_nodes
from settlespec_reference.runtime.errors import InputError


def test_two_last_submissions_from_one_source_are_named(engine):
    ended = {"unit": "A", "time_to": half_hour(-2)}
    rows = [{"unit": "B", "MEL": 600}, ended | {"MEL": 400}, ended | {"MEL": 300}]
    with pytest.raises(InputError) as raised:
        engine.run(RUN, two_nodes(availability=rows))
    assert str(raised.value).startswith(
        f"availability[2]: overlaps item 1 at {half_hour(-3)} for unit A and source six_hours_ahead;"
    )


@pytest.mark.parametrize(
    ("later", "message"),
    [(2, rf"half_hours\[1\].time: must be the half hour after {NOON}"), (48 * 365, "one settlement day")],
)
def test_a_day_is_prepared_only_from_its_own_half_hours(engine, later, message):
    study = engine.run("gb-cct.study", {k: v for k, v in two_nodes().items() if k != "gap"})["study"]
    half_hours = [{"time": half_hour(n), "demand": 500} for n in (0, later)]
    with pytest.raises(InputError, match=message):
        engine.run("gb-cct.prepared-day", {"study": study, "half_hours": half_hours})
