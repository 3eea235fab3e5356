"""A finished check, for the terminal, for programs and for a browser."""
