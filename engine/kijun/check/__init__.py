"""From documents to a program whose names, cycles, types and units are proved."""
