from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd
import pytest

from nyrules.engine.reading.files.frames import frame_source
from nyrules.engine.tables.grid import Cell


@pytest.mark.parametrize(
    ("values", "cells"),
    [
        (["0276", None], ["0276", ""]),
        ([1, True, pd.NA, pd.NaT, np.nan, [1]], [1.0, "TRUE", "", "", "", "[1]"]),
        (np.array([0.1, np.nan], np.float32), [0.1, ""]),
        (pd.array([0.1, None], "Float32"), [0.1, ""]),
        (pd.array([7, None, 2**60], "Int64"), [7.0, "", str(2**60)]),
        (pd.Categorical(["b", None, "a"]), ["b", "", "a"]),
        ([Decimal("1.10"), Fraction(1, 4), Decimal("0.12345678901234567891")], [1.1, 0.25, "0.12345678901234567891"]),
        (pd.to_datetime(["2026-07-01 17:00", None], utc=True), [datetime(2026, 7, 1, 13), ""]),
        ([pd.Period("2026-07"), pd.Period("2026-07-02")], ["2026-07", date(2026, 7, 2)]),
        ([], []),
    ],
)
def test_cells(values: Any, cells: list[Cell]) -> None:
    [grid] = frame_source("t", pd.DataFrame({"x": values})).grids
    assert [grid.row(index)[0] for index in range(grid.height)] == ["x", *cells]


def test_a_named_index_becomes_columns_and_the_hash_follows_the_content() -> None:
    frame = pd.DataFrame({"id": ["a"], "mw": [1.5]})
    source = frame_source("projects", frame.set_index("id"))
    [grid] = source.grids
    assert (grid.file, grid.sheet, grid.row(0), grid.row(1)) == ("DataFrame", "projects", ["id", "mw"], ["a", 1.5])
    assert source.sha256 == frame_source("projects", frame).sha256 != frame_source("projects", frame * 2).sha256
