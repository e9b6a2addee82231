"""Results as plain data: JSON and CSV, with every number written from its exact value."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal

from ..core import units
from ..core.figure import Figure
from ..core.findings import Finding
from ..core.results import TRACE_COLUMNS, Output, Value
from ..core.trace import Trace
from ..tables.cells import FORMULA_STARTS

Plain = str | bool | int | Decimal | None
Record = dict[str, Plain]
FINDING_COLUMNS = ("severity", "code", "file", "sheet", "table", "cell", "message")
_string = json.JSONEncoder().encode


def plain(value: Value, unit: units.Unit) -> Plain:
    """Money has two decimals, other numbers up to six, and dates are ISO."""
    if not isinstance(value, Figure):
        return value if value is None or isinstance(value, str | int) else str(value)
    if unit is units.FLAG:
        return bool(value.value)
    if unit in (units.TEXT, units.DATE):
        return value.text if unit is units.TEXT else str(units.day_of(value.value))
    return Decimal(units.decimal_text(value.value, unit.places, 2 if unit is units.USD else units.MAX_PLACES))


def columns_of(output: Output) -> list[str]:
    return [*(field.name for field in output.fields), *TRACE_COLUMNS]


def records(trace: Trace, output: Output) -> Iterator[Record]:
    for row, annotation in zip(trace.results.tables[output], trace.annotations[output], strict=True):
        yield {field.name: plain(row.values[field.name], field.unit) for field in output.fields} | annotation._asdict()


def finding_record(finding: Finding) -> Record:
    place = finding.place
    values = (finding.severity, finding.code, place.file, place.sheet, place.table, place.cell, finding.message)
    return {name: value or None for name, value in zip(FINDING_COLUMNS, values, strict=True)}


def to_json(item: object, depth: int = 0) -> str:
    """JSON with a record on each line. The `json` module would send exact decimals through floats."""
    if isinstance(item, Decimal):
        return f"{item:f}"
    if not isinstance(item, Mapping | list):
        return _string(item)
    children = list(item.values()) if isinstance(item, Mapping) else item
    parts = [to_json(child, depth + 1) for child in children]
    opening, closing = "[", "]"
    if isinstance(item, Mapping):
        opening, closing, parts = "{", "}", [f"{_string(key)}: {part}" for key, part in zip(item, parts, strict=True)]
    if not any(isinstance(child, dict | list) for child in children):
        return opening + ", ".join(parts) + closing
    indent = "\n" + "  " * depth
    return f"{opening}{indent}  " + f",{indent}  ".join(parts) + indent + closing


def report(command: str, status: str, findings: Iterable[Finding], trace: Trace | None = None) -> dict[str, object]:
    """What `--json` prints."""
    tables = {output.name: list(records(trace, output)) for output in trace.results.tables} if trace else {}
    remarks = trace.results.remarks if trace else []
    listed = [finding_record(finding) for finding in findings]
    return {"command": command, "status": status, "tables": tables, "findings": listed, "remarks": remarks}


def to_csv(columns: Iterable[str], rows: Iterable[Iterable[Plain | date]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows(map(_csv_field, row) for row in rows)
    # Without the byte-order mark, Excel reads UTF-8 as the local code page.
    return text.getvalue().encode("utf-8-sig", "replace")


def _csv_field(value: Plain | date) -> str:
    if isinstance(value, str):  # The apostrophe keeps a spreadsheet from running a name as a formula.
        return "'" + value if value.startswith((*FORMULA_STARTS, "\t", "\r")) else value
    if isinstance(value, bool):
        return "true" if value else "false"
    return "" if value is None else f"{value:f}" if isinstance(value, Decimal) else str(value)
