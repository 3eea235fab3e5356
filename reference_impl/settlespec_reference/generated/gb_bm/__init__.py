"""GB Balancing Mechanism settlement.

Generated from rules/gb_bm. Do not edit.
"""
