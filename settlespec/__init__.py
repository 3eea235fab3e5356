"""Electricity settlement methodologies as executable rules. The Python API is `settlespec.api`."""
