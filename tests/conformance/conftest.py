import pytest

from settlespec.cli import options
from settlespec_conformance.engine import Engine
from settlespec_lang.library import Library
from support import read_json
from vendors import RULE


@pytest.fixture(autouse=True)
def _rules_are_loaded_once(engine, monkeypatch):
    """Each command would otherwise read and compile the bundled rules again."""

    def engine_of(library, amendments, readings):
        bundled = library is engine.library
        return engine.variant(amendments, readings) if bundled else Engine(library, amendments, readings)

    monkeypatch.setattr(options, "Library", lambda root: Library(root) if root else engine.library)
    monkeypatch.setattr(options, "Engine", engine_of)


@pytest.fixture
def check(cli, tmp_path, monkeypatch):
    """Runs `check` in a scratch folder, and gives how it finished and its JSON report."""
    monkeypatch.chdir(tmp_path)

    def run(*options):
        finished = cli("check", *options, "--json", "report.json")
        assert finished.status != 2, finished.err
        return finished, read_json(tmp_path / "report.json")

    return run


@pytest.fixture
def ids(check):
    return [case["id"] for case in check("--only", RULE)[1]["cases"]]


@pytest.fixture
def settings(tmp_path):
    def write(text):
        (tmp_path / "vendor.yaml").write_text(f"format: 1\n{text}\n")
        return tmp_path / "vendor.yaml"

    return write
