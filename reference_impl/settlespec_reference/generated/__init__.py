"""Written by `settlespec generate` from the rules. Do not edit."""
