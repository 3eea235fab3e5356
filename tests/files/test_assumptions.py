"""Where a file does not say what it means, the user is told what was assumed, and can say otherwise."""

import shutil

import pytest

from settlespec import api
from settlespec.files import source
from settlespec_lang.source.encoding import AssumedEncodingWarning
from settlespec_lang.source.yaml_text import load_yaml
from support import EXAMPLES, example, write_json

VOLUMES = "gb-bm.volumes"


@pytest.fixture(params=[2**18, 0], ids=["read whole", "read in pieces"])
def polish(request, tmp_path, monkeypatch):
    """Market files in Windows-1250."""
    monkeypatch.setattr(source, "LARGEST_READ_WHOLE", request.param)
    market = shutil.copytree(EXAMPLES / "elexon", tmp_path / "market")
    for path in market.iterdir():
        path.write_bytes(path.read_text().replace("T_DEMOW", "T_Łęg").encode("cp1250"))
    return market


def test_an_assumed_code_page_is_told_once_for_each_file(cli, polish):
    finished = cli("run", VOLUMES, polish)
    assert "\nT_£êg-1," in finished.out
    (warning,) = finished.err.splitlines()
    assert "is read as Windows-1252; for another code page give --encoding (3): " in warning
    assert "pn.csv:2 reads '0,DEMOW-1,T_£êg-1'" in warning


def test_a_named_code_page_is_used_where_the_text_is_not_unicode(cli, polish):
    (polish / "pn.csv").write_bytes((polish / "pn.csv").read_text("cp1250").encode())
    finished = cli("run", VOLUMES, polish, "--encoding", "cp1250")
    assert (finished.out.count("\nT_Łęg-1,"), finished.err) == (3, "")


def test_a_file_may_declare_its_code_page(cli, polish):
    for path in polish.iterdir():
        path.write_bytes(b"# encoding: cp1250\n" + path.read_bytes())
    finished = cli("run", VOLUMES, polish, "--encoding", "cp1251")
    assert (finished.out.count("\nT_Łęg-1,"), finished.err) == (3, "")


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("utf-8", "boalf.csv: is not text in utf-8"),
        ("polish", "--encoding: 'polish' is not a known encoding"),
        ("hex", "--encoding: 'hex' is not a known encoding"),
    ],
)
def test_a_wrong_encoding_is_refused(cli, polish, name, message):
    finished = cli("run", VOLUMES, polish, "--encoding", name)
    assert (finished.status, message in finished.err) == (2, True), finished.err


def test_an_assumed_code_page_is_told_before_the_error_that_it_causes(cli, tmp_path):
    market = shutil.copytree(EXAMPLES / "elexon", tmp_path / "market")
    text = (market / "bod.csv").read_text().replace("offer", "offer (£/MWh)")
    (market / "bod.csv").write_bytes(text.encode("cp850"))
    warning, error = cli("run", VOLUMES, market).err.splitlines()
    assert ("Windows-1252" in warning, "offer is labelled œ/MWh" in error) == (True, True)
    assert cli("run", VOLUMES, market, "--encoding", "cp850").status == 0


def test_an_amendment_is_warned_of_until_it_declares_its_code_page(cli, tmp_path):
    path, inputs = tmp_path / "change.yaml", write_json(tmp_path / "in.json", example("bm-volumes.json"))
    text = "id: x\ntitle: Łęg\nmethodology: gb-bm\nrules: [{id: gb-bm.unsubmitted-price, formula: '1'}]"
    path.write_bytes(text.encode("cp1250"))
    (warning,) = cli("run", VOLUMES, inputs, "--amend", path).err.splitlines()
    assert f"{path}:2: is not Unicode, so it is read as Windows-1252, giving 'title: £êg'" in warning
    with pytest.warns(AssumedEncodingWarning):
        load_yaml(path)
    path.write_bytes(f"# encoding: cp1250\n{text}".encode("cp1250"))
    assert cli("run", VOLUMES, inputs, "--amend", path).err == ""
    assert load_yaml(path)["title"] == "Łęg"


@pytest.fixture
def bare():
    inputs = example("bm-volumes.json")
    segment = inputs["acceptances"][0]["levels"][0]
    segment["time_to"] = segment["time_to"].removesuffix("Z")
    return inputs


@pytest.mark.parametrize("name", ["in.json", "in.jsonl", "in.yaml"])
def test_a_bare_time_is_read_as_utc_and_named(cli, tmp_path, bare, name):
    zoned = cli("run", VOLUMES, EXAMPLES / "bm-volumes.json")
    path = write_json(tmp_path / name, bare)
    finished = cli("run", VOLUMES, path)
    assert (finished.status, finished.out, zoned.err) == (0, zoned.out, "")
    assert f"--clock uk (1): acceptances[0].levels[0].time_to in {path}" in finished.err
    assert cli("run", VOLUMES, path, "--clock", "utc") == zoned


def test_the_api_names_a_bare_time(bare):
    for function in (api.run, api.explain):
        with pytest.warns(UserWarning, match=r"read as UTC \(1\): acceptances\[0\].levels\[0\].time_to"):
            function(VOLUMES, bare)
    assert "time_to in inputs[0]" in str(api.impact("arl-1a", VOLUMES, [bare])["warnings"])
