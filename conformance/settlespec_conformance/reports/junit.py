"""The report for a build server. It has no way to look green unless the implementation conforms."""

from __future__ import annotations

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..display import printable
from . import summary
from .json_report import CaseEntry, Report

_TAGS = {"failed": "failure", "error": "error", "skipped": "skipped"}


def junit_report(report: Report) -> str:
    root = Element("testsuites", name=printable(f"settlespec: {report.implementation.name}"))
    suites: dict[str, list[CaseEntry]] = {}
    for name, cases in summary.groups(report).items():
        for case in cases:
            suites.setdefault(name + " rejections" * case.expects_rejection, []).append(case)
    for name, cases in suites.items():
        counts = Counter(map(_tag, cases))
        suite = _suite(root, name, len(cases), counts["failure"], counts["error"], counts["skipped"])
        for case in cases:
            _case(suite, case)
    # A server counts skips, and a run of no tests, as success. Then the verdict is a failing test.
    unnoticed = not report.conforms and not {"failure", "error"} & set(map(_tag, report.cases))
    suite = _suite(root, "verdict", int(unnoticed), int(unnoticed), 0, 0)
    _properties(suite, report)
    if unnoticed:
        test = SubElement(suite, "testcase", classname="settlespec", name="conforms")
        SubElement(test, "failure", message=summary.verdict(report))
    for total in ("tests", "failures", "errors", "skipped"):
        root.set(total, str(sum(int(suite.attrib[total]) for suite in root)))
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode") + "\n"


def _tag(case: CaseEntry) -> str | None:
    return "skipped" if case.advisory else _TAGS.get(case.status)


def _suite(root: Element, name: str, *counts: int) -> Element:
    totals = dict(zip(("tests", "failures", "errors", "skipped"), map(str, counts), strict=True))
    return SubElement(root, "testsuite", {"name": name} | totals)


def _case(suite: Element, case: CaseEntry) -> None:
    test = SubElement(suite, "testcase", classname=case.calculation, name=case.id)
    if tag := _tag(case):
        differs = [f"{each.path}: expected {each.expected}, actual {each.actual}" for each in case.mismatches]
        problem = SubElement(test, tag, message=printable(case.message or "".join(differs[:1])))
        problem.text = printable(summary.details_text(case))


def _properties(suite: Element, report: Report) -> None:
    stated = {"verdict": summary.verdict(report), "notice": report.notice, "digest": report.digest}
    stated |= {"notes": " ".join(summary.notes(report))} | (
        {"seed": str(report.seed)} if report.random else {}
    )
    stated["tolerances"] = summary.tolerances(report)
    stated |= {f"passed, {kind}": summary.passed(report.cases, kind) for kind in summary.kinds(report)}
    for each in report.methodologies:
        stated[each.id] = f"{summary.methodology_verdict(each)}; {summary.clause_coverage(each)} clauses"
    properties = SubElement(suite, "properties")
    for name, value in stated.items():
        SubElement(properties, "property", name=name, value=printable(value))
