"""Electricity settlement methodologies as executable rules."""
