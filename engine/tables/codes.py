"""The findings that reading a table can make."""

from ..core.findings import Code

TABLE_MISSING = Code(
    "table-missing", "error", "A table that the command needs is not among the inputs, or has no rows."
)
TABLE_UNKNOWN = Code("table-unknown", "error", "A file that you named holds no table that the command takes.")
TABLE_RESEMBLED = Code("table-resembled", "warning", "A sheet or file looks like one of our tables, but was not read.")
SHEET_SKIPPED = Code("sheet-skipped", "note", "A sheet or file is not one of the command's tables.")
COLUMN_MISSING = Code("column-missing", "error", "A column that is needed is not there.")
COLUMN_REPEATED = Code("column-repeated", "error", "Two headings name the same column.")
COLUMN_UNIT = Code("column-unit", "error", "A heading gives another unit than the column takes.")
COLUMN_RESEMBLED = Code("column-resembled", "warning", "An unknown column, not read, resembles one of ours.")
COLUMN_SKIPPED = Code("column-skipped", "note", "A column is not one of the table's, and was not read.")
ROW_RAGGED = Code("row-ragged", "error", "A CSV row has more fields than there are headings.")
ROW_SHORT = Code("row-short", "warning", "A CSV row has fewer fields than the others; the file may be cut short.")
ROW_SKIPPED = Code("row-skipped", "note", "A totals row, a footnote or a repeated heading row was not read.")
ROW_DOUBTFUL = Code(
    "row-doubtful", "warning", "A row labelled as a total was not read, yet is not the sum of the rows."
)
ROW_HIDDEN = Code("row-hidden", "note", "Hidden rows were read like any other.")
CELL_ERROR = Code("cell-error", "error", "A cell holds an error such as #REF!.")
CELL_UNCALCULATED = Code("cell-uncalculated", "error", "A formula has no stored value.")
CELL_BLANK = Code("cell-blank", "error", "A cell that is needed is blank. A blank is never taken as zero.")
CELL_UNUSED = Code("cell-unused", "note", "A filled cell changes no figure of this run.")
VALUE_INVALID = Code("value-invalid", "error", "A cell does not hold the kind of value that its column takes.")
VALUE_RANGE = Code("value-range", "error", "A value is out of range.")
VALUE_AMBIGUOUS = Code("value-ambiguous", "error", "A value could be read in two ways.")
PERCENT_SMALL = Code("percent-small", "warning", "Every value under a % heading looks like a fraction of one.")
DECIMAL_COMMA = Code("decimal-comma", "note", "The file's numbers were read with a decimal comma.")
NAME_SPELLING = Code("name-spelling", "warning", "Names that differ only in capitals were taken as one.")
KEY_REPEATED = Code("key-repeated", "error", "Two rows describe the same thing.")
REFERENCE_UNKNOWN = Code("reference-unknown", "error", "A name is not in the table that it refers to.")
SETTING_UNKNOWN = Code("setting-unknown", "warning", "A name in `settings` resembles one of ours, and was not read.")
SETTING_SKIPPED = Code("setting-skipped", "note", "A name in `settings` is not one of this command's.")
OVERRIDE = Code("override", "note", "A setting or tariff parameter was overridden.")
PARAMS_INVALID = Code("params-invalid", "error", "The `--params` file cannot be used.")
SCENARIO_INVALID = Code("scenario-invalid", "error", "The `--scenarios` file, or a change in it, cannot be used.")
JOBS_INVALID = Code("jobs-invalid", "error", "The jobs file of a batch cannot be used.")
JOB_EMPTY = Code("job-empty", "warning", "The `each` pattern of a job matches no file.")
JOB_BLOCKED = Code("job-blocked", "error", "A job was not run, since one whose result it needs did not finish.")
JOB_FAILED = Code("job-failed", "error", "A job was wrongly specified, met a bug, or was stopped by the system.")
RESULT_UNKNOWN = Code("result-unknown", "error", "A file given to `diff` is not a result workbook.")
RESULT_EDITED = Code("result-edited", "warning", "A result workbook no longer shows the figures that were calculated.")
RESULT_PARTIAL = Code(
    "result-partial", "error", "A result workbook holds only a part of the input, so cannot be rerun."
)
HOUR_INVALID = Code("hour-invalid", "error", "An hour is not on New York's clock that day.")
PRICE_LARGE = Code("price-large", "warning", "A capacity price is so large that it looks like $/MW-month.")
HOURS_MISSING = Code("hours-missing", "error", "Hourly data lacks hours that a result depends on.")
UPSTREAM = Code("upstream", "note", "A table was worked out from the same inputs, as another command would.")
UNWRITTEN = Code("unwritten", "error", "The output could not be written.")
