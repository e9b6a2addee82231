import subprocess
import sys
from datetime import UTC, date, datetime, time
from decimal import Decimal
from zipfile import ZipFile

import pyarrow as pa
import pytest
from pyarrow import parquet

from nyrules.engine.core.findings import Findings
from nyrules.engine.reading.files.inputs import open_inputs
from support import nyrules

AUTUMN = [datetime(2025, 11, 2, hour, tzinfo=UTC) for hour in (5, 6)]
COLUMNS = {
    "text": (pa.array(["0276", None, "b"]), ["0276", "", "b"]),
    "coded": (pa.array(["x", None, "y"], pa.dictionary(pa.int8(), pa.string())), ["x", "", "y"]),
    "whole": (pa.array([1, None, 2**60]), [1, "", str(2**60)]),
    "single": (pa.array([0.1, None, float("nan")], pa.float32()), [0.1, "", ""]),
    "money": (
        pa.array([Decimal("12.10"), None, Decimal("12345678901234567.89")], pa.decimal128(20, 2)),
        [12.1, "", "12345678901234567.89"],
    ),
    "flag": (pa.array([True, None, False]), ["TRUE", "", "FALSE"]),
    "day": (pa.array([date(2026, 7, 1), None, None]), [date(2026, 7, 1), "", ""]),
    "hour": (pa.array([time(17), None, None]), [time(17), "", ""]),
    "clock": (pa.array([datetime(2026, 7, 1, 5), None, None], pa.timestamp("ns")), [datetime(2026, 7, 1, 5), "", ""]),
    "zoned": (
        pa.array([*AUTUMN, None], pa.timestamp("ns", "America/Chicago")),
        ["2025-11-02T01:00:00-04:00", "2025-11-02T01:00:00-05:00", ""],
    ),
    "names": (pa.array([["a", "b"], None, []]), ["a; b", "", ""]),
    "nothing": (pa.nulls(3), ["", "", ""]),
}


@pytest.fixture
def typed(tmp_path):
    table = pa.table({name: values for name, (values, _) in COLUMNS.items()})
    parquet.write_table(table, tmp_path / "typed.parquet", row_group_size=2)
    return tmp_path / "typed.parquet"


def test_each_type_gives_its_cells(typed):
    (grid,) = open_inputs([typed], Findings())[0].grids
    columns = zip(*(grid.row(row) for row in range(grid.height)), strict=True)
    assert {name: cells for name, *cells in columns} == {name: cells for name, (_, cells) in COLUMNS.items()}


def test_pandas_is_not_imported(typed):
    script = (
        "import sys, pathlib; from nyrules.engine.reading.files.inputs import Findings, open_inputs;"
        "assert open_inputs([pathlib.Path(sys.argv[1])], Findings()); assert 'pandas' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", script, typed], check=False).returncode == 0


def test_a_file_cut_short_is_damaged(typed):
    typed.write_bytes(typed.read_bytes()[:-20])
    assert (open_inputs([typed], findings := Findings()), [one.code for one in findings]) == ([], ["file-corrupt"])


def test_a_folder_and_a_zip_of_parquet_files_run(tmp_path):
    (folder := tmp_path / "in").mkdir()
    parquet.write_table(pa.table({"path": ["P"], "poi": ["A"], "pow": ["J"], "mw": [10]}), folder / "paths.parquet")
    prices = {
        "time_stamp": pa.array([*AUTUMN[::-1], *AUTUMN], pa.timestamp("us", "UTC")),
        "name": ["WEST", "WEST", "N.Y.C.", "N.Y.C."],
        "congestion": [Decimal(text) for text in ("1.00", "2.00", "10.25", "20.00")],
    }
    with ZipFile(tmp_path / "prices.zip", "w") as archive, archive.open("part-0.parquet", "w") as member:
        parquet.write_table(pa.table(prices), member)
    done = nyrules("tcc", folder, tmp_path / "prices.zip", "--json", "-o", tmp_path / "out.xlsx")
    assert [(row["hours"], row["amount"]) for row in done.tables["path_totals"]] == [(2, Decimal("272.50"))]
