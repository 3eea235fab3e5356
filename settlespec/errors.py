"""The error for a file or an argument that cannot be used."""

from __future__ import annotations


class UsageError(Exception):
    """The message names the place and the cause."""
