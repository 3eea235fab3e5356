import pytest

from settlespec.authoring.lint import lint
from support import replace_in
from toy import BODY_LINE, formula, rule, toy_library


def faults(library):
    return [
        (fault.place.file.replace("\\", "/").rpartition("/")[2], fault.place.line, fault.message)
        for fault in lint(library)
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("power + energy", "cannot add MW and MWh"),
        ("power * (pounds + euros) / pounds", "cannot add GBP and EUR"),
        ("power + 5", "cannot add MW and a whole number"),
        ("energy / span", "result is declared as MW, but this gives MWh/min"),
        ("max(power, energy)", "but got MW, MWh"),
        ("power if moment > span else 0", "cannot compare a time and min"),
        ("power if mode == 'warm' else 0", "cannot compare 'hot' or 'cold' and 'warm'"),
        ("just_after(a * b, moment)", "cannot multiply a profile in MW and a profile in MW"),
        ("min(power, cap)", "test for None first"),
        ("power if ratio else 0", "expected a condition"),
        ("a / power", "a profile in no unit"),
        ("powr", "unknown symbol 'powr'; did you mean 'power'?"),
        ("sum(t.enrgy for t in trades)", "Trade has no field 'enrgy'; did you mean 'energy'?"),
        ("intergal(a)", "unknown function 'intergal'; did you mean 'integral'?"),
        ("result()", "rules call each other in a circle"),
        ("power +", "invalid formula"),
        ("power ** 99", "needs a written exponent"),
        ("power % 2", "is not part of the formula language"),
        ("open('x').read()", "is not part of the formula language"),
        ("power.__class__", "cannot take .__class__ of MW"),
        ("first(power for rules in trades)", "the name 'rules' is reserved"),
        ("sum(z for t in trades for z in [power] for power in [z])", "power is used before this `for`"),
        ("-" * 100 + "power", "nested at most"),
    ],
)
def test_a_faulty_formula_is_reported_at_its_line(tmp_path, text, message):
    [(file, line, found)] = faults(toy_library(tmp_path, formula(text)))
    assert (file, line) == ("rules.yaml", BODY_LINE + 1)
    assert message in found


@pytest.mark.parametrize(
    ("body", "offset", "message"),
    [
        ("formula: |\n  power\n  + power\n  * (energy - power)", 3, "cannot subtract MWh and MW"),
        ("formula: power\nformula: power", 1, "the key 'formula' is already given on line 6"),
        ("formla: power", 0, "unknown key 'formla'; did you mean 'formula'?"),
        ("formula: power\ncases:\n- {name: c, origin: document, rejects: ratio}", 2, "for another reason"),
        ("formula: power\nreadings: XX-1", 1, "unknown reading 'XX-1'"),
        ("formula: power\nwhere: {spare: power}", 1, "spare is never used"),
        ("inputs: [ratio]\nformula: power * ratio", 1, "power is needed, but no rule defines it"),
        ("decision:\n- {when: flag, then: power}\n- {when: flag, then: 0}", 2, "has `otherwise`"),
        ("inputs: [power]\nprocedure: {steps: [Think.]}", 1, "toy.result has no hand-written body"),
        ("formula: !!python/name:os.getcwd x", 0, "YAML tags"),
        (
            "formula: power\ncases:\n- {name: c, origin: derived, given: {power: 1}, expect: 1}",
            2,
            "`working`",
        ),
        (
            "formula: power\ncases:\n- {name: c, origin: document, given: {powr: 1}, expect: 1}",
            2,
            "powr: unknown",
        ),
        (
            "formula: power\ncases:\n- {name: c, origin: document, given: {power: 1}, expect: x}",
            2,
            "not a decimal",
        ),
        (
            "formula: power\ncases:\n- {name: c, origin: document, clause: 9, expect: 1}",
            2,
            "clause '9' is in no",
        ),
    ],
)
def test_a_faulty_rule_is_reported_at_its_line(tmp_path, body, offset, message):
    [(file, line, found)] = faults(toy_library(tmp_path, rule(body)))
    assert (file, line) == ("rules.yaml", BODY_LINE + offset)
    assert message in found


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("toy/symbols.yaml", "unit: MWh", "unit: MWhr", "unknown unit 'MWhr'; did you mean 'MWh'?"),
        ("toy/symbols.yaml", "table of Trade", "table of Trades", "did you mean 'Trade'?"),
        (
            "toy/symbols.yaml",
            "ratio: {meaning: m}",
            "ratio: {meaning: m, default: lots}",
            "the default is invalid",
        ),
        ("toy/symbols.yaml", "default: 0}", "default: 0, valid: {min: 1}}", "the default is invalid"),
        ("toy/symbols.yaml", "methodology:", "format: 2\nmethodology:", "this release reads format 1, not 2"),
        (
            "documents/toy.yaml",
            "Everything}",
            "Everything}, {id: '2', title: More}",
            "no rule cites clause 2",
        ),
        ("documents/toy.yaml", "Everything}", "Everything, status: narrative}", "needs a `reason`"),
    ],
)
def test_a_faulty_declaration_is_reported_at_its_line(tmp_path, file, old, new, message):
    library = toy_library(tmp_path, formula("power"))
    edited = replace_in(tmp_path / file, old, new)
    [(name, line, found)] = faults(library)
    assert (name, line) == (file.partition("/")[2], edited)
    assert message in found


def test_one_run_reports_the_faults_of_every_rule(tmp_path):
    rules = formula("power + energy") + formula("powr", "energy") + formula("euros", "pounds")
    assert [line for _, line, _ in faults(toy_library(tmp_path, rules))] == [7, 14, 21]


def test_aliases_cannot_multiply_without_bound(tmp_path):
    layers = "".join(f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 10)}]\n" for n in range(1, 12))
    [(_, _, message)] = faults(toy_library(tmp_path, "l0: &l0 x\n" + layers))
    assert "aliases expand to more than" in message


def test_the_command_prints_file_and_line_and_exits_2(cli, gb_rules):
    path = gb_rules / "gb_bm" / "cashflows.yaml"
    line = replace_in(path, "QAO * tlm * offer_price", "QAO + tlm * offer_price")
    finished = cli("lint", "--rules", gb_rules)
    assert finished.status == 2
    assert finished.out == f"{path}:{line}: cannot add MWh and GBP/MWh\n"


def test_a_field_that_shares_a_symbols_default_must_be_given(tmp_path):
    library = toy_library(tmp_path, formula("Trade(number=1).energy"), "unit: MWh")
    replace_in(tmp_path / "toy/symbols.yaml", "unit: GBP/MWh}", "unit: GBP/MWh, default: 5}")
    assert faults(library) == [
        ("rules.yaml", BODY_LINE + 1, "give the price of Trade, or it takes its default")
    ]
