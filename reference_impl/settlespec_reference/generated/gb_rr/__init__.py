"""GB Replacement Reserve Schedule.

Generated from rules/gb_rr. Do not edit.
"""
