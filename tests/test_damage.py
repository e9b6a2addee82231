"""Ordinary damage to a command's sample is calculated or refused, and is never a bug.

Each example has a seed of its own, so a failure comes back in any run that includes its number. For a longer run, set
NYRULES_DAMAGE to a count (`300`) or a range (`300-600`) of examples per command.
"""

import csv
import io
import os
import random
import traceback
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter

from nyrules.engine.jobs import registry
from nyrules.engine.jobs.exits import Exit
from nyrules.engine.jobs.job import sample_paths
from nyrules.engine.reading.runner import read
from nyrules.engine.running.command import Request
from support import nyrules, sheets

FIRST, _, LAST = os.environ.get("NYRULES_DAMAGE", "6").rpartition("-")
EXAMPLES = range(int(FIRST or 0), int(LAST))
TYPED = (
    *("n/a", "TBD", "-", "?", " ", "#REF!", "#DIV/0!", "yes", "no", "12 MW", "$5", "50%", "100%", "1,5", "(3)"),
    *("A", "J", "K", "NYC", "NYCA", "2024-02-30", "2031-07", "Winter 2019-20", True, date(1999, 12, 31)),
    *(date(2040, 2, 29), date(9999, 12, 31), -1, 1, 0.5, 0.0001, 24, 2024, 45000, 1e12),
)


@dataclass(frozen=True)
class Sample:
    tables: dict[str, list[list]]
    """The rows of each sheet or CSV file, headings first."""
    targets: list[str]
    """The tables to damage. A sample may serve several commands, so this one's own are listed more often."""
    other_files: dict[str, bytes]


def load_sample(name):
    command, tables, other_files = registry.load(name), {}, {}
    for path in sample_paths(command):
        if path.suffix == ".xlsx":
            tables |= sheets(path)
        elif path.suffix == ".csv":
            tables[path.stem] = list(csv.reader(io.StringIO(path.read_text(encoding="utf-8-sig"))))
        else:
            other_files[path.name] = path.read_bytes()
    run = read(command, Request(sample_paths(command)))
    used = {part.place.sheet or Path(part.place.file).stem for data in run.tables.values() for part in data.parts}
    return Sample(tables, [*tables, *(3 * [table for table in tables if table in used])], other_files)


def retyped(rng, value):
    """A slip of the hand, or something else altogether."""
    if rng.random() < 0.5:
        return rng.choice(TYPED)
    if isinstance(value, date):
        return value.replace(year=value.year + rng.choice((-10, -1, 1, 10)), day=min(value.day, 28))
    if isinstance(value, int | float):
        return rng.choice((-value, value * 1000, value * 10, value / 10, value + 1, value - 1))
    return rng.choice((str(value)[:-1], f"{value}1", str(value).swapcase()))


CELL_DAMAGE = ("blank", "zero", "retype", "swap down", "swap across")
ROW_DAMAGE = ("drop row", "repeat row", "drop later rows")
WHOLE_DAMAGE = ("blank column", "zero column", "fill down", "drop column", "drop table")


def damage(rng, tables, name):
    """Do one thing to a table, and say what."""
    rows = tables.get(name)
    filled = [(r, c) for r, row in enumerate(rows or ()) for c, value in enumerate(row) if value != ""]
    if not filled:
        return f"nothing left of {name}"
    body = [(r, c) for r, c in filled if r]
    r, c = rng.choice(body if body and rng.random() < 0.95 else filled)
    kind = rng.choice(2 * CELL_DAMAGE + ROW_DAMAGE + WHOLE_DAMAGE)
    row, was = rows[r], rows[r][c]
    match kind:
        case "blank" | "zero":
            row[c] = 0 if kind == "zero" else ""
        case "retype":
            row[c] = retyped(rng, was)
        case "swap down":
            other = rng.choice(rows[1:] or rows)
            row[c], other[c] = other[c], was
        case "swap across":
            beside = c - 1 if c else min(1, len(row) - 1)
            row[c], row[beside] = row[beside], was
        case "drop row":
            del rows[r]
        case "repeat row":
            rows.insert(r, list(row))
        case "drop later rows":
            del rows[r:]
        case "blank column" | "zero column" | "fill down":
            for each in rows[1:]:
                each[c] = {"blank column": "", "zero column": 0, "fill down": was}[kind]
        case "drop column":
            for each in rows:
                del each[c]
        case "drop table":
            del tables[name]
    return f"{kind} at {name} row {r + 1} column {c + 1} ({was!r}{f' to {row[c]!r}' if kind == 'retype' else ''})"


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows([f"{v:.15g}" if isinstance(v, float) else v for v in row] for row in rows)
    return text.getvalue().encode()


def as_workbook(tables):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
        for name, rows in tables.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def write_input(sample, folder, workbook, rng=None):
    """Save the sample, damaged if `rng` is given. Returns the inputs to name, and what was done to them."""
    tables = {name: [list(row) for row in rows] for name, rows in sample.tables.items()}
    cut = rng and (not tables or rng.random() < 0.12)
    count = rng.choice((1, 1, 2, 3)) if rng and not cut else 0
    done = [damage(rng, tables, rng.choice(sample.targets)) for _ in range(count)]
    files = {"book.xlsx": as_workbook(tables)} if workbook else {f"{n}.csv": as_csv(r) for n, r in tables.items()}
    files |= sample.other_files
    if cut:
        name = rng.choice(list(files))
        files[name] = files[name][: rng.randrange(len(files[name]))]
        done.append(f"{name} cut to {len(files[name])} bytes")
    folder.mkdir(parents=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return [folder / name for name in files] if workbook or sample.other_files else [folder], done


def fault(command, inputs, out):
    """The exit code, and what is wrong with the run: empty if nothing is."""
    try:
        done = nyrules(command, *inputs, "--json", "--verbose", "-o", out)
    except Exception:
        return Exit.BUG, traceback.format_exc(limit=-4)
    if done.code not in (Exit.DONE, Exit.REFUSED):
        return done.code, f"exit {done.code}: {done.err[-900:]}"
    errors = [finding for finding in done.json["findings"] if finding["severity"] == "error"]
    if bool(errors) != (done.code == Exit.REFUSED):
        return done.code, f"exit {done.code} with {len(errors)} errors"
    return done.code, "; ".join(f"{e['code']} names no file: {e['message']}" for e in errors if not e["file"])


@pytest.mark.parametrize("command", registry.SUMMARIES)
def test_a_damaged_sample_is_calculated_or_refused_by_file(command, tmp_path):
    sample = load_sample(command)
    # Were the undamaged copy refused, no example would reach the rules.
    assert fault(command, write_input(sample, tmp_path / "whole", False)[0], tmp_path / "out") == (Exit.DONE, "")
    faults = []
    for number in EXAMPLES:
        folder = tmp_path / str(number)
        inputs, done = write_input(sample, folder / "in", number % 4 == 3, random.Random(f"{command} {number}"))
        # A result workbook takes the longest to write, so most results go to CSV files.
        _, wrong = fault(command, inputs, folder / ("out.xlsx" if number % 6 == 5 else "out"))
        if wrong:
            faults.append(f"Example {number}, in {folder}: {'; '.join(done)}\n{wrong}")
    assert not faults, "\n\n".join(faults)
