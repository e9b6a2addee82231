"""Compares two result workbooks."""
