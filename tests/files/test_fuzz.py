"""Damaged files and formulas give a result or a clear error. FUZZ_SCALE=100 makes a long run."""

import ast
import csv
import gzip
import io
import json
import os
import random
import re
import zipfile
from collections import Counter

import pytest

from file_support import save_workbook, typed_sheets
from settlespec.batch.inputs import Batch
from settlespec.batch.run_job import OUTPUTS, RunJob
from settlespec.batch.runner import Manner, Runner
from settlespec.batch.workers import Workers
from settlespec.errors import UsageError
from settlespec.files.output import csv_rows
from settlespec.tabular.plan import plan_of
from settlespec.tabular.writing import as_tables
from settlespec_conformance.engine import Engine
from settlespec_lang.codegen.package import generate_package
from settlespec_lang.faults import Place, RuleError
from settlespec_lang.formula.parse import parse_formula
from settlespec_reference.runtime.errors import InputError
from support import EXAMPLES, example
from toy import formula, toy_library

SCALE = int(os.environ.get("FUZZ_SCALE", "1"))
SCRAPS = [
    *',;\t|"\n\r\0[]{}:#&*!-.()',
    *(
        "",
        "0",
        "-1",
        "1e400",
        "1e-400",
        "9" * 50,
        "NaN",
        "²",
        "٣",
        "\ufeff",
        "£",
        "true",
        "null",
        "HDR",
        "FTR",
    ),
    *(
        "0001-01-01T00:00",
        "9998-12-31T23:59-23:59",
        "31/02/2022 25:61",
        "2022-06-14T22:30:00.000001Z",
        "(MWh)",
    ),
]
LEGACY = b"""HDR,X
PN,T_A,48,20220614223000,90,20220614230000,90
BOD,T_A,-1,20220614223000,-100,20220614230000,-100,-70.25,15.50
BOALF,T_A,701,20220614224400,F,T,F,F,F,20220614224600,90,20220614225000,30
FTR,3
"""


def damaged(data, rng):
    for _ in range(rng.choice([1, 1, 2, 4])):
        pieces = re.split(rb'([,\n"<>\s])', data)
        at = rng.randrange(len(pieces))
        pieces[at] = rng.choice(
            [rng.choice(SCRAPS).encode(), rng.choice(SCRAPS).encode(), rng.choice(pieces), rng.randbytes(2)]
        )
        data = b"".join(pieces[: at + 1] if rng.random() < 0.05 else pieces)
    return data


def damaged_inside(data, rng):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        chosen = rng.choice([name for name in old.namelist() if "sheet" in name or "workbook" in name])
        for name in old.namelist():
            new.writestr(name, damaged(old.read(name), rng) if name == chosen else old.read(name))
    return out.getvalue()


def samples(form, engine, folder):
    market = {path.name: path.read_bytes() for path in sorted((EXAMPLES / "elexon-mel").iterdir())}
    match form:
        case "csv":
            return market
        case "semicolons":
            return {name: data.replace(b",", b";").replace(b".", b",") for name, data in market.items()}
        case "gzip":
            return {f"{name}.gz": gzip.compress(data, mtime=0) for name, data in market.items()}
        case "json":
            rows = [row for data in market.values() for row in csv.DictReader(data.decode().splitlines())]
            return {"all.json": json.dumps({"data": rows}).encode()}
        case "legacy":
            return {"bmrs.csv": LEGACY}
        case "workbook":
            return {
                "bm.xlsx": save_workbook(folder / "bm.xlsx", typed_sheets(EXAMPLES / "elexon")).read_bytes()
            }
        case "yaml":
            return {"input.yaml": (EXAMPLES / "bm-volumes.json").read_bytes()}
    tables = as_tables(example("bm-volumes.json"), plan_of([engine.calculation("gb-bm.volumes").inputs]))
    return {f"{name}.csv": csv_rows(grid).encode() for name, grid in tables.items()}


@pytest.mark.parametrize(
    "form", ["csv", "semicolons", "gzip", "json", "legacy", "workbook", "yaml", "tables"]
)
def test_damaged_files(engine, tmp_path, form):
    name, rng, outcomes = "gb-bm.volumes", random.Random(form), Counter()
    files = samples(form, engine, tmp_path)
    for _ in range(120 * SCALE):
        chosen = rng.choice(sorted(files))
        damage = damaged_inside if form == "workbook" and rng.random() < 0.8 else damaged
        for file, data in files.items():
            (tmp_path / file).write_bytes(damage(data, rng) if file == chosen else data)
        try:
            batch = Batch(name, [engine.calculation(name)], [tmp_path])
            job = RunJob(Runner(engine, name, Manner()), (OUTPUTS,), batch.is_market, as_csv=False)
            list(batch.results(job, Workers(1, None)))
            outcomes["result"] += 1
        except (UsageError, RuleError) as error:
            outcomes[
                "placed" if str(tmp_path) in str(error) or "hold no PN" in str(error) else str(error)
            ] += 1
    assert outcomes.keys() == {"result", "placed"}


