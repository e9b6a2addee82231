"""`nyrules allocate`: Class Year cost allocation (OATT 25.7)."""
