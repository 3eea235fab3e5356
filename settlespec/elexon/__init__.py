"""From Elexon's published files to a table of accepted volumes."""
