"""What an author of rules runs: the search for faults, and the generated reference and schemas."""
