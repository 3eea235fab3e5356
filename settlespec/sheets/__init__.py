"""The suite as files, for a system that works in batches."""
