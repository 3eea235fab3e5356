"""Runs one calculation on inputs of either kind, under the amendments in force for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from settlespec_conformance.compiled import Compiled
from settlespec_conformance.engine import Engine, methodology_of
from settlespec_reference.runtime import shapes
from settlespec_reference.runtime.calculation import Calculation
from settlespec_reference.runtime.calendar import PERIOD_MINUTES, settlement_period
from settlespec_reference.runtime.errors import InputError, UndefinedError

from .. import constraint_target
from ..constraint_target.watching import watch_days
from ..elexon.assembly import Assembler, assembler
from ..elexon.periods import UnitPeriod
from ..errors import UsageError
from ..notes import Notes
from .effective_dates import days_of, has_dates, in_force
from .foreign_fields import without_foreign
from .inputs import Input
from .workers import Workers

WARNINGS = "warnings"


class RefusedInputError(UsageError):
    """Its arguments are the input's place and the cause."""

    def __str__(self) -> str:
        return ": ".join(self.args)


def result_shapes(calculation: Calculation) -> dict[str, shapes.Shape]:
    """Of its outputs and its details."""
    fields = {**calculation.outputs.fields, **(calculation.details.fields if calculation.details else {})}
    return {name: field.shape for name, field in fields.items()}


@contextmanager
def naming(given: Input, under: str = "") -> Iterator[None]:
    try:
        yield
    except (InputError, UndefinedError) as error:
        raise _refused(given, error, under) from None


def _refused(given: Input, error: Exception, under: str = "") -> RefusedInputError:
    place, cause = _located(given, error)
    return RefusedInputError(place, f"{f'under {under}, ' if under else ''}{cause}")


def _located(given: Input, error: Exception) -> tuple[str, object]:
    """In tables, a path such as `units[3].capacity` is better told as a line and a column."""
    if isinstance(given, UnitPeriod):
        return f"{given} (PN at {given.inputs.place})", error
    path = error.field if isinstance(error, InputError) else ""
    row, bracket, column = path.partition("]")
    if isinstance(error, InputError) and bracket and row + bracket in given.places:
        return given.places[row + bracket], InputError(column.lstrip("."), error.cause)
    return given.places.get(path, given.place), error


@dataclass(frozen=True, slots=True)
class Manner:
    """`dated` heeds effective dates. `chained` starts each input from where the one before it ended."""

    dated: bool = True
    chained: bool = False

    def check(self, name: str, calculation: Calculation, workers: Workers) -> None:
        if self.chained and not calculation.carries:
            raise UsageError(f"--chain: {name} carries nothing from one run to the next")
        if self.chained and not workers.in_process:
            raise UsageError("--chain runs its inputs in turn, so it takes neither --jobs nor --scheduler")


class Runner:
    """`rivals` are other engines that get the same inputs, whose own fields this one passes over."""

    def __init__(self, engine: Engine, name: str, manner: Manner, rivals: Sequence[Engine] = ()) -> None:
        self.engine = engine
        self.name = name
        self.manner = manner
        self._dated = manner.dated and has_dates(engine)
        self._carried: dict[str, Any] = {}
        self._rivals = [*rivals, engine]
        self._assemblers: dict[int, Assembler] = {}
        self._latest: tuple[Engine, Compiled] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_assemblers": {}, "_latest": None}

    def engine_for(self, given: Input, notes: Notes) -> Engine:
        if not self._dated:
            return self.engine
        if isinstance(given, UnitPeriod):
            days = [settlement_period(given.start)[0]]
        else:
            days = days_of(given.inputs, self.engine.calculation(self.name).inputs)
        engine = in_force(self.engine, days)
        for each in self.engine.amendments:
            if each.effective and not days:
                notes.add(f"inputs with no date are taken to be under {each.id}", str(given))
            elif not any(each is kept for kept in engine.amendments):
                notes.add(f"inputs from before {each.effective} are not under {each.id}", str(given))
        return engine

    def plain_inputs(self, given: Input, engine: Engine) -> Any:
        shape = engine.calculation(self.name).inputs
        if isinstance(given, UnitPeriod):
            return shape.write(self._assembled(given, engine))
        others = [each.calculation(self.name).inputs for each in self._rivals if each is not engine]
        return without_foreign(given.inputs, shape, others)

    def _assembled(self, given: UnitPeriod, engine: Engine) -> dict[str, Any]:
        compiled = self._compiled(engine)
        shape = compiled.calculations[self.name].inputs
        if id(shape) not in self._assemblers:
            if compiled.rules_class().period_length() != PERIOD_MINUTES:
                raise UsageError(
                    "these rules change the length of a period, but Elexon's data is by the half hour"
                )
            self._assemblers[id(shape)] = assembler(shape)
        values: dict[str, Any] = self._assemblers[id(shape)](given.inputs)
        return values

    def _compiled(self, engine: Engine) -> Compiled:
        """Looked up again only when the amendments in force change."""
        if self._latest is None or self._latest[0] is not engine:
            engine.calculation(self.name)  # It refuses an unknown name.
            self._latest = engine, engine.compiled(methodology_of(self.name))
        return self._latest[1]

    def _continued(self, inputs: Any) -> Any:
        if not (self._carried and isinstance(inputs, dict)):
            return inputs
        for name in sorted(self._carried.keys() & inputs.keys()):
            raise InputError(name, "cannot be given, since with --chain it comes from the input before")
        return inputs | self._carried

    def results(self, given: Input, notes: Notes) -> tuple[Calculation, dict[str, Any]]:
        """Exact outputs and details. Raises InputError."""
        return self._evaluated(given, *self._prepared(given, notes), notes)

    def all_results(self, inputs: list[Input], notes: Notes) -> list[tuple[Calculation, dict[str, Any]]]:
        """Raises RefusedInputError. Unless they are chained, all are checked before any is run."""
        prepared, results = [], []
        try:
            for given in inputs:
                if self.manner.chained:
                    results.append(self.results(given, notes))
                else:
                    prepared.append((given, *self._prepared(given, notes)))
            for given, engine, values in prepared:
                results.append(self._evaluated(given, engine, values, notes))
        except (InputError, UndefinedError) as error:
            raise _refused(given, error) from None
        return results

    def _prepared(self, given: Input, notes: Notes) -> tuple[Engine, dict[str, Any]]:
        engine = self.engine_for(given, notes)
        if isinstance(given, UnitPeriod):
            return engine, self._assembled(given, engine)
        shape = engine.calculation(self.name).inputs
        return engine, shape.read(self._continued(self.plain_inputs(given, engine)))

    def _evaluated(
        self, given: Input, engine: Engine, values: dict[str, Any], notes: Notes
    ) -> tuple[Calculation, dict[str, Any]]:
        compiled = self._compiled(engine)
        calculation, rules = compiled.calculations[self.name], compiled.rules_class()
        if self.name == constraint_target.CALCULATION:
            watch_days(rules, notes)
        with engine.naming_the_rule(self.name):
            results = calculation.evaluate(rules, values)
        if self.manner.chained:
            written = result_shapes(calculation)
            self._carried = {to: written[end].write(results[end]) for end, to in calculation.carries.items()}
        for warning in results.get(WARNINGS, ()):
            notes.add(str(warning), str(given))
        if isinstance(given, UnitPeriod) and results["rr_volumes"]:
            notes.add(
                "periods in which an RR Schedule's own volumes are only in the table rr_volumes", str(given)
            )
        return calculation, results
