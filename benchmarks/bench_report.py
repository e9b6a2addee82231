"""The report of a large result, beside its workbook."""

from collections.abc import Iterator
from pathlib import Path

from bench_allocate import class_year
from harness import nyrules, ratio, side_by_side, verdict


def measure(scratch: Path) -> Iterator[bool]:
    inputs, page = class_year(scratch / "class year", 1000), scratch / "report.html"
    report, workbook = side_by_side(
        *(nyrules("allocate", inputs, "-o", out) for out in (page, scratch / "r.xlsx")), runs=3
    )
    yield ratio("1,000 projects, the report against the workbook", report.seconds, workbook.seconds, 1)
    megabytes = page.stat().st_size / 1e6
    yield verdict(megabytes <= 2, f"the report's size: {megabytes:.2f} MB (at most 2)")
