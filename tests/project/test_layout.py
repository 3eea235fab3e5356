import ast
import subprocess
import sys

import pytest

from settlespec_lang.checking import resolve
from settlespec_reference.runtime import trace
from support import EXAMPLES, ROOT

PACKAGES = {
    "spec/settlespec_lang": {"settlespec", "settlespec_conformance", "settlespec_reference"},
    "reference_impl/settlespec_reference": {
        "settlespec",
        "settlespec_conformance",
        "settlespec_lang",
        "yaml",
        "sympy",
    },
    "conformance/settlespec_conformance": {"settlespec"},
}


@pytest.mark.parametrize(("folder", "forbidden"), PACKAGES.items())
def test_imports_go_one_way(folder, forbidden):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    for path in paths:
        nodes = list(ast.walk(ast.parse(path.read_bytes())))
        modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
        modules += [node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level]
        assert not {module.partition(".")[0] for module in modules} & forbidden, path


def test_the_reference_runs_alone():
    program = """
import sys
from settlespec_reference.generated.gb_bm.rulebook import Rules
from settlespec_reference.generated.gb_bm.shapes import CALCULATIONS
from settlespec_reference.runtime import exact_json
print(CALCULATIONS["gb-bm.volumes"].run(Rules(), exact_json.loads(sys.stdin.read()))["cashflow"])
print(sorted({"yaml", "sympy", "pydantic", "jinja2", "settlespec_lang"} & sys.modules.keys()))
"""
    inputs = (EXAMPLES / "bm-volumes.json").read_text()
    finished = subprocess.run([sys.executable, "-c", program], input=inputs, capture_output=True, text=True)
    assert finished.stdout.splitlines() == ["-750", "[]"]


def test_the_language_and_the_reference_name_invariants_alike():
    assert resolve.INVARIANTS_SUFFIX == trace.INVARIANTS_SUFFIX
