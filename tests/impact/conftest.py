import pytest

from support import read_json


@pytest.fixture(autouse=True)
def one_start(monkeypatch):
    monkeypatch.setattr("settlespec.impact.smallest._STARTS", 1)


@pytest.fixture
def impact(cli, tmp_path):
    def run(*arguments):
        finished = cli("impact", *arguments, "--json", tmp_path / "report.json")
        assert finished.status == 0, finished.err
        return read_json(tmp_path / "report.json")

    return run
