"""A typeset formula must mean what the rule does, however it is broken into lines."""

from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from settlespec.site.addresses import Addresses
from settlespec_lang.checking.function import Function
from settlespec_lang.faults import Place
from settlespec_lang.formula.parse import parse_formula
from settlespec_lang.maths import rules
from settlespec_lang.maths.formulas import Typesetter
from settlespec_lang.maths.layout import Link, mathml
from toy import formula, rule, toy_library

PYTHON = str.maketrans({"−": "-", "×": "*", "≤": "<=", "≥": ">=", "≠": "!="})
SHAPES = {"mfrac": "(({})/({}))", "msup": "{}**{}", "msub": "{}_{{{}}}", "munder": "{}_{{{}}}"}


class Anywhere:
    def symbol(self, name):
        return Link(f"#{name}")

    def function(self, name):
        return None

    def field(self, record, name):
        return None


def read_aloud(element):
    """The signs in reading order, with only the brackets that the page shows or that a fraction implies."""
    if element.tag in ("mi", "mn", "mo", "mtext"):
        return "".join(element.itertext()).replace("\xa0", " ")
    parts = [read_aloud(child) for child in element]
    if element.tag == "mrow" and parts[:1] == ["|"]:
        return f"abs({parts[1]})"
    return SHAPES[element.tag].format(*parts) if element.tag in SHAPES else " ".join(parts)


def typeset(text, room=1000):
    box = Typesetter(Function("f", {}), Anywhere()).box(parse_formula(text, Place("test")))
    return ElementTree.fromstring(mathml(box, room))


def compact(element):
    return "".join(read_aloud(element).split())


def joined(parts, *patterns):
    return st.builds(str.format, st.sampled_from(patterns), parts, parts)


NUMBERS = st.recursive(
    st.sampled_from(["a", "b", "c", "(a ** 2)", "((b - c) ** 3)", "((-c) ** 2)", "((a / b) ** 2)"]),
    lambda inner: joined(
        inner, "({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})", "abs({})", "max({}, {})"
    ),
    max_leaves=10,
)
CONDITIONS = st.recursive(
    joined(NUMBERS, "({} < {})", "({} >= {})", "({} < a <= {})", "({} != {})"),
    lambda inner: joined(inner, "({} and {})", "({} or {})", "(not {})"),
    max_leaves=4,
)


@settings(max_examples=200)
@given(NUMBERS | CONDITIONS, st.sampled_from([4, 15, 1000]))
@example("a - (b - c)", 1000)
@example("a - (b + c)", 4)
@example("-(a + b) * c", 1000)
@example("(a < b or b < c) and c < a", 1000)
@example("not (a < b and a < c)", 1000)
@example("c < a and b < a", 1000)
def test_what_is_shown_has_the_value_of_what_was_written(text, room):
    shown = read_aloud(typeset(text, room)).translate(PYTHON)
    for a, b, c in ((2, -7, 13), (-11, 3, 5), (17, 5, -3)):
        values = {"a": Fraction(a), "b": Fraction(b), "c": Fraction(c)}
        try:
            written = eval(text, values)
        except ZeroDivisionError:
            assume(False)
        assert eval(shown, values) == written, shown


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("z + a * 0.10 - y", "z+a×0.10−y"),
        ("(a * b) + (c)", "a×b+c"),
        ("sum(r.price * r.energy for r in rows if r.n > 0)", "∑_{r∈rowsr.n>0}price_{r}×energy_{r}"),
        ("sum(r.x - y for r in rows) * k", "(∑_{r∈rows}(x_{r}−y))×k"),
        ("k * sum([r.x for r in rows], base)", "k×(∑_{r∈rows}x_{r}+base)"),
        ("[on[u.n][t - 1] for u in fleet for t in u.periods]", "[on_{u.n,t−1}foru∈fleetfort∈periods_{u}]"),
        ("[v.x for r in rows for v in [r.inner]]", "[x_{v}forr∈rowswithv=inner_{r}]"),
        ("(a if p else b if q else c) + d", "({aifpbifqcotherwise)+d"),
        ("0 < n <= top", "0<n≤top"),
        ("all(x > 0 for x in xs if x != k) or p", "(foreveryx∈xssuchthatx≠k:x>0)orp"),
        ("any(x > 0 for x in xs)", "forsomex∈xs:x>0"),
        ("cap is None or cap is not None", "capisabsentorcapisgiven"),
        ("integral(a - b)", "∫(a−b)dt"),
        ("max(xs, default=0)", "max(xs,default=0)"),
        ('quantity(5, "MW") * minutes(10)', "5MW×10min"),
        ("sorted(rows, key=lambda r: (r.time, -r.n))", "[r∈rowsinorderoftime_{r},−n_{r}]"),
        ('mode in ["<b>", "a&b"]', "mode∈{“<b>”,“a&b”}"),
        ("[x for x in [0, n] if x not in [1, 5]]", "[xforx∈{0,n}ifx∉{1,5}]"),
        ('text("{unit} is <off>")', "“unitis<off>”"),
    ],
)
def test_notation(text, shown):
    assert compact(typeset(text)) == shown


def test_names_are_upright_links_and_indices_are_not():
    names = {"".join(each.itertext()): each for each in typeset("[P * QAO * n for n in ns]").iter("mi")}
    assert names["P"].get("mathvariant") == "normal"
    assert [names[name].find("a").get("href") for name in ("P", "QAO")] == ["#P", "#QAO"]
    assert (names["n"].get("mathvariant"), names["n"].find("a")) == (None, None)


def test_a_long_sum_breaks_before_a_sign():
    lines = typeset("first_term + second_term - third_term", room=12).findall(".//mtr")
    assert [compact(line) for line in lines] == ["first_term+second_term", "−third_term"]


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        (formula("-5"), "result=−5MW"),
        (
            formula("power(ratio=2)") + formula("quantity(1, 'MW') * ratio * count", "power"),
            "result=power(ratio=2)",
        ),
        (rule("decision: [{when: flag, then: power}, {otherwise: 0}]"), "result={powerifflag0otherwise"),
    ],
)
def test_a_rules_body(tmp_path, written, shown):
    library = toy_library(tmp_path, written)
    book = library.book("toy")
    box = rules.body(book, book.rules["toy.result"], Addresses(book, library, ["toy"]))
    assert compact(ElementTree.fromstring(mathml(box))) == shown
