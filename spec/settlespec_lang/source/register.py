"""The format of a document's register: its edition, every clause, and its readings."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import StringConstraints, model_validator

from .placed import FORMAT, Format, OneOrMore, Placed
from .rule_file import Slug


class Clause(Placed):
    """`rule` clauses are computed here and `pending` ones are not yet. The others compute nothing."""

    id: str
    title: str
    status: Literal["rule", "pending", "narrative", "process", "blank", "external"] = "rule"
    reason: str = ""

    @model_validator(mode="after")
    def _explains_itself(self) -> Self:
        if self.status != "rule" and not self.reason:
            raise ValueError(f"a {self.status} clause needs a `reason`")
        return self


class Reading(Placed):
    """Each alternative is an overlay: `readings/ID.CHOICE.yaml` in the methodology's folder."""

    id: Annotated[str, StringConstraints(pattern=r"^[A-Z]+-[0-9]+$")]
    clause: OneOrMore
    problem: str
    default: str
    alternatives: dict[Slug, str] = {}


class Erratum(Placed):
    clause: OneOrMore
    note: str


class Register(Placed):
    format: Format = FORMAT
    id: Slug
    title: str
    publisher: str
    edition: str
    status: str
    methodology: Slug
    clauses: list[Clause]
    readings: list[Reading] = []
    errata: list[Erratum] = []
