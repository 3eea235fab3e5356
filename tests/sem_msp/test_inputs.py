"""Bad input to `sem-msp.run` is refused, and the random days use all that is good."""

from itertools import islice

import pytest

from sem_days import RUN, written_case
from settlespec_conformance.strategies.drawing import draws
from settlespec_conformance.strategies.sem_msp import varied_inputs
from settlespec_reference.runtime.errors import InputError
from settlespec_reference.runtime.shapes import ListShape


@pytest.mark.parametrize(
    ("table", "row", "message"),
    [
        ("demand", {"period": 2, "forecast": 1}, "demand: two rows cover period 2"),
        ("demand", {"period": 9, "forecast": 1}, r"demand\[1\]: runs past the horizon's 4 periods"),
        (
            "profiles",
            {"unit": "A", "item": "forecast_availability", "period": 2, "value": 1},
            "two rows give",
        ),
        ("ramps", {"unit": "A", "direction": "up", "number": 2, "rate": 1}, "A has no up rate 1"),
        ("ramps", {"unit": "A", "direction": "up", "rate": 0}, r"ramps\[0\].rate: must be above 0"),
        ("units", {"unit": "B"}, "opening_units: has no row for B"),
        ("units", {"unit": "B", "hot_duration": 2}, r"units\[1\].hot_duration: give it with"),
        ("reservoirs", {"name": "R", "maximum": 1, "target": 0, "target_factor": 1}, "has no row for R"),
    ],
)
def test_bad_input_names_its_place_and_cause(engine, table, row, message):
    day = written_case(engine, "start-cost-is-carried-forward").inputs
    with pytest.raises(InputError, match=message):
        engine.run(RUN, day | {table: [*day.get(table, []), row]})


def test_random_days_use_every_input_and_column_but_the_time_limit(engine):
    days = [day for _, day in islice(draws(varied_inputs(), "columns"), 60)]
    for name, field in engine.calculation(RUN).inputs.fields.items():
        assert any(name in day for day in days) == (name != "time_limit"), name
        if isinstance(field.shape, ListShape):
            drawn = {column for day in days for row in day.get(name, []) for column in row}
            assert drawn == set(field.shape.item.fields), name
