"""Exact figures, parameters, findings and results: what rules are made of. Nothing here knows of files."""
