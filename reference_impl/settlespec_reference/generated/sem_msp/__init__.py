"""SEM market schedule and price.

Generated from rules/sem_msp. Do not edit.
"""
