"""Applies a job to each partition, and gives the results in order wherever they were computed."""

from __future__ import annotations

import pickle
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

from ..errors import UsageError

P = TypeVar("P")
R = TypeVar("R")

_CONNECT_SECONDS = 10
_WORKER_WAIT_SECONDS = 60


@dataclass(frozen=True, slots=True)
class Workers:
    jobs: int = 1
    scheduler: str | None = None

    def __post_init__(self) -> None:
        if self.scheduler is not None and self.jobs > 1:
            raise UsageError("give --jobs or --scheduler, not both")
        if self.scheduler is not None and not self.scheduler.strip():
            raise UsageError("--scheduler: expected an address such as tcp://127.0.0.1:8786")

    @property
    def in_process(self) -> bool:
        return self.scheduler is None and self.jobs == 1

    def map(self, job: Callable[[P], R], partitions: Iterable[P]) -> Generator[R, None, None]:
        if self.in_process:
            yield from map(job, partitions)
            return
        # The job carries the rules as they were read here, so a worker's own copy plays no part.
        packed, parcels = pickle.dumps(job), map(pickle.dumps, partitions)
        if self.scheduler is None:
            yield from _in_processes(self.jobs, packed, parcels)
        else:
            yield from _on_dask(self.scheduler, packed, parcels)


def _release() -> str:
    from importlib.metadata import version

    return version("settlespec")


@lru_cache(maxsize=2)
def _unpacked(release: str, job: bytes) -> Any:
    if release != _release():
        raise UsageError(f"a worker has settlespec {_release()}, but this is {release}")
    return pickle.loads(job)


def _work(release: str, job: bytes, parcel: bytes) -> Any:
    return _unpacked(release, job)(pickle.loads(parcel))


def _in_order(submit: Callable[[bytes], Any], parcels: Iterable[bytes], width: int) -> Iterator[Any]:
    """Keeps only enough in flight to hold the workers busy, so that memory stays flat."""
    waiting: deque[Any] = deque()
    for parcel in parcels:
        waiting.append(submit(parcel))
        if len(waiting) > 2 * width:
            yield waiting.popleft().result()
    while waiting:
        yield waiting.popleft().result()


def _in_processes(count: int, job: bytes, parcels: Iterable[bytes]) -> Iterator[Any]:
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool, release = ProcessPoolExecutor(count, multiprocessing.get_context("spawn")), _release()
    try:
        yield from _in_order(lambda parcel: pool.submit(_work, release, job, parcel), parcels, count)
    except BrokenProcessPool:
        raise UsageError("--jobs: a worker process ended early, perhaps for want of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _on_dask(address: str, job: bytes, parcels: Iterable[bytes]) -> Iterator[Any]:
    from concurrent.futures import CancelledError

    try:
        distributed: Any = __import__("distributed")
    except ImportError:
        raise UsageError("--scheduler needs Dask: pip install 'settlespec[dask]'") from None
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError(f"--scheduler {address}: cannot connect: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKER_WAIT_SECONDS)
            # As a task's result, the job is made again if its worker is lost. Scattered data would not be.
            shared, release = client.submit(bytes, job, pure=False), _release()
            width = max(sum(client.nthreads().values()), 1)
            yield from _in_order(
                lambda parcel: client.submit(_work, release, shared, parcel, pure=False), parcels, width
            )
        except (OSError, distributed.KilledWorker, CancelledError, ImportError, RuntimeError) as error:
            raise UsageError(f"--scheduler {address}: the work could not be done: {error}") from None
