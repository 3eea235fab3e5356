import pytest

from settlespec_lang.library import Library
from settlespec_lang.source.overlay import load_overlay
from settlespec_lang.symbolic.convert import Conversion
from settlespec_lang.symbolic.difference import Difference, difference

LIBRARY = Library()


def function(tmp_path, rule, formula=None):
    path = tmp_path / "change.yaml"
    path.write_text(
        f"id: x\ntitle: T\nmethodology: gb-bm\nrules: [{{id: gb-bm.{rule}, formula: '{formula}'}}]"
    )
    return LIBRARY.book("gb-bm", [load_overlay(path)] if formula else []).rules[f"gb-bm.{rule}"].function


@pytest.mark.parametrize(
    ("rule", "formula", "verdict", "text"),
    [
        ("bid-cashflow", "bid_price * (QAB + QAB * (tlm - 1))", "equivalent", ""),
        ("bid-cashflow", "QAB * bid_price", "differs", "QAB*bid_price*(1 - tlm)"),
        ("period-length", "15", "differs", "-15"),
        ("offer-part", "(qABO + abs(qABO)) / 2", "equivalent", ""),
        (
            "all-bids",
            "sum(3 * v.bid_volume for v in volumes)",
            "differs",
            "2*sum(v.bid_volume for v in volumes)",
        ),
        ("quarter-hour", "hours(minutes(15))", "equivalent", ""),
    ],
)
def test_the_difference_is_simplified(tmp_path, rule, formula, verdict, text):
    found = difference(function(tmp_path, rule), function(tmp_path, rule, formula))
    assert found == Difference(verdict, text)


@pytest.mark.parametrize(
    ("rule", "before", "after"),
    [
        (
            "accepted-volumes",
            "accepted(rr_schedule=True) + accepted(rr_schedule=False)",
            "accepted(rr_schedule=False) + accepted(rr_schedule=True)",
        ),
        ("offer-part", "qABO", "qABO + qA - qA"),
        ("offer-part", "qABO", "qABO + 0 * (qABO if qABO > 0 else profile([]))"),
        ("offer-part", "qABO", "qABO if qA > 0 else qABO"),
        ("offer-part", "qABO", "max(qABO, qA) + min(qABO, qA) - qA"),
        ("offer-part", "qABO if n > 0 else qA", "qA + (qABO - qA) * (1 if n > 0 else 0)"),
        ("period-offer", "integral(qAO) + integral(qAB)", "integral(qAO + 0 * qAB) + integral(qAB)"),
        ("all-bids", "QAB(n=1)", "sum(v.bid_volume for v in volumes if v.pair == 1)"),
    ],
)
def test_what_algebra_cannot_see_is_undecided(tmp_path, rule, before, after):
    assert (
        difference(function(tmp_path, rule, before), function(tmp_path, rule, after)).verdict == "undecided"
    )


def test_edges_are_where_a_choice_changes_sides(tmp_path):
    edges = Conversion(function(tmp_path, "upper-range")).edges
    assert set(map(str, edges)) == {"n", "n - top", "FPN", "-Hi + U"}
