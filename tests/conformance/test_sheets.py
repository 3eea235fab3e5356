import csv
from datetime import datetime
from decimal import Decimal

import openpyxl
import pytest

from settlespec.files.output import csv_text
from settlespec.sheets.export import HEADINGS
from settlespec.sheets.layout import columns, from_rows, to_rows
from settlespec_conformance.reach import is_solved
from settlespec_conformance.selection import stored_cases
from settlespec_reference.runtime.errors import InputError
from support import read_json, replace_in, write_json
from vendors import RULE


@pytest.fixture
def export(cli, engine, tmp_path):
    """Exports a calculation, and gives the right entry of the answer sheet for each of its inputs."""

    def run(name, *options):
        assert cli("export", tmp_path / "batch", "--only", name, *options).status == 0
        entries = []
        for each in read_json(tmp_path / f"batch/inputs/{name}.json")["cases"]:
            try:
                entries.append(
                    {"case": each["case"], "reply": "result", "outputs": engine.run(name, each["inputs"])}
                )
            except InputError:
                entries.append({"case": each["case"], "reply": "rejected", "outputs": None})
        return entries

    return run


def as_rows(engine, name, entries):
    shape = engine.answer_shape(name)
    blank = dict.fromkeys([*HEADINGS, *columns(shape)])
    return [
        blank | {"case": each["case"], "reply": each["reply"]} | row
        for each in entries
        for row in to_rows(each["outputs"] or {}, shape)
    ]


def test_an_export_gives_nothing_away_and_blank_sheets_do_not_conform(cli, check, export, tmp_path):
    export("gb-bm.net-imbalance")
    written = "".join(path.read_text("utf-8") for path in (tmp_path / "batch").rglob("*.*"))
    assert not any(word in written for word in ("expect", "gb-bm.net-imbalance/", "derived"))
    finished, report = check("--answers", "batch")
    assert (finished.status, report["cases"]) == (1, [])
    assert "could be overwritten" in cli("export", "batch").err


def test_json_answers_are_marked_with_the_exports_random_cases(cli, check, export, tmp_path):
    entries = export(RULE, "--random", 3, "--seed", 1)
    write_json(tmp_path / f"batch/answers/{RULE}.json", {"format": 1, "cases": entries})
    replace_in(tmp_path / "batch/manifest.json", '"name": ""', '"name": "Acme"')
    finished, report = check("--answers", "batch")
    assert (finished.status, report["implementation"]["name"]) == (0, "Acme")
    assert (sum(case["random"] for case in report["cases"]), cli("verify", "report.json").status) == (3, 0)

    entries[0]["outputs"]["CB"] += 1
    write_json(tmp_path / f"batch/answers/{RULE}.json", entries[:-1])
    finished, report = check("--answers", "batch")
    assert (finished.status, report["summary"]["failed"], report["summary"]["skipped"]) == (1, 1, 1)


def test_a_table_is_marked_from_csv_with_semicolons_and_decimal_commas(check, engine, export, tmp_path):
    rows = as_rows(engine, "gb-bm.volumes", export("gb-bm.volumes"))
    with (tmp_path / "mine.csv").open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.writer(file, delimiter=";")
        writer.writerow(rows[0])
        for row in rows:
            writer.writerow(
                f"{c:.6f}".replace(".", ",") if isinstance(c, Decimal) else c for c in row.values()
            )
    assert check("--answers", "mine.csv", "--only", "gb-bm.volumes")[0].status == 0


def test_profiles_are_marked_from_a_workbook_with_typed_cells(check, engine, export, tmp_path):
    rows = as_rows(engine, "gb-rr.schedule", export("gb-rr.schedule"))
    book = openpyxl.Workbook()
    book.active.append(["Our notes"])
    sheet = book.create_sheet("answers")
    sheet.append(list(rows[0]))
    for row in rows:
        sheet.append([datetime.fromisoformat(c[:-1]) if "time" in k and c else c for k, c in row.items()])
    book.save(tmp_path / "batch/answers/ours.xlsx")
    finished, report = check("--answers", "batch")
    assert (finished.status, report["summary"]["passed"] > 300) == (0, True)


def test_every_calculations_inputs_and_outputs_survive_the_layout(engine):
    names = [name for name, rule in engine.rules().items() if rule.spec.outputs]
    cases = {c.calculation: c for c in stored_cases(engine, names, generated=False).cases if c.expected}
    assert cases.keys() == set(names)
    for name, case in cases.items():
        inputs = engine.calculation(name).inputs
        pairs = [(inputs.write(inputs.read(case.inputs)), inputs)]
        if not is_solved(engine, name):
            pairs.append((engine.run(name, case.inputs), engine.answer_shape(name)))
        for value, shape in pairs:
            rows = [{k: cell for k, cell in row.items() if cell is not None} for row in to_rows(value, shape)]
            assert {column for row in rows for column in row} <= set(columns(shape))
            assert without_blanks(from_rows(rows, shape, lambda cell, _: cell)) == without_blanks(value), name


def without_blanks(value):
    """A sheet cannot tell an optional list that is empty from one that is absent."""
    if isinstance(value, dict):
        return {key: without_blanks(item) for key, item in value.items() if item not in (None, [])}
    return list(map(without_blanks, value)) if isinstance(value, list) else value


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("case,reply,message,CB\nk000,,,1", "x.csv:2: 'k000' is no case of this suite"),
        ("case,reply,message,CB\nKEY,maybe,,", "x.csv:2: the reply must be"),
        ("case,reply,message,CB\n,,,GBP\nKEY,,,1", ":2: the first row under the headings must name its case"),
        ("case,reply,message,CB\nKEY,rejected,,1", "but it has outputs too"),
        ("case,reply,message,CB\nKEY,,,1\nKEY,,,2", "CB is given as both 1 and 2"),
        ("case,reply,message,CB\nKEY,,,1,234.5", "more cells than there are headings"),
        ("case,reply,cash\nKEY,,1", "the column 'CB' of gb-bm.bid-cashflow is missing"),
        ("case,CB,CB\nKEY,1,2", "appears twice"),
        ("key,CB\nKEY,1", "no heading `case`"),
    ],
)
def test_a_fault_in_a_sheet_names_its_place(cli, export, tmp_path, rows, message):
    key = export(RULE)[0]["case"]
    (tmp_path / "batch/answers/x.csv").write_text(rows.replace("KEY", key))
    finished = cli("check", "--answers", tmp_path / "batch")
    assert (finished.status, message in finished.err) == (2, True), finished.err


def test_two_sheets_may_not_disagree(cli, engine, export, tmp_path):
    entries = export(RULE)
    write_json(tmp_path / "batch/answers/a.json", entries)
    entries[0]["outputs"]["CB"] += 1
    rows = as_rows(engine, RULE, entries)
    (tmp_path / "batch/answers/b.csv").write_text(csv_text(list(rows[0]), rows))
    assert "b.csv:2: " in cli("check", "--answers", tmp_path / "batch").err
