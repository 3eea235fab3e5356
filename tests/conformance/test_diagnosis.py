from decimal import Decimal

import pytest

from settlespec_conformance.check import run_check
from settlespec_conformance.engine import Engine
from settlespec_conformance.selection import Scope
from settlespec_lang.library import Library
from support import replace_in
from vendors import Vendor

SCHEDULE, VOLUMES = "gb-rr.schedule", "gb-bm.volumes"


def causes(engine, vendor, generated=False):
    outcome = run_check(engine, vendor, Scope([vendor.calculation], generated=generated))
    assert sorted(r.case.id for cause in outcome.causes for r in cause.results) == sorted(
        result.case.id for result in outcome.problems()
    )
    return [
        (cause.evidence, [each.clause.id for each in cause.citations], cause.text) for cause in outcome.causes
    ]


def test_another_reading_is_named_and_may_be_declared(engine):
    other = engine.variant([], {"RR-5": "other"})
    [(evidence, clauses, text)] = causes(engine, Vendor(other, SCHEDULE))
    assert (evidence, clauses, "use --reading RR-5=other" in text) == ("reading", ["3.3.2", "3.3.6"], True)
    assert causes(other, Vendor(other, SCHEDULE), generated=True) == []


def test_an_amendment_is_named_whether_it_is_extra_or_missing(engine):
    amended = engine.variant([engine.library.amendment("longer-initial-ramp")], {})
    assert "use --amend longer-initial-ramp" in causes(engine, Vendor(amended, SCHEDULE))[0][2]
    assert "without the amendment longer-initial-ramp" in causes(amended, Vendor(engine, SCHEDULE))[0][2]


def test_a_reading_that_the_protocol_leaves_open_fails_nobody(engine):
    assert causes(engine, Vendor(engine.variant([], {"RR-9": "other"}), SCHEDULE), generated=True) == []
    assert causes(engine, Vendor(engine.variant([], {"RR-8": "inclusive"}), SCHEDULE)) != []


def test_the_mutant_that_gives_the_answers_names_the_clause(engine, gb_rules):
    replace_in(gb_rules / "gb_bm/upper_ranges.yaml", "FPN >= 0", "FPN > 0")
    [(evidence, clauses, text)] = causes(engine, Vendor(Engine(Library(gb_rules)), VOLUMES))
    assert (evidence, "T3.4A.2" in clauses, "FPN >= 0 → FPN > 0" in text) == ("mutant", True, True)


def test_the_first_wrong_intermediate_value_names_the_clause(engine):
    def with_a_wrong_fpn(inputs, outputs):
        end = engine.run("gb-bm.period-end", {"period_start": inputs["period_start"]})
        level = {"level_from": Decimal("0.123"), "level_to": 0}
        fpn = [{"time_from": inputs["period_start"], "time_to": end["period_end"], **level}]
        return outputs | end | {"cashflow": outputs["cashflow"] + 1, "Hi": fpn, "FPN": fpn}

    [(evidence, clauses, text)] = causes(engine, Vendor(engine, VOLUMES, with_a_wrong_fpn))
    assert (evidence, clauses, "wrong is FPN" in text) == ("intermediate", ["T3.2"], True)


def test_a_solved_answer_is_failed_at_the_clause_that_it_breaks(engine):
    def without_uplift(inputs, outputs):
        return outputs | {"UPLIFT": [0] * len(outputs["UPLIFT"])}

    evidence, clauses, _ = causes(engine, Vendor(engine, "sem-msp.uplift", without_uplift))[0]
    assert (evidence, clauses[0].startswith("N.38")) == ("constraint", True)


def test_an_answer_that_depends_on_an_earlier_case_is_blamed_on_no_clause(engine):
    class Remembering(Vendor):
        tlm = 1

        def ask(self, request):
            self.tlm = request.inputs.get("tlm", self.tlm)
            return super().ask(request.model_copy(update={"inputs": request.inputs | {"tlm": self.tlm}}))

        def close(self):
            self.tlm = 1

    [(evidence, clauses, text)] = causes(engine, Remembering(engine, VOLUMES))
    assert (evidence, clauses, "kept from one case to the next" in text) == ("behaviour", [], True)


def test_the_clause_is_one_behind_the_wrong_output(engine):
    def with_dearer_headroom(inputs, outputs):
        return outputs | {name: outputs[name] + 7 for name in ("CONS_HR", "CONSTRAINT_COST_TARGET")}

    [(_, clauses, text)] = causes(engine, Vendor(engine, "gb-cct.target", with_dearer_headroom))
    assert (clauses, "Most often wrong: CONS_HR" in text, "In every one" in text) == (["6.2"], True, False)


@pytest.mark.parametrize(
    ("is_wrong", "words"),
    [
        (lambda inputs: inputs["PIMB"] < 0, "In every one, PIMB is negative; that is so in 0 of"),
        (lambda inputs: len(inputs["acceptances"]) > 3, "In every one, acceptances has 4 or more items"),
    ],
)
def test_what_the_failed_inputs_share_is_named(engine, is_wrong, words):
    vendor = Vendor(engine, "isem.charges", lambda i, o: o | {"CIMB": o["CIMB"] + 7 * is_wrong(i)})
    [(_, _, text)] = causes(engine, vendor, generated=True)
    assert words in text