TOKEN = re.compile(r"\w+|\S")
PYTHON = [
    "lambda",
    "await",
    "yield",
    ":=",
    "**",
    "*",
    "f'{x}'",
    "b''",
    "...",
    "1j",
    "0x1f",
    "1_0",
    "\\",
    "#",
    "\f",
]


def test_damaged_formulas_of_the_bundled_rules(engine):
    rng, outcomes = random.Random(1), Counter()
    formulas = [
        rule.spec.formula for rule in engine.compiled("gb-bm").book.rules.values() if rule.spec.formula
    ]
    words = [*SCRAPS, *PYTHON, "\ud800", *(word for text in formulas for word in TOKEN.findall(text)[:8])]
    for _ in range(3000 * SCALE):
        tokens = TOKEN.findall(rng.choice(formulas))
        for _ in range(rng.choice([1, 2, 3])):
            at = rng.randrange(len(tokens))
            tokens[at : at + rng.randrange(2)] = [rng.choice(words)]
        try:
            parse_formula(" ".join(tokens), Place("f", 1))
            outcomes["parsed"] += 1
        except RuleError as error:
            outcomes[str(error)[:2]] += 1
    assert outcomes.keys() == {"parsed", "f:"}


FORMS = [
    "({} + {})", "({} * {})", "({} / {})", "-{}", "{} ** 2", "({} if {} else {})", "({} < {})", "({} and {})",
    "min({}, {})", "abs({})",
    "sum({} for t in {})", "[{}, {}]", "{}[{}]", "len({})", "({} is None)", "sorted({})",
]  # fmt: skip
LEAVES = [
    "power",
    "power",
    "power",
    "ratio",
    "flag",
    "cap",
    "trades",
    "t.energy",
    "0",
    "2",
    "None",
    "'hot'",
    "[]",
]


def test_random_formulas_are_refused_or_run(tmp_path):
    rng, outcomes = random.Random(2), Counter()
    values = {"power": 3, "ratio": 0, "flag": True, "cap": None, "trades": []}

    def expression(depth):
        form = rng.choice(FORMS if depth and rng.random() < 0.8 else LEAVES)
        return form.format(*(expression(depth - 1) for _ in range(form.count("{}"))))

    for _ in range(80 * SCALE):
        engine = Engine(toy_library(tmp_path, formula(expression(rng.choice([1, 2])))))
        try:
            engine.run("toy.result", {n: values[n] for n in engine.calculation("toy.result").inputs.fields})
            outcomes["result"] += 1
        except (RuleError, InputError):
            outcomes["refused"] += 1
    assert outcomes.keys() == {"result", "refused"}


RULE = """\
- id: toy.result
  title: <Title>
  clause: '1'
  summary: <Summary>
  defines: result
  where: {<kept>: <power>}
  requires: [{that: <power> >= 0, field: <power>, else: "<Too small>"}]
  formula: kept if mode == "<hot>" else power
"""
ESCAPES = [
    "{}", '"+{}+"', "'+{}+'", '"""+{}+"""', "x\n{}\n", "x\r{}\r#",
    '\\"+{}+"', "{{{}}}", "x\u2028{}", "x);{};(", "x={}",
]  # fmt: skip


def test_no_text_of_a_rule_becomes_code(tmp_path):
    """Each attack goes into each slot. If the rule is accepted, the generated code must not name it."""
    outcomes = Counter()
    for slot in re.finditer(r"<[^<>]+>", RULE):
        for escape in ESCAPES:
            text = json.dumps(escape.format("breakout()"))
            quoted = RULE[slot.start() - 1] == '"'
            rule = RULE[: slot.start()] + (text[1:-1] if quoted else text) + RULE[slot.end() :]
            try:
                code = generate_package(toy_library(tmp_path, re.sub(r"<([^<>]+)>", r"\1", rule)).book("toy"))
            except RuleError:
                outcomes["refused"] += 1
                continue
            nodes = [node for source in code.values() for node in ast.walk(ast.parse(source))]
            assert "breakout" not in {getattr(n, "id", None) or getattr(n, "attr", None) for n in nodes}, rule
            outcomes["kept as text"] += any("breakout" in source for source in code.values())
    assert min(outcomes["refused"], outcomes["kept as text"]) >= 20


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').getpid()",
        "power.__class__",
        "(lambda: 1)()",
        "eval('1')",
        "power) + (power",
        "[power for power.x in trades]",
        "f'{power}'",
        "self.result",
        "fn.exact('1')",
    ],
)
def test_python_is_not_a_formula(tmp_path, text):
    with pytest.raises(RuleError):
        toy_library(tmp_path, formula(text)).book("toy")
