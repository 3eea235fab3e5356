"""Installs the project as a user would, into a new environment outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT

pytestmark = pytest.mark.skipif(
    not os.environ.get("SETTLESPEC_TEST_INSTALL"),
    reason="it downloads every dependency; set SETTLESPEC_TEST_INSTALL=1",
)
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))}
API = """
import settlespec_lang.library as library
from settlespec import api
print(library.BUNDLED_RULES)
print(api.run("gb-bm.bid-cashflow", {"QAB": -50, "tlm": 1, "bid_price": 5})["CB"])
"""


def call(*command, cwd):
    finished = subprocess.run(
        list(map(str, command)), cwd=cwd, env=ENVIRONMENT, capture_output=True, encoding="utf-8", timeout=500
    )
    assert finished.returncode == 0, finished.stdout[-2000:] + finished.stderr[-2000:]
    return finished.stdout


def repository_of_the_checkout(folder):
    """With its uncommitted changes, and without anything that git ignores."""
    call("git", "init", "-q", folder, cwd=ROOT)
    git = (
        "git",
        "--git-dir",
        folder / ".git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
    )
    call(*git, "--work-tree", ROOT, "add", "-A", cwd=ROOT)
    call(*git, "-c", "commit.gpgsign=false", "commit", "-qm", "Test", cwd=folder)
    return folder


def use(scripts, folder):
    folder.mkdir()
    shutil.copytree(ROOT / "examples/elexon-mel", folder / "market")

    def settlespec(arguments):
        return call(scripts / "settlespec", *arguments.split(), cwd=folder)

    def report(name):
        return json.loads((folder / name).read_text("utf-8"))

    rules, cashflow = call(scripts / "python", "-c", API, cwd=folder).splitlines()
    assert (rules.startswith(str(scripts.parent)), cashflow) == (True, "-250")

    settlespec("check --only gb-bm.volumes --json check.json --html check.html")
    assert report("check.json")["conforms"]
    assert {"derived", "generated"} <= {case["origin"] for case in report("check.json")["cases"]}
    settlespec("calculations --only sem-msp.run --examples . --as xlsx")
    assert json.loads(settlespec("run sem-msp.run sem-msp.run.xlsx"))["SMP"]
    settlespec("impact arl-1a gb-bm.volumes market --json impact.json --html impact.html")
    assert report("impact.json")["options"][0]["changed_inputs"] > 0
    settlespec("docs --only gb-rr --out site")
    assert any("<math" in page.read_text("utf-8") for page in (folder / "site").rglob("*.html"))


def test_a_wheel_and_a_git_url_each_give_a_working_product(tmp_path):
    """The two share an environment, so that the dependencies are installed once."""
    call(sys.executable, "-m", "venv", "--without-pip", "env", cwd=tmp_path)
    scripts = tmp_path / "env" / ("Scripts" if os.name == "nt" else "bin")
    python = shutil.which("python", path=scripts)
    pip = (sys.executable, "-m", "pip", "--python", python, "--quiet", "--disable-pip-version-check")

    call(sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", ROOT, cwd=tmp_path)
    call(*pip, "install", "--no-compile", *tmp_path.glob("*.whl"), cwd=tmp_path)
    use(scripts, tmp_path / "from-wheel")

    call(*pip, "uninstall", "--yes", "settlespec", cwd=tmp_path)
    assert not list((tmp_path / "env").rglob("settlespec_data/rules"))
    url = repository_of_the_checkout(tmp_path / "repository").as_uri()
    call(*pip, "install", "--no-compile", f"git+{url}", cwd=tmp_path)
    use(scripts, tmp_path / "from-git")
