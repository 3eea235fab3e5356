"""A tiny methodology for testing the rule language on its own."""

import textwrap

from settlespec_conformance.engine import Engine
from settlespec_lang.library import Library

SYMBOLS = """\
methodology: {id: toy, title: Toy, summary: For tests., document: toy}
symbols:
  power: {meaning: m, unit: MW}
  energy: {meaning: m, unit: MWh}
  pounds: {meaning: m, unit: £}
  euros: {meaning: m, unit: €}
  price: {meaning: m, unit: GBP/MWh}
  span: {meaning: m, unit: min}
  ratio: {meaning: m}
  count: {meaning: m, type: integer}
  moment: {meaning: m, type: time}
  flag: {meaning: m, type: boolean}
  mode: {meaning: m, type: text, choices: [hot, cold]}
  cap: {meaning: m, type: optional number, unit: MW}
  a: {meaning: m, type: profile, unit: MW}
  b: {meaning: m, type: profile, unit: MW}
  trades: {meaning: m, type: table of Trade}
  result: {meaning: m, RESULT}
records:
  Trade:
    key: [number]
    fields:
      number: {like: count}
      energy: {like: energy}
      price: {like: price, default: 0}
"""
REGISTER = """\
{id: toy, title: The Toy Code, publisher: Tests, edition: "1", status: Invented., methodology: toy,
 clauses: [{id: "1", title: Everything}]}
"""
# The line of rules.yaml on which the first rule's body starts.
BODY_LINE = 6


def rule(body, defines="result"):
    head = f"- id: toy.{defines}\n  title: T\n  clause: '1'\n  summary: S\n  defines: {defines}\n"
    return head + textwrap.indent(textwrap.dedent(body).strip("\n"), "  ") + "\n"


def formula(text, defines="result"):
    return rule("formula: |\n" + textwrap.indent(text, "  "), defines)


def toy_library(folder, rules, result="unit: MW"):
    for name, text in {
        "toy/symbols.yaml": SYMBOLS.replace("RESULT", result),
        "toy/rules.yaml": rules,
        "documents/toy.yaml": REGISTER,
    }.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return Library(folder)


def evaluate(folder, rules, result="unit: MW", **inputs):
    return Engine(toy_library(folder, rules, result)).run("toy.result", inputs)["result"]
