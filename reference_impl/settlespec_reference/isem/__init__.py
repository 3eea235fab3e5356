"""The hand-written procedures of I-SEM imbalance settlement."""
