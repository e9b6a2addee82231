"""The whole market's month of bids in an analyst's layouts, beside the same month in our own."""

import random
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

from harness import nyrules, ratio, side_by_side, write_csv

HOURS = [datetime(2026, 7, 1) + timedelta(hours=count) for count in range(31 * 24)]
_BEHIND_UTC = timedelta(hours=4)


def write_months(scratch: Path, resources: int = 700) -> dict[str, Path]:
    """A folder for each layout. One hour in 500 falls short."""
    dice = random.Random(2026)
    sold = {f"Unit {number:04d}": dice.randrange(50, 6000) for number in range(resources)}
    bids = {
        unit: [f"{(tenths - (dice.random() < 0.002) * dice.randint(1, 49)) / 10}" for _ in HOURS]
        for unit, tenths in sold.items()
    }

    def listed(times: list[str]) -> list[str]:
        return [f"{unit},{time},{mw}" for unit, month in bids.items() for time, mw in zip(times, month, strict=True)]

    days = [
        f"{unit},{HOURS[at]:%Y-%m-%d},{','.join(month[at : at + 24])}"
        for unit, month in bids.items()
        for at in range(0, len(HOURS), 24)
    ]
    logs = {
        "clean": ("resource,date,hour,offered_mw", listed([f"{at:%Y-%m-%d},{at.hour}" for at in HOURS])),
        "wide": ("Unit,Market Day," + ",".join(f"HE{hour}" for hour in range(1, 25)), days),
        "hour ending": ("Unit,Date,Hour Ending,Bid MW", listed([f"{at:%m/%d/%Y},{at.hour + 1}" for at in HOURS])),
        "timestamped": ("Unit,Timestamp (UTC),Bid MW", listed([f"{at + _BEHIND_UTC}" for at in HOURS])),
    }
    sales = [f"{unit},2026-07,{mw / 10},Supplier {n // 8:03d},NYCA" for n, (unit, mw) in enumerate(sold.items())]
    for name, (heading, rows) in logs.items():
        write_csv(scratch / name / "events.csv", heading, rows)
        write_csv(scratch / name / "sales.csv", "resource,month,icap_mw,party,area", sales)
        write_csv(scratch / name / "prices.csv", "month,area,price", ["2026-07,NYCA,5.12"])
    return {name: scratch / name for name in logs}


def measure(scratch: Path) -> Iterator[bool]:
    folders = write_months(scratch / "layouts")
    clean, *others = side_by_side(*(nyrules("sanctions", one, "-o", scratch / "out.xlsx") for one in folders.values()))
    for name, cost in zip(list(folders)[1:], others, strict=True):
        yield ratio(f"700 resources, {name}, against clean", cost.seconds, clean.seconds, 1.5)
