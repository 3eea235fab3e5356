"""GB Constraint Cost Target.

Generated from rules/gb_cct. Do not edit.
"""
