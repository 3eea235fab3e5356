import gc
import shutil

import pytest
from hypothesis import HealthCheck, settings

from settlespec.cli.main import main
from settlespec_conformance.engine import Engine
from support import ROOT, Finished

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionfinish():
    gc.freeze()  # A worker is interrupted if its last search for cycles takes long.


@pytest.fixture(scope="session")
def engine():
    return Engine()


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command line in this process. An uncaught exception fails the test."""
    monkeypatch.setenv("COLUMNS", "200")

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(each) for each in arguments])
        return Finished(stopped.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def gb_rules(tmp_path):
    """A copy of the GB rules that a test may edit."""
    for name in ("gb_rr", "gb_bm"):
        shutil.copytree(ROOT / "rules" / name, tmp_path / "rules" / name)
    return tmp_path / "rules"
