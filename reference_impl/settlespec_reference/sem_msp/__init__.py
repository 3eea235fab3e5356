"""The hand-written procedures of the SEM market schedule."""
