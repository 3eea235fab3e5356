"""Keeps a long run's memory at that of one day."""

from __future__ import annotations

import ctypes
import gc
import sys
import zlib
from collections.abc import Mapping
from typing import Any

from settlespec_reference.runtime import exact_json, shapes


class PackedRecord:
    """A record whose fields are kept compressed, and read each time that they are asked for."""

    def __init__(self, plain: Mapping[str, Any], shape: shapes.RecordShape) -> None:
        self._fields = shape.fields
        self._packed = {name: zlib.compress(exact_json.dumps(each).encode()) for name, each in plain.items()}

    def __getattr__(self, name: str) -> Any:
        if name not in self._packed:
            raise AttributeError(name)
        return self._fields[name].shape.read(exact_json.loads(zlib.decompress(self._packed[name]).decode()))


def give_back_memory() -> None:
    """Otherwise what the solver freed lies idle while Python builds the next model."""
    gc.collect()
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
