"""What goes wrong with real extracts. test_market_files works out the examples' volumes."""

import csv
import shutil
from itertools import pairwise

import pytest

from file_support import RESAVINGS, save_workbook, typed_sheets
from support import EXAMPLES, replace_in

CLEAN = [
    ("2022-06-14", "48", "-12", "843"),
    ("2022-06-15", "1", "-1.2", "0"),
    ("2022-06-15", "1", "-12", "966"),
]


@pytest.fixture
def market(tmp_path):
    return shutil.copytree(EXAMPLES / "elexon", tmp_path / "market")


@pytest.fixture
def volumes(cli):
    def run(*arguments):
        finished = cli("run", "gb-bm.volumes", *arguments)
        columns = ("settlement_date", "settlement_period", "bid_volume", "cashflow")
        return [
            tuple(map(row.get, columns)) for row in csv.DictReader(finished.out.splitlines())
        ], finished.err

    return run


def write_day(folder, times):
    """A unit at 100 MW is held at 40 MW over the half hours between `times`, at a bid of -£10/MWh."""
    spans = [f"T_A,{start},{end}" for start, end in pairwise(times)]
    head = "dataset,bmUnit,timeFrom,timeTo,levelFrom,levelTo"
    for name, more, levels in (
        ("PN", "", "100,100"),
        ("BOD", ",pairId,offer,bid", "-100,-100,-1,0,-10"),
        ("BOALF", ",acceptanceNumber,acceptanceTime", f"40,40,1,{times[0]}"),
    ):
        (folder / f"{name}.csv").write_text(
            "\n".join([head + more, *(f"{name},{s},{levels}" for s in spans)])
        )
    return folder


@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
def test_files_as_people_save_them(volumes, market, resave):
    for path in market.iterdir():
        path.write_bytes(resave(path.read_text()))
    assert volumes(market)[0] == CLEAN


def test_one_workbook_holds_every_dataset(volumes, market, tmp_path):
    rows, warnings = volumes(save_workbook(tmp_path / "bm.xlsx", typed_sheets(market) | {"Ours": [["x"]]}))
    assert rows == CLEAN
    assert "bm.xlsx[Ours]: is not Elexon's" in warnings
    assert "times with no offset are read as UTC" in warnings


def test_periods_49_and_50_belong_to_the_long_day(volumes, tmp_path):
    times = [
        "2022-10-30T22:30Z",
        "2022-10-30T23:00Z",
        "2022-10-30T23:30Z",
        "2022-10-31T00:00Z",
        "2022-10-31T00:30Z",
    ]
    labels = [("2022-10-30", "48"), ("2022-10-30", "49"), ("2022-10-30", "50"), ("2022-10-31", "1")]
    assert volumes(write_day(tmp_path, times)) == ([(*label, "-30", "300") for label in labels], "")


def test_a_summer_day_starts_at_2300_utc_on_either_clock(volumes, tmp_path):
    expected = [("2022-06-14", "48", "-30", "300"), ("2022-06-15", "1", "-30", "300")], ""
    assert (
        volumes(write_day(tmp_path, ["2022-06-14T22:30Z", "2022-06-14T23:00Z", "2022-06-14T23:30Z"]))
        == expected
    )
    local = write_day(tmp_path, ["14/06/2022 23:30", "15/06/2022 00:00", "15/06/2022 00:30"])
    assert volumes(local, "--clock", "uk") == expected


def test_the_repeated_hour_needs_its_zone(volumes, tmp_path):
    times = [
        "30/10/2022 00:30",
        "30/10/2022 01:00",
        "30/10/2022 01:30",
        "30/10/2022 01:00",
        "30/10/2022 01:30",
    ]
    rows, error = volumes(write_day(tmp_path, times), "--clock", "uk")
    assert (rows, "BOALF.csv:2: timeTo: 30/10/2022 01:00 comes twice" in error) == ([], True)
    zoned = [time + zone for time, zone in zip(times, ["", " BST", " BST", " GMT", " GMT"], strict=True)]
    assert [row[1:3] for row in volumes(write_day(tmp_path, zoned), "--clock", "uk")[0]] == [
        (period, "-30") for period in "2345"
    ]


