"""The functions that compute a methodology, as syntax trees that can stand in for the running code."""

from __future__ import annotations
import __future__

import ast
import importlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from types import CodeType, FunctionType

from settlespec_lang.checking.book import Book, Rule
from settlespec_lang.codegen.package import generate_package

from ..cache_key import REFERENCE_FOLDER
from ..compiled import Compiled
from ..reach import auxiliary_rules, rules_reached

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
    """Where a node hangs in its tree."""

    parent: ast.AST
    field: str
    index: int | None
    node: ast.AST

    def put(self, node: ast.AST) -> None:
        if self.index is None:
            setattr(self.parent, self.field, node)
        else:
            getattr(self.parent, self.field)[self.index] = node


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """`entries` name the rules through which the function is reached, and `affected` all that apply them."""

    rule: Rule
    tree: ast.FunctionDef
    function: FunctionType
    entries: tuple[str, ...]
    affected: frozenset[str]
    by_hand: bool = False

    def slots(self) -> Iterator[Slot]:
        """Every node that bears on the result, outermost first. Input checks do not."""
        live = self.tree.body if self.by_hand else _live_statements(self.tree.body)
        return (
            slot
            for index, statement in enumerate(self.tree.body)
            if statement in live
            for slot in _slots(Slot(self.tree, "body", index, statement))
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
    book = compiled.book
    auxiliary = auxiliary_rules(book)
    rules = {rule.function.name: rule for name, rule in book.rules.items() if name not in auxiliary}
    applies = {
        name: {each.function.name for each in rules_reached(book, rule.spec.id)}
        for name, rule in rules.items()
    }

    def unit(owners: list[Rule], tree: ast.FunctionDef, function: FunctionType, by_hand: bool) -> Unit:
        entries = tuple(rule.function.name for rule in owners)
        affected = frozenset(name for name, applied in applies.items() if not applied.isdisjoint(entries))
        return Unit(owners[0], tree, function, entries, affected, by_hand)

    generated = [
        unit([rules[tree.name]], tree, getattr(compiled.rules_class, tree.name), by_hand=False)
        for module, source in generate_package(book).items()
        if module.endswith("_rules")
        for tree in _functions(ast.parse(source).body)
        if tree.name in rules and not rules[tree.name].spec.procedure
    ]
    return [*generated, *(unit(*each, by_hand=True) for each in _hand_written(book, list(rules.values())))]


def _hand_written(
    book: Book, rules: list[Rule]
) -> Iterator[tuple[list[Rule], ast.FunctionDef, FunctionType]]:
    """A helper belongs to the procedures of its module, and of the modules that import it."""
    procedures = [rule for rule in rules if rule.spec.procedure]
    package = f"settlespec_reference.{book.source.package}"
    paths = sorted((REFERENCE_FOLDER / book.source.package).glob("[!_]*.py")) if procedures else []
    bodies = {path.stem: ast.parse(path.read_text("utf-8")).body for path in paths}
    for stem, body in bodies.items():
        module = importlib.import_module(f"{package}.{stem}")
        users = [rule for rule in procedures if stem in _imported(rule.topic, bodies)]
        users.sort(key=lambda rule: rule.topic != stem)
        named = {
            rule.function.name for rule in book.rules.values() if rule.spec.procedure and rule.topic == stem
        }
        classes = [(getattr(module, node.name), node.body) for node in body if isinstance(node, ast.ClassDef)]
        for holder, statements in ((module, body), *classes):
            for tree in _functions(statements):
                is_body = holder is module and tree.name in named
                owners = [rule for rule in users if not is_body or rule.function.name == tree.name]
                function = vars(holder)[tree.name]
                if owners and isinstance(function, FunctionType) and not function.__closure__:
                    yield owners, tree, function


def _imported(stem: str, bodies: Mapping[str, list[ast.stmt]]) -> list[str]:
    found = [stem]
    for each in found:
        siblings = {
            node.module for node in bodies[each] if isinstance(node, ast.ImportFrom) and node.level == 1
        }
        found += [name for name in bodies if name in siblings and name not in found]
    return found


def _functions(body: list[ast.stmt]) -> list[ast.FunctionDef]:
    return [node for node in body if isinstance(node, ast.FunctionDef)]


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


def _is_wording(node: ast.AST) -> bool:
    """Text joined with values, as in a warning."""
    match node:
        case ast.JoinedStr() | ast.Constant(value=str()):
            return True
        case ast.BinOp(op=ast.Add()):
            return _is_wording(node.left) or _is_wording(node.right)
    return False


def _is_solver_setting(slot: Slot) -> bool:
    """A label, a tolerance, a gap or the wiring of a model: none is a statement of the methodology."""
    match slot.parent:
        case ast.Call(func=ast.Attribute(value=ast.Name(id="models"), attr=function)):
            if isinstance(slot.node, ast.keyword):
                return slot.node.arg not in ("objective", "whole")
            return (function, slot.index) in _SOLVER_SETTINGS
    return False


def _slots(slot: Slot) -> Iterator[Slot]:
    if _is_check(slot.node) or _is_wording(slot.node) or _is_solver_setting(slot):
        return
    yield slot
    for field, value in ast.iter_fields(slot.node):
        if field not in ("annotation", "returns", "target", "targets"):
            children = enumerate(value) if isinstance(value, list) else [(None, value)]
            for index, child in children:
                if isinstance(child, ast.expr | ast.stmt | ast.comprehension | ast.keyword):
                    yield from _slots(Slot(slot.node, field, index, child))
