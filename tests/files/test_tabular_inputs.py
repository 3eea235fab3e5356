import csv
import shutil
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from file_support import RESAVINGS, save_workbook, typed_sheets
from settlespec.batch.inputs import Batch
from settlespec_reference.runtime import exact_json
from support import EXAMPLES, example, replace_in

WEEK = "isem.settle"
TABULAR = {WEEK: "isem-week", "sem-msp.run": "sem-day", "gb-cct.run": "constraint-target-month"}


@pytest.fixture
def read(engine):
    """The exact input in a path, as plain data with its defaults filled in."""

    def read(name, *paths):
        calculation = engine.calculation(name)
        (given,) = Batch(name, [calculation], list(paths)).written()
        return calculation.inputs.write(calculation.inputs.read(given.inputs))

    return read


@pytest.fixture
def supplier(tmp_path):
    """It bought 10 MW for an hour, and took 6 MWh and then 4 MWh at prices of 50 and 80."""
    tables = {
        "settings": "name,value,unit\nbilling_start,2020-06-14T10:00Z,\nbilling_end,2020-06-14T11:00Z,\n"
        + "".join(f"parameters.{n},0,\n" for n in ("PIMP", "PREV", "PCC", "PVMO", "FPUG", "FDOG", "TOLENG"))
        + "parameters.TOLMW,1,MW\nparameters.FUREG,0.04,\n",
        "prices": "period_start,price (€/MWh)\n2020-06-14T10:00Z,50\n2020-06-14T10:30Z,80\n",
        "units": "unit,kind,FNIEP,RMVIP,notes\nSUPP,Supplier,0,0,our own\n",
        "trades": "unit,time_from,time_to,qT\nSUPP,2020-06-14T10:00Z,2020-06-14T11:00Z,-10\n",
        "meters": "unit,period_start,QM (MWh)\nSUPP,2020-06-14T10:00Z,-6\nSUPP,2020-06-14T10:30Z,-4\n",
    }
    folder = tmp_path / "hour"
    folder.mkdir()
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, "utf-8")
    return folder


def imbalance(finished):
    """Short by 1 MWh at 50 and long by 1 MWh at 80, the supplier is paid 30."""
    assert finished.status == 0, finished.err
    return exact_json.loads(finished.out)["statement"][0]["CIMB"]


@pytest.mark.parametrize("form", ["", ".xlsx"])
@pytest.mark.parametrize(("name", "stem"), TABULAR.items())
def test_each_example_is_the_same_input_as_its_yaml(engine, read, name, stem, form):
    shape = engine.calculation(name).inputs
    assert read(name, EXAMPLES / f"{stem}{form}") == shape.write(shape.read(example(f"{stem}.yaml")))


@pytest.mark.parametrize("resave", RESAVINGS.values(), ids=RESAVINGS)
def test_tables_as_people_save_them(engine, read, supplier, resave):
    replace_in(supplier / "prices.csv", ",80", ",1080.25")
    for path in supplier.iterdir():
        path.write_bytes(resave(path.read_text("utf-8")))
    assert engine.run(WEEK, read(WEEK, supplier))["statement"][0]["CIMB"] == Decimal("1030.25")


@pytest.mark.parametrize("name", [WEEK, "sem-msp.run"])
def test_the_order_of_rows_changes_no_result(engine, read, tmp_path, name):
    folder = shutil.copytree(EXAMPLES / TABULAR[name], tmp_path / "tables")
    for path in folder.iterdir():
        path.write_bytes(RESAVINGS["rows in reverse"](path.read_text()))
    first, second = (engine.run(name, read(name, each)) for each in (EXAMPLES / TABULAR[name], folder))
    if name == WEEK:
        assert sorted(map(str, first["statement"])) == sorted(map(str, second["statement"]))
    else:
        assert first["schedule_demand"] == second["schedule_demand"]
        assert abs(first["cost"] - second["cost"]) <= first["cost"] * Decimal("0.001")  # The solver's gap.


def test_a_workbook_with_typed_cells_and_tables_named_singly(cli, supplier, tmp_path):
    book = save_workbook(tmp_path / "hour.xlsx", typed_sheets(supplier) | {"Notes": [["Our own"]]})
    finished = cli("run", WEEK, book)
    assert imbalance(finished) == imbalance(cli("run", WEEK, *supplier.iterdir())) == 30
    assert "times with no offset are read as UTC" in finished.err


def test_a_month_that_excel_has_made_a_date_is_still_a_month(read, tmp_path):
    sheets = typed_sheets(EXAMPLES / "constraint-target-month")
    sheets["monthly"][1][0] = date(2015, 10, 1)
    assert read("gb-cct.run", save_workbook(tmp_path / "a.xlsx", sheets))["monthly"][0]["month"] == "2015-10"


