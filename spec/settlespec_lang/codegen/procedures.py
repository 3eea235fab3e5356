"""Checks the hand-written bodies of procedures against their rules, by reading them, not running them."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

from ..checking.book import Book, Rule
from ..faults import Faults, Place, fault
from ..source.yaml_text import display_path
from .functions import signature

Definition = ast.FunctionDef | ast.ClassDef


def check_procedures(book: Book, reference: Path) -> None:
    """`reference` is the folder of the `settlespec_reference` package."""
    procedures = [rule for rule in book.rules.values() if rule.spec.procedure]
    if not procedures:
        return
    folder, faults = reference / book.source.package, Faults()
    modules = {path: _definitions(path) for path in sorted(folder.rglob("*.py"))}
    for rule in procedures:
        with faults.gathering():
            path = folder / f"{rule.topic}.py"
            body = _body(rule, path, modules.get(path, {}))
            _check_calls(rule, book, list(_reachable(path, body, modules)))
    faults.raise_any()


def _definitions(path: Path) -> dict[str, Definition]:
    try:
        module = ast.parse(path.read_bytes())
    except SyntaxError as error:
        raise fault(Place(display_path(path), error.lineno or 0), f"invalid Python: {error.msg}") from None
    return {node.name: node for node in module.body if isinstance(node, Definition)}


def _header(function: ast.FunctionDef) -> str:
    """The signature, however its types are imported."""
    returns = ast.unparse(function.returns) if function.returns else ""
    return f"({ast.unparse(function.args)}) -> {returns}".replace("records.", "").replace("fn.", "")


def _body(rule: Rule, path: Path, definitions: dict[str, Definition]) -> ast.FunctionDef:
    name = rule.function.name
    wanted = ast.parse(signature(rule.function) + " ...").body[0]
    assert isinstance(wanted, ast.FunctionDef)
    written = definitions.get(name)
    if not isinstance(written, ast.FunctionDef):
        message = (
            f"{rule.spec.id} has no hand-written body; {display_path(path)} needs def {name}{_header(wanted)}"
        )
        raise fault(rule.spec.at("procedure"), message)
    place = Place(display_path(path), written.lineno)
    if _header(written) != _header(wanted):
        raise fault(place, f"wrong signature for {rule.spec.id}: expected def {name}{_header(wanted)}")
    if not any(isinstance(node, ast.Return) and node.value for node in ast.walk(written)):
        raise fault(place, f"{rule.spec.id} has only a stub: its body returns nothing")
    return written


def _reachable(
    path: Path, body: Definition, modules: dict[Path, dict[str, Definition]]
) -> Iterator[tuple[Path, Definition]]:
    """The body, and whatever in the methodology's package it names, directly or not."""
    pending, seen = [(path, body)], {body}
    while pending:
        path, definition = pending.pop()
        yield path, definition
        for name in (node.id for node in ast.walk(definition) if isinstance(node, ast.Name)):
            homes = [path] if name in modules[path] else [] if name.startswith("_") else list(modules)
            for home in homes:
                if (found := modules[home].get(name)) and found not in seen:
                    seen.add(found)
                    pending.append((home, found))


def _rule_named(node: ast.AST) -> str | None:
    match node:
        case ast.Attribute(value=ast.Name(id="rules") | ast.Attribute(attr="rules"), attr=name):
            return name
    return None


def _check_calls(rule: Rule, book: Book, code: list[tuple[Path, Definition]]) -> None:
    assert rule.spec.procedure
    declared, faults = rule.spec.procedure.calls, Faults()
    inputs = {each.function.name: list(each.function.inputs) for each in book.rules.values()}
    called = set()
    for path, definition in code:
        for node in (each for each in ast.walk(definition) if isinstance(each, ast.expr)):
            place = Place(display_path(path), node.lineno)
            if (name := _rule_named(node)) and name not in book.declarations.records:
                called.add(name)
                if name not in declared:
                    faults.add(place, f"{rule.spec.id} calls {name}, which its `calls` do not list")
            if isinstance(node, ast.Call) and (name := _rule_named(node.func)) in inputs and name:
                passed = {keyword.arg for keyword in node.keywords}
                if None not in passed and passed != set(inputs[name]):
                    faults.add(
                        place, f"this call must pass exactly the inputs of {name}: {', '.join(inputs[name])}"
                    )
    for name in declared:
        if name not in called:
            faults.add(rule.spec.procedure.at("calls"), f"the hand-written body never calls {name}")
    faults.raise_any()
