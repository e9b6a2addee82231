"""The short cuts for long CSV files, held to the standard library's reading of the same text."""

import csv
import hashlib
import io
import os
import random
import sys
from itertools import zip_longest

import numpy as np
import pytest

from nyrules.engine.core import second_core
from nyrules.engine.core.findings import Findings
from nyrules.engine.reading.files import csv_blocks, csv_later, inputs, text
from nyrules.engine.reading.files.alike import distinct_rows
from nyrules.engine.reading.files.csv_regular import best_cuts, parse_columns

CELLS = ["", "a", "é", " b", "12.50", '"x,y"', '"q""r"', '""', ' "s"', '"t" ', "u" * 70]
ODD_CELLS = ['"', 'v"w', '"a\nb"', '"a\rb"', "\r", "\n", '"c"d,e"', "z" * 3000]


def standard(data):
    return list(csv.reader(io.StringIO(data, newline=""), skipinitialspace=True))


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: {0, 1}, raising=False)
    monkeypatch.setattr(inputs, "_STREAM_FROM_BYTES", 0)
    monkeypatch.setattr(text, "BLOCK_BYTES", 33_001)
    monkeypatch.setattr(csv_blocks, "_PIECE_BYTES", 500)
    monkeypatch.setattr(csv_blocks, "_REGULAR_FROM_BYTES", 0)


def read(path, data):
    path.write_bytes(data)
    sources = inputs.open_inputs([path], findings := Findings())
    return sources[0] if sources else None, list(findings)


def test_a_block_is_parsed_as_the_standard_library_would_or_not_at_all():
    dice, parsed = random.Random(7), 0
    for _ in range(1500):
        width, end = dice.randint(1, 4), dice.choice(["\n", "\r\n", "\r"])
        cells = dice.sample(CELLS, 4) + dice.sample(ODD_CELLS, 1)
        lines = [",".join(dice.choices(cells, [9, 9, 9, 9, 2], k=width)) for _ in range(dice.randint(1, 6))]
        data, cuts = end.join([*lines, ""]), [at for at in range(1, width) if dice.random() < 0.5]
        if columns := parse_columns(data.encode(), ",", width, cuts):
            parsed += 1
            ours = zip(*([texts[code].lstrip(" ") for code in codes] for texts, codes in columns), strict=True)
            # The row after the block shows whether a quote was left open.
            theirs = [[cell.lstrip(" ") for cell in row] or [""] for row in standard(data + "next")]
            assert [*map(list, ours), ["next"]] == theirs, data
    assert parsed > 700


@pytest.mark.parametrize("count", [1, 2, 3000])
@pytest.mark.parametrize("run", [1, 5])
def test_alike_rows_are_numbered_in_the_order_in_which_they_come(count, run):
    dice = np.random.default_rng(count)
    # Rows that differ only in their words' highest bits are the hardest to hash.
    words = np.repeat(dice.integers(0, 16, (count, 3)).astype(np.uint64) << np.uint64(60), run, 0)
    firsts, codes = distinct_rows(words)
    rows = [*map(tuple, words.tolist())]
    numbers = {row: number for number, row in enumerate(dict.fromkeys(rows))}
    assert codes.tolist() == [numbers[row] for row in rows]
    assert [rows[at] for at in firsts] == list(numbers)


def test_columns_that_change_together_make_one_piece():
    lines = (f"P{n // 2000},U{n // 1000},{n % 100},{n}\n" for n in range(10_000))
    assert best_cuts(parse_columns("".join(lines).encode(), ",", 4)) == [2, 3]


@pytest.mark.usefixtures("small_blocks")
@pytest.mark.parametrize(
    ("end", "encoding"), [("\n", "utf-8"), ("\r\n", "utf-8-sig"), ("\r", "utf-8"), ("\r\n", "cp1252"), ("\n", "utf-16")]
)
def test_a_long_file_with_odd_rows_is_read_as_the_standard_library_would(tmp_path, end, encoding):
    odd = ["", "short", "1,2,3,4", '"a\nb",2,3', '1, "x",3', " 1,2,é", '"a ""b""",NA,"c"d', ",,", '"a,b",2,3']
    dice = random.Random(1)
    lines = [dice.choice(odd) if dice.random() < 0.003 else f"u{n % 7},{n},x" for n in range(20_000)]
    data = end.join(["Title", "a,b,c", *lines, "Total,é"])
    source, _ = read(tmp_path / "log.csv", data.encode(encoding))
    rows, (grid,) = standard(data), source.grids
    columns = [[column.cells[code] for code in column.codes.tolist()] for column in grid.columns]
    assert columns == [*map(list, zip_longest(*rows, fillvalue=""))]
    assert grid.widths == {at: len(row) for at, row in enumerate(rows) if len(row) not in (0, 3)}
    assert source.sha256 == hashlib.sha256(data.encode(encoding)).hexdigest()


@pytest.mark.usefixtures("small_blocks")
def test_a_cell_may_run_across_the_place_where_the_file_is_divided(tmp_path):
    data = "a,b\n" + "1,2\n" * 20_000 + '3,"' + "4,5\n" * 30_000 + '"\n' + "6,7\n" * 100
    (grid,) = read(tmp_path / "log.csv", data.encode())[0].grids
    assert (grid.height, grid.row(20_001), grid.row(20_002)) == (20_102, ["3", "4,5\n" * 30_000], ["6", "7"])


@pytest.mark.usefixtures("small_blocks")
def test_a_fault_in_the_later_part_is_refused_at_its_own_row(tmp_path):
    _, findings = read(tmp_path / "log.csv", b"a,b\n" + b"1,2\n" * 60_000 + b'3,"4\n5,6\n')
    assert [(finding.code, finding.place.cell) for finding in findings] == [("unclosed-quote", "A60002")]


@pytest.mark.usefixtures("small_blocks")
def test_a_file_that_changes_after_the_other_core_started_is_read_as_it_now_is(tmp_path):
    (path := tmp_path / "log.csv").write_bytes(b"a,b\n" + b"1,2\n" * 60_000)
    with csv_later.later_part(path) as later:
        assert later.wait()[0].height > 0
    with inputs.opened_early([path]):
        (new := tmp_path / "new.csv").write_bytes(data := b"a,b\n" + b"3,4\n" * 60_000)
        new.replace(path)
        (source,) = inputs.open_inputs([path], Findings())
    assert (source.grids[0].row(60_000), source.sha256) == (["3", "4"], hashlib.sha256(data).hexdigest())


@pytest.mark.usefixtures("small_blocks")
@pytest.mark.parametrize("cores", [1, 2])
def test_a_system_that_makes_no_copies_reads_the_same(tmp_path, monkeypatch, cores):
    monkeypatch.setattr(second_core, "sys", type(sys)("sys"))
    monkeypatch.setattr(second_core.sys, "platform", "win32", raising=False)
    monkeypatch.setattr(os, "cpu_count", lambda: cores)
    data = "a,b\n" + "".join(f"{n},x\n" for n in range(30_000))
    (grid,) = read(tmp_path / "log.csv", data.encode())[0].grids
    assert [grid.row(at) for at in range(grid.height)] == standard(data)
