"""A folder of compiled rules that only this user can write to. Any trouble with it is a miss."""

from __future__ import annotations

import hashlib
import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

SETTING = "SETTLESPEC_CACHE"
MOST_ENTRIES = 400

_SUBFOLDER = "compiled-1"  # The number is the format's version.
_SEAL_BYTES = hashlib.sha256().digest_size


class Cache:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def get(self, key: str) -> bytes | None:
        with suppress(OSError), self._opened() as folder:
            flags = os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK
            with open(key, "rb", opener=lambda name, _: os.open(name, flags, dir_fd=folder)) as file:
                _require_private(file.fileno())
                seal, packed = file.read(_SEAL_BYTES), file.read()
                if seal == _seal(key, packed):
                    with suppress(OSError):
                        os.utime(file.fileno())
                    return zlib.decompress(packed)
        return None

    def put(self, key: str, value: bytes) -> None:
        packed, unfinished = zlib.compress(value, 1), f"{key}.{os.urandom(8).hex()}"
        with suppress(OSError):
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with self._opened() as folder:
                _drop_least_used(folder)
                with open(unfinished, "xb", opener=partial(os.open, mode=0o600, dir_fd=folder)) as file:
                    file.write(_seal(key, packed) + packed)
                os.replace(unfinished, key, src_dir_fd=folder, dst_dir_fd=folder)

    @contextmanager
    def _opened(self) -> Iterator[int]:
        """Files are reached through the descriptor, so the folder cannot be swapped once it is checked."""
        folder = os.open(self.folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
        try:
            _require_private(folder)
            yield folder
        finally:
            os.close(folder)


def user_cache(rules: Path) -> Cache | None:
    """None if it is turned off, if its owner cannot be checked, or if the `rules` folder could supply it."""
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    chosen = Path(os.environ.get(SETTING) or Path(home, "settlespec"))
    if not chosen.is_absolute() or not hasattr(os, "geteuid"):
        return None
    folder = Path(os.path.realpath(chosen), _SUBFOLDER)
    return None if folder.is_relative_to(os.path.realpath(rules)) else Cache(folder)


def _require_private(descriptor: int) -> None:
    status = os.fstat(descriptor)
    if status.st_uid != os.geteuid() or status.st_mode & 0o077:
        raise PermissionError("another user could have written it")


def _seal(key: str, packed: bytes) -> bytes:
    return hashlib.sha256(key.encode() + packed).digest()


def _drop_least_used(folder: int) -> None:
    names = os.listdir(folder)
    if len(names) >= MOST_ENTRIES:
        with suppress(FileNotFoundError):  # Another process is doing the same.
            names.sort(key=lambda name: os.lstat(name, dir_fd=folder).st_mtime_ns)
            for name in names[: len(names) - MOST_ENTRIES // 2]:
                os.unlink(name, dir_fd=folder)
