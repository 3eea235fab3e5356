import sys

import pytest

from support import needs_node
from vendors import RULE


@pytest.mark.parametrize(
    ("language", "program", "file", "stub", "body"),
    [
        (
            "python",
            f'"{sys.executable}"',
            "adapter.py",
            "raise NotImplementedError",
            "return {'CB': inputs['QAB'] * inputs.get('tlm', 1) * inputs['bid_price']}",
        ),
        pytest.param(
            "javascript",
            "node",
            "adapter.mjs",
            "throw new NotWritten();",
            "return { CB: inputs.QAB * (inputs.tlm ?? 1) * inputs.bid_price };",
            marks=needs_node,
        ),
    ],
)
def test_a_starter_skips_until_it_is_filled_in(cli, check, tmp_path, language, program, file, stub, body):
    assert cli("starter", language, "--out", f"all-{file}").status == 0
    _, report = check("--adapter", f"{program} all-{file}", "--only", "gb-bm.settle")
    assert {case["reply"] for case in report["cases"]} == {"skipped"}

    assert cli("starter", language, "--only", RULE).status == 0
    (tmp_path / file).write_text((tmp_path / file).read_text("utf-8").replace(stub, body), "utf-8")
    assert cli("starter", language).status == 2
    assert check("--adapter", f"{program} {file}", "--only", RULE)[0].status == 0
