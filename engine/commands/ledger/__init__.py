"""`nyrules ledger`: an upgrade's funding, Headroom and TCCs after its Class Year (OATT 25.7.2, 25.7.12)."""
