"""What an amendment or a reading changes: in the rules, in the worked cases, and on a user's data."""
