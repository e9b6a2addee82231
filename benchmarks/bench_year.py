"""A whole market's year in one run, against the separate commands, and at ten times the size."""

import random
from collections.abc import Iterator
from pathlib import Path

from harness import memory, nyrules, ratio, side_by_side, write_csv

ZONE_LOADS_MW = dict(zip("ABCDEFGHIJK", (2700, 1950, 2750, 640, 1350, 2350, 2200, 620, 1380, 11000, 5050), strict=True))
PERIODS = {"Summer 2026": [f"2026-{n:02d}" for n in range(5, 11)]}
PERIODS["Winter 2026-27"] = ["2026-11", "2026-12", *(f"2027-{n:02d}" for n in range(1, 5))]
AREAS = {"NYCA": (31990, "0.245,"), "G-J": (15200, ",0.8"), "NYC": (11000, ",0.79"), "LI": (5050, ",1.065")}
CURVES = {"NYCA": "5.72,21.69,1.12", "G-J": "6.15,23.25,1.15", "NYC": "17.37,41.3,1.18", "LI": "6.8,28.16,1.18"}


def market(folder: Path, resources: int, lses: int) -> Path:
    """Each LSE has load in two zones. Each resource offers all year, and has a short hour in each month."""
    draw = random.Random(2026)
    zones = [*ZONE_LOADS_MW, *draw.choices(list(ZONE_LOADS_MW), list(ZONE_LOADS_MW.values()), k=resources - 11)]
    fleet, offers, events = [], [], []
    for n, zone in enumerate(zones):
        mw = round(ZONE_LOADS_MW[zone] * {"J": 0.9, "K": 1.2}.get(zone, 1.66) / zones.count(zone), 2)
        for period, months in PERIODS.items():
            fleet.append(f"Unit {n},Supplier {n % (resources // 7)},{zone},{period},{mw},{mw},1,{draw.randint(3, 9)}%")
            seller = f"Supplier {n % (resources // 7)},Unit {n},{zone}"
            offers += [f"{month},{seller},{mw * 0.9:.2f},{draw.randint(0, 300) / 100}" for month in months]
            events += [f"Unit {n},{month}-09,15,{mw / 2:.2f},{mw * 0.9:.2f}" for month in months if n % 10 == 0]
    served = [(n, "ABCDEFGHIJK"[(n + step) % 11]) for n in range(lses) for step in (0, 5)]
    counts = {zone: sum(one == zone for _, one in served) for zone in ZONE_LOADS_MW}
    loads = [f"LSE {n},{zone},{ZONE_LOADS_MW[zone] / counts[zone]:.4f}" for n, zone in served]
    write_csv(folder / "resources.csv", "resource,party,zone,period,dmnc_mw,cris_mw,caf,derating_factor", fleet)
    write_csv(folder / "offers.csv", "month,supplier,resource,zone,mw,price", offers)
    write_csv(folder / "events.csv", "resource,date,hour,offered_mw,icap_mw", events)
    write_csv(folder / "lse_loads.csv", "lse,zone,load_mw", loads)
    areas = [f"{period},{area},{peak},{margins}" for period in PERIODS for area, (peak, margins) in AREAS.items()]
    write_csv(folder / "areas.csv", "period,area,peak_mw,irm,lcr", areas)
    curves = [f"{month},{area},{one}" for own in PERIODS.values() for month in own for area, one in CURVES.items()]
    write_csv(folder / "curves.csv", "month,area,reference_price,max_price,zero_crossing", curves)
    return folder


def measure(scratch: Path) -> Iterator[bool]:
    usual, large = market(scratch / "usual", 700, 300), market(scratch / "large", 7000, 3000)
    ucap, minimums, prices = (scratch / f"{name}.xlsx" for name in ("ucap", "minimums", "prices"))
    year, *separate = side_by_side(
        nyrules("year", usual, "-o", scratch / "year.xlsx"),
        nyrules("accredit", usual / "resources.csv", "-o", ucap),
        nyrules("requirements", usual / "areas.csv", ucap, "-o", minimums),
        nyrules("auction", usual / "curves.csv", usual / "offers.csv", ucap, minimums, "-o", prices),
        nyrules("requirements", usual / "areas.csv", usual / "lse_loads.csv", ucap, prices, "-o", scratch / "b.xlsx"),
        nyrules("sanctions", usual / "events.csv", usual / "resources.csv", prices, "-o", scratch / "c.xlsx"),
        runs=3,
    )
    yield ratio(
        "700 resources, 300 LSEs, against the separate commands", year.seconds, sum(c.seconds for c in separate), 1
    )
    yield memory("700 resources, 300 LSEs", year, 1000)
    (tenfold,) = side_by_side(nyrules("year", large, "-o", scratch / "large.xlsx"), runs=1)
    yield ratio("time, ten times the size", tenfold.seconds, year.seconds, 10)
    yield ratio("memory, ten times the size", tenfold.megabytes, year.megabytes, 10, "MB")
