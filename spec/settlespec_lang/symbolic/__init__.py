"""Formulas as SymPy expressions. Importing a module here imports SymPy, so do it only when needed."""
