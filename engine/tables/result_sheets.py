"""The names by which a result workbook of ours is written, and known again when it is read."""

ABOUT_SHEET, TRACE_SHEET = "About", "Trace"
"""A workbook with both of these is a result of ours."""
COPY_PREFIX, EXTRACT_PREFIX = "in ", "from "
"""In a result workbook, the start of the name of an input table's whole copy, and of an extract from a long one."""
SOURCE_HEADING = "Source"
"""The column that a result workbook adds to its copy of an input table."""
