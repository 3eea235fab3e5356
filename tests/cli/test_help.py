import shlex

import pytest
import typer

from settlespec.cli.main import application
from support import EXAMPLES

COMMANDS = typer.main.get_command(application()).commands


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_an_example_on_one_line_with_real_options(cli, name):
    shown = [line.strip() for line in cli(name, "--help").out.splitlines() if "Example:" in line]
    assert shown == [line.strip() for line in COMMANDS[name].help.splitlines() if "Example:" in line] != []
    for line in shown:
        _, program, command, *words = shlex.split(line)
        options = {flag for parameter in COMMANDS[command].params for flag in parameter.opts}
        assert (program, {word for word in words if word.startswith("--")} - options) == ("settlespec", set())


def test_the_first_steps_work(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    steps = [
        line.split()[1:] for line in cli("--help").out.splitlines() if line.startswith("    settlespec ")
    ]
    assert [cli(*step).status for step in steps] == [0, 0, 0]


@pytest.mark.parametrize(
    ("arguments", "meant"),
    [
        ("rnu", "'run'"),
        ("run gb-rr.schedule --amned x", "--amend"),
        ("run gb-rr.schedule rr-shedule.yaml", "'rr-schedule.yaml'"),
        ("run gb-rr.schedule rr-schedule.yaml --amend arl1a", "'arl-1a'"),
        ("run gb-rr.schedule rr-schedule.yaml --reading rr2=other", "'RR-2'"),
        ("run gb-rr.schedule rr-schedule.yaml --table shedule", "'schedule'"),
        ("calculations --only gb-rrr", "'gb-rr'"),
    ],
)
def test_a_mistyped_name_gets_a_suggestion(cli, monkeypatch, arguments, meant):
    monkeypatch.chdir(EXAMPLES)
    finished = cli(*arguments.split())
    assert (finished.status, meant in finished.err) == (2, True), finished.err
