"""Building a site loses none of the user's files."""

import pytest

from settlespec.errors import UsageError
from settlespec.site.publishing import MANIFEST, publish


def filled(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def test_a_later_build_replaces_only_its_own_files(tmp_path):
    out = filled(tmp_path / "out", {".git/HEAD": "mine"})
    publish(filled(tmp_path / "first", {"index.html": "1", "a/old.html": "1", "b/old.html": "1"}), out)
    filled(out, {"a/notes.txt": "mine"})
    publish(filled(tmp_path / "second", {"index.html": "2"}), out)
    assert contents(out) == {".git/HEAD": "mine", "a/notes.txt": "mine", "index.html": "2"}
    assert not (out / "b").exists()


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"notes.txt": "mine"}, "holds files that are not a site"),
        (
            {MANIFEST: '{"format": 1, "files": []}', "index.html": "mine"},
            "index.html: is not from an earlier",
        ),
        ({MANIFEST: '{"format": 2, "files": []}'}, "reads format 1, not 2"),
        ({MANIFEST: '{"format": 1, "files": ["../notes.txt"]}'}, "is damaged"),
        ({MANIFEST: '{"format": 1, "files": [3]}'}, "is damaged"),
        ({MANIFEST: '{"format": 1, "fi'}, "is damaged"),
        ({MANIFEST: "[]"}, "is damaged"),
    ],
)
def test_a_folder_in_doubt_is_left_alone(tmp_path, files, message):
    site, out = filled(tmp_path / "site", {"index.html": "new"}), filled(tmp_path / "out", files)
    before = contents(filled(tmp_path, {"notes.txt": "mine"}))
    with pytest.raises(UsageError, match=message):
        publish(site, out)
    assert contents(tmp_path) == before


def test_a_file_cannot_hold_the_site(cli, tmp_path):
    finished = cli("docs", "--out", filled(tmp_path, {"out": "mine"}) / "out")
    assert (finished.status, contents(tmp_path)) == (2, {"out": "mine"})
    assert "out: cannot hold the site" in finished.err
