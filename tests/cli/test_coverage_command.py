def test_coverage_lists_rules_and_cases_by_origin(cli, gb_rules):
    def row(clause):
        lines = cli("coverage", "--rules", gb_rules, "--only", "gb-rr").out.splitlines()
        return next(line.replace(",", "").split() for line in lines if line.startswith(f"{clause} "))

    before = row("3.3.4")
    case = "{name: extra, origin: document, clause: 3.3.4, expect: 15}"
    (gb_rules / "gb_rr/cases/extra.yaml").write_text(f"calculation: gb-rr.quarter-hour\ncases: [{case}]")
    assert "gb-rr.final-ramp" in before
    assert row("3.3.4") == [*before[:-3], str(int(before[-3].replace("-", "0")) + 1), *before[-2:]]
    assert "process:" in row("4")
