"""The rule language: load rule files, check their types and units, and generate code from them."""
