"""The calculating commands: a package each, with its tables, a module per rule, and its pipeline."""
