"""Fifty small workbooks in one batch, beside a run for each."""

import statistics
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter
from harness import nyrules, once, ratio


def small_class_year(path: Path, number: int) -> Path:
    names = [f"P{at}" for at in range(10)]
    tables: dict[str, list[list[object]]] = {
        "settings": [["name", "value"], ["class_year", 2021]],
        "projects": [
            ["project", "developer", "zone", "requested_cris_mw", "nameplate_mw"],
            *([name, f"Developer {name}", zone, 100, 120] for name, zone in zip(names, "ABCDEFGHJK", strict=True)),
        ],
        "upgrades": [["upgrade", "category", "cost", "size_mw"], ["U1", "highway", 12_000_000 + 1000 * number, 300]],
        "impacts": [["project", "upgrade", "mw"], *([name, "U1", 10 + at] for at, name in enumerate(names))],
        "lses": [["lse", "statewide_icap_mw"], ["North", 100 + number], ["South", 200]],
    }
    with xlsxwriter.Workbook(path) as book:
        for name, rows in tables.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    return path


def measure(scratch: Path) -> Iterator[bool]:
    books = [small_class_year(scratch / f"year{number}.xlsx", number) for number in range(50)]
    (scratch / "jobs.yaml").write_text("jobs:\n  - {command: allocate, each: 'year*.xlsx'}\n", encoding="utf-8")
    batch = nyrules("batch", scratch / "jobs.yaml")
    once(batch)
    # The fifty runs are their own average, so they are made once, with a batch after every ten.
    separate, batches = 0.0, []
    for first in range(0, len(books), 10):
        separate += sum(once(nyrules("allocate", book)).seconds for book in books[first : first + 10])
        batches.append(once(batch).seconds)
    yield ratio("50 workbooks in a batch, against 50 runs", statistics.median(batches), separate, 0.33)
