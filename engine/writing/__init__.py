"""Writes results: the workbook, CSV files and JSON."""
