"""Shows how a result was reached: each rule applied, with its clause, formula and values."""

from .steps import as_records, trace
from .text import explain

__all__ = ["as_records", "explain", "trace"]
