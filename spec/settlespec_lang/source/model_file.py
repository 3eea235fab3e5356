"""The keys of optimisation rules, and of judging a solved calculation. docs/models.md explains each."""

from __future__ import annotations

from typing import Self

from pydantic import Field, model_validator

from .placed import DecimalText, OneOrMore, Placed


class VariableSpec(Placed):
    """`of` names the models, or groups, that it belongs to. Each `for` adds one level of list."""

    of: OneOrMore = Field(min_length=1)
    each: OneOrMore = Field([], alias="for")
    unit: str | None = None
    whole: bool = False
    min: str | None = None
    max: str | None = None
    tolerance: DecimalText | None = None
    label: str = Field("", alias="at")


class ConstraintSpec(Placed):
    """An `implied` constraint follows from the others: it helps the solver, and no answer is held to it."""

    of: OneOrMore = Field(min_length=1)
    each: str | None = Field(None, alias="for")
    that: str
    unit: str | None = None
    implied: bool = False
    label: str = Field("", alias="at")


class ModelSpec(Placed):
    """`solution` names the record, declared by this rule, that holds a value for each variable."""

    includes: OneOrMore = []
    solution: str
    unit: str | None = None
    minimise: str


class AnswerTest(Placed):
    """A condition on an answer, or a model that the answer's `solution` `meets`."""

    clause: str | None = None
    each: str | None = Field(None, alias="for")
    that: str | None = None
    field: str = ""
    expected: str = ""
    actual: str = ""
    meets: str | None = None
    solution: str | None = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        condition = {"clause", "that", "field", "expected", "actual"}
        if self.model_fields_set - {"each"} not in (condition, {"meets", "solution"}):
            raise ValueError(
                "a test has `meets` and `solution`, or `clause`, `that`, `field`, `expected` and `actual`"
            )
        return self


class Judging(Placed):
    """How to judge a calculation that has many right answers."""

    determined: list[str] = []
    stored: dict[str, str] = {}
    ignores: list[str] = []
    also: OneOrMore = []
    where: dict[str, str] = {}
    tests: list[AnswerTest] = Field(min_length=1)


class Use(Placed):
    """A shared text, taken into a methodology. Its rules cite `clause`, unless `cites` names their own."""

    currency: str
    clause: OneOrMore = Field(min_length=1)
    cites: dict[str, OneOrMore] = {}
    readings: dict[str, OneOrMore] = {}
    without: list[str] = []
