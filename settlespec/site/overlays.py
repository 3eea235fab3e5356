"""The redline of each amendment, and of each alternative reading."""

from __future__ import annotations

from dataclasses import dataclass

from settlespec_conformance.engine import Engine
from settlespec_lang.source.overlay import Overlay

from .addresses import AMENDMENTS, Addresses, page_href, slug
from .cases import ShownCase, as_written
from .redline import Redline, redline


@dataclass(frozen=True, slots=True)
class Amendment:
    """One that is `applied` shapes the whole site. It is made on top of those `earlier`."""

    page: str
    redline: Redline
    engine: Engine
    cases: dict[str, list[ShownCase]]
    applied: bool
    earlier: list[Overlay]

    @property
    def overlay(self) -> Overlay:
        return self.redline.overlay

    @property
    def href(self) -> str:
        return self.redline.addresses.href


@dataclass(frozen=True, slots=True)
class Alternative:
    """A reading that is idle without some amendment is shown under that `host`, if there is one."""

    redline: Redline | None
    host: Amendment | None = None


def amendments_of(engine: Engine, addresses: Addresses) -> list[Amendment]:
    """Those applied, and then the others of the library."""
    methodology, library = addresses.book.id, engine.library
    applied = [each for each in engine.amendments if each.methodology == methodology]
    others = [
        each
        for each in map(library.amendment, library.amendments)
        if each.methodology == methodology and each.id not in {overlay.id for overlay in applied}
    ]
    found = []
    for index, overlay in enumerate([*applied, *others]):
        earlier = applied[:index] if index < len(applied) else []
        before, after = engine.variant(earlier, {}), engine.variant([*earlier, overlay], {})
        page = f"{methodology}-{slug(overlay.id)}"
        marked = redline(overlay, before, after, addresses, page_href(AMENDMENTS, page), "")
        written = [case for case in marked.addresses.book.source.cases.values() if case.overlay == overlay.id]
        found.append(
            Amendment(page, marked, after, as_written(after, written), index < len(applied), earlier)
        )
    return found


def alternatives_of(
    engine: Engine, addresses: Addresses, amendments: list[Amendment]
) -> dict[str, Alternative]:
    """By `ID=CHOICE`. Each is compared with the default readings."""
    found = {}
    for reading in engine.library.readings(addresses.book.id):
        for choice in reading.alternatives:
            overlay = engine.library.alternative(reading.id, choice)
            assert overlay
            host = next((each for each in amendments if overlay.only_with in each.overlay.rule_ids), None)
            if overlay.only_with and not host:
                found[overlay.id] = Alternative(None)
                continue
            amended = host.engine.amendments if host else []
            before, after = engine.variant(amended, {}), engine.variant(amended, {reading.id: choice})
            under = host.redline.addresses if host else addresses
            marked = redline(
                overlay, before, after, under, addresses.page("readings"), f"{reading.id}-{choice}--"
            )
            found[overlay.id] = Alternative(marked, host)
    return found
