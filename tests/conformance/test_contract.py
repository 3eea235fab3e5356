import pytest

from settlespec_conformance.core import CORE_CALCULATIONS
from settlespec_conformance.generating.store import unanswered_case
from settlespec_conformance.marking import answered_by_reference, mark
from support import contract_examples, needs_shared


@needs_shared
@pytest.mark.parametrize(
    ("name", "amendments"),
    [
        *((name, []) for name in CORE_CALCULATIONS),
        ("gb-bm.volumes", ["arl-1a"]),
        ("gb-bm.volumes", ["arl-1b"]),
    ],
)
def test_a_separate_implementation_gives_the_references_answers(engine, name, amendments):
    amended = engine.variant(list(map(engine.library.amendment, amendments)), {})
    examples = contract_examples(".".join([name, *amendments]))
    assert examples
    for each in examples:
        assert amended.run(name, each["inputs"], verify=not amendments).keys() == each["outputs"].keys()
        case = answered_by_reference(amended, unanswered_case(amended, name, each["inputs"]))
        assert mark(amended, case, each["outputs"]) == []
