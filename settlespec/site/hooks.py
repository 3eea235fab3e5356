"""Lets `mkdocs build` and `mkdocs serve` make the whole site from the project's own mkdocs.yml."""

from __future__ import annotations

import atexit
import logging
import shutil
import tempfile
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig

from settlespec.site.publishing import write_manifest
from settlespec.site.sources import add_offline_search, write_sources
from settlespec_conformance.engine import Engine


def on_config(config: MkDocsConfig) -> None:
    engine, folder = Engine(), tempfile.mkdtemp(prefix="settlespec-site-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    sources = write_sources(engine, list(engine.library.folders), list(config.nav or ()), Path(folder))
    config["docs_dir"], config["nav"] = folder, sources.navigation
    for warning in sources.warnings:
        logging.getLogger("mkdocs.settlespec").warning(warning)


def on_post_build(config: MkDocsConfig) -> None:
    add_offline_search(Path(config.site_dir))
    write_manifest(Path(config.site_dir))