def test_local_times_are_read_on_the_clock_that_is_asked_for(cli, read, supplier, tmp_path):
    local = (
        exact_json.dumps(read(WEEK, supplier)).replace("T11", "T12").replace("T10", "T11").replace('Z"', '"')
    )
    (tmp_path / "local.json").write_text(local)
    replace_in(
        supplier / "trades.csv", "2020-06-14T10:00Z,2020-06-14T11:00Z", "14/06/2020 11:00,14/06/2020 12:00"
    )
    on_the_clock = cli("run", WEEK, supplier, "--clock", "uk")
    assert (imbalance(on_the_clock), on_the_clock.err) == (30, "")
    assert cli("run", WEEK, tmp_path / "local.json", "--clock", "uk").out == on_the_clock.out


def test_a_repeated_reading_counts_once_but_two_equal_trades_are_two(cli, supplier):
    for name in ("meters", "trades"):
        path = supplier / f"{name}.csv"
        path.write_text(path.read_text() + path.read_text().splitlines()[-1])
    finished = cli("run", WEEK, supplier)
    assert imbalance(finished) == 4 * 50 + 6 * 80
    assert f"are counted once (1): {supplier / 'meters.csv'}:4" in finished.err
    assert f"each count (1): {supplier / 'trades.csv'}:3" in finished.err


def test_a_repeated_segment_counts_once_and_a_repeat_that_the_rules_refuse_is_named(cli, read, tmp_path):
    folder = shutil.copytree(EXAMPLES / "isem-week", tmp_path / "week")
    replace_in(folder / "notifications.csv", "\n", "\n" + second_line(folder / "notifications.csv"))
    assert read(WEEK, folder) == read(WEEK, EXAMPLES / "isem-week")
    replace_in(folder / "ramp_rates.csv", "\n", "\n" + second_line(folder / "ramp_rates.csv"))
    assert "ramp_rates.csv, whose line 3 repeats line 2: " in cli("run", WEEK, folder).err


def second_line(path):
    return path.read_text().splitlines(keepends=True)[1]


@pytest.mark.parametrize(
    ("table", "old", "new", "message"),
    [
        ("meters", "QM (MWh)", "QM (MW)", "meters.csv:1: QM is labelled MW, but must be in MWh"),
        ("trades", "qT", "qT_MWh", "trades.csv:1: qT is labelled MWh, but must be in MW"),
        ("settings", "1,MW", "1,MWh", "settings.csv:11: parameters.TOLMW is labelled MWh, but must be in MW"),
        ("prices", "€", "£", "prices.csv:1: price is labelled £/MWh, but must be in EUR/MWh"),
        ("meters", "10:30Z", "10:00Z", "meters.csv:3: has the unit and period_start of "),
        ("meters", "-4", "four", "meters.csv:3: QM: 'four' is not a decimal number"),
        ("meters", "-4", "", "meters.csv:3: QM: is required but missing"),
        ("meters", "-4", "-4,5", "meters.csv:3: has 4 cells, but the header has 3"),
        ("meters", "-6", '"-6', "meters.csv:2: invalid CSV: a quote is never closed"),
        ("meters", "unit,", "SUPP,2020-06-14T09:30Z,1\nunit,", "meters.csv:1: looks like a row of data"),
        (
            "units",
            "RMVIP",
            "RMVP",
            "units.csv:1: unknown column 'RMVP' (start its name with _ to leave it out); did",
        ),
        ("units", "notes", "", "units.csv:2: 'our own' is in a column with no heading"),
        ("units", "notes", "Kind", "units.csv:1: the column kind appears twice"),
        (
            "units",
            "Supplier",
            "suplier",
            "units.csv:2: kind: unknown value 'suplier'; did you mean 'supplier'?",
        ),
        (
            "settings",
            "billing_end",
            "biling_end",
            "settings.csv:3: unknown setting 'biling_end'; did you mean",
        ),
        (
            "settings",
            "parameters.PREV,0",
            "parameters.PIMP,1",
            "settings.csv:5: parameters.PIMP is given another",
        ),
        ("settings", "FUREG,0.04", "FUREG,", "settings.csv:12: parameters.FUREG: is required but missing"),
        ("settings", "unit\n", "unit\nformat,2,\n", "settings.csv:2: this release reads format 1, not 2"),
        ("trades", "unit,time_from,time_to,qT", "a,b,c,d", "trades.csv: has no header; expected the columns"),
    ],
)
def test_a_fault_names_its_file_line_and_cause(cli, supplier, tmp_path, table, old, new, message):
    replace_in(supplier / f"{table}.csv", old, new)
    finished = cli("run", WEEK, supplier, "--results", tmp_path / "results")
    assert (finished.status, message in finished.err) == (2, True), finished.err
    assert list(tmp_path.glob("results/*")) == []


