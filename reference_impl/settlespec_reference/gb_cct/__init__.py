"""The hand-written procedures of the GB constraint cost target."""
