from decimal import Decimal

import pytest

from settlespec_reference.runtime.errors import InputError
from support import segment
from toy import evaluate, formula, rule

RISING = [segment("10:00", "10:30", 0, 60)]
LEVEL = [segment("10:00", "10:30", 20, 20)]
TRADES = [
    {"number": 2, "energy": 4, "price": 10},
    {"number": 1, "energy": -1, "price": 30},
    {"number": 3, "energy": 2},
]
PLAIN, YES_NO, MWH = "type: number", "type: boolean", "unit: MWh"
MIN, TIME = "unit: min", "type: time"


@pytest.mark.parametrize(
    ("text", "result", "inputs", "expected"),
    [
        ("0.1 + 0.2 == 0.3", YES_NO, {}, True),
        ("count / 3 * 3 == count", YES_NO, {"count": 1}, True),
        ("10 - (4 - ratio)", PLAIN, {"ratio": 1}, 7),
        ("12 / (2 * ratio)", PLAIN, {"ratio": 3}, 2),
        ("(ratio + 1) * 2 - -ratio", PLAIN, {"ratio": 3}, 11),
        ("-ratio ** 2 + (-ratio) ** 2 * 2", PLAIN, {"ratio": 3}, 9),
        ("(1 if flag else 2) + 10", PLAIN, {"flag": True}, 11),
        ("not (flag or ratio > 1) and ratio > 0", YES_NO, {"flag": False, "ratio": 2}, False),
        ("0 < ratio <= 2", YES_NO, {"ratio": 2}, True),
        ("power * hours(span)", MWH, {"power": 90, "span": 20}, 30),
        ("minutes(energy / power)", "unit: min", {"power": 90, "energy": 30}, 20),
        ("power + quantity(5, 'MW')", "unit: MW", {"power": 1}, 6),
        ("moment >= instant('2016-04-01T00:00:00+01:00')", YES_NO, {"moment": "2016-03-31T23:00Z"}, True),
        (
            "floor(moment, minutes(30))",
            "type: time",
            {"moment": "2022-01-10T10:59:59Z"},
            "2022-01-10T10:30:00Z",
        ),
        ("round(ratio, 0.1)", PLAIN, {"ratio": "-0.25"}, Decimal("-0.3")),
        ("floor(ratio, 1)", PLAIN, {"ratio": "-0.25"}, -1),
        ("mode in ['hot']", YES_NO, {"mode": "cold"}, False),
        ("power if cap is None else min(power, cap)", "unit: MW", {"power": 9, "cap": 4}, 4),
        ("power if cap is None else min(power, cap)", "unit: MW", {"power": 9}, 9),
        ("sum(t.energy * t.price for t in trades)", "unit: GBP", {"trades": TRADES}, 10),
        ("first(sorted(trades, key=lambda t: -t.price)).energy", MWH, {"trades": TRADES}, -1),
        ("max([t.energy for t in trades if t.number > 5], default=0)", MWH, {"trades": TRADES}, 0),
        ("first([t.energy for t in trades if t.number > 2], default=0)", MWH, {"trades": TRADES}, 2),
        ("len(distinct([1, 2] + [count] + range(2)))", PLAIN, {"count": 2}, 3),
        # The two cross at 10:10: 20 MW for 10 minutes, then a mean of 40 MW for 20.
        ("integral(max(a, b)) * 3", MWH, {"a": RISING, "b": LEVEL}, 50),
        ("integral(abs(a - b)) * 3", MWH, {"a": RISING, "b": LEVEL}, 25),
        ("integral(b if a > b and not a > 2 * b else 0) * 3", MWH, {"a": RISING, "b": LEVEL}, 10),
        ("integral(b if a < b or a > b * 2 else 0) * 3", MWH, {"a": RISING, "b": LEVEL}, 20),
        ("always(a >= 0) and ever(a > b) and not ever(b > b)", YES_NO, {"a": RISING, "b": LEVEL}, True),
        ("highest_level(a - b) - lowest_level(b - 2 * a)", "unit: MW", {"a": RISING, "b": LEVEL}, 140),
        ("first_reach(b, b + b, end(b)) - first_reach(a, b, end(b))", MIN, {"a": RISING, "b": LEVEL}, 20),
        ("len(spans_where(a > b or a < b)) + len(spans_where(b < b))", PLAIN, {"a": RISING, "b": LEVEL}, 1),
        ("last(spans_where(abs(a - b) > b / 2)).time_from - start(a)", MIN, {"a": RISING, "b": LEVEL}, 15),
        (
            "sum(t.energy for t in grouped(trades, [t.number > 1 for t in trades], [False, True])[1])",
            MWH,
            {"trades": TRADES},
            6,
        ),
        # The clocks went forward on 27 March 2022, and back on 30 October.
        ("local_time_of_day(moment)", MIN, {"moment": "2022-03-27T01:00:30Z"}, Decimal("120.5")),
        ("local_time_of_day(moment)", MIN, {"moment": "2022-10-30T00:30Z"}, 90),
        ("local_time_of_day(moment)", MIN, {"moment": "2022-10-30T01:30Z"}, 90),
        ("local_day_start(moment)", TIME, {"moment": "2022-06-30T23:00Z"}, "2022-06-30T23:00:00Z"),
        ("local_day_start(moment, -1)", TIME, {"moment": "2022-03-28T12:00Z"}, "2022-03-27T00:00:00Z"),
        ("local_day_start(moment, 1) - local_day_start(moment)", MIN, {"moment": "2022-10-30T12:00Z"}, 1500),
        ("local_month(moment)", "type: text", {"moment": "2022-06-30T23:00Z"}, "2022-07"),
        ("local_month_start(moment)", TIME, {"moment": "2022-06-30T22:59Z"}, "2022-05-31T23:00:00Z"),
        ("local_month_start(moment, 6)", TIME, {"moment": "2022-06-30T23:00Z"}, "2023-01-01T00:00:00Z"),
    ],
)
def test_a_formula_has_its_exact_value(tmp_path, text, result, inputs, expected):
    assert evaluate(tmp_path, formula(text), result, **inputs) == expected


