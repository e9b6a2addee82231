"""`nyrules accredit`: what each resource may sell (MST 5.12)."""