def test_a_misnamed_table_is_not_passed_over(cli, supplier):
    (supplier / "trades.csv").rename(supplier / "trade.csv")
    finished = cli("run", WEEK, supplier)
    assert (finished.status, "did you mean 'trades'?" in finished.err) == (2, True)


@pytest.mark.parametrize(("cell", "shown"), [("#DIV/0!", "#DIV/0!"), ("=1+1", "#UNCALCULATED")])
def test_a_cell_with_no_value_is_not_taken_for_a_blank(cli, supplier, tmp_path, cell, shown):
    sheets = typed_sheets(supplier)
    sheets["meters"][0].append("loss_factor")
    sheets["meters"][2].append(cell)
    finished = cli("run", WEEK, save_workbook(tmp_path / "hour.xlsx", sheets))
    assert f"hour.xlsx[meters]:3: loss_factor: '{shown}' is not a decimal number" in finished.err


def test_a_merged_cell_counts_in_each_of_its_rows(cli, supplier, tmp_path):
    sheets = typed_sheets(supplier)
    sheets["meters"][0].append("loss_factor")
    sheets["meters"][1].append(0.5)
    book = openpyxl.load_workbook(path := save_workbook(tmp_path / "hour.xlsx", sheets))
    book["meters"].merge_cells("D2:D3")
    book.save(path)
    assert imbalance(cli("run", WEEK, path)) == (5 - 3) * 50 + (5 - 2) * 80


def test_the_repeated_autumn_hour_is_refused_with_its_place(cli, supplier, tmp_path):
    sheets = typed_sheets(supplier)
    sheets["meters"][1][1] = datetime(2020, 10, 25, 1, 30)
    finished = cli("run", WEEK, save_workbook(tmp_path / "hour.xlsx", sheets), "--clock", "uk")
    assert "hour.xlsx[meters]:2: period_start: 2020-10-25T01:30:00 comes twice" in finished.err


def test_results_come_as_csv(cli, supplier, tmp_path):
    assert cli("run", WEEK, supplier, "--results", tmp_path / "out").status == 0
    with (tmp_path / "out/periods.csv").open() as file:
        assert [(row["QEX"], row["CIMB"]) for row in csv.DictReader(file)] == [("-5", "-50"), ("-5", "80")]
    assert cli("run", WEEK, supplier, "--table", "periods").out == (tmp_path / "out/periods.csv").read_text()
    assert (
        "choose a table with --table (statement, "
        in cli("run", WEEK, supplier, "--out", tmp_path / "a.csv").err
    )
    assert (
        "also an input"
        in cli("run", WEEK, supplier, "--table", "periods", "--out", supplier / "units.csv").err
    )


def test_single_values_plain_lists_and_profiles_are_tables_too(cli):
    def table(name, file, table):
        return [
            row[1:]
            for row in csv.reader(cli("run", name, EXAMPLES / file, "--table", table).out.splitlines())
        ]

    assert table("gb-bm.volumes", "bm-volumes.json", "summary")[1][2] == "-750"
    assert table("sem-msp.run", "sem-day.yaml", "schedule_demand")[0] == ["item", "schedule_demand"]
    header, first, *_ = table("gb-rr.schedule", "rr-schedule.yaml", "schedule")
    assert (header, first[2]) == (["time_from", "time_to", "level_from", "level_to"], "275")


def test_impact_and_explain_take_tables_with_an_amendments_own(cli, tmp_path):
    assert cli("calculations", "--only", "gb-bm.volumes", "--examples", tmp_path, "--as", "csv").status == 0
    assert "└ cashflow = " in cli("explain", "gb-bm.volumes", tmp_path / "gb-bm.volumes").out
    assert " of 1 input" in cli("impact", "arl-1a", "gb-bm.volumes", tmp_path / "gb-bm.volumes").out


def test_every_calculation_has_an_example_that_is_the_same_in_each_form(cli, engine, read, tmp_path):
    names = [name for name, rule in engine.rules().items() if rule.spec.outputs]
    for form in ("json", "csv", "xlsx"):
        finished = cli("calculations", "--examples", tmp_path, "--as", form)
        assert [line.split()[0] for line in finished.out.splitlines()] == names
    for name in names:
        first, *others = (read(name, tmp_path / f"{name}{suffix}") for suffix in (".json", "", ".xlsx"))
        assert others == [first, first], name
        assert engine.run(name, first)
    assert "exists already" in cli("calculations", "--only", "gb-rr", "--examples", tmp_path).err
