"""`nyrules mitigation`: offer caps and floors, and withholding penalties (MST 23.4.5)."""
