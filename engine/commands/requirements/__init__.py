"""`nyrules requirements`: what each LSE must buy (MST 5.10, 5.11)."""
