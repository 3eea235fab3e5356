"""Typesets rules as MathML, straight from the formula tree."""
