import json
import re
from pathlib import Path

import jsonschema
import pytest

import settlespec.site.pictures
from settlespec.cli.main import application
from settlespec.site.flow import Flow
from settlespec_lang.library import Library
from site_support import article, broken_links, section, words
from support import ROOT, read_json

LIBRARY = Library()


def page(site, methodology, name):
    return site / "rules" / methodology / f"{name}.html"


def test_every_link_leads_somewhere_in_the_site(site):
    assert broken_links(site) == []


def test_the_link_check_finds_each_kind_of_fault(tmp_path):
    links = ["gone.html", "#gone", "//example.invalid/a.js", "#here", "a.html"]
    (tmp_path / "a.html").write_text('<p id="here"><p id="here">' + "".join(f'<a href="{x}">' for x in links))
    assert sorted(broken_links(tmp_path)) == sorted(f"a.html: {x}" for x in [*links[:3], "here twice"])


@pytest.mark.parametrize("methodology", LIBRARY.folders)
def test_every_rule_case_symbol_clause_and_reading_is_there(site, engine, methodology):
    book = engine.compiled(methodology).book
    text = "".join(path.read_text("utf-8") for path in (site / "rules" / methodology).glob("*.html"))
    registers = [each for each in LIBRARY.registers.values() if each.methodology == methodology]
    wanted = {
        *(name.partition(".")[2] for name in book.rules),
        *(name.partition(".")[2].replace("/", "--case--") for name in book.source.cases),
        *(f"symbol-{name}" for name in book.declarations.symbols),
        *(reading.id for each in registers for reading in each.readings),
    }
    assert wanted - set(re.findall(r' id="([^"]*)"', text)) == set()
    assert text.count('"entry" id="clause-') == sum(len(each.clauses) for each in registers)
    overview = words(article(page(site, methodology, "index")))
    for register in registers:
        assert " ".join(f"Edition {register.edition} Status {register.status}".split()) in overview


def test_every_name_in_a_formula_is_a_link(site):
    """Apart from indices, which are set in italics, and the names that belong to the language."""
    plain = re.compile(r'<mi(?: mathvariant="normal")?>([^<]{2,})</mi>|<mi mathvariant="normal">([^<])</mi>')
    names = {
        a or b for path in site.glob("rules/*/*.html") for a, b in plain.findall(path.read_text("utf-8"))
    }
    assert names <= {"Segment", "time_from", "time_to", "level_from", "level_to", "default"}


def test_a_rule_shows_its_citation_and_its_neighbours(site):
    text = words(section(page(site, "gb-bm", "topic-cashflows"), "bid-cashflow"))
    assert "CB = QAB × tlm × bid_price" in text
    assert "Balancing and Settlement Code, Section T , T3.10" in text
    assert re.search(r"Uses QAB , tlm , bid_price Used by \w", text)


def test_a_model_shows_its_objective_and_every_constraint(site, engine):
    book = engine.compiled("sem-msp").book
    model = next(r for r in book.rules.values() if r.spec.model and "unit_dynamics" in r.spec.model.includes)
    text = words(section(page(site, "sem-msp", f"topic-{model.topic}"), model.spec.id.partition(".")[2]))
    objective, _, constraints = text.partition("subject to")
    assert re.search("minimise.*∑.*by choosing", objective)
    for rule in book.rules.values():
        if rule.spec.constraint and "unit_dynamics" in rule.spec.constraint.of:
            assert rule.spec.title in constraints


def test_a_topic_is_spelt_as_its_rules_spell_it(engine):
    flow = Flow(engine.compiled("gb-bm").book)
    titles = [flow.title(f"topic-{name}") for name in ("non_delivery", "rr_shape", "net_imbalance")]
    assert titles == ["Non-delivery", "RR shape", "Net imbalance"]


