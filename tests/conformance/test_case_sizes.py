"""A program that stops at some size, or ignores an amendment's input, must fail a plain check."""

from dataclasses import replace

import pytest

from settlespec_conformance import selection
from settlespec_conformance.selection import Scope, select, stored_cases
from settlespec_conformance.variants import Variants, reference_agrees


@pytest.mark.parametrize(
    ("name", "least"),
    [
        ("gb-rr.schedule", {"fpn": 12}),
        ("gb-bm.volumes", {"acceptances": 11, "fpn": 12, "pairs": 10}),
        ("isem.quantities", {"orders": 9, "bands": 11, "fpn": 12}),
        ("isem.charges", {"acceptances": 17}),
        ("sem-msp.uplift", {"operations": 21, "shadow_prices": 50}),
        ("gb-cct.target", {"months": 24}),
    ],
)
def test_some_stored_cases_are_of_a_real_size(engine, name, least):
    cases = [case for case in stored_cases(engine, [name]).cases if not case.expects_rejection]
    longest = {field: max(len(case.inputs[field]) for case in cases) for field in least}
    assert {field: size for field, size in longest.items() if size < least[field]} == {}


def test_under_a_notified_level_generated_cases_carry_it(engine, monkeypatch):
    monkeypatch.setattr(selection, "_DRAWN_FOR_AN_AMENDMENT", 12)
    name, amended = "gb-bm.volumes", engine.variant([engine.library.amendment("arl-2a")], {})
    drawn = select(Variants(amended), Scope([name]), [name]).cases[-12:]
    assert all("/generated-" in case.id for case in drawn)
    assert all("arl" in each for case in drawn for each in case.inputs["acceptances"])
    ignoring = [
        replace(
            case,
            inputs=case.inputs | {"acceptances": [a | {"arl": None} for a in case.inputs["acceptances"]]},
        )
        for case in drawn
    ]
    assert not all(reference_agrees(amended, case) for case in ignoring)
