"""The plain forms of `run` skip Typer, so they must do what Typer would."""

import os
import subprocess
import sys

import pytest

from settlespec.cli import main
from settlespec.cli.plain_run import plain_run
from support import EXAMPLES

pytestmark = pytest.mark.skipif(os.name == "nt", reason="on Windows every command goes through Typer")

MARKET = ["run", "gb-bm.volumes", str(EXAMPLES / "elexon")]


@pytest.mark.parametrize(
    "words",
    [
        MARKET,
        [*MARKET, "--out", "a.csv", "--out", "b.json"],
        ["run", "--table", "summary", *MARKET[1:]],
        [*MARKET, "--results", "tables"],
        [*MARKET, "--results", "tables", "--table", "rows"],
        [*MARKET, "missing.csv"],
        ["run", "gb-bm.volume", "x"],
    ],
)
def test_it_does_what_typer_does(cli, tmp_path, monkeypatch, words):
    def outcome(folder):
        folder.mkdir()
        monkeypatch.chdir(folder)
        return cli(*words), {p.name: p.read_text() for p in folder.rglob("*.*")}

    assert plain_run(words)
    plain = outcome(tmp_path / "plain")
    monkeypatch.setattr(main, "plain_run", lambda _: None)
    assert outcome(tmp_path / "typer") == plain


@pytest.mark.parametrize(
    "line",
    [
        "",
        "run",
        "run a",
        "explain a b",
        "run a b --out",
        "run a b --out --chain",
        "run a b --help",
        "run a -- b",
    ],
)
def test_anything_else_is_left_to_typer(line):
    assert plain_run(line.split()) is None


def test_a_run_on_cached_rules_imports_no_parser_of_rules_or_options(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("SETTLESPEC_CACHE", str(tmp_path))
    cli(*MARKET)
    command = [sys.executable, "-X", "importtime", "-m", "settlespec", *MARKET]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "gmpy2" in imported
    assert not imported & {"typer", "pydantic", "yaml", "rich", "settlespec_lang.checking"}


def test_a_reader_that_stops_early_causes_no_traceback():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "settlespec", *MARKET]
    buffered = os.environ | {"PYTHONUNBUFFERED": ""}
    finished = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, env=buffered)
    os.close(writing)
    assert (finished.returncode, finished.stderr) == (1, b"")
