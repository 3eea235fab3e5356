import shutil

import pytest

from support import ROOT, replace_in

GENERATED = "reference_impl/settlespec_reference/generated"
SEARCH = "reference_impl/settlespec_reference/gb_rr/search.py"


@pytest.fixture
def project(tmp_path):
    for folder in ("rules", "spec/documents", "spec/schemas", "reference_impl"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    return tmp_path


def generate(cli, project, *options):
    return cli("generate", "--project", project, "--only", "gb-rr", *options)


def test_check_fails_while_stale_and_writes_nothing(cli, project):
    module = project / GENERATED / "gb_rr/timetable_rules.py"
    replace_in(project / "rules/gb_rr/timetable.yaml", "formula: 15", "formula: 20")
    finished = generate(cli, project, "--check")
    assert (finished.status, finished.out) == (1, f"stale: {module}\n")
    assert "return 20" not in module.read_text()
    assert generate(cli, project).status == 0
    assert "return 20" in module.read_text()
    assert generate(cli, project, "--check").status == 0


def test_a_left_over_module_is_stale(cli, project):
    orphan = project / GENERATED / "gb_rr/old_rules.py"
    orphan.write_text("")
    assert generate(cli, project, "--check").status == 1
    generate(cli, project)
    assert not orphan.exists()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("def workable_ramp", "def other_name", "gb-rr.workable-ramp has no hand-written body"),
        ("    hour: Instant,\n", "", "wrong signature for gb-rr.workable-ramp"),
        ("-> Profile | None", "-> Profile", "wrong signature for gb-rr.workable-ramp"),
        ("rules.y1(P=P, t1=candidate.t1)", "415", "the hand-written body never calls y1"),
        ("rules.y1(P=P, t1=candidate.t1)", "rules.y1(P=P)", "must pass exactly the inputs of y1: P, t1"),
        ("    return None", "    return rules.half_ramp()", "calls half_ramp, which its `calls` do not list"),
    ],
)
def test_a_procedure_must_match_its_rule(cli, project, old, new, message):
    replace_in(project / SEARCH, old, new)
    finished = generate(cli, project, "--check")
    assert finished.status == 2
    assert message in finished.err


def test_every_generated_function_cites_its_clauses(engine):
    for name, rule in engine.rules().items():
        function = getattr(engine.compiled(name.partition(".")[0]).rules_class, rule.function.name)
        assert function.__module__.startswith("settlespec_reference.generated.")
        for citation in rule.citations:
            assert f"{citation.document.title}, {citation.clause.id}." in " ".join(function.__doc__.split())
