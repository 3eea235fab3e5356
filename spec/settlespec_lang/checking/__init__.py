"""From rules as written to a checked book: names, signatures, types and units."""
