"""The formula tree and its parser."""
