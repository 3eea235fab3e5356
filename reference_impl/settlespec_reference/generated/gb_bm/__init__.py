"""GB Balancing Mechanism volumes.

Generated from rules/gb_bm. Do not edit.
"""
