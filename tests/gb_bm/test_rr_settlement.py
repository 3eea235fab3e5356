"""The RR Schedule, as gb-rr gives it, settled under Section T."""

from decimal import Decimal
from itertools import pairwise

from support import segment

DAY = "2022-01-10"
ACTIVATIONS = {"14:00": 96, "14:15": 48, "14:30": 0, "14:45": -48}


def test_a_schedule_is_settled_in_every_period_that_it_reaches(engine):
    schedule = engine.run(
        "gb-rr.schedule",
        {
            "hour": f"{DAY}T14:00Z",
            "gate_closure": f"{DAY}T13:00Z",
            "activations": list(ACTIVATIONS.values()),
            "run_up": {"rates": [4.8], "elbows": []},
            "run_down": {"rates": [4.8], "elbows": []},
            "fpn": [segment("13:30", "15:00", 100, 100)],
        },
    )["schedule"]
    periods = [
        engine.run(
            "gb-bm.settle",
            {
                "period_start": f"{DAY}T{start}Z",
                "fpn": [segment(start, end, 100, 100)],
                "pairs": [],
                "acceptances": [
                    {"number": 1, "time": f"{DAY}T13:00Z", "levels": schedule, "rr_schedule": True}
                ],
                "rr_activations": [
                    {"start": f"{DAY}T{time}Z", "activated": level, "RRAP": 60}
                    for time, level in ACTIVATIONS.items()
                ],
                **{"QM": 50, "QABC": 50, "SBP": 60, "SSP": 60},
            },
            verify=True,
        )
        for start, end in pairwise(["13:30", "14:00", "14:30", "15:00", "15:30"])
    ]
    assert [each["CRR"] for each in periods] == [0, (24 + 12) * 60, -12 * 60, 0]
    # Only the first ramp is not standard: it takes 20 minutes, not 10, and so adds 96 × 10 / 2 / 60 MWh.
    assert abs(sum(each["IOD"] for each in periods) - 8) < Decimal("1e-9")
    assert [each["IBD"] for each in periods] == [0, 0, 0, 0]


def test_the_volumes_calculation_keeps_the_exception(engine):
    def bid_volume(issued):
        acceptances = [
            {
                "number": 1,
                "time": f"{DAY}T13:00Z",
                "levels": [segment("14:00", "14:30", 160, 160)],
                "rr_schedule": True,
            },
            {"number": 2, "time": f"{DAY}T{issued}Z", "levels": [segment("14:00", "14:30", 130, 130)]},
        ]
        inputs = {"period_start": f"{DAY}T14:00Z", "fpn": [segment("14:00", "14:30", 100, 100)], "pairs": []}
        return engine.run("gb-bm.volumes", inputs | {"acceptances": acceptances}, verify=True)["bid_volume"]

    assert [bid_volume(time) for time in ("13:00", "13:01", "13:34", "13:35")] == [-15, 0, 0, -15]
