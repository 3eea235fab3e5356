"""Builds the site with MkDocs, strictly, away from the folder that is to hold it."""

from __future__ import annotations

import io
import logging
import os
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml
from markupsafe import escape

from settlespec_conformance.engine import Engine
from settlespec_lang.faults import nearest

from ..errors import UsageError
from .manual import CONFIGURATION
from .publishing import previous_files, publish
from .sources import add_offline_search, write_sources
from .templating import one_spaced


def build_site(engine: Engine, out: Path, only: Sequence[str] = ()) -> list[str]:
    """Gives the warnings. If the build fails, `out` is as it was."""
    for name in only:
        if name not in engine.library.folders:
            raise UsageError(f"--only: unknown methodology {name!r}{nearest(name, engine.library.folders)}")
    for overlay in engine.overlays:
        if only and overlay.methodology not in only:
            raise UsageError(f"{overlay.id} changes {overlay.methodology}, which --only leaves out")
    previous_files(out)
    configuration = yaml.safe_load(CONFIGURATION.read_text("utf-8"))
    del configuration["hooks"], configuration["watch"]
    if engine.overlays:
        names = ", ".join(overlay.id for overlay in engine.overlays)
        configuration["site_name"] += f" under {escape(one_spaced(names))}"
    with TemporaryDirectory(prefix="settlespec-site-") as name:
        docs, site = Path(name, "docs"), Path(name, "site")
        methodologies = [each for each in engine.library.folders if each in only or not only]
        sources = write_sources(engine, methodologies, configuration["nav"], docs)
        _run_mkdocs(configuration | {"nav": sources.navigation, "docs_dir": str(docs), "site_dir": str(site)})
        add_offline_search(site)
        publish(site, out)
    return sources.warnings


def _run_mkdocs(configuration: dict[str, object]) -> None:
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    os.environ.setdefault(
        "NO_MKDOCS_2_WARNING", "1"
    )  # The theme's notice is for whoever chooses MkDocs's version.
    log, problems = logging.getLogger("mkdocs"), io.StringIO()
    handler = logging.StreamHandler(problems)
    handler.setLevel(logging.WARNING)
    log.addHandler(handler)
    try:
        build(load_config(io.StringIO(yaml.safe_dump(configuration, sort_keys=False)), strict=True))
    except MkDocsException as error:
        raise UsageError(f"the site did not build: {problems.getvalue() or error}".strip()) from None
    finally:
        log.removeHandler(handler)
