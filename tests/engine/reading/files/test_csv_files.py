import hashlib
import subprocess
import sys
from pathlib import Path

import pytest

from nyrules.engine.core.findings import Finding, Findings
from nyrules.engine.reading.files import csv_columns
from nyrules.engine.reading.files.inputs import open_inputs
from nyrules.engine.tables.grid import Cell, Grid


def read(folder: Path, data: bytes) -> tuple[Grid | None, list[Finding]]:
    (folder / "t.csv").write_bytes(data)
    findings = Findings()
    sources = open_inputs([folder / "t.csv"], findings)
    return sources[0].grids[0] if sources else None, list(findings)


def rows(grid: Grid | None) -> list[list[Cell]]:
    assert grid
    return [grid.row(index) for index in range(grid.height)]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be", "cp1252"]
)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path: Path, encoding: str, end: str) -> None:
    grid, findings = read(tmp_path, f"name,mw{end}Québec’s,1.5{end}\x1a".encode(encoding))
    assert rows(grid) == [["name", "mw"], ["Québec’s", "1.5"]]
    assert [finding.code for finding in findings] == ["encoding-assumed"] * (encoding == "cp1252")


@pytest.mark.parametrize(
    ("content", "separator", "last"),
    [
        ("Class Year, 2021\nAlbany, NY\nname;mw\nA;1,5\n", ";", ["A", "1,5"]),
        ("a;b;c\n1,5;2,5;3,5\n", ";", ["1,5", "2,5", "3,5"]),
        ("name,zones\nX,A;B;C\nY,D;E;F\n", ",", ["Y", "D;E;F"]),
        ('a,b\n"1;2;3","x""y"\n', ",", ["1;2;3", 'x"y']),
        ("a\tb\nAcme, Inc.\t1,200\n", "\t", ["Acme, Inc.", "1,200"]),
        ("a|b\n1|2", "|", ["1", "2"]),
        ('a, b\n="0276", "x, y"\n\0\0\0', ",", ["0276", "x, y"]),
        ('a,b\n12" pipe,"two\nlines" \n', ",", ['12" pipe', "two\nlines "]),
        ("only\none\n", ",", ["one"]),
    ],
)
def test_separators_and_quotes(tmp_path: Path, content: str, separator: str, last: list[str]) -> None:
    grid, _ = read(tmp_path, content.encode())
    assert grid
    assert (grid.separator, rows(grid)[-1]) == (separator, last)


def test_rows_keep_the_numbers_that_excel_shows(tmp_path: Path) -> None:
    grid, _ = read(tmp_path, b'sep=;\nTitle\n\na;b\n"x\ny";2\r\r\n3;4;5\n')
    assert grid
    assert [row[0] for row in rows(grid)] == ["Title", "", "a", "x\ny", "", "3"]
    assert (grid.usual_width, grid.widths) == (2, {0: 1, 5: 3})


@pytest.mark.parametrize("rest", [b"", b"3,4\n", b'3,"four"\n5,6\n', b"3,4\n" * 400_000], ids=len)
def test_an_unclosed_quote_is_refused_at_its_row(tmp_path: Path, rest: bytes) -> None:
    _, findings = read(tmp_path, b'a,b\n\n1,"two\n' + rest)
    assert [(finding.code, finding.place.cell) for finding in findings] == [("unclosed-quote", "A3")]


def test_heavy_libraries_stay_unloaded(tmp_path: Path) -> None:
    data = b"unit,mw\n" + b"Unit 1,12.5\n" * 500_000
    (tmp_path / "t.csv").write_bytes(data)
    script = """
import pathlib, sys
from nyrules.engine.reading.files.inputs import Findings, open_inputs
[source] = open_inputs([pathlib.Path(sys.argv[1])], Findings())
print(source.grids[0].height, source.sha256, sorted({"pandas", "pyarrow"} & set(sys.modules)))
"""
    printed = subprocess.check_output([sys.executable, "-c", script, tmp_path / "t.csv"], text=True)
    assert printed.strip() == f"500001 {hashlib.sha256(data).hexdigest()} []"


def test_too_many_rows(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(csv_columns, "MAX_CSV_ROWS", 3)
    assert [finding.code for finding in read(tmp_path, b"a\n" * 4)[1]] == ["file-too-large"]


def test_a_row_with_too_many_fields_is_named(tmp_path: Path) -> None:
    (finding,) = read(tmp_path, b"a,b\n1,2\n3,4\n" + b"x," * 20_000 + b"x\n5,6\n")[1]
    assert (finding.code, finding.message.startswith("Row 4 has 20,001 fields")) == ("file-too-large", True)
