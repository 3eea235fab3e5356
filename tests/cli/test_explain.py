from support import EXAMPLES

SCHEDULE = "gb-rr.schedule"


def test_explain_shows_clause_formula_and_values(cli):
    lines = [
        line.lstrip("│ ")
        for line in cli("explain", "gb-bm.volumes", EXAMPLES / "bm-volumes.json").out.splitlines()
    ]
    start = lines.index("gb-bm.bid-cashflow: Bid cashflow")
    assert lines[start + 1 : start + 7] == [
        "clause   Balancing and Settlement Code, Section T, T3.10",
        "rule     CB = QAB * tlm * bid_price",
        "given    QAB = -50 MWh",
        "given    tlm = 1",
        "given    bid_price = 5 GBP/MWh",
        "└ CB = -250 GBP",
    ]
    assert lines[-1] == "└ cashflow = -750 GBP"


def test_explain_goes_inside_procedures_as_deep_as_asked(cli):
    arguments = ("explain", SCHEDULE, EXAMPLES / "rr-schedule.yaml")
    assert "EPT = t_from + abs(E - y_from) / rate" in cli(*arguments).out
    assert "EPT" not in cli(*arguments, "--depth", "1").out
