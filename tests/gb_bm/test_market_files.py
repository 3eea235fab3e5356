import csv
import gzip
import io
import json
import shutil

import pytest

from support import EXAMPLES, replace_in

# Period 48: 60 MW for 10 minutes and half of that for 4. Period 1: 12 minutes at the 60 MW of pair -1,
# and below it a wedge that grows to 12 MW as the FPN rises.
TABLE = """\
bm_unit,settlement_date,settlement_period,acceptance,pair,submitted,offer_volume,bid_volume,cashflow
T_DEMOW-1,2022-06-14,48,701,-1,true,0,-12,843
T_DEMOW-1,2022-06-15,1,701,-2,false,0,-1.2,0
T_DEMOW-1,2022-06-15,1,701,-1,true,0,-12,966
"""
LEGACY = """\
HDR,PHYSICAL BM DATA,20220614,*
PN,T_DEMOW-1,48,20220614223000,90.000,20220614230000,90.000
PN,T_DEMOW-1,1,20220614230000,90.000,20220614233000,120.000
QPN,T_DEMOW-1,1,20220614230000,0.000,20220614233000,0.000
MEL,T_DEMOW-1,1,20220614230000,50.000,20220614233000,50.000
BOALF,T_DEMOW-1,701,20220614224400,F,T,F,F,F,20220614224600,90.000,20220614225000,30.000
BOALF,T_DEMOW-1,701,20220614224400,F,T,F,F,F,20220614225000,30.000,20220614231200,30.000
FTR,6
HDR,BID OFFER LEVEL DATA,20220614,*
BOD,T_DEMOW-1,-1,20220614223000,-100,20220614230000,-100,-70.25,15.50
BOD,T_DEMOW-1,-1,20220614230000,-60,20220614233000,-60,-80.50,15.50
FTR,2"""


@pytest.fixture
def market(tmp_path):
    return shutil.copytree(EXAMPLES / "elexon", tmp_path / "market")


def volumes(cli, *arguments):
    return cli("run", "gb-bm.volumes", *arguments)


def test_an_acceptance_crosses_summer_midnight_with_files_in_any_order(cli, market, tmp_path):
    files = [market / f"{name}.csv" for name in ("boalf", "pn", "bod")]
    finished = volumes(cli, *files, "--out", tmp_path / "volumes.csv")
    assert (finished.status, finished.out, finished.err) == (0, "", "")
    assert (tmp_path / "volumes.csv").read_text() == TABLE


