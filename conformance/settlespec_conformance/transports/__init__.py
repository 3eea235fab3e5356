"""The ways of reaching an implementation."""
