"""A realistic example for each command. Every company in them is invented."""
