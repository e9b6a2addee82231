"""Twelve monthly auctions of 1,000 offers, beside the same auctions on HiGHS and beside ten times the offers."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path

from harness import nyrules, python, ratio, side_by_side, verdict, write_csv

_MONTHS = [f"2026-{month:02d}" for month in range(1, 13)]
_CURVES = ("NYCA,34000,9.1,34.5,1.12", "G-J,11400,9.8,36.9,1.15", "NYC,8200,27.4,65.2,1.18", "LI,5000,13.2,54.8,1.18")
_ZONE_MW = {"A": 7000, "C": 8000, "F": 6500, "G": 3700, "J": 9500, "K": 5900}


def invented_market(folder: Path, count: int) -> Path:
    """`count` resources with an offer each month, three in five of them at zero."""
    draw, mean_mw = random.Random(1), sum(_ZONE_MW.values()) / count
    zones = draw.choices(list(_ZONE_MW), list(_ZONE_MW.values()), k=count)
    offers = [
        f"{month},S{n % 50},R{n},{zone},{draw.uniform(0.2, 1.8) * mean_mw:.1f},{max(0, draw.uniform(-30, 20)):.2f}"
        for month in _MONTHS
        for n, zone in enumerate(zones)
    ]
    curves = [f"{month},{curve}" for month in _MONTHS for curve in _CURVES]
    write_csv(folder / "curves.csv", "month,area,requirement_mw,reference_price,max_price,zero_crossing", curves)
    write_csv(folder / "offers.csv", "month,supplier,resource,zone,mw,price", offers)
    return folder


def _prices(folder: Path) -> dict[tuple[str, str], float]:
    with (folder / "prices.csv").open(encoding="utf-8-sig", newline="") as file:
        return {(row["month"], row["area"]): float(row["price"]) for row in csv.DictReader(file)}


def measure(scratch: Path) -> Iterator[bool]:
    small, large = invented_market(scratch / "small", 1000), invented_market(scratch / "large", 10_000)
    plain, workbook, highs = side_by_side(
        nyrules("auction", small, "-o", scratch / "ours"),
        nyrules("auction", small),
        python(Path(__file__).with_name("highs_auction.py"), small, scratch / "theirs"),
    )
    ours, theirs = _prices(scratch / "ours"), _prices(scratch / "theirs")
    gap = max(abs(ours[key] - price) for key, price in theirs.items())
    yield verdict(gap <= 0.00501, f"{len(theirs)} prices, against HiGHS's unrounded ones: at most ${gap:.4f} apart")
    yield ratio("12 months of 1,000 offers to CSV, against HiGHS to CSV", plain.seconds, highs.seconds, 1)
    yield ratio("the same to a workbook, against HiGHS to CSV", workbook.seconds, highs.seconds, 1)
    (tenfold,) = side_by_side(nyrules("auction", large), runs=1)
    yield ratio("ten times the offers", tenfold.seconds, workbook.seconds, 15)
