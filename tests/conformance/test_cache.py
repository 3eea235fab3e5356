import os
import pickle
import shutil
import subprocess
import sys

import pytest

from settlespec_conformance import cache, cache_key
from settlespec_conformance.engine import Engine
from settlespec_lang.faults import RuleError
from settlespec_lang.library import Library
from support import ROOT

pytestmark = pytest.mark.skipif(not hasattr(os, "geteuid"), reason="there is no cache on this system")

AMENDMENT = """
id: longer
title: A longer lead-in
methodology: gb-rr
rules:
  - {id: gb-rr.lead-in, formula: "%s"}
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.SETTING, str(tmp_path / "cache"))
    return cache.user_cache(ROOT / "rules").folder


@pytest.fixture
def compiled_afresh(monkeypatch):
    """The methodologies whose book has been checked."""
    names, book = [], Library.book
    monkeypatch.setattr(
        Library, "book", lambda self, name, *rest: names.append(name) or book(self, name, *rest)
    )
    return names


def lead_in(rules=None, amendment=None):
    library = Library(rules)
    engine = Engine(library, [library.amendment(str(amendment))] if amendment else [])
    return engine.run("gb-rr.lead-in", {})["lead_in"]


def set_lead_in(rules, formula):
    """It keeps the file's size and time, so that only its content tells."""
    path = rules / "gb_rr" / "timetable.yaml"
    before, (head, rule, rest) = path.stat(), path.read_text().partition("defines: lead_in")
    path.write_text(
        head
        + rule
        + rest[: rest.index("formula:")]
        + rest[rest.index("formula:") :].replace("30", formula, 1)
    )
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_second_run_compiles_nothing(compiled_afresh):
    assert [lead_in(), lead_in()] == [30, 30]
    assert compiled_afresh == ["gb-rr"]


def test_each_reading_is_compiled_once(compiled_afresh):
    for _ in range(2):
        at_gate_closure = dict.fromkeys(("issued", "gate_closure"), "2022-01-01T10:00:00Z")
        engines = Engine(), Engine(readings={"RR-8": "inclusive"})
        assert [e.run("gb-rr.in-baseline", at_gate_closure)["in_baseline"] for e in engines] == [False, True]
    assert len(compiled_afresh) == 2


def test_an_edited_rule_takes_effect(gb_rules):
    assert lead_in(gb_rules) == 30
    set_lead_in(gb_rules, "45")
    assert [lead_in(gb_rules), lead_in(gb_rules), lead_in()] == [45, 45, 30]


def test_an_edited_amendment_or_included_file_takes_effect(tmp_path):
    inner, outer = tmp_path / "inner.yaml", tmp_path / "outer.yaml"
    outer.write_text("{id: outer, title: Outer, methodology: gb-rr, includes: inner.yaml}")
    for minutes in (45, 60):
        inner.write_text(AMENDMENT % minutes)
        assert [lead_in(amendment=inner), lead_in(amendment=outer)] == [minutes, minutes]


def test_a_huge_file_is_refused_without_being_read(gb_rules):
    with (gb_rules / "gb_rr" / "huge.yaml").open("wb") as file:
        file.truncate(2**40)
    with pytest.raises(RuleError, match=r"huge\.yaml"):
        lead_in(gb_rules)


def test_a_fault_is_reported_every_time(gb_rules):
    lead_in(gb_rules)
    set_lead_in(gb_rules, "zz")
    for _ in range(2):
        with pytest.raises(RuleError, match="unknown symbol 'zz'"):
            lead_in(gb_rules)


@pytest.mark.parametrize(
    "file",
    [
        "rules/shared/commitment/status.yaml",
        "rules/gb_rr/cases/new.yml",
        "rules/documents/new.yaml",
        "documents/new.yaml",
        "language/codegen/layout.py",
        "language/codegen/templates/topic.py.j2",
        "reference/gb_rr/search.py",
        "reference/generated/gb_rr/ramps_rules.py",
    ],
)
def test_the_key_depends_on(file, gb_rules, tmp_path, monkeypatch):
    monkeypatch.setattr(cache_key, "LANGUAGE_FOLDER", tmp_path / "language")
    monkeypatch.setattr(cache_key, "REFERENCE_FOLDER", tmp_path / "reference")
    monkeypatch.setattr("settlespec_lang.IMPORTED_AT_NS", 2**63)
    (tmp_path / file).parent.mkdir(parents=True, exist_ok=True)
    keys = []
    for text in ("one", "two", "one"):
        (tmp_path / file).write_text(text)
        keys.append(cache_key.cache_key(Library(gb_rules, tmp_path / "documents"), "gb-rr", []))
    assert keys[0] == keys[2] != keys[1]


