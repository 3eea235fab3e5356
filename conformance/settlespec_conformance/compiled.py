"""Turns a checked book into running code."""

from __future__ import annotations

import importlib
import itertools
import sys
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

import settlespec_reference
from settlespec_lang.checking.book import Book
from settlespec_lang.codegen.package import generate_package
from settlespec_lang.codegen.procedures import check_procedures
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.shapes import Field

REFERENCE_FOLDER = Path(settlespec_reference.__file__).parent

_serial = itertools.count()


@dataclass(frozen=True, slots=True)
class Compiled:
    book: Book
    rules_class: type
    calculations: dict[str, Calculation]
    symbols: dict[str, Field]


def compile_book(book: Book) -> Compiled:
    """Uses the committed package where it is what the rules generate, so that it is what gets checked."""
    sources = generate_package(book)
    folder = REFERENCE_FOLDER / "generated" / book.source.package
    if all(_holds(folder / f"{name}.py", text) for name, text in sources.items()):
        package = f"settlespec_reference.generated.{book.source.package}"
        modules = {name: importlib.import_module(f"{package}.{name}") for name in ("rulebook", "shapes")}
    else:
        check_procedures(book, REFERENCE_FOLDER)
        modules = _load_in_memory(sources)
    return Compiled(
        book, modules["rulebook"].Rules, modules["shapes"].CALCULATIONS, modules["shapes"].SYMBOLS
    )


def _holds(path: Path, text: str) -> bool:
    return path.is_file() and path.read_text(encoding="utf-8") == text


def _load_in_memory(sources: dict[str, str]) -> dict[str, ModuleType]:
    """Runs the generator's output. Rule text reaches it only as checked names and escaped literals."""
    package = ModuleType(f"settlespec_in_memory_{next(_serial)}")
    package.__path__ = []
    modules = {name: ModuleType(f"{package.__name__}.{name}") for name in sources}
    registered = {module.__name__: module for module in (package, *modules.values())}
    sys.modules.update(registered)
    try:
        for name, module in modules.items():
            module.__package__ = package.__name__
            exec(compile(sources[name], f"<generated {name}>", "exec"), module.__dict__)
            setattr(package, name, module)
    finally:
        for name in registered:
            del sys.modules[name]
    return modules
