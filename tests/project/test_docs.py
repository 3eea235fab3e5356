"""Runs the commands that the README and the manual show."""

import re
import shlex
import shutil

import pytest

from support import ROOT, needs_node

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WHOLE_LIBRARY = ("settlespec lint  ", "settlespec coverage  ")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), flags=re.M | re.S)


COMMANDS = [
    pytest.param(
        line, marks=[needs_node] * ("node " in line) + [pytest.mark.slow] * line.startswith(WHOLE_LIBRARY)
    )
    for page in PAGES
    for block in blocks(page, "sh")
    for line in block.splitlines()
    if line.startswith("settlespec ")
]


@pytest.fixture
def scratch_checkout(tmp_path, monkeypatch):
    for folder in ("examples", "conformance/adapters"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("scratch_checkout")
@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_succeeds(cli, command):
    finished = cli(*shlex.split(command, comments=True)[1:])
    assert finished.status == 0, finished.err


@needs_node
@pytest.mark.usefixtures("scratch_checkout")
def test_the_readmes_failure_report_is_real(cli):
    command, *shown = blocks(ROOT / "README.md", "console")[0].splitlines()
    printed = [line.rstrip() for line in cli(*shlex.split(command)[2:]).out.splitlines()]
    assert [line for line in shown if line not in printed] == ["  ..."]


@pytest.mark.slow
def test_the_example_overlay_lints(cli, tmp_path):
    (tmp_path / "overlay.yaml").write_text(blocks(ROOT / "docs/amendments.md", "yaml")[0])
    assert cli("lint", "--amend", tmp_path / "overlay.yaml").status == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
