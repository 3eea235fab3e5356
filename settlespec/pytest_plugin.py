"""Adds one pytest test for each case. It loads nothing until an implementation is named."""

from __future__ import annotations

from pathlib import Path

import pytest

WAYS = {"adapter": "COMMAND", "url": "URL", "python": "MODULE:NAME"}


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("settlespec", "conformance cases; each option is that of `settlespec check`")
    for name, metavar in WAYS.items():
        group.addoption(f"--settlespec-{name}", metavar=metavar)
    for name in ("only", "amend", "reading", "header"):
        group.addoption(f"--settlespec-{name}", action="append", default=[])
    for name, kind in (
        ("settings", Path),
        ("rules", Path),
        ("random", int),
        ("seed", int),
        ("timeout", float),
    ):
        group.addoption(f"--settlespec-{name}", type=kind)
    group.addoption("--settlespec-require-rejections", action="store_true", default=None)


def pytest_configure(config: pytest.Config) -> None:
    given = [
        name
        for name, value in vars(config.option).items()
        if name.startswith("settlespec_") and value not in (None, [])
    ]
    if given:
        from .pytest_cases import ConformanceRun

        config.addinivalue_line("markers", "settlespec: a conformance case")
        config.pluginmanager.register(ConformanceRun(config))
