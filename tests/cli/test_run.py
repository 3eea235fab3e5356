import jsonschema
import pytest

from settlespec_reference.runtime import exact_json
from support import EXAMPLES, ROOT, example, read_json, segment, write_json

SCHEDULE = "gb-rr.schedule"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"fpn": [segment("13:30", "14:10", 1, 1), segment("14:12", "15:00", 1, 1)]},
            "fpn: has a gap from 2022-01-10T14:10:00Z to 2022-01-10T14:12:00Z",
        ),
        ({"fpn": [segment("14:00", "15:00", 1, 1)]}, "fpn: has a gap from 2022-01-10T13:30:00Z"),
        ({"fpn": [segment("13:30", "15:00", 1, 1)] * 2}, "fpn: two segments overlap at 2022-01-10T13:30:00Z"),
        ({"run_up": {"rates": [5, 0], "elbows": [9]}}, "run_up.rates[1]: must be above 0 MW/min, not 0"),
        (
            {"run_up": {"rates": [1, 2, 3], "elbows": [90, 50]}},
            "run_up.elbows: are out of order; they must rise",
        ),
        (
            {"run_down": {"rates": [1, 2, 3], "elbows": [50, 90]}},
            "run_down.elbows: are out of order; they must fall",
        ),
        ({"activation": []}, "activation: unknown field; did you mean 'activations'?"),
        ({"run_up": {"rates": [1], "elbow": []}}, "run_up.elbow: unknown field; did you mean 'elbows'?"),
        ({"activations": [1, 2, True, 4]}, "activations[2]: expected a number, not true"),
        ({"hour": "2022-01-10T14:30:00Z"}, "hour: 2022-01-10T14:30:00Z is not the start of an hour"),
        ({"hour": "14:00"}, "hour: '14:00' is not an ISO 8601 time"),
        ({"run_down": {"rates": ["1e-12"]}}, "a time falls outside the years 1 to 9999"),
    ],
)
def test_bad_input_names_the_line_the_field_and_the_cause(cli, tmp_path, changes, message):
    good = example("rr-schedule.yaml")
    path = tmp_path / "in.jsonl"
    path.write_text(f"{exact_json.dumps(good)}\n{exact_json.dumps(good | changes)}\n")
    for options in ([], ["--out", tmp_path / "out.jsonl"]):
        finished = cli("run", SCHEDULE, path, *options)
        assert (finished.status, finished.out) == (2, "")
        assert finished.err.startswith(f"error: {path}:2: ")
        assert message in finished.err
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.json", None, "a.json: cannot be read"),
        ("a.json", b"", "a.json: holds no input"),
        ("a.json", b'{\n"hour": }', "a.json:2: invalid JSON"),
        ("a.json", b'{"hour": 1, "hour": 2}', "the key 'hour' appears twice"),
        ("a.json", b"{}", "hour: is required but missing"),
        ("a.json", b"[" * 100_000, "nested too deeply"),
        ("a.json", bytes(range(256)), "a.json: is not"),
        ("a.json", b"// Ours\n{}", "a.json:1: invalid JSON: Expecting value; JSON has no comments"),
        ("a.json", b'{"hour": 1,\n}', "the last item takes no comma"),
        ("a.json", b"[{}, {}]", "a.json: is a list; give each input a file"),
        ("a.json", b'{"format": 2, "inputs": {}}', "this release reads format 1, not 2"),
        ("a.jsonl", b"{\n}", "each input must be whole on one line"),
        ("a.yaml", b"", "a.yaml: holds no input"),
        ("a.yaml", b"hour: [\n", "a.yaml:2: invalid YAML"),
        ("a.yaml", b"run_up:\n\trates: [1]\n", "indent with spaces, not tabs"),
        ("a.yaml", "hour:\u00a01\nfpn: []".encode(), "there is a no-break space here"),
        ("a.csv", b"a,b\n1,2", "a.csv: is not named after a table (settings, activations, "),
        ("a.csv", (EXAMPLES / "elexon/pn.csv").read_bytes(), "Elexon's data, which only gb-bm.volumes takes"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unusable_file_exits_2(cli, tmp_path, name, content, message):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    finished = cli("run", SCHEDULE, tmp_path / name)
    assert finished.status == 2
    assert message in finished.err


def test_a_mistyped_calculation_gets_a_suggestion(cli):
    assert "did you mean 'gb-rr.schedule'?" in cli("run", "gb-rr.shedule", EXAMPLES / "rr-schedule.yaml").err


@pytest.mark.parametrize(
    ("name", "file"), [(SCHEDULE, "rr-schedule.yaml"), ("gb-bm.volumes", "bm-volumes.json")]
)
def test_each_input_gives_one_line_that_fits_the_schema(cli, tmp_path, name, file):
    finished = cli("run", name, EXAMPLES / file, write_json(tmp_path / "copy.json", example(file)))
    first, second = map(exact_json.loads, finished.out.splitlines())
    assert first == second
    jsonschema.validate(example(file), read_json(ROOT / f"spec/schemas/{name}.inputs.schema.json"))
    jsonschema.validate(first, read_json(ROOT / f"spec/schemas/{name}.outputs.schema.json"))
