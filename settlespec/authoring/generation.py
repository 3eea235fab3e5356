"""Keeps a checkout's generated reference and schemas in step with its rules."""

from __future__ import annotations

import json
from pathlib import Path

from settlespec_lang.codegen.package import generate_package
from settlespec_lang.codegen.procedures import check_procedures
from settlespec_lang.faults import Faults
from settlespec_lang.library import Library

from ..files.output import write_atomically
from .schemas import calculation_schemas, format_schemas

_REFERENCE = Path("reference_impl", "settlespec_reference")
_GENERATED = _REFERENCE / "generated"
_SCHEMAS = Path("spec", "schemas")


def generated_files(project: Path, only: str | None = None) -> dict[Path, str | None]:
    """What each generated file should hold, or None if it should not exist. `only` names a methodology."""
    library, faults = Library(project / "rules", project / "spec" / "documents"), Faults()
    package = only.replace("-", "_") if only else "*"
    existing = [
        *(project / _GENERATED).glob(f"{package}/*.py"),
        *(project / _SCHEMAS).glob(f"{only or ''}*.json"),
    ]
    files: dict[Path, str | None] = dict.fromkeys(existing)
    schemas = {} if only else format_schemas()
    for name in [only] if only else library.folders:
        with faults.gathering():
            book = library.book(name)
            check_procedures(book, project / _REFERENCE)
            for module, text in generate_package(book).items():
                files[project / _GENERATED / book.source.package / f"{module}.py"] = text
            schemas |= calculation_schemas(book)
    faults.raise_any()
    for name, schema in schemas.items():
        files[project / _SCHEMAS / f"{name}.schema.json"] = (
            json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
        )
    return files


def stale(files: dict[Path, str | None]) -> list[Path]:
    return [
        path for path, text in files.items() if text != (path.read_text("utf-8") if path.is_file() else None)
    ]


def refresh(files: dict[Path, str | None]) -> list[Path]:
    changed = stale(files)
    for path in changed:
        if (text := files[path]) is None:
            path.unlink()
        else:
            write_atomically(path, text)
    return changed