def as_records(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: json.dumps(as_records(text)).encode(),
        lambda text: json.dumps({"metadata": {}, "data": as_records(text)}).encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: ("Prices in £\n\n" + text).encode("cp1252"),
        lambda text: text.replace(",", ";").replace(".", ",").encode(),
        lambda text: text.replace(",", "\t").upper().encode(),
        lambda text: text.replace("14T", "14 ").replace(":00Z", "").encode(),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_files_are_recognised_by_content(cli, market, resave):
    for index, path in enumerate(sorted(market.iterdir())):
        (market / f"download{index}").write_bytes(resave(path.read_text()))
        path.unlink()
    assert volumes(cli, market).out == TABLE


@pytest.mark.parametrize("title", ["", "Our extract,June\n\n"])
def test_legacy_lines_give_the_same_table(cli, tmp_path, title):
    (tmp_path / "bmrs").write_text(title + LEGACY)
    finished = volumes(cli, tmp_path / "bmrs")
    assert (finished.out, finished.err) == (TABLE, "")


def test_a_legacy_file_that_is_cut_short_is_noticed(cli, tmp_path):
    (tmp_path / "bmrs").write_text(LEGACY.removesuffix("FTR,2"))
    assert "may have been cut short" in volumes(cli, tmp_path / "bmrs").err


@pytest.mark.parametrize(
    ("day", "next_day", "hour", "labels"),
    [
        ("2022-03-27", "2022-03-28", "22", [("2022-03-27", "46"), ("2022-03-28", "1")]),
        ("2022-10-30", "2022-10-31", "23", [("2022-10-30", "50"), ("2022-10-31", "1")]),
    ],
)
def test_short_and_long_days(cli, market, day, next_day, hour, labels):
    after = f"{day}T23" if hour == "22" else f"{next_day}T00"
    for path in market.iterdir():
        path.write_text(
            path.read_text().replace("2022-06-14T23", after).replace("2022-06-14T22", f"{day}T{hour}")
        )
    rows = [row for row in as_records(volumes(cli, market).out) if row["pair"] == "-1"]
    assert [(row["settlement_date"], row["settlement_period"]) for row in rows] == labels
    assert [row["bid_volume"] for row in rows] == ["-12", "-12"]


def test_overlapping_downloads_count_once_and_say_so(cli, market):
    shutil.copy(market / "bod.csv", market / "bod-again.csv")
    finished = volumes(cli, market)
    assert finished.out == TABLE
    assert "counted once (2)" in finished.err


def test_a_period_with_no_pn_is_left_out_and_named(cli, market):
    path = market / "pn.csv"
    path.write_text("".join(path.read_text().splitlines(keepends=True)[:2]))
    finished = volumes(cli, market)
    assert finished.out.splitlines() == TABLE.splitlines()[:2]
    assert "no PN are left out (1): T_DEMOW-1 2022-06-15 period 1" in finished.err


def test_a_width_that_varies_is_followed(cli, market):
    replace_in(market / "bod.csv", "23:30:00Z,-60", "23:30:00Z,-90")  # It now keeps pace with the FPN.
    assert volumes(cli, market).out.splitlines()[2:] == ["T_DEMOW-1,2022-06-15,1,701,-1,true,0,-13.2,1062.6"]


def test_an_rr_instruction_has_no_volume(cli, market):
    path = market / "boalf.csv"
    path.write_text(path.read_text().replace("false,DEMOW", "true,DEMOW"))
    assert volumes(cli, market).out.splitlines() == TABLE.splitlines()[:1]


def test_a_units_name_cannot_become_a_spreadsheet_formula(cli, market):
    for path in market.iterdir():
        path.write_text(path.read_text().replace("T_DEMOW-1", "=1+1"))
    assert volumes(cli, market).out == TABLE.replace("T_DEMOW-1", "'=1+1")


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("pn", "90,120", "90,lots", "pn.csv:3: levelTo: 'lots' is not a decimal number"),
        ("pn", "90,120", "90", "pn.csv:3: has 8 cells, but the header has 9"),
        ("pn", "23:00:00Z,90,90", "23:10:00Z,90,90", "pn.csv:3: this PN row conflicts with"),
        ("boalf", "2022-06-14T22:44", "0001-01-01T00:00", "boalf.csv:2: acceptanceTime: '0001"),
        ("pn", "levelTo", "MWh", "pn.csv:2: levelTo: is missing, as there is no such column"),
        ("bod", "2022-06-14T22:30:00Z", "14/06/22", "bod.csv:2: timeFrom: '14/06/22' is not"),
        ("bod", "-60,-1,", "-60,1,", "bod.csv:3: level: the width of pair 1"),
        (
            "boalf",
            "22:50:00Z,90",
            "22:40:00Z,90",
            "boalf.csv:2: timeTo: 2022-06-14T22:40:00Z is before timeFrom",
        ),
    ],
)
def test_a_bad_row_names_its_place_and_leaves_the_output_alone(
    cli, market, tmp_path, file, old, new, message
):
    replace_in(market / f"{file}.csv", old, new)
    out = tmp_path / "volumes.csv"
    out.write_text("earlier results")
    finished = volumes(cli, market, "--out", out)
    assert finished.status == 2
    assert message in finished.err
    assert out.read_text() == "earlier results"


def test_a_named_file_must_be_market_data(cli, market):
    (market / "notes.csv").write_text("a,b\n1,2\n")
    assert "notes.csv: is not Elexon's" in volumes(cli, market).err
    assert volumes(cli, market).out == TABLE
    assert volumes(cli, *market.iterdir()).status == 2


def test_an_input_is_never_overwritten(cli, market):
    before = (market / "pn.csv").read_text()
    assert volumes(cli, market, "--out", market / "pn.csv").status == 2
    assert (market / "pn.csv").read_text() == before


def test_summer_clock_times_are_not_taken_for_utc(cli, market):
    replace_in(market / "pn.csv", "14T22:30:00Z,2022-06-14T23:00:00Z", "14 23:30,2022-06-15 00:00")
    assert "pn.csv:2: timeFrom: 2022-06-14 23:30 has no zone" in volumes(cli, market).err


def test_a_row_above_the_header_is_not_taken_for_a_title(cli, market):
    header, first, second = (market / "boalf.csv").read_text().splitlines(keepends=True)
    (market / "boalf.csv").write_text(first + header + second)
    assert "boalf.csv:1: looks like a row of data" in volumes(cli, market).err


def test_gaps_are_reported(cli, market):
    replace_in(market / "boalf.csv", "22:50:00Z,2022", "22:55:00Z,2022")
    replace_in(market / "bod.csv", "23:30:00Z,-60", "23:20:00Z,-60")
    finished = volumes(cli, market)
    assert finished.out == TABLE
    assert "bridged by straight lines (1)" in finished.err
    assert "PN or BOD has a gap" in finished.err
