"""Tells from a price file's own components which sign its congestion has.

NYISO posts LBMP = energy + losses - congestion. gridstatus kept that sign until June 2024 and has had the tariff's
since, under the same heading. Energy is the same everywhere in an hour, so two points settle it without that column.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ...core.findings import Code
from ...reading.headings import top_rows
from ...tables.cells import fold, text_of
from ...tables.coding import in_use, picked
from ...tables.grid import Grid, RawColumn, Remark
from ...tables.grouping import Positions

SIGN_FOUND = Code("sign-found", "note", "A price file's components show another sign than its heading suggests.")
SIGN_UNKNOWN = Code("sign-unknown", "warning", "An export of prices lacks the components that would show its sign.")
SIGN_MIXED = Code("sign-mixed", "error", "A price file has congestion with both signs.")

POSTED = "Marginal Cost Congestion"
POSTED_HEADINGS = (f"{POSTED} ($/MWHr)", f"{POSTED} ($/MWH", POSTED, "DAM Zonal Congestion", "DAM Gen Congestion")
STAMP_HEADINGS = ("interval start", "Eastern Date Hour")
PRICE_HEADINGS = ("LBMP ($/MWHr)", "LBMP", "LMP", "DAM Zonal LBMP", "DAM Gen LBMP")
LOSS_HEADINGS = ("Marginal Cost Losses ($/MWHr)", "Loss", "Losses", "DAM Zonal Losses", "DAM Gen Losses")
_ROLES = {
    fold(heading): role
    for role, headings in {
        "posted": (*POSTED_HEADINGS, "posted_congestion"),
        "congestion": ("Congestion", "Congestion ($/MWh)", "Congestion ($/MWHr)"),
        "stamp": ("time_stamp", *STAMP_HEADINGS),
        "price": (*PRICE_HEADINGS, "LBMP ($/MWh)", "LMP ($/MWh)"),
        "loss": (*LOSS_HEADINGS, "Loss ($/MWh)", "Losses ($/MWh)"),
        "energy": ("Energy", "Energy ($/MWh)"),
    }.items()
    for heading in headings
}
_ROUNDING, _CLEARLY = 0.035, 0.1
"""In $/MWh: each component is rounded to the cent."""
_TITLE_ROWS = 5
_BY_CHANCE = 4
"""Where rows add up with neither sign, one in this many may do so with either by chance."""


def with_true_sign(grid: Grid) -> Grid | None:
    """The grid with its congestion headed as its components show it to be; None if the heading stands.

    What was found goes into the remarks of `grid` itself, which is where the reader looks for them.
    """
    if not (found := _headings(grid)):
        return None
    top, texts, at = found
    posted = "posted" in at
    position = at["posted" if posted else "congestion"]
    if not {"price", "loss"} <= at.keys():
        if posted or "intervalstart" not in map(fold, texts):
            return None
        message = (
            "This was taken to have the tariff's sign, but gridstatus had the opposite one until June 2024. "
            f"Keep the columns LMP and Loss, which show the sign, or head NYISO's own sign '{POSTED}'."
        )
        grid.remarks.setdefault((top + 1, position), Remark(SIGN_UNKNOWN, message))
        return None
    as_posted, as_tariff = _votes(grid, top, position, at)
    agree, differ = (as_posted, as_tariff) if posted else (as_tariff, as_posted)
    if not len(differ):
        return None
    if len(agree):
        message = f"By its components this row has one sign, and row {agree[0] + 1} the other. Give a file for each."
        grid.remarks[int(differ[0]), position] = Remark(SIGN_MIXED, message)
        return None
    column = grid.columns[position]
    codes = column.codes.copy()
    codes[top] = len(column.cells)
    columns = list(grid.columns)
    columns[position] = RawColumn([*column.cells, "Congestion" if posted else POSTED], codes)
    whose = "the tariff's" if posted else "NYISO's posted"
    remark = Remark(SIGN_FOUND, f"The price and its components show that this column has {whose} sign. It was read so.")
    grid.remarks.setdefault((int(differ[0]), position), remark)
    return replace(grid, columns=columns)


def _headings(grid: Grid) -> tuple[int, list[str], dict[str, int]] | None:
    for _, (row, texts) in zip(range(_TITLE_ROWS), top_rows(grid), strict=False):
        at = {_ROLES[name]: position for position, name in enumerate(map(fold, texts)) if name in _ROLES}
        if "stamp" in at and ("posted" in at) != ("congestion" in at):
            return row, texts, at
    return None


def _votes(grid: Grid, top: int, position: int, at: dict[str, int]) -> tuple[Positions, Positions]:
    """The rows that add up only with NYISO's sign, and those that do only with the tariff's."""
    price, loss, congestion = (grid.columns[index] for index in (at["price"], at["loss"], position))
    rows = np.arange(top + 1, grid.height)
    if "energy" in at:
        rest = _numbers(price, rows) - _numbers(loss, rows) - _numbers(grid.columns[at["energy"]], rows)
        congested = _numbers(congestion, rows)
    else:
        stamps = grid.columns[at["stamp"]].codes
        ordered = rows[np.argsort(stamps[rows], kind="stable")]
        one, other = ordered[:-1], ordered[1:]
        pairs = np.flatnonzero((stamps[one] == stamps[other]) & (congestion.codes[one] != congestion.codes[other]))
        rows, both = other[pairs], np.concatenate([other[pairs], one[pairs]])
        rest, congested = (
            values[: len(rows)] - values[len(rows) :]
            for values in (_numbers(price, both) - _numbers(loss, both), _numbers(congestion, both))
        )
    clear = (np.abs(congested) >= _CLEARLY) & ~np.isnan(rest)
    signs = [rows[clear & (np.abs(rest + sign * congested) < _ROUNDING)] for sign in (1, -1)]
    neither = int(clear.sum()) - sum(map(len, signs))
    as_posted, as_tariff = (some if _BY_CHANCE * len(some) > neither else some[:0] for some in signs)
    return as_posted, as_tariff


def _numbers(column: RawColumn, rows: Positions) -> NDArray[np.float64]:
    codes, numbers = column.codes[rows], np.empty(len(column.cells))
    used = in_use(codes, len(column.cells))
    numbers[used] = [_number(column, code) for code in used]
    return picked(numbers, codes)


def _number(column: RawColumn, code: int) -> float:
    cell = column.cells[code]
    try:
        return float((cell if isinstance(cell, str) else text_of(cell)).replace(",", "."))
    except ValueError:
        return math.nan
