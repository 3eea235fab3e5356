import os
import shutil
from pathlib import Path

import pytest

from settlespec.site.build import build_site

QUIET = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"
)


@pytest.fixture(scope="session")
def site(engine, tmp_path_factory):
    """The whole site. `make test` has built it already, and says where."""
    if built := os.environ.get("SETTLESPEC_SITE"):
        return Path(built).resolve()
    folder = tmp_path_factory.mktemp("site")
    assert build_site(engine, folder) == []
    return folder


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip("Chromium is not installed")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=program, args=[*QUIET.split(), "--disable-sync"])
        yield browser
        browser.close()
