"""Table declarations, and reading and writing the files that hold tables."""