def test_nothing_is_stored_once_the_program_has_changed_on_disk(folder, monkeypatch):
    monkeypatch.setattr("settlespec_lang.IMPORTED_AT_NS", 0)
    assert lead_in() == 30
    assert not folder.exists()


def test_rules_read_before_an_edit_are_not_stored_as_the_edited_ones(gb_rules):
    library = Library(gb_rules)
    library.methodology("gb-rr")
    set_lead_in(gb_rules, "45")
    assert Engine(library).run("gb-rr.lead-in", {}) == {"lead_in": 30}
    assert lead_in(gb_rules) == 45


def test_cached_code_is_never_paired_with_an_edited_book(gb_rules):
    lead_in(gb_rules)
    compiled = Engine(Library(gb_rules)).compiled("gb-rr")
    set_lead_in(gb_rules, "45")
    with pytest.raises(RuleError, match="gb_rr: its files changed while in use"):
        compiled.read_book()


def test_another_process_needs_no_file_of_the_rules(gb_rules):
    set_lead_in(gb_rules, "45")
    lead_in(gb_rules)
    engine = Engine(Library(gb_rules))
    engine.compiled("gb-rr")
    sent = pickle.dumps(engine)
    shutil.rmtree(gb_rules)
    assert "gb-rr.lead-in" in pickle.loads(sent).compiled("gb-rr").book.rules


@pytest.mark.parametrize("damage", ["emptied", "cut", "flipped", "swapped"])
def test_a_damaged_entry_is_replaced(damage, folder, gb_rules, compiled_afresh):
    lead_in()
    (other,) = folder.iterdir()
    set_lead_in(gb_rules, "45")
    lead_in(gb_rules)
    (entry,) = set(folder.iterdir()) - {other}
    whole = entry.read_bytes()
    flipped = whole[:999] + bytes([whole[999] ^ 1]) + whole[1000:]
    entry.write_bytes(
        {"emptied": b"", "cut": whole[:-9], "flipped": flipped, "swapped": other.read_bytes()}[damage]
    )
    assert [lead_in(gb_rules), lead_in(gb_rules)] == [45, 45]
    assert len(compiled_afresh) == 3


@pytest.mark.parametrize("doubt", ["open folder", "open entry", "other owner", "linked entry"])
def test_an_entry_that_another_user_could_supply_is_not_loaded(doubt, folder, monkeypatch, tmp_path):
    store = cache.Cache(folder)
    store.put("key", b"code")
    assert store.get("key") == b"code"
    if doubt == "other owner":
        monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    elif doubt == "linked entry":
        (folder / "key").symlink_to((folder / "key").rename(tmp_path / "elsewhere"))
    else:
        (folder if doubt == "open folder" else folder / "key").chmod(0o770)
    assert store.get("key") is None


def test_no_cache_is_taken_from_the_rules_or_the_working_folder(gb_rules, tmp_path, monkeypatch):
    (tmp_path / "link").symlink_to(gb_rules)
    for setting in (gb_rules / "cache", tmp_path / "link", "cache", "off"):
        monkeypatch.setenv(cache.SETTING, str(setting))
        assert cache.user_cache(gb_rules) is None


def test_a_folder_that_cannot_be_written_costs_only_time(tmp_path, compiled_afresh):
    (tmp_path / "cache").write_text("a file is in the way")
    assert [lead_in(), lead_in()] == [30, 30]
    assert len(compiled_afresh) == 2


def test_the_least_used_entries_are_dropped(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_ENTRIES", 4)
    store = cache.Cache(folder)
    for age, key in enumerate("abcd"):
        store.put(key, b"code")
        os.utime(folder / key, (age, age))
    store.get("a")
    store.put("e", b"code")
    assert sorted(path.name for path in folder.iterdir()) == ["a", "d", "e"]


def test_a_cached_run_imports_no_generator_solver_or_other_methodology():
    lead_in()
    script = (
        "import sys; from settlespec_conformance.engine import Engine;"
        "Engine().run('gb-rr.lead-in', {}); print(*sys.modules)"
    )
    modules = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    ).stdout
    assert "settlespec_reference.generated.gb_rr" in modules.split()
    unwanted = {"jinja2", "sympy", "highspy", "numpy", "matplotlib", "settlespec_reference.generated.isem"}
    assert not unwanted & set(modules.split())
