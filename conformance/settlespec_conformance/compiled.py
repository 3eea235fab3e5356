"""Turns a methodology's rules into running code."""

from __future__ import annotations

import importlib
import itertools
import marshal
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from types import CodeType, ModuleType
from typing import TYPE_CHECKING, TypeAlias

from settlespec_lang.library import Library
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.shapes import Field

from .cache import user_cache
from .cache_key import REFERENCE_FOLDER, cache_key

if TYPE_CHECKING:
    from settlespec_lang.checking.book import Book
    from settlespec_lang.source.overlay import Overlay

# By module name, or None where the committed package is what the rules generate.
Code: TypeAlias = dict[str, CodeType] | None

_serial = itertools.count()


@dataclass(frozen=True, slots=True)
class Compiled:
    read_book: Callable[[], Book]
    rules_class: type
    calculations: dict[str, Calculation]
    symbols: dict[str, Field]

    @property
    def book(self) -> Book:
        """Cached code runs without it, so it is read when first asked for."""
        return self.read_book()


def compile_rules(library: Library, methodology: str, overlays: Sequence[Overlay]) -> Compiled:
    """Uses the committed package where it is what the rules generate, so that it is what gets checked."""
    read_book = cache(partial(library.book, methodology, overlays))
    code = _cached_code(library, partial(cache_key, library, methodology, overlays), read_book)
    if code is None:
        package = f"settlespec_reference.generated.{library.folders[methodology].name}"
        modules = {name: importlib.import_module(f"{package}.{name}") for name in ("rulebook", "shapes")}
    else:
        modules = _load_in_memory(code)
    shapes = modules["shapes"]
    return Compiled(read_book, modules["rulebook"].Rules, shapes.CALCULATIONS, shapes.SYMBOLS)


def _cached_code(library: Library, key_now: Callable[[], str | None], read_book: Callable[[], Book]) -> Code:
    """Only rules that have passed every check are stored, so a fault is reported each time."""
    store = user_cache(library.root)
    if not store or not (key := key_now()):
        return _generated_code(read_book())
    code: Code
    if stored := store.get(key):
        code = marshal.loads(stored)
    else:
        code = _generated_code(read_book())
        if key_now() == key:
            store.put(key, marshal.dumps(code))
    return code


def _generated_code(book: Book) -> Code:
    from settlespec_lang.codegen.package import generate_package
    from settlespec_lang.codegen.procedures import check_procedures

    sources = generate_package(book)
    folder = REFERENCE_FOLDER / "generated" / book.source.package
    if all(_holds(folder / f"{name}.py", text) for name, text in sources.items()):
        return None
    check_procedures(book, REFERENCE_FOLDER)
    return {name: _module_code(name, text) for name, text in sources.items()}


def _holds(path: Path, text: str) -> bool:
    return path.is_file() and path.read_text(encoding="utf-8") == text


@lru_cache(maxsize=256)  # An overlay leaves most modules as they were.
def _module_code(name: str, source: str) -> CodeType:
    return compile(source, f"<generated {name}>", "exec")


def _load_in_memory(code: dict[str, CodeType]) -> dict[str, ModuleType]:
    """Runs the generator's output. Rule text reaches it only as checked names and escaped literals."""
    package = ModuleType(f"settlespec_in_memory_{next(_serial)}")
    package.__path__ = []
    modules = {name: ModuleType(f"{package.__name__}.{name}") for name in code}
    registered = {module.__name__: module for module in (package, *modules.values())}
    sys.modules.update(registered)
    try:
        for name, module in modules.items():
            module.__package__ = package.__name__
            exec(code[name], module.__dict__)
            setattr(package, name, module)
    finally:
        for name in registered:
            del sys.modules[name]
    return modules
