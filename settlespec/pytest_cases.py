"""The conformance suite as pytest items."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import pytest

from settlespec_conformance.case import Case
from settlespec_conformance.display import printable
from settlespec_conformance.examiner import Examiner
from settlespec_conformance.known_failures import entry_for, stale_entries
from settlespec_conformance.protocol import DEFAULT_TIMEOUT, ProtocolError
from settlespec_conformance.reports.assembly import NOTICE, case_entry
from settlespec_conformance.reports.summary import details_text
from settlespec_conformance.selection import Scope, select
from settlespec_conformance.variants import Variants
from settlespec_lang.faults import RuleError
from settlespec_lang.library import UnknownNameError

from .cli.options import engine_for
from .cli.suite_options import seed_or_fresh
from .errors import UsageError
from .pytest_plugin import WAYS
from .vendor import live_transport, the_one_named, with_settings

_BAD_USAGE = (UsageError, RuleError, UnknownNameError, ProtocolError)


class ConformanceItem(pytest.Item):
    def __init__(self, *, test: Callable[[], None], **keywords: Any) -> None:
        super().__init__(**keywords)
        self._test = test
        self.add_marker("settlespec")

    def runtest(self) -> None:
        self._test()

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.name


class ConformanceRun:
    def __init__(self, config: pytest.Config) -> None:
        def option(name: str) -> Any:
            return config.getoption(f"settlespec_{name}")

        # The workers of pytest-xdist must all draw the same cases.
        shared = getattr(config, "workerinput", {}).get("testrunuid")
        seed = (
            zlib.crc32(shared.encode())
            if shared and option("seed") is None
            else seed_or_fresh(option("seed"))
        )
        try:
            the_one_named({f"--settlespec-{name}": option(name) for name in WAYS})
            engine = engine_for(option("rules"), option("amend"), option("reading"))
            self.engine, self.settings = with_settings(engine, option("settings"), option("reading"))
            timeout = option("timeout") or DEFAULT_TIMEOUT
            transport = live_transport(
                option("adapter"), option("url"), option("python"), timeout, option("header")
            )
        except _BAD_USAGE as error:
            raise pytest.UsageError(printable(str(error))) from None
        if transport is None:
            raise pytest.UsageError("name an implementation: --settlespec-adapter, -url or -python")
        self.transport = transport
        self.scope = Scope(
            option("only"),
            self.settings.calculations,
            max(option("random") or 0, 0),
            seed,
            require_rejections=bool(option("require_rejections")),
        )
        self.notes = [NOTICE]
        config.add_cleanup(transport.close)

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, session: pytest.Session, items: list[pytest.Item]) -> None:
        try:
            for name, test in self._tests():
                item = ConformanceItem.from_parent(
                    session, name=name, nodeid=f"settlespec::{name}", test=test
                )
                session.ihook.pytest_itemcollected(item=item)
                items.append(item)
        except _BAD_USAGE as error:
            raise pytest.UsageError(printable(f"settlespec: {error}")) from None

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        for note in self.notes:
            terminalreporter.write_line(f"settlespec: {note}")

    def _tests(self) -> Iterator[tuple[str, Callable[[], None]]]:
        variants, ready = Variants(self.engine), self.transport.start()
        selection, examiner = (
            select(variants, self.scope, ready.calculations),
            Examiner(variants, self.transport, ready),
        )
        if selection.unclaimed:
            self.notes.append(f"Not declared, so not checked: {', '.join(selection.unclaimed)}.")
        yield from ((case.id, partial(self._examine, examiner, case)) for case in selection.cases)
        if not selection.cases:
            yield "conforms", partial(_fail, "the implementation declares no calculation that has cases")
        ids = [case.id for case in selection.cases]
        for entry in stale_entries(self.settings.known_failures, ids, self.engine, self.scope):
            yield f"known failure {entry}", partial(_fail, "this entry is stale, since no case matches it")

    def _examine(self, examiner: Examiner, case: Case) -> None:
        """A skip fails too, because pytest counts a skip as success."""
        result, known = examiner.examine(case), self.settings.known_failures
        entry = entry_for(case.id, known)
        if result.status == "passed":
            if entry == case.id:  # A pattern may well cover cases that pass.
                _fail(f"it passes, but is listed as a known failure: {known[entry]}")
        elif entry:
            pytest.xfail(printable(known[entry]))
        elif result.advisory:
            pytest.xfail(f"{result.message}, though the protocol does not oblige it to")
        else:
            replay = f"\nReplay with --settlespec-seed={self.scope.seed}" * ("/random-" in case.id)
            _fail(f"{result.status}\n{details_text(case_entry(result))}{replay}")


def _fail(message: str) -> None:
    pytest.fail(printable(message), pytrace=False)
