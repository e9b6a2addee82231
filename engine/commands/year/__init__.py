"""`year`: a whole Capability Year in dollars. It adds settlement, and runs the other commands as its stages."""
