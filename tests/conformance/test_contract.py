import pytest

from settlespec_conformance.judge import compare
from support import contract_examples, needs_shared


@needs_shared
@pytest.mark.parametrize("name", ["gb-rr.schedule", "gb-bm.volumes", "isem.quantities", "isem.charges"])
def test_the_reference_agrees_with_a_separate_implementation(engine, name):
    examples = contract_examples(name)
    assert examples
    for each in examples:
        outputs = engine.run(name, each["inputs"], verify=True)
        assert outputs.keys() == each["outputs"].keys()
        assert compare(each["outputs"], outputs, engine.calculation(name).outputs) == []
