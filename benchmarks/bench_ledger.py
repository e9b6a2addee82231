"""Growth with the journal, on one upgrade whose every Headroom payment is shared among all of its developers."""

import random
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from harness import nyrules, ratio, side_by_side, write_csv


def history(folder: Path, developers: int) -> Path:
    """A Byway with half as many Headroom users as developers. Its journal has about developers² ÷ 2 entries."""
    draw, users = random.Random(2021), developers // 2
    costs = [draw.randint(50_000, 900_000) for _ in range(developers)]
    upgrade = f"U,byway,{sum(costs)},yes,{developers * 20},{developers * 10}"
    write_csv(folder / "upgrades.csv", "upgrade,category,cost,fully_allocated,size_mw,incremental_tccs", [upgrade])
    shares = [f"U,P{n},10,{cost}" for n, cost in enumerate(costs)]
    write_csv(folder / "shares.csv", "upgrade,project,impact_mw,cost", shares)
    write_csv(folder / "depreciation.csv", "year,remaining", ["1,1", "2,0.95"])
    events = [f"{date(2022, 1, 1) + timedelta(n)},U,cash,P{n},," for n in range(developers)]
    events += [f"2024-01-01,U,in service,,{sum(costs) + 1_000_000},", "2024-05-01,U,award,,,"]
    events += [f"2024-05-01,U,{'accept' if n % 4 else 'decline'},P{n},," for n in range(developers)]
    events += [f"{date(2024, 6, 1) + timedelta(n)},U,headroom,N{n},,{draw.randint(8, 16)}" for n in range(users)]
    write_csv(folder / "events.csv", "date,upgrade,event,party,amount,mw", events)
    return folder


def measure(scratch: Path) -> Iterator[bool]:
    runs = (nyrules("ledger", history(scratch / f"d{n}", n), "-o", scratch / "out.xlsx") for n in (150, 300))
    small, large = side_by_side(*runs, runs=3)
    yield ratio("time, 300 developers against 150: four times the journal", large.seconds, small.seconds, 4)
    yield ratio("memory, the same", large.megabytes, small.megabytes, 4, "MB")
