"""Small files that span a great many cells, beside a small ordinary run. Cost should follow content."""

from collections.abc import Iterator
from pathlib import Path

import xlsxwriter
from harness import Arguments, memory, python, ratio, side_by_side, write_csv

_HEADING = "resource,date,hour,icap_mw,offered_mw,spot_price"
_ROW = "Alder 1,2026-07-01,0,100,90,5.12"
_ENDS_WITH = """
import sys
from nyrules.cli.main import main
expected = int(sys.argv.pop(1))
try:
    main()
except SystemExit as leaving:
    sys.exit((leaving.code or 0) != expected)
"""
_DONE, _REFUSED = 0, 3


def _sanctions(log: Path, exit_code: int) -> Arguments:
    return python("-c", _ENDS_WITH, str(exit_code), "sanctions", log)


def measure(scratch: Path) -> Iterator[bool]:
    write_csv(small := scratch / "small.csv", _HEADING, [_ROW])
    write_csv(oversized := scratch / "oversized.csv", _HEADING, [_ROW, "x," * 16_000, *["x"] * 120_000])
    with xlsxwriter.Workbook(stray := scratch / "stray.xlsx") as book:
        sheet = book.add_worksheet("events")
        sheet.write_row(0, 0, _HEADING.split(","))
        sheet.write_row(1, 0, _ROW.split(","))
        sheet.write("AW1000000", "x")
    usual, *others = side_by_side(_sanctions(small, _DONE), _sanctions(stray, _DONE), _sanctions(oversized, _REFUSED))
    for what, cost in zip(("a stray cell at AW1000000", "a 272 KB CSV file past the limit"), others, strict=True):
        yield ratio(f"{what}, against a small run", cost.seconds, usual.seconds, 1.5)
        yield memory(what, cost, 1000)
