"""Findings about whole files, and about how their cells look."""

from ...core.findings import Code

FILE_MISSING = Code("file-missing", "error", "An input does not exist.")
FILE_UNREADABLE = Code("file-unreadable", "error", "The system would not let an input be read.")
FILE_EMPTY = Code("file-empty", "error", "A file holds no values, or a folder or zip holds no CSV or Parquet file.")
FILE_CORRUPT = Code("file-corrupt", "error", "A file is damaged or was cut short.")
FILE_ENCRYPTED = Code("file-encrypted", "error", "A file is protected by a password.")
FILE_UNSUPPORTED = Code("file-unsupported", "error", "A file is not a workbook, a CSV or Parquet file, or a zip.")
FILE_TOO_LARGE = Code("file-too-large", "error", "A file or sheet is past a size limit.")
UNCLOSED_QUOTE = Code("unclosed-quote", "error", "A quotation mark in a CSV file opens a cell and never closes it.")
FILE_SKIPPED = Code("file-skipped", "note", "A lock file, or a workbook or zip inside a folder or zip, was not read.")
FILE_REPEATED = Code("file-repeated", "note", "A file was given more than once, and was read once.")
ENCODING_ASSUMED = Code(
    "encoding-assumed", "note", "Some or all of a CSV file is not Unicode, so its encoding was assumed."
)
OUT_OF_MEMORY = Code("out-of-memory", "error", "The computer, or a limit set on the job, gave too little memory.")
CELL_STRUCK = Code("cell-struck", "warning", "A cell is struck through, wholly or in part.")
FOOTNOTE_MARK = Code("footnote-mark", "note", "A raised footnote mark was left out of a cell's value.")
CELL_SCALED = Code("cell-scaled", "warning", "A number format shows another amount or unit than the one that was read.")
SCALED_TWICE = Code("scaled-twice", "error", "A number is scaled both by its format and by its heading.")
CELL_INVISIBLE = Code("cell-invisible", "note", "A number that its format hides was read like any other.")
FORMULA_STALE = Code("formula-stale", "warning", "The value stored with a formula may never have been calculated.")
