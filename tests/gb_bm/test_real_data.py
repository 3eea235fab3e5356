import csv
import io
from collections import Counter
from decimal import Decimal

from settlespec.elexon import insights
from settlespec.files.cells import CellReader
from settlespec.files.source import Source
from support import SHARED, needs_shared

pytestmark = needs_shared
DATA = SHARED / "data"


def read_csv(text):
    return list(csv.DictReader(io.StringIO(text)))


def test_published_wind_volumes_are_reproduced(cli):
    day = DATA / "gb-2022-01-01"
    table = read_csv(cli("run", "gb-bm.volumes", day / "bod.csv", day / "boalf.csv", day / "pn.csv").out)
    bids = Counter()
    for row in table:
        if row["submitted"] == "true":
            bids[row["bm_unit"], row["settlement_date"], row["settlement_period"]] += Decimal(
                row["bid_volume"]
            )

    units = {row["nationalGridBmUnit"]: row["bmUnit"] for row in read_csv((day / "boalf.csv").read_text())}
    comparable = [
        row for row in read_csv((day / "published.csv").read_text()) if row["Generator_Name"] in units
    ]
    missed = [
        row
        for row in comparable
        # The published figure is the mean MW over the half hour.
        if abs(
            bids[units[row["Generator_Name"]], row["Date"], row["Settlement_Period"]]
            - Decimal(row["BOA_Volume"]) / 2
        )
        > Decimal("0.001")
    ]
    assert len(comparable) == 855
    assert len(comparable) - len(missed) >= 844


def test_the_whole_market_runs_from_legacy_files(cli):
    finished = cli("run", "gb-bm.volumes", DATA / "gb-2022-03-19")
    table = read_csv(finished.out)
    assert finished.status == 0
    assert {(row["settlement_date"], row["settlement_period"]) for row in table} == {("2022-03-19", "27")}
    assert "no PN are left out" in finished.err


def test_the_apis_own_json_is_read():
    for name, dataset in (
        ("boalf_2024-05", "BOALF"),
        ("pn_stream", "PN"),
        ("mels_stream", "MEL"),
        ("mils_stream", "MIL"),
    ):
        source = Source(DATA / "gb-formats" / f"{name}.json")
        assert Counter(record.dataset for record in insights.read_json(source, CellReader(), [])) == {
            dataset: source.text.count("dataset")
        }
