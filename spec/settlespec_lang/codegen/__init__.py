"""From a checked book to Python."""
