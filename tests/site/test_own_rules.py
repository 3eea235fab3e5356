"""The walk-through of docs/write-a-rule.md, and the site of a user's own rules."""

import re
import shlex
import shutil

import pytest

from settlespec.site import manual
from site_support import article, broken_links, section, words
from support import ROOT, replace_in

PAGE = (ROOT / "docs/write-a-rule.md").read_text("utf-8")
AWKWARD = "</title><b id=x>*a* [b](c) {#d} {: e=f} \"g\" & 'h' <!-- # _i_ \\ |"


@pytest.fixture
def own(tmp_path, monkeypatch):
    """The walk-through's files."""
    for name, text in re.findall(r'^```yaml title="(.*?)"\n(.*?)^```', PAGE, flags=re.M | re.S):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path / "my-rules"


def replay(cli, block):
    for command, shown in re.findall(r"^\$ settlespec (.*)\n((?:[^$].*\n)*)", block, flags=re.M):
        finished = cli(*shlex.split(command))
        assert shown == "...\n" or finished.out.replace("\\", "/") == shown, command
        yield finished.status


def test_the_walk_through_does_what_it_says(cli, own):
    working, faulty = re.findall(r"^```console\n(.*?)^```", PAGE, flags=re.M | re.S)
    assert list(replay(cli, working)) == [0, 0, 0, 0]
    site = own.parent / "site"
    rule = words(section(site / "rules/demo/topic-shortfall.html", "charge"))
    assert "charge = max ( promised − metered − allowance , 0 ) × price" in rule
    assert "Result charge 240 GBP Working (5 - 2) × 80" in rule
    assert [path.name for path in (site / "rules").iterdir()] == ["demo"]
    assert broken_links(site) == []
    replace_in(own / "demo/shortfall.yaml", " * price", "")
    assert list(replay(cli, faulty)) == [2]


def test_an_amended_site_shows_the_amended_rules_and_answers(cli, own):
    (own.parent / "wider.yaml").write_text(
        "{id: wider/still, title: Wider, methodology: demo, rules: [{id: demo.allowance, formula: 4}]}"
    )
    assert cli("docs", "--rules", own, "--amend", "wider.yaml", "--out", "site").status == 0
    topic = own.parent / "site/rules/demo/topic-shortfall.html"
    assert "as changed by wider/still" in words(article(topic))
    assert re.search("allowance = 4 MWh .* Amended by wider/still", words(section(topic, "allowance")))
    assert re.search("short generated .* charge 80 GBP", words(section(topic, "charge--case--short")))
    (redline,) = (own.parent / "site/rules/amendments").iterdir()
    assert "charge 240 GBP 80 GBP" in words(article(redline))
    assert broken_links(own.parent / "site") == []


def test_a_case_that_the_rules_contradict_is_marked(cli, own):
    replace_in(own / "demo/shortfall.yaml", "expect: 240", "expect: 400")
    finished = cli("docs", "--rules", own, "--out", "site")
    assert "warning: the rules do not give the answer of demo.charge/short\n" in finished.err
    text = article(own.parent / "site/rules/demo/topic-shortfall.html")
    assert re.findall(r'class="case contradicted" id="(.*?)"', text) == ["charge--case--short"]


def test_the_rules_text_stays_text(cli, own):
    quoted = "'" + AWKWARD.replace("'", "''") + "'"
    for name, phrases in {
        "demo/shortfall.yaml": ["Shortfall charge", "The first 2 MWh are free.", "(5 - 2) × 80"],
        "demo/symbols.yaml": ["Shortfall", "Energy promised", "What a unit pays for falling short."],
        "documents/demo-code.yaml": ["The Demonstration Code", "Version 1", "Purpose", '"1"'],
    }.items():
        for phrase in phrases:
            replace_in(own / name, phrase, quoted)
    (own / "amendments").mkdir()
    (own / "amendments/odd.yaml").write_text(
        f"{{id: {quoted}, title: {quoted}, methodology: demo, "
        f"rules: [{{id: demo.charge, summary: {quoted}}}]}}"
    )
    assert cli("docs", "--rules", own, "--out", "site").status == 0
    site = own.parent / "site"
    pages = [site / "index.html", *site.glob("rules/*/*.html")]
    for path in [*pages, site / "search/search_index.json"]:
        assert not re.search(r"<b id=|<em>[ai]<|<!-- #|href=\"c\"| e=\"f\"", path.read_text("utf-8")), path
    for path in pages:
        assert AWKWARD in words(article(path)), path
    assert f"{AWKWARD} charge" in words(section(site / "rules/demo/topic-shortfall.html", "charge"))
    assert broken_links(site) == []


def test_a_new_page_of_the_manual_joins_the_navigation(cli, own, monkeypatch):
    docs = shutil.copytree(manual.MANUAL, own.parent / "docs")
    monkeypatch.setattr(manual, "MANUAL", docs)
    (docs / "extra.md").write_text("# One more\n\nSee [the sample](../examples/rr-schedule.yaml).\n")
    (docs / "demo.md").write_text("# Running the demonstration\n")
    assert cli("docs", "--rules", own, "--out", "site").status == 0
    site = own.parent / "site"
    assert 'href="extra.html"' in (site / "certify.html").read_text("utf-8")
    assert 'href="../../demo.html"' in (site / "rules/demo/index.html").read_text("utf-8")
    assert "See the sample." in article(site / "extra.html")

    (docs / "extra.md").write_text("# One more\n\nSee [this](certify.md#nowhere).\n")
    finished = cli("docs", "--rules", own, "--out", "site")
    assert finished.status == 2
    assert "certify.md#nowhere" in finished.err
    assert "See the sample." in article(site / "extra.html")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--only", "gb-r"], "unknown methodology 'gb-r'; did you mean 'gb-rr'?"),
        (["--only", "gb-rr", "--reading", "IS-1=other"], "IS-1=other changes isem, which --only leaves out"),
    ],
)
def test_bad_options(cli, tmp_path, options, message):
    finished = cli("docs", "--out", tmp_path / "site", *options)
    assert (finished.status, message in finished.err) == (2, True), finished.err
    assert not (tmp_path / "site").exists()
