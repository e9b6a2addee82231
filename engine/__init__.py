"""The calculations and the file handling. Internal: programs use `nyrules.api` or the command line."""

__version__ = "0.2.0"
