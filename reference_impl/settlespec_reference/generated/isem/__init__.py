"""I-SEM imbalance settlement.

Generated from rules/isem. Do not edit.
"""
