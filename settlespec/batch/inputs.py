"""A user's files as a stream of partitions, each of which a worker can turn into inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

from ..elexon.market import CALCULATION, check_datasets, is_market_file, market_records
from ..elexon.periods import UnitPeriod, unit_periods
from ..elexon.store import Store, UnitBlock
from ..files.source import calculation_inputs, open_sources
from ..notes import Notes
from .progress import Progress
from .workers import Workers

R = TypeVar("R")

RECORDS_IN_A_PARTITION = 4000
INPUTS_IN_A_PARTITION = 200
_RECORDS_BETWEEN_UPDATES = 10_000


@dataclass(frozen=True, slots=True)
class WrittenInput:
    """One input as the user wrote it, in JSON or YAML."""

    place: str
    file: str
    inputs: Any

    def __str__(self) -> str:
        return self.place


Input: TypeAlias = WrittenInput | UnitPeriod
Partition: TypeAlias = list[WrittenInput] | list[UnitBlock]


def inputs_in(partition: Partition, notes: Notes) -> Iterator[Input]:
    for each in partition:
        if isinstance(each, UnitBlock):
            yield from unit_periods(each, notes)
        else:
            yield each


class Batch:
    """`slow` says that each input takes long enough to be a partition of its own."""

    def __init__(self, calculation: str, files: list[Path], slow: bool = False) -> None:
        self.notes = Notes()
        self._sources = list(open_sources(files))
        self._size = 1 if slow else INPUTS_IN_A_PARTITION
        recognised = [calculation == CALCULATION and is_market_file(each) for each in self._sources]
        self.is_market = calculation == CALCULATION and bool(
            any(recognised) or (self._sources and not self._sources[0].is_structured)
        )
        self.paths = [
            each.path
            for each, known in zip(self._sources, recognised, strict=True)
            if each.named or known or not self.is_market
        ]

    def written(self) -> Iterator[WrittenInput]:
        for source in self._sources:
            for place, inputs in calculation_inputs(source):
                yield WrittenInput(place, str(source.path), inputs)
            source.release()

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
        for record in market_records(self._sources, self.notes):
            store.add(record)
            if store.count % _RECORDS_BETWEEN_UPDATES == 0:
                progress.show(f"Read {store.count:,} records")
        check_datasets(store, self.notes)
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
