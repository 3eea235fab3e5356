"""The functions that compute a methodology, as syntax trees that can stand in for the running code."""

from __future__ import annotations
import __future__

import ast
import importlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from types import CodeType, FunctionType

from settlespec_lang.checking.book import Rule
from settlespec_lang.codegen.package import generate_package

from ..compiled import REFERENCE_FOLDER, Compiled
from ..reach import is_implied

_SOLVER_SETTINGS = {
    ("variable", 0),
    ("at_most", 2),
    ("at_least", 2),
    ("equal", 2),
    ("solve", 1),
    ("solve", 2),
}


@dataclass(frozen=True, slots=True)
class Slot:
    """Where a node hangs in its tree. `line` is that of the statement which holds it."""

    parent: ast.AST
    field: str
    index: int | None
    node: ast.AST
    line: int

    def put(self, node: ast.AST) -> None:
        if self.index is None:
            setattr(self.parent, self.field, node)
        else:
            getattr(self.parent, self.field)[self.index] = node


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """`entries` name the rules through which the function is reached."""

    rule: Rule
    tree: ast.FunctionDef
    function: FunctionType
    entries: tuple[str, ...]
    by_hand: bool = False

    def slots(self) -> Iterator[Slot]:
        """Every node that bears on the result, outermost first. Input checks do not."""
        live = self.tree.body if self.by_hand else _live_statements(self.tree.body)
        return (
            slot
            for index, statement in enumerate(self.tree.body)
            if statement in live
            for slot in _slots(Slot(self.tree, "body", index, statement, statement.lineno))
        )

    def compile(self, edits: Mapping[Slot, ast.AST]) -> CodeType:
        try:
            for slot, node in edits.items():
                slot.put(node)
            module = ast.fix_missing_locations(ast.Module([self.tree], []))
            code = compile(
                module, f"<altered {self.tree.name}>", "exec", __future__.annotations.compiler_flag
            )
        finally:
            for slot in edits:
                slot.put(slot.node)
        return next(c for c in code.co_consts if isinstance(c, CodeType) and c.co_name == self.tree.name)

    @contextmanager
    def running(self, code: CodeType, **names: object) -> Iterator[None]:
        """Swaps the code of the live function, so that every caller sees it and nothing else is rebuilt."""
        original = self.function.__code__
        try:
            self.function.__globals__.update(names)
            self.function.__code__ = code
            yield
        finally:
            self.function.__code__ = original
            for name in names:
                self.function.__globals__.pop(name, None)


def units_of(compiled: Compiled) -> list[Unit]:
    rules = {rule.function.name: rule for rule in compiled.book.rules.values()}
    generated = [
        Unit(rules[tree.name], tree, getattr(compiled.rules_class, tree.name), (tree.name,))
        for module, source in generate_package(compiled.book).items()
        if module.endswith("_rules")
        for tree in _functions(source)
        if tree.name in rules and not (rules[tree.name].spec.procedure or is_implied(rules[tree.name]))
    ]
    return [*generated, *_hand_written(compiled)]


def _hand_written(compiled: Compiled) -> Iterator[Unit]:
    """A helper belongs to the procedures of its module, or else to all of them."""
    package = compiled.book.source.package
    procedures = [rule for rule in compiled.book.rules.values() if rule.spec.procedure]
    for path in sorted((REFERENCE_FOLDER / package).glob("[!_]*.py")) if procedures else ():
        module = importlib.import_module(f"settlespec_reference.{package}.{path.stem}")
        nearby = [rule for rule in procedures if rule.topic == path.stem] or procedures
        for tree in _functions(path.read_text("utf-8")):
            owners = [rule for rule in nearby if rule.function.name == tree.name] or nearby
            function = getattr(module, tree.name)
            if isinstance(function, FunctionType) and not tree.decorator_list:
                yield Unit(owners[0], tree, function, tuple(r.function.name for r in owners), by_hand=True)


def _functions(source: str) -> list[ast.FunctionDef]:
    return [node for node in ast.parse(source).body if isinstance(node, ast.FunctionDef)]


def _is_check(node: ast.AST) -> bool:
    match node:
        case ast.Raise() | ast.Assert() | ast.If(body=[ast.Raise()], orelse=[]):
            return True
        case ast.Expr(value=ast.Constant() | ast.Call(func=ast.Attribute(attr="refuse"))):
            return True
    return False


def _live_statements(body: list[ast.stmt]) -> list[ast.stmt]:
    """Leaves out the values that are computed only for a check."""
    live, needed = [], set[str]()
    for statement in reversed(body):
        match statement:
            case ast.AnnAssign(target=ast.Name(id=name)) if name not in needed:
                continue
        if not _is_check(statement):
            live.append(statement)
            needed |= {node.id for node in ast.walk(statement) if isinstance(node, ast.Name)}
    return live


def _is_solver_setting(slot: Slot) -> bool:
    """A label, a tolerance, a gap or the wiring of a model: none is a statement of the methodology."""
    match slot.parent:
        case ast.Call(func=ast.Attribute(value=ast.Name(id="models"), attr=function)):
            if isinstance(slot.node, ast.keyword):
                return slot.node.arg not in ("objective", "whole")
            return (function, slot.index) in _SOLVER_SETTINGS
    return False


def _slots(slot: Slot) -> Iterator[Slot]:
    if _is_check(slot.node) or _is_solver_setting(slot):
        return
    yield slot
    for field, value in ast.iter_fields(slot.node):
        if field not in ("annotation", "returns", "target", "targets"):
            children = enumerate(value) if isinstance(value, list) else [(None, value)]
            for index, child in children:
                if isinstance(child, ast.expr | ast.stmt | ast.comprehension | ast.keyword):
                    line = child.lineno if isinstance(child, ast.stmt) else slot.line
                    yield from _slots(Slot(slot.node, field, index, child, line))
