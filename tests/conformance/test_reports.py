import base64
import re
from xml.etree import ElementTree

import pytest

from settlespec_conformance.check import run_check
from settlespec_conformance.reports.assembly import assemble
from settlespec_conformance.reports.html import html_report
from settlespec_conformance.selection import Scope
from support import replace_in, write_json
from vendors import RULE, Vendor, fake


def test_a_vendors_text_stays_text(check, tmp_path):
    finished, _ = check("--adapter", fake("reject"), "--only", RULE, "--html", "r.html", "--junit", "r.xml")
    shown = r"<b>no</b> [red]\x1b[2J]]>\x00\ud800"
    page = (tmp_path / "r.html").read_text("utf-8")
    assert shown in finished.out
    assert "&lt;b&gt;no&lt;/b&gt;" in page
    assert "<fake>" not in page
    assert shown in ElementTree.parse(tmp_path / "r.xml").find(".//failure").get("message")


def test_every_form_gives_the_notice_and_the_terms_of_the_check(check, tmp_path):
    options = ("--only", RULE, "--random", 2, "--seed", 918273, "--html", "r.html", "--junit", "r.xml")
    finished, report = check("--adapter", fake("correct"), *options)
    assert report["seed"] == 918273
    assert report["methodologies"][0]["tolerances"] == {RULE: {"CB": "0.01 GBP"}}
    assert [each["clause"] for each in report["methodologies"][0]["clauses"] if each["cases"]][:1] == [
        "T3.10"
    ]
    for text in (finished.out, *((tmp_path / name).read_text("utf-8") for name in ("r.html", "r.xml"))):
        assert all(part in text for part in ("not an approval by any market", "918273", report["digest"]))
        assert all(part in text for part in ("0.01 GBP", "Readings: the defaults", "derived"))


@pytest.mark.parametrize(
    ("behaviour", "failures", "errors"),
    [("correct", 0, 0), ("missing-field", 1, 0), ("crash", 0, 1), ("skip", 1, 0), ("declares-nothing", 1, 0)],
)
def test_junit_is_green_only_if_it_conforms(check, tmp_path, behaviour, failures, errors):
    check("--adapter", fake(behaviour), "--only", RULE, "--junit", "r.xml")
    root = ElementTree.parse(tmp_path / "r.xml").getroot()
    assert (len(root.findall(".//failure")), len(root.findall(".//error"))) == (failures, errors)
    assert (root.get("failures"), root.get("tests")) == (str(failures), str(len(root.findall(".//testcase"))))


def test_a_wrong_profile_is_plotted_in_a_page_that_needs_nothing_else(engine):
    def last_segment_lost(inputs, outputs):
        wrong.append(inputs)
        return {"schedule": outputs["schedule"][: -1 if len(wrong) == 1 else None]}

    wrong = []
    vendor = Vendor(engine, "gb-rr.schedule", last_segment_lost)
    page = html_report(
        assemble(engine, run_check(engine, vendor, Scope(["gb-rr.schedule"], generated=False)))
    )
    [source] = re.findall(r'(?:src|href)="([^"]*)"', page)
    image = base64.b64decode(source.removeprefix("data:image/svg+xml;base64,")).decode()
    assert all(word in image for word in (">Expected<", ">Actual<", ">MW<"))


def test_a_report_that_cannot_be_written_does_not_cost_the_others(cli, tmp_path):
    (tmp_path / "file").write_text("")
    finished = cli("check", "--only", RULE, "--json", tmp_path / "file/r.json", "--html", tmp_path / "r.html")
    assert (finished.status, (tmp_path / "r.html").exists(), "Conforms" in finished.out) == (2, True, True)


def say_it_conforms(report):
    report["conforms"] = True


def pass_the_case(report):
    report["cases"][1] |= {"status": "passed", "mismatches": []}
    report["summary"] |= {"passed": len(report["cases"]), "failed": 0}
    report["conforms"] = True


def drop_the_case(report):
    del report["cases"][1]


def change_what_was_expected(report):
    report["cases"][1]["expected"] = report["cases"][1]["actual"]


def copy_the_answer(report):
    report["cases"][1]["actual"] = report["cases"][1]["expected"]


def claim_more(report):
    report["methodologies"][0]["checked"].append("gb-bm.volumes")


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (say_it_conforms, "`conforms` is true, but should be false"),
        (pass_the_case, '`status` is "passed", but should be "failed"'),
        (drop_the_case, "is missing"),
        (change_what_was_expected, "`expected`"),
        (copy_the_answer, "`answers_digest`"),
        (claim_more, "`methodologies`"),
    ],
)
def test_verify_notices_an_edit(cli, check, tmp_path, edit, message):
    _, report = check("--adapter", fake("missing-field"), "--only", RULE, "--random", 2, "--seed", 1)
    honest = cli("verify", "report.json")
    assert (honest.status, "Verified. Marked again: Does not conform" in honest.out) == (0, True)
    edit(report)
    finished = cli("verify", write_json(tmp_path / "edited.json", report))
    assert (finished.status, message in finished.out) == (1, True)


def test_verify_reads_a_page_and_notices_what_it_shows(cli, check, tmp_path):
    check("--adapter", fake("reject"), "--only", RULE, "--html", "r.html", "--amend", "arl-1a")
    assert cli("verify", "r.html").status == 0
    replace_in(tmp_path / "r.html", "Does not conform", "Conforms")
    assert "shows something other" in cli("verify", "r.html").out


def test_verify_notices_other_rules(cli, check, gb_rules):
    replace_in(gb_rules / "gb_bm/cashflows.yaml", "title: Bid cashflow", "title: Bids")
    check("--only", RULE, "--rules", gb_rules)
    assert cli("verify", "report.json", "--rules", gb_rules).status == 0
    assert "digest is not that of these rules" in cli("verify", "report.json").out


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2}', "<testsuites/>", "{"])
def test_verify_refuses_what_is_not_a_report(cli, tmp_path, text):
    (tmp_path / "x.json").write_text(text)
    finished = cli("verify", tmp_path / "x.json")
    assert (finished.status, "x.json: is not a report" in finished.err) == (2, True)


def test_the_digest_covers_the_files_that_an_amendment_includes(check, tmp_path):
    header = "format: 1, id: mine, title: T, summary: S, methodology: gb-bm"
    (tmp_path / "mine.yaml").write_text(f"{{{header}, includes: [part.yaml]}}")
    digests = set()
    for factor in (2, 3):
        rule = f"{{id: {RULE}, formula: {factor} * QAB * tlm * bid_price}}"
        (tmp_path / "part.yaml").write_text(f"{{format: 1, rules: [{rule}]}}")
        digests.add(check("--only", RULE, "--amend", "mine.yaml")[1]["digest"])
    assert len(digests) == 2


def test_coverage_counts_the_shipped_cases_that_a_report_does(cli, check):
    clauses = check("--only", "gb-rr")[1]["methodologies"][0]["clauses"]
    [reported] = [each["cases"] for each in clauses if each["clause"] == "3.3.4"]
    [row] = [
        line.split()
        for line in cli("coverage", "--only", "gb-rr").out.splitlines()
        if line.startswith("3.3.4 ")
    ]
    document, derived, generated = (int(cell.replace("-", "0")) for cell in row[-3:])
    assert (document + derived + generated, generated > 0) == (reported, True)
