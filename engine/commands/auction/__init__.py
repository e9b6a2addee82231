"""`nyrules auction`: clears the ICAP Spot Market Auction. We do not hold MST 5.14.1, so its rules are assumed."""
