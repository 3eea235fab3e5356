"""Alters the reference in small ways, to measure the suite and to explain a wrong answer."""
