import pytest

from settlespec_reference.runtime.errors import InputError


def june(time, **changes):
    figures = {"bm_costs": 0, "VWA_Op_Reserve_P": 10, "CMM_V": 0, "Avg_Overnight_P": 50, "Avg_ER_P": 69}
    inertia = [{"time": time, "generator_inertia": 140000}]
    return {"months": [{"month": "2015-06", "inertia": inertia} | figures | changes]}


@pytest.mark.parametrize("time", ["2015-05-31T22:00:00Z", "2015-07-01T03:30:00Z"])
def test_a_night_may_run_over_either_end_of_its_month(engine, time):
    assert engine.run("gb-cct.target", june(time))["ROCOF_C"] == 251 * (31 + 69)


def test_a_half_hour_from_well_inside_another_month_is_refused(engine):
    with pytest.raises(InputError, match=r"months\[0\].inertia\[0\].time: .* is not in the month 2015-06"):
        engine.run("gb-cct.target", june("2015-07-02T01:00:00Z"))


def test_the_example_amendment_floors_headroom(engine):
    amended = engine.variant([engine.library.amendment("headroom-floor")], {})
    inputs = june("2015-06-10T12:00:00Z")
    assert engine.run("gb-cct.target", inputs)["CONSTRAINT_COST_TARGET"] < 0
    assert amended.run("gb-cct.target", inputs)["CONSTRAINT_COST_TARGET"] == 0


@pytest.mark.parametrize("label", ["2015-13", "2015-00", "2015-6", "June", "", "2015-06-01", "2015-06\n"])
def test_a_malformed_month_is_refused_though_it_lists_no_half_hour(engine, label):
    with pytest.raises(InputError, match=r"months\[0\].month: "):
        engine.run("gb-cct.target", june("", month=label, inertia=[]))


def test_a_month_may_list_no_half_hour(engine):
    assert engine.run("gb-cct.target", june("", month="2016-12", inertia=[]))["ROCOF_C"] == 0


def test_a_half_hour_is_not_counted_in_two_months(engine):
    time = "2015-06-30T23:00:00Z"
    months = june(time)["months"] + june(time, month="2015-07")["months"]
    with pytest.raises(InputError, match=f"months: the half hour from {time} is listed in two months"):
        engine.run("gb-cct.target", {"months": months})
