"""Writes a checked function's signature and body."""

from __future__ import annotations

from ..checking.declarations import Declarations
from ..checking.function import Bind, Function, Refuse, Report, Return, ReturnOutputs, Statement
from ..formula import tree
from . import literals
from .expressions import call
from .layout import INDENT, Code, Group, lay_out
from .model_expressions import ModelWriter


def result_annotation(function: Function) -> str:
    if function.result:
        return literals.annotation(function.result)
    return (
        "dict[str, Any]" if any(isinstance(each, ReturnOutputs) for each in function.statements) else "None"
    )


def signature(function: Function, takes_rules: bool = True) -> str:
    """A record's own check takes no rules, and stands in the module of records."""
    records = "records." if takes_rules else ""
    inputs: list[Code] = [
        f"{name}: {literals.annotation(kind, records)}" for name, kind in function.inputs.items()
    ]
    parameters: list[Code] = [*["rules: Rules"] * takes_rules, *["*"] * bool(inputs), *inputs]
    return lay_out(
        [f"def {function.name}", Group("(", parameters, ")"), f" -> {result_annotation(function)}:"], 0
    )


def body(function: Function, declarations: Declarations, records: str = "records.") -> str:
    writer = _BodyWriter(function, declarations, records)
    for statement in function.statements:
        writer.statement(statement, depth=1)
    return "\n".join(writer.lines)


class _BodyWriter:
    def __init__(self, function: Function, declarations: Declarations, records: str) -> None:
        self.function = function
        self.symbols = declarations.symbols
        self.expressions = ModelWriter(function, records)
        self.annotated: set[str] = set()
        self.lines: list[str] = []

    def line(self, depth: int, *code: Code) -> None:
        self.lines.append(lay_out(list(code), INDENT * depth))

    def statement(self, statement: Statement, depth: int) -> None:
        write = self.expressions.write
        match statement:
            case Bind(name=name, value=value):
                kind = self.symbols[name].type if name in self.symbols else self.function.types[value]
                annotation = "" if name in self.annotated else f": {literals.annotation(kind)}"
                self.annotated.add(name)
                self.line(depth, f"{name}{annotation} = ", write(value))
            case Return(value=value, condition=condition):
                if condition:
                    self.line(depth, "if ", write(condition), ":")
                    depth += 1
                for bind in statement.binds:
                    self.statement(bind, depth)
                self.line(depth, "return ", write(value))
            case Refuse(problems=tree.Comprehension(clauses=[condition], element=problem)):
                self.line(depth, "if ", write(condition), ":")
                self.line(depth + 1, "raise ", write(problem))
            case Refuse(problems=problems):
                self.line(depth, "fn.refuse", self.expressions.comprehension(problems, "()"))
            case Report(findings=findings):
                self.line(depth, "findings = ", write(findings))
                self.line(depth, "if findings:")
                self.line(depth + 1, "return findings")
            case ReturnOutputs(values=values):
                self.line(depth, "return ", Group("{", [[f'"{v.name}": ', write(v)] for v in values], "}"))
            case _:
                passed: list[Code] = [f"{name}={name}" for name in self.function.inputs]
                self.line(depth, "return ", call(f"procedures.{self.function.name}", ["rules", *passed]))
