"""`nyrules sanctions`: sanctions and deficiency charges (MST 5.12.7, 5.12.8, 5.12.12; OATT 25.7.11.1.3)."""
