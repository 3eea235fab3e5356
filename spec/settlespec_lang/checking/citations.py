"""Ties the clauses and readings that rules and cases name to the registers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..faults import Faults, Place, fault, nearest
from ..source.methodology import Methodology
from ..source.register import Clause, Register


@dataclass(frozen=True, slots=True)
class Citation:
    document: Register
    clause: Clause

    def __str__(self) -> str:
        return f"{self.document.title}, {self.clause.id}"


class Citations:
    """A clause is written `ID` in the methodology's own document, and `DOCUMENT:ID` in another."""

    def __init__(self, methodology: Methodology, registers: dict[str, Register]) -> None:
        header = methodology.header
        if header.document not in registers:
            raise fault(
                header.at("document"),
                f"{header.document} has no register{nearest(header.document, registers)}",
            )
        self._known = {
            f"{register.id}:{clause.id}": Citation(register, clause)
            for register in registers.values()
            for clause in register.clauses
        }
        self._known |= {
            c.id: Citation(registers[header.document], c) for c in registers[header.document].clauses
        }
        self._readings = {each.id: each for register in registers.values() for each in register.readings}

    def of(self, references: Iterable[str]) -> list[Citation]:
        return [self._known[reference] for reference in references]

    def check(self, methodology: Methodology, faults: Faults) -> None:
        for rule in methodology.rules.values():
            self._check_clauses(rule.clause, rule.at("clause"), faults)
            self._check_readings(rule.readings, rule.at("readings"), faults)
            for invariant in rule.invariants:
                self._check_clauses(invariant.clause, invariant.at("clause"), faults)
            for test in rule.judging.tests if rule.judging else ():
                self._check_clauses([test.clause] if test.clause else [], test.at("clause"), faults)
        for case in (each.spec for each in methodology.cases.values()):
            self._check_clauses(case.clause, case.at("clause"), faults)
            self._check_readings(case.readings, case.at("readings"), faults)
            choices = [f"{name}={each}" for name, one in self._readings.items() for each in one.alternatives]
            for choice in case.under:
                if choice not in choices:
                    faults.add(case.at("under"), f"unknown alternative {choice!r}{nearest(choice, choices)}")

    def _check_clauses(self, references: list[str], place: Place, faults: Faults) -> None:
        for reference in references:
            if reference not in self._known:
                faults.add(place, f"clause {reference!r} is in no register{nearest(reference, self._known)}")

    def _check_readings(self, names: list[str], place: Place, faults: Faults) -> None:
        for name in names:
            if name not in self._readings:
                faults.add(place, f"unknown reading {name!r}{nearest(name, self._readings)}")