def test_the_diagram_shows_which_calculations_feed_which(site, engine):
    flow = Flow(engine.compiled("gb-cct").book)
    assert flow.feeds["calculation-target"] == flow.feeds["calculation-repricing"] == ["calculation-run"]
    order = list(flow.pages)
    assert all(order.index(a) < order.index(b) for a, targets in flow.feeds.items() for b in targets)
    drawn = re.search(r'<svg class="diagram".*?</svg>', article(page(site, "gb-cct", "index")), flags=re.S)[0]
    assert sorted(re.findall(r'href="../gb-cct/(.*?).html"', drawn)) == sorted(order)
    assert drawn.count('class="edge"') == sum(map(len, flow.feeds.values()))


def test_every_picture_is_drawn(site):
    inputs = list((Path(settlespec.site.pictures.__file__).parent / "inputs").iterdir())
    overviews = {name: article(page(site, name, "index")) for name in LIBRARY.folders}
    assert sum(text.count('class="scroll picture"') for text in overviews.values()) == len(inputs)
    assert all('class="scroll picture"' in text for text in overviews.values())
    # 420 MW is passed by 40, 80 and 100 MW, and then 280 MW by 230, 200, 160 and 110: 460 MWh at 90 - 15.
    assert "costs £34,500 after repricing" in overviews["gb-cct"]


def test_each_alternative_changes_a_worked_case(site):
    for methodology in LIBRARY.folders:
        for reading in LIBRARY.readings(methodology):
            text = section(page(site, methodology, "readings"), reading.id)
            assert text.count('class="grid effect"') == len(reading.alternatives), reading.id


def test_an_amendment_is_a_redline_with_its_effect(site):
    redline = section(page(site, "amendments", "gb-rr-longer-initial-ramp"), "longest-initial-ramp")
    assert re.findall(r'formula (deleted|inserted)".*?<mn data-changed>(\d+)<', redline) == [
        ("deleted", "30"),
        ("inserted", "35"),
    ]
    # The document's own example: a bid from 500 to 300 MW, with a MEL of 400.
    effect = words(section(page(site, "amendments", "gb-bm-arl-1a"), "_effect"))
    assert "bid_volume -100 MWh -50 MWh cashflow -750 GBP -500 GBP" in effect
    # Option 2 adds an input, which the rules as they stand must be run without.
    assert re.search(r"\d MWh", words(section(page(site, "amendments", "gb-bm-arl-2a"), "_effect")))
    assert len(list(site.glob("rules/amendments/*.html"))) == len(LIBRARY.amendments)


def test_each_example_meets_its_schemas_and_runs(site, engine):
    calculations = [name for name, rule in engine.rules().items() if rule.spec.kind == "calculation"]
    for name in calculations:
        folder = site / "rules" / name.partition(".")[0]
        for part in ("inputs", "outputs"):
            value, schema = (
                json.loads((folder / f"{name}.{part}{x}.json").read_text()) for x in ("", ".schema")
            )
            jsonschema.validate(value, schema)
        given, shown = (read_json(folder / f"{name}.{part}.json") for part in ("inputs", "outputs"))
        assert engine.run(name, given) == shown


def test_every_page_of_the_manual_is_in_the_navigation(site):
    starts = [site / "certify.html", *site.glob("rules/*/index.html")]
    menus = "".join(path.read_text("utf-8").partition("<article")[0] for path in starts)
    missing = [p.name for p in (ROOT / "docs").glob("*.md") if not re.search(f'["/]{p.stem}.html"', menus)]
    assert missing == []


def test_the_command_line_page_has_every_command(site):
    for command in application().registered_commands:
        name = command.name or command.callback.__name__.replace("_", "-")
        assert f"settlespec {name}" in words(section(site / "command-line.html", name))
    assert "settlespec docs --out DIR [OPTIONS]" in words(article(site / "command-line.html"))
    assert "impact AMENDMENT CALCULATION [FILE...] [OPTIONS]" in words(article(site / "command-line.html"))
    assert "--amend NAME_OR_PATH Apply a bundled" in words(section(site / "command-line.html", "check"))


def test_the_manual_states_each_edition():
    text = " ".join((ROOT / "docs/limits.md").read_text("utf-8").split())
    for register in LIBRARY.registers.values():
        assert f"| {register.title} | {register.edition.strip()} |" in text
