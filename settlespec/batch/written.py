"""Reads the inputs that users write themselves: as JSON, as YAML or as tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from settlespec_reference.runtime.shapes import RecordShape

from ..elexon.market import CALCULATION, is_market_file
from ..errors import UsageError
from ..files.cells import BARE_TIME_NOTE, CellReader, Clock
from ..files.source import TABLES, Source
from ..files.tables import tables_in
from ..notes import Notes
from ..tabular.finding import TableSet
from ..tabular.plan import SETTINGS, plan_of
from ..tabular.reading import TabularInput
from .local_times import BARE_TIME_IN_A_RECORD, bare_time_finder, with_offsets

_WRAPPED_FORMAT = "1"
_SEE_EXAMPLES = "`settlespec calculations --examples DIR --as json|csv|xlsx` shows what is expected"


@dataclass(frozen=True, slots=True)
class WrittenInput:
    """One input as the user wrote it. `places` gives the line of a row or a setting."""

    place: str
    file: str
    inputs: Any
    places: Mapping[str, str] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.place


class InputReader:
    """`shapes` holds the input's shape under each set of rules that will be given it."""

    def __init__(self, shapes: list[RecordShape], clock: Clock | None, notes: Notes) -> None:
        self.plan = plan_of(shapes)
        self._shapes, self._clock, self._notes = shapes, clock, notes

    def inputs_in(self, found: Source | TableSet) -> Iterable[WrittenInput]:
        if isinstance(found, TableSet):
            return [self._from_tables(found)]
        return self._noting_bare_times(self._from_values(found), BARE_TIME_NOTE)

    def records(self, given: Iterable[WrittenInput]) -> Iterator[WrittenInput]:
        """Those that come from a program."""
        return self._noting_bare_times(given, BARE_TIME_IN_A_RECORD)

    def _from_tables(self, found: TableSet) -> WrittenInput:
        tables = [table for source in found.sources for table in tables_in(source, self._clock)]
        read = TabularInput(self.plan, tables, self._notes)
        for source in found.sources:
            source.release()
        for source in found.unused:
            self._notes.add("files that are not tables are not used", str(source.path))
        return WrittenInput(found.place, found.place, read.inputs, read.places)

    def _from_values(self, source: Source) -> Iterator[WrittenInput]:
        """One may be wrapped as `{"inputs": ...}`, as it is in a report."""
        place = None
        for place, value in source.each_value():
            if value is None:
                raise UsageError(f"{place}: holds no input; {_SEE_EXAMPLES}")
            if isinstance(value, list):
                raise UsageError(f"{place}: is a list; give each input a file, or a line of a .jsonl file")
            wrapped = isinstance(value, dict) and isinstance(value.get("inputs"), dict)
            if wrapped and str(version := value.get("format", _WRAPPED_FORMAT)) != _WRAPPED_FORMAT:
                raise UsageError(
                    f"{place}: this release reads format {_WRAPPED_FORMAT}, not {str(version)[:40]}"
                )
            inputs = self._on_the_clock(place, value["inputs"] if wrapped else value)
            yield WrittenInput(place, str(source.path), inputs)
        if place is None:
            raise UsageError(f"{source.path}: {self._why_no_input(source)}")
        source.release()

    def _why_no_input(self, source: Source) -> str:
        if source.suffix not in TABLES or source.is_empty:
            return f"holds no input; {_SEE_EXAMPLES}"
        if is_market_file(source):
            return f"is Elexon's data, which only {CALCULATION} takes"
        return f"is not named after a table ({', '.join([SETTINGS, *self.plan.tables])}); {_SEE_EXAMPLES}"

    def _noting_bare_times(self, inputs: Iterable[WrittenInput], note: str) -> Iterator[WrittenInput]:
        """The first is enough."""
        finders = [] if self._clock else list(map(bare_time_finder, self._shapes))
        for given in inputs:
            if path := next(filter(None, (find(given.inputs) for find in finders)), None):
                self._notes.add(note, f"{path} in {given}")
                finders = []
            yield given

    def _on_the_clock(self, place: str, inputs: Any) -> Any:
        if self._clock is not Clock.UK:
            return inputs
        reader = CellReader(self._clock)
        try:
            for shape in self._shapes:
                inputs = with_offsets(inputs, shape, reader)
        except ValueError as error:
            raise UsageError(f"{place}: {error}") from None
        reader.tell(self._notes, place)
        return inputs
