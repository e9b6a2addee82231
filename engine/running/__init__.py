"""What a command declares, and what it is given for a run."""
