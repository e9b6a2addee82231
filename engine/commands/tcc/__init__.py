"""`nyrules tcc`: congestion values, Fixed Price TCCs and Incremental TCCs (OATT 19.2)."""
