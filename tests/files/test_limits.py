"""Past each limit the refusal is clear, within a cap on memory and processor time."""

import gzip
import json
import os
import shlex
import subprocess
import sys
import zipfile

import pytest

from file_support import save_workbook
from settlespec.errors import UsageError
from settlespec.files.output import whole_or_nothing, write_bytes_atomically
from support import ROOT

pytest.importorskip("resource")

MEGABYTE = 2**20
MEMORY, SECONDS = 768 * MEGABYTE, 10
# Each command runs in a fork, so that the imports are paid for once.
CAPPED = f"""
import json, os, resource, sys
from settlespec.cli.main import application, main
application()
for name, arguments in json.loads(sys.argv[1]).items():
    if not os.fork():
        resource.setrlimit(resource.RLIMIT_AS, ({MEMORY}, {MEMORY}))
        resource.setrlimit(resource.RLIMIT_CPU, ({SECONDS}, {SECONDS}))
        log = os.open(name + ".log", os.O_WRONLY | os.O_CREAT)
        os.dup2(log, 1), os.dup2(log, 2)
        main(arguments)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""
RULE = "gb-bm.bid-cashflow"
RUN, MARKET, AMEND = f"run {RULE}", "run gb-bm.volumes", f"run {RULE} good.json --amend"


def sparse(size):
    def write(path):
        with path.open("wb") as file:
            file.write(b'{"a": ')
            file.truncate(size)

    return write


def gzipped(piece, times):
    return lambda path: path.write_bytes(gzip.compress(piece) * times)


def zip_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (40 * MEGABYTE))


def far_cell(path):
    save_workbook(path, {"settings": [["name", "value"], {16384: 1}, *[[]] * 20_000, [1]]})


def formula(text):
    return f"{{id: x, title: x, methodology: gb-bm, rules: [{{id: {RULE}, formula: '{text}'}}]}}"


def aliases(count, value, repeated):
    return f"a0: &a0 {value}\n" + "".join(
        f"a{n + 1}: &a{n + 1} {repeated.format(f'*a{n}')}\n" for n in range(count)
    )


ENDLESS_REPLY = "import sys\nwhile True: sys.stdout.write('x' * 65536)"
PAST_THE_LIMIT = {
    "large.yaml": (AMEND, sparse(65 * MEGABYTE), "is larger than the limit of 64 MB"),
    "large-input.yaml": (RUN, sparse(65 * MEGABYTE), "is larger than the limit of 64 MB"),
    "large.json": ("verify", sparse(513 * MEGABYTE), "is larger than the limit of 512 MB"),
    "bomb.csv.gz": (MARKET, gzipped(b"\n" * MEGABYTE, 4000), "unpacks to more than 200 times its size"),
    "small-bomb.json": (RUN, gzipped(b" " * MEGABYTE, 200), "unpacks to more than 200 times its size"),
    "bomb.xlsx": (RUN, zip_bomb, "unpacks to more than 200 times its size"),
    "far.xlsx": (RUN, far_cell, "the sheet settings spans more than 20,000,000 cells"),
    "line.jsonl": (RUN, "x" * (65 * MEGABYTE), "has a line longer than the limit of 64 MB"),
    "cell.csv": (MARKET, "a," + "x" * 200_000, "cell.csv:1: invalid CSV: field larger than"),
    "deep.yaml": (RUN, "[" * 66 + "]" * 66, "nested more than 64 deep"),
    "deeper.yaml": (RUN, "[" * 1_000_000, " nest"),  # The parser may reach its own limit first.
    "deep-aliases.yaml": (RUN, aliases(200, "1", "[[[[{0}]]]]"), "nested more than 64 deep"),
    "laughs.yaml": (AMEND, aliases(30, "x", "[" + "{0}, " * 9 + "]"), "aliases expand to more than"),
    "long-laughs.yaml": (RUN, aliases(1, "x" * MEGABYTE, "[" + "{0}, " * 999 + "]"), "aliases expand"),
    "deep.json": (RUN, "[" * 1_000_000, "nested too deeply"),
    "digits.json": (RUN, '{"QAB": -0.' + "7" * 1_000_000 + "}", "at most 400 digits"),
    "whole.json": (RUN, '{"QAB": -' + "7" * 1_000_000 + "}", "at most 400 digits"),
    "exponent.json": (RUN, '{"QAB": -1e999999999}', "at most 400 digits"),
    "exponent-input.yaml": (RUN, "QAB: 1e" + "9" * 100_000, "at most 400 digits"),
    "long-formula.yaml": (AMEND, formula("QAB + " * 100_000 + "QAB"), "at most 20,000 characters"),
    "deep-formula.yaml": (AMEND, formula("-" * 61 + "QAB"), "nested at most 60 deep"),
    "deeper-formula.yaml": (AMEND, formula("-" * 19_000 + "QAB"), "invalid formula"),
    "power.yaml": (AMEND, formula("QAB * 9 ** 9 ** 9"), "needs a written exponent from 2 to 8"),
    "tower.yaml": (AMEND, formula("(" * 20 + "9" + " ** 8)" * 20), "and no power inside it"),
    "literal.yaml": (AMEND, formula("QAB * 1e999999"), "must be a decimal number of at most 40 digits"),
    "reply.py": (f"check --only {RULE} --adapter", ENDLESS_REPLY, "32 MB"),
}  # fmt: skip


def test_each_limit_is_refused_under_a_cap_on_memory_and_time(tmp_path):
    (tmp_path / "good.json").write_text('{"QAB": -1, "tlm": 1, "bid_price": 1}')
    commands = {}
    for name, (command, content, _) in PAST_THE_LIMIT.items():
        content(tmp_path / name) if callable(content) else (tmp_path / name).write_text(content)
        commands[name] = [
            *command.split(),
            shlex.join([sys.executable, name]) if "adapter" in command else name,
        ]
    finished = subprocess.run(
        [sys.executable, "-c", CAPPED, json.dumps(commands)],
        cwd=tmp_path,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        check=True,
    )
    faults = {}
    for (name, (_, _, words)), status in zip(PAST_THE_LIMIT.items(), finished.stdout.split(), strict=True):
        said = (tmp_path / f"{name}.log").read_text()
        if status != "2" or words not in said or "Traceback" in said or len(said) > 2000:
            faults[name] = status, said[-300:]
    assert faults == {}


def test_the_manual_states_the_limits_that_the_code_has():
    from settlespec.files import streaming, workbook
    from settlespec_conformance.protocol import MAX_MESSAGE_BYTES
    from settlespec_lang.formula import parse
    from settlespec_lang.source import text, yaml_events, yaml_text
    from settlespec_reference.runtime.numbers import MAX_DIGITS

    rows = (ROOT / "docs/files.md").read_text("utf-8").partition("## Limits")[2].splitlines()
    for subject, limit in {
        "A JSON file": f"{text.MAX_FILE_BYTES // MEGABYTE} MB",
        "A YAML file": f"{yaml_text.MAX_YAML_BYTES // MEGABYTE} MB",
        "A line": f"{streaming.MAX_LINE_LENGTH // MEGABYTE} MB",
        "A workbook": f"{workbook.MAX_UNPACKED_BYTES // MEGABYTE} MB",
        "A sheet": f"{workbook.MAX_CELLS:,} cells",
        "Unpacking": f"{text.MAX_EXPANSION} times",
        "YAML nesting": f"{yaml_events.MAX_DEPTH} deep",
        "YAML aliases": f"{yaml_events.MAX_ALIASED_VALUES:,} values",
        "A formula": f"{parse.MAX_LENGTH:,} characters, nested {parse.MAX_DEPTH} deep",
        "A power": f"2 to {parse.MAX_EXPONENT}",
        "A number in an input": f"{MAX_DIGITS} digits",
        "An adapter's reply": f"{MAX_MESSAGE_BYTES // MEGABYTE} MB",
    }.items():
        assert any(row.startswith(f"| {subject}") and limit in row for row in rows), subject


@pytest.mark.parametrize("interruption", [KeyboardInterrupt, OSError(28, "No space left on device")])
def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, interruption):
    path = tmp_path / "out.csv"
    write_bytes_atomically(path, b"old")

    def write():
        with whole_or_nothing(path) as stream:
            stream.write("half" * MEGABYTE)
            raise interruption

    with pytest.raises((KeyboardInterrupt, UsageError)):
        write()
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