def without_first_row(path):
    header, _, *rest = path.read_text().splitlines(keepends=True)
    path.write_text("".join([header, *rest]))


def test_an_acceptance_that_began_before_the_extract_counts_within_it(volumes, market):
    for name in ("pn", "bod", "boalf"):
        without_first_row(market / f"{name}.csv")
    rows, warnings = volumes(market)
    assert rows == CLEAN[1:]
    assert "no PN are left out (1): T_DEMOW-1 2022-06-14 period 48" in warnings


def test_duplicate_bod_rows_count_once_unless_they_conflict(volumes, market):
    path = market / "bod.csv"
    text = path.read_text()
    path.write_text(text + text.splitlines()[1])
    assert volumes(market) == (
        CLEAN,
        f"warning: rows that repeat an earlier one are counted once (1): {path}:4\n",
    )
    path.write_text(text + text.splitlines()[1].replace("-70.25", "-71"))
    rows, error = volumes(market)
    assert (rows, f"{path}:4: this BOD row conflicts with {path}:2" in error) == ([], True)


@pytest.mark.parametrize("heading", ["levelTo (MWh)", "Level To [MWh]", "level_to_mwh", "levelTo (kW)"])
def test_a_level_in_another_unit_is_refused(volumes, market, heading):
    replace_in(market / "pn.csv", "levelFrom", "Level From (MW)")
    assert volumes(market) == (CLEAN, "")
    replace_in(market / "pn.csv", "levelTo", heading)
    rows, error = volumes(market)
    assert (rows, "pn.csv:1: levelTo is labelled " in error, "must be in MW" in error) == ([], True, True)


def test_a_stray_quote_does_not_swallow_the_rows_after_it(volumes, market):
    replace_in(market / "pn.csv", "T_DEMOW-1", '"T_DEMOW-1')
    assert "pn.csv:2: invalid CSV: a quote is never closed" in volumes(market)[1]


def test_an_acceptance_whose_first_rows_may_precede_the_extract_is_named(volumes, market):
    replace_in(market / "boalf.csv", "T22:44", "T22:29")
    replace_in(market / "boalf.csv", "T22:44", "T22:29")
    rows, warnings = volumes(market)
    assert (rows, f"may lack their first rows (1): {market / 'boalf.csv'}:2" in warnings) == (CLEAN, True)


def test_a_row_outside_its_stated_period_is_placed_by_its_time(volumes, market):
    replace_in(market / "pn.csv", ",48,", ",46,")
    rows, warnings = volumes(market)
    assert (rows, "pn.csv (2022-06-14T22:30:00Z is in period 48, not 46)" in warnings) == (CLEAN, True)


@pytest.mark.parametrize(
    ("cell", "named"), [("", "DEMOW-1 and T_DEMOW-1"), ("t_demow-1", "T_DEMOW-1 and t_demow-1")]
)
def test_two_ids_for_one_unit_are_named(volumes, market, cell, named):
    replace_in(market / "bod.csv", "T_DEMOW-1", cell)
    assert f"ids that may be of one unit are kept apart (1): {named}" in volumes(market)[1]


def test_the_first_bad_row_is_named_whatever_its_field(volumes, market):
    replace_in(market / "pn.csv", "90,90", "90,x")
    replace_in(market / "pn.csv", "1,2022-06-14T23:00:00Z", "1,y")
    assert "pn.csv:2: levelTo: 'x'" in volumes(market)[1]


def test_what_is_not_read_is_named(volumes, market, tmp_path):
    assert f"holds no files; name the folders in it, such as {market}" in volumes(tmp_path)[1]
    archive = shutil.make_archive(tmp_path / "download", "zip", market)
    assert "download.zip: is a zip archive and not a workbook" in volumes(archive)[1]
    (market / "july").mkdir()
    (market / "mels.csv").write_text("\n")
    rows, warnings = volumes(market)
    assert rows == CLEAN
    assert f"folders within a folder are not read (1): {market / 'july'}" in warnings
    assert "mels.csv: is empty, so it is not used" in warnings
