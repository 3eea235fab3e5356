"""The format of a rule file. docs/rule-language.md explains each key."""

from __future__ import annotations

import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from .model_file import ConstraintSpec, Judging, ModelSpec, Use, VariableSpec
from .placed import FORMAT, DecimalText, Format, OneOrMore, Placed

Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
RuleId = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*\.[a-z0-9]+(-[a-z0-9]+)*$")]
Origin = Literal["document", "derived", "generated"]

BODY_KEYS = ("formula", "decision", "procedure", "outputs", "model", "variable", "constraint")


class Bounds(Placed):
    min: DecimalText | None = None
    max: DecimalText | None = None
    above: DecimalText | None = None
    below: DecimalText | None = None


class Grid(Placed):
    """The constants that give the steps on which an answer's points must lie."""

    time: str | None = None
    level: str | None = None


class SymbolSpec(Placed):
    """A symbol, or a field of a record. With `like`, it takes all but its meaning from that symbol."""

    meaning: str = ""
    like: str | None = None
    type: str = "number"
    unit: str | None = None
    valid: Bounds | None = None
    typical: tuple[DecimalText, DecimalText] | None = None
    choices: list[str] = []
    default: Any = None
    tolerance: DecimalText | None = None
    grid: Grid | None = None


class Check(Placed):
    each: str | None = Field(None, alias="for")
    that: str


class Requirement(Check):
    """A condition on the input. `field` and `else` may hold formulas in braces."""

    field: str = ""
    otherwise: str = Field(alias="else")


class Invariant(Check):
    """A condition that every result meets."""

    says: str
    clause: OneOrMore = []


class RecordSpec(Placed):
    meaning: str = ""
    key: list[str] = []
    fields: dict[str, SymbolSpec]
    requires: list[Requirement] = []


class CaseSpec(Placed):
    name: Slug
    origin: Origin
    clause: OneOrMore = []
    readings: OneOrMore = []
    under: OneOrMore = []
    date: datetime.date = datetime.date(2020, 1, 15)
    given: dict[str, Any] = {}
    expect: Any = None
    rejects: str | None = None
    working: str = ""

    @model_validator(mode="after")
    def _has_one_outcome(self) -> Self:
        if ("expect" in self.model_fields_set) == (self.rejects is not None):
            raise ValueError("a case has either `expect` or `rejects`")
        if self.origin == "derived" and not self.working.strip():
            raise ValueError("a derived case must show its `working`")
        return self


class Row(Placed):
    """A row of a decision: `when` and `then`, or `otherwise` in the last row."""

    when: str | None = None
    then: str | None = None
    otherwise: str | None = None


class Procedure(Placed):
    steps: list[str] = Field(min_length=1)
    calls: list[str] = []


class RuleSpec(Placed):
    """A rule, which `defines` one symbol, or a calculation, which has `outputs`."""

    id: RuleId
    title: str
    clause: OneOrMore = Field(min_length=1)
    summary: str
    readings: OneOrMore = []
    defines: str | None = None
    inputs: list[str] | None = None
    requires: list[Requirement] = []
    where: dict[str, str] = {}
    formula: str | None = None
    decision: list[Row] | None = None
    procedure: Procedure | None = None
    model: ModelSpec | None = None
    variable: VariableSpec | None = None
    constraint: ConstraintSpec | None = None
    outputs: list[str] | None = None
    details: list[str] = []
    judging: Judging | None = None
    carries: dict[str, str] = {}
    invariants: list[Invariant] = []
    cases: list[CaseSpec] = []

    @model_validator(mode="after")
    def _has_one_body(self) -> Self:
        if sum(getattr(self, key) is not None for key in BODY_KEYS) != 1:
            raise ValueError(f"{self.id} needs exactly one of {', '.join(BODY_KEYS)}")
        if (self.defines is None) != (self.outputs is not None):
            raise ValueError(f"{self.id} needs `defines`, unless it is a calculation with `outputs`")
        if self.inputs is None and self.kind in ("procedure", "calculation", "model"):
            raise ValueError(f"{self.id} is a {self.kind}, so it must list its `inputs`")
        for key in ("details", "judging", "carries"):
            if self.kind != "calculation" and getattr(self, key):
                raise ValueError(f"{self.id} is not a calculation, so it has no `{key}`")
        if self.member and self.inputs is not None:
            raise ValueError(f"{self.id} is a {self.kind}, so its model supplies its `inputs`")
        for result, start in self.carries.items():
            if result not in (self.outputs or ()) or start not in (self.inputs or ()):
                raise ValueError(f"`carries` goes from an output to an input, not from {result} to {start}")
        return self

    @property
    def member(self) -> VariableSpec | ConstraintSpec | None:
        """Its body, if it is a part of a model."""
        return self.variable or self.constraint

    @property
    def body_key(self) -> str:
        return next(key for key in BODY_KEYS if getattr(self, key) is not None)

    @property
    def kind(self) -> str:
        return "calculation" if self.outputs is not None else self.body_key

    @property
    def function_name(self) -> str:
        return self.defines or "calculate_" + self.id.partition(".")[2].replace("-", "_")


class MethodologySpec(Placed):
    id: Slug
    title: str
    summary: str
    document: Slug
    uses: dict[Slug, Use] = {}


class RuleFile(Placed):
    """Any file in a methodology's folder. `cases` belong to the rule or calculation that it names."""

    format: Format = FORMAT
    methodology: MethodologySpec | None = None
    symbols: dict[str, SymbolSpec] = {}
    records: dict[str, RecordSpec] = {}
    rules: list[RuleSpec] = []
    calculation: RuleId | None = None
    cases: list[CaseSpec] = []

    @model_validator(mode="after")
    def _cases_have_an_owner(self) -> Self:
        if self.cases and not self.calculation:
            raise ValueError("a file of `cases` must name their `calculation`")
        return self
