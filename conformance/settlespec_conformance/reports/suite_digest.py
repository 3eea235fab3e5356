"""The fingerprint by which a report names the rules and cases that it was marked against."""

from __future__ import annotations

from collections.abc import Sequence

from ..case import Case
from ..digest import digest_of, digest_of_files, rule_files
from ..engine import Engine, methodology_of
from ..generating.store import stored_files


def suite_digest(engine: Engine, cases: Sequence[Case]) -> str:
    """Of the rules, overlays and stored cases of the methodologies checked, and of which cases were put."""
    library, checked = engine.library, {methodology_of(case.calculation) for case in cases}
    paths = {
        path
        for name in checked
        for path in (*rule_files(library, name), *stored_files(library.folders[name]))
    }
    files = digest_of_files(library.root, paths)
    overlays = [file.raw for overlay in engine.overlays for file in overlay.files]
    return "sha256:" + digest_of([files, overlays, [case.id for case in cases]])
