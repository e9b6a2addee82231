"""Size limits. A month of hourly bids for the whole market is about 520,000 rows and 33 MB."""

GB = 10**9

MAX_CSV_ROWS = 20_000_000
"""In one CSV or Parquet file, or in all those of one zip."""
MAX_CSV_BYTES = 2 * GB
"""In one CSV file, or in all those of one zip once unpacked."""
MAX_CSV_COLUMNS = 16_384
"""As in Excel."""
MAX_CSV_CELLS = 500_000_000
"""The rows of one CSV file times its widest row."""
MOSTLY_BLANK_CELLS = 20_000_000
"""The same, for a file in which fewer than one in ten of those cells is there at all."""
MAX_CSV_LINE_BYTES = 32_000_000
MAX_WORKBOOK_BYTES = 1 * GB
"""Once unpacked."""
MAX_SHEET_CELLS = 50_000_000
"""From A1 to the last row and column that hold a value."""
