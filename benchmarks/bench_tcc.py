"""A year of daily zonal price files, beside pandas reading and joining them.

The files are made here, in NYISO's layout with invented prices. `PRICES=FILE.zip` uses a real year's instead.
"""

import os
import random
import zipfile
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from harness import nyrules, python, ratio, side_by_side, write_csv

from nyrules.engine.core.calendar import clock_hours
from nyrules.engine.core.zones import ZONE_NAMES

_HEADING = "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)"
_PANDAS = """
import sys, zipfile, pandas
with zipfile.ZipFile(sys.argv[1]) as year:
    print(len(pandas.concat([pandas.read_csv(year.open(name)) for name in year.namelist()])))
"""


def invented_year(path: Path) -> Path:
    draw, points = random.Random(2017), [*(names[0] for names in ZONE_NAMES.values()), "H Q", "NPX", "O H", "PJM"]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as year:
        for day in (date(2017, 1, 1) + timedelta(days=offset) for offset in range(365)):
            stamps = [f"{day:%m/%d/%Y} {hour:02d}:00" for hour in clock_hours(day)]
            lines = []
            for stamp in stamps:
                energy = draw.gauss(30, 9)
                for ptid, name in enumerate(points, 61752):
                    loss, congestion = draw.gauss(1, 2), draw.gauss(-6, 9)
                    lines.append(f"{stamp},{name},{ptid},{energy + loss - congestion:.2f},{loss:.2f},{congestion:.2f}")
            year.writestr(f"{day:%Y%m%d}damlbmp_zone.csv", "\r\n".join([_HEADING, *lines, ""]))
    return path


def measure(scratch: Path) -> Iterator[bool]:
    year = os.environ.get("PRICES") or invented_year(scratch / "year.zip")
    write_csv(scratch / "paths.csv", "path,poi,pow,mw", ["West to city,WEST,N.Y.C.,10", "Counterflow,CAPITL,HUD VL,1"])
    ours, pandas = side_by_side(nyrules("tcc", scratch / "paths.csv", year), python("-c", _PANDAS, year), runs=7)
    yield ratio("365 daily files, against pandas reading them", ours.seconds, pandas.seconds, 1)
