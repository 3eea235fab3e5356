from xml.etree import ElementTree

import pytest

from settlespec_conformance.check import run_check
from settlespec_conformance.protocol import Declined, Result
from settlespec_conformance.reports.assembly import assemble
from settlespec_conformance.reports.junit import junit_report
from settlespec_conformance.selection import Scope
from support import VENDOR, needs_node, write_json
from vendors import Vendor


class Trusting(Vendor):
    """Right on every valid input, and with some other reply than `rejected` for the rest."""

    def __init__(self, engine, calculation, reply=lambda seq: Result(seq=seq, outputs={})):
        super().__init__(engine, calculation)
        self.reply = reply

    def ask(self, request):
        response = super().ask(request)
        return self.reply(request.seq) if response.type == "rejected" else response


def checked(vendor, required=False):
    return run_check(
        vendor.engine, vendor, Scope([vendor.calculation], generated=False, require_rejections=required)
    )


def test_answering_what_the_protocol_does_not_call_invalid_is_reported_apart(engine):
    outcome = checked(Trusting(engine, "isem.charges"))
    report = assemble(engine, outcome)
    apart = [case for case in report.cases if case.advisory]
    assert {(case.status, case.expects_rejection) for case in apart} == {("failed", True)}
    assert (report.conforms, report.methodologies[0].conforms, report.causes) == (True, True, [])
    root = ElementTree.fromstring(junit_report(report))
    assert (root.get("failures"), root.get("skipped")) == ("0", str(len(apart)))
    assert not checked(Trusting(engine, "isem.charges"), required=True).conforms


def test_a_rejection_that_a_reading_settles_or_a_skip_always_counts(engine):
    [problem] = checked(Trusting(engine, "isem.quantities")).problems()
    assert problem.case.readings == ("IS-8",)
    assert not checked(
        Trusting(engine, "isem.charges", lambda seq: Declined(type="skipped", seq=seq))
    ).conforms


@needs_node
@pytest.mark.slow
def test_the_command_counts_rejections_if_asked_and_verify_holds_it_to_that(cli, check, tmp_path):
    (tmp_path / "trusting.mjs").write_text(
        """import { createInterface } from "node:readline";
        for await (const line of createInterface({ input: process.stdin }))
          console.log(line.replace(/"type": ?"rejected"/, '"type": "result", "outputs": {}'));"""
    )
    options = ("--adapter", f"{VENDOR} | node trusting.mjs", "--only", "gb-bm.volumes")
    finished, _ = check(*options)
    assert (finished.status, "use --require-rejections" in finished.out) == (0, True)
    finished, report = check(*options, "--require-rejections")
    assert (finished.status, "It answers an input that is invalid" in finished.out) == (1, True)
    assert cli("verify", "report.json").status == 0
    assert (
        cli("verify", write_json(tmp_path / "edited.json", report | {"requires_rejections": False})).status
        == 1
    )
