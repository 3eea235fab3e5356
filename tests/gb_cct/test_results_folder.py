import csv
from xml.etree import ElementTree

import pytest

from cct_inputs import BEFORE_MIDNIGHT, RUN, two_nodes
from settlespec.batch import progress
from settlespec.cli import running
from settlespec_reference.runtime import exact_json
from settlespec_reference.runtime.models import solver
from support import EXAMPLES, read_json, write_json

DAYS = ["2015-06-10", "2015-06-11"]


def two_days(last=500, **changes):
    return two_nodes(500, last, start=BEFORE_MIDNIGHT, **changes)


@pytest.fixture(autouse=True)
def _rules_compiled_once(engine, monkeypatch):
    def engine_for(_rules, amend, _reading):
        return engine.variant([engine.library.amendment(name) for name in amend or ()], {})

    monkeypatch.setattr(running, "engine_for", engine_for)


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "results"


@pytest.fixture
def run(cli, tmp_path, folder):
    return lambda inputs, *more: cli(
        "run", RUN, write_json(tmp_path / "in.json", inputs), "--results", folder, *more
    )


def table(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_folder_holds_what_a_plain_run_gives(engine, run, folder):
    finished, outputs = run(two_days()), engine.run(RUN, two_days())
    assert exact_json.loads(finished.out) == read_json(folder / "target.json")
    assert read_json(folder / "target.json")["TARGET_BM_COSTS"] == outputs["TARGET_BM_COSTS"] == 4500
    for name, rows in outputs.items():
        if isinstance(rows, list):
            as_text = [
                {k: "" if v is None else exact_json.dumps(v).strip('"') for k, v in row.items()}
                for row in rows
            ]
            assert table(folder / f"{name}.csv") == as_text


def test_a_second_run_solves_no_day_and_changes_nothing(run, folder, monkeypatch):
    run(two_days())
    before = contents(folder)
    monkeypatch.setattr(solver, "search", None)
    assert "Saved days reused: 2" in run(two_days()).err
    assert contents(folder) == before


def test_a_run_that_fails_keeps_its_finished_days_and_resumes(run, folder):
    failed = run(two_days(last=950))
    assert (failed.status, list(map(str, contents(folder)))) == (2, [f"days/{DAYS[0]}.jsonl"])
    assert "B6 at 2015-06-10T23:00:00Z" in failed.err
    assert "Saved days reused: 1" in run(two_days()).err
    assert read_json(folder / "target.json")["TARGET_BM_COSTS"] == 4500


def test_a_failed_run_leaves_earlier_results_as_they_were(run, folder):
    run(two_days())
    before = contents(folder)
    assert run(two_days(last=950)).status == 2
    assert contents(folder) == before


@pytest.mark.parametrize(
    ("inputs", "options", "cost"),
    [
        (two_days(limits=[{"boundary": "B6", "export_limit": 200}]), [], 9000),
        (two_days(gap="0.01"), [], 4500),
        (two_days(), ["--amend", "headroom-floor"], 4500),
    ],
)
def test_a_day_is_not_reused_under_other_inputs_or_rules(run, inputs, options, cost):
    run(two_days())
    finished = run(inputs, *options)
    assert "had changed, and were solved again (2)" in finished.err
    assert exact_json.loads(finished.out)["TARGET_BM_COSTS"] == cost


@pytest.mark.parametrize(
    "damage", [lambda text: text[:-40], lambda text: text.replace(": 60,", ": 61,"), lambda _: ""]
)
def test_a_damaged_day_is_solved_again(run, folder, damage):
    run(two_days())
    before, path = contents(folder), folder / "days" / f"{DAYS[0]}.jsonl"
    path.write_text(damage(path.read_text()))
    assert f"damaged, and were solved again (1): {DAYS[0]}" in run(two_days()).err
    assert contents(folder) == before


def test_a_day_in_another_format_is_left_alone(run, folder):
    path = folder / "days" / f"{DAYS[0]}.jsonl"
    path.parent.mkdir(parents=True)
    path.write_text('{"format": 2}\n')
    finished = run(two_days())
    assert (finished.status, path.read_text()) == (2, '{"format": 2}\n')
    assert "is in format 2" in finished.err


def test_names_stay_text(run, folder):
    name = "=$x^2$ <b>&"
    run(two_days(interface_lines=[{"boundary": name, "line": "NS"}], limits=[{"boundary": name}]))
    assert name in ElementTree.parse(folder / "flows.svg").getroot().itertext()
    assert table(folder / "flows.csv")[0]["boundary"] == f"'{name}"


def test_an_input_is_never_overwritten(cli, folder):
    folder.mkdir()
    source = write_json(folder / "target.json", two_days())
    assert cli("run", RUN, source, "--results", folder).status == 2
    assert read_json(source) == two_days()


def test_each_day_is_reported(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_LOG_LINES", 0)
    finished = cli("run", RUN, write_json(tmp_path / "in.json", two_days()))
    assert finished.err.splitlines()[:4] == [
        f"{stage} {n + 1} of 2: {day}" for stage in ("Reading day", "Day") for n, day in enumerate(DAYS)
    ]


def test_a_time_limit_is_reported_with_the_gap_reached(run, monkeypatch):
    solve = solver.solve

    def cut_short(*arguments):
        solution = solve(*arguments)
        solution.finished, solution.bound = False, solution.objective - 12
        return solution

    monkeypatch.setattr(solver, "solve", cut_short)
    assert f"{DAYS[0]} (its runs are within £12 and £12 of their bounds)" in run(two_days()).err


@pytest.mark.slow
def test_the_example_gives_a_whole_month_within_its_limits(cli, folder):
    assert cli("run", RUN, EXAMPLES / "constraint-target-month.yaml", "--results", folder).status == 0
    (month,) = read_json(folder / "target.json")["month_results"]
    assert (month["half_hours_left_out"], len(table(folder / "days.csv"))) == (0, 31)
    flows = table(folder / "flows.csv")
    over = {
        name: max(float(row[f"{name}_flow"]) - float(row["export_limit"]) for row in flows)
        for name in ("unconstrained", "constrained")
    }
    assert over["unconstrained"] > 500
    assert over["constrained"] < 0.001
    assert month["TARGET_BM_COSTS"] > 0