def test_a_decision_takes_its_first_true_row_and_computes_no_other(tmp_path):
    rules = rule("""
        where: {share: power / ratio}
        decision:
          - {when: ratio != 0, then: share}
          - {when: power > 0, then: 7}
          - {otherwise: 0}
    """)
    assert [evaluate(tmp_path, rules, power=8, ratio=ratio) for ratio in (2, 0)] == [4, 7]


def test_a_call_takes_the_inputs_that_it_leaves_out_by_name(tmp_path):
    rules = formula("sum(pounds(energy=t.energy) for t in trades)") + formula("energy * price", "pounds")
    assert evaluate(tmp_path, rules, "unit: GBP", trades=TRADES, price=3) == 15


def test_a_rule_with_stated_inputs_computes_every_other_symbol(tmp_path):
    rules = (
        rule("inputs: [power]\nformula: pounds")
        + formula("energy * price", "pounds")
        + formula("power * hours(span)", "energy")
        + formula("30", "span")
        + formula("50", "price")
    )
    assert evaluate(tmp_path, rules, "unit: GBP", power=4) == 100


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("power / (count - 1)", "division by zero"),
        ("[power][count]", "out of range"),
        ("[power][-count]", "out of range"),
        ("power * len(grouped([1, 2], [count], [1]))", "2 rows cannot be paired with 1"),
        ("power * len([local_month_start(instant('9998-01-01T00:00Z'), 99 * count)])", "years 1 to 9999"),
    ],
)
def test_a_formula_with_no_value_names_its_rule_and_clause(tmp_path, text, cause):
    with pytest.raises(InputError, match=rf"toy.result \(The Toy Code, 1\).*{cause}"):
        evaluate(tmp_path, formula(text), power=1, count=1)


def test_text_in_a_rule_stays_text_in_generated_code(tmp_path):
    rules = rule(r"""
        requires:
          - that: power > 0
            field: power
            else: '"); raise SystemExit("\ {power}'
        formula: power
    """).replace("summary: S", r'''summary: "\"\"\"\nraise SystemExit\n\\"''')
    assert evaluate(tmp_path, rules, power=1) == 1
    with pytest.raises(InputError) as raised:
        evaluate(tmp_path, rules, power=-2)
    assert str(raised.value) == r'power: "); raise SystemExit("\ -2'


@pytest.mark.parametrize(("cap", "expected"), [("5", 5), ("None", 9)])
def test_a_constant_can_be_tested_for_none(tmp_path, cap, expected):
    rules = formula("power if cap is None else min(power, cap)") + formula(cap, "cap")
    assert evaluate(tmp_path, rules, power=9) == expected
