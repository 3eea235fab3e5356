"""A user's files as a stream of partitions, each of which a worker can turn into inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import TypeAlias, TypeVar

from settlespec_lang.source.encoding import checked_name
from settlespec_reference.runtime.calculation import Calculation

from ..elexon.market import CALCULATION, check_records, is_market_file, market_records
from ..elexon.periods import UnitPeriod, unit_periods
from ..elexon.store import Store, UnitBlock
from ..errors import UsageError
from ..files.cells import Clock
from ..files.source import Source, open_sources
from ..notes import Notes
from ..tabular.finding import TableSet, find_inputs
from .progress import Progress
from .workers import Workers
from .written import InputReader, WrittenInput

R = TypeVar("R")

RECORDS_IN_A_PARTITION = 4000
INPUTS_IN_A_PARTITION = 200
_RECORDS_BETWEEN_UPDATES = 10_000


Input: TypeAlias = WrittenInput | UnitPeriod
Partition: TypeAlias = list[WrittenInput] | list[UnitBlock]


def inputs_in(partition: Partition, notes: Notes) -> Iterator[Input]:
    for each in partition:
        if isinstance(each, UnitBlock):
            yield from unit_periods(each, notes)
        else:
            yield each


def _peek_for_market_data(source: Source) -> bool:
    try:
        return is_market_file(source)
    finally:
        source.release()


class Batch:
    """`versions` holds the calculation under each set of rules that will be given the inputs.

    `records` are further inputs, which come from no file.
    """

    def __init__(
        self,
        name: str,
        versions: Sequence[Calculation],
        files: list[Path],
        clock: Clock | None = None,
        records: Iterable[WrittenInput] = (),
        code_page: str | None = None,
    ) -> None:
        self.notes = Notes()
        self._clock, self._records = clock, records
        self._reader = InputReader([each.inputs for each in versions], clock, self.notes)
        self._size = 1 if versions[0].judging else INPUTS_IN_A_PARTITION  # Solving one input takes long.
        try:
            code_page = code_page and checked_name(code_page)
        except ValueError as error:
            raise UsageError(f"--encoding: {error}") from None
        opened = [(path, open_sources(path, code_page, self.notes)) for path in files]
        self._found = find_inputs(opened, self._reader.plan, only_with_settings=name == CALCULATION)
        self._sources = [each for each in self._found if isinstance(each, Source)]
        tabular = [each for each in self._found if isinstance(each, TableSet)]
        recognised = [name == CALCULATION and _peek_for_market_data(each) for each in self._sources]
        self.is_market = name == CALCULATION and bool(
            any(recognised) or (self._sources and not self._sources[0].is_structured)
        )
        if self.is_market and tabular:
            raise UsageError(f"{tabular[0].place}: is one input's tables, so it cannot join Elexon's files")
        self.paths = [source.path for each in tabular for source in each.sources] + [
            each.path
            for each, known in zip(self._sources, recognised, strict=True)
            if each.named or known or not self.is_market
        ]

    def written(self) -> Iterator[WrittenInput]:
        if self.is_market:
            raise UsageError(
                f"{self._sources[0].path}: is read as Elexon's data, which only run and impact take"
            )
        for found in self._found:
            yield from self._reader.inputs_in(found)
        yield from self._reader.records(self._records)

    def results(self, job: Callable[[Partition], tuple[R, Notes]], workers: Workers) -> Iterator[R]:
        with closing(Progress()) as progress, closing(Store()) as store:
            partitions = self._market(store, progress) if self.is_market else self._written(progress)
            with closing(workers.map(job, partitions)) as results:
                for result, notes in results:
                    self.notes.absorb(notes)
                    yield result

    def _written(self, progress: Progress) -> Iterator[Partition]:
        inputs, done = self.written(), 0
        while partition := list(islice(inputs, self._size)):
            yield partition
            done += len(partition)
            progress.show(f"Reached input {done:,}")

    def _market(self, store: Store, progress: Progress) -> Iterator[Partition]:
        records = market_records(self._sources, self.notes, self._clock)
        while some := list(islice(records, _RECORDS_BETWEEN_UPDATES)):
            store.extend(some)
            progress.show(f"Read {store.count:,} records")
        check_records(store, self.notes)
        total, size = store.block_count, 0
        partition: list[UnitBlock] = []
        for done, block in enumerate(store.blocks(self.notes), start=1):
            partition.append(block)
            if (size := size + len(block)) >= RECORDS_IN_A_PARTITION:
                yield partition
                partition, size = [], 0
                progress.show(f"Settled {done / total:.0%} of the market")
        if partition:
            yield partition
