"""Findings about whole files."""

from ...core.findings import Code

FILE_MISSING = Code("file-missing", "error", "An input does not exist.")
FILE_UNREADABLE = Code("file-unreadable", "error", "The system would not let an input be read.")
FILE_EMPTY = Code("file-empty", "error", "A file holds no values, or a folder or zip holds no CSV file.")
FILE_CORRUPT = Code("file-corrupt", "error", "A file is damaged or was cut short.")
FILE_ENCRYPTED = Code("file-encrypted", "error", "A file is protected by a password.")
FILE_UNSUPPORTED = Code("file-unsupported", "error", "A file is not a workbook, a CSV file or a zip of CSV files.")
FILE_TOO_LARGE = Code("file-too-large", "error", "A file or sheet is past a size limit.")
UNCLOSED_QUOTE = Code("unclosed-quote", "error", "A quotation mark in a CSV file opens a cell and never closes it.")
FILE_SKIPPED = Code("file-skipped", "note", "A lock file, or a workbook or zip inside a folder or zip, was not read.")
FILE_REPEATED = Code("file-repeated", "note", "A file was given more than once, and was read once.")
ENCODING_ASSUMED = Code("encoding-assumed", "note", "A CSV file is not Unicode, so its encoding was assumed.")
