"""The generated cases: how they are found, stored and drawn afresh."""
