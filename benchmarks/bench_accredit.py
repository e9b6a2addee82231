"""Growth from 5,000 to 50,000 Special Case Resources, each with 40 metered hours, and those against the release."""

import random
from collections.abc import Iterator
from pathlib import Path

from harness import RELEASE, memory, nyrules, ratio, release, side_by_side, write_csv

PEAK_HOURS = [f"2025-07-{day},{hour}" for day in range(14, 19) for hour in range(11, 19)]


def enrollment(folder: Path, scrs: int) -> Path:
    """Every ACL is left blank, to be worked out from the meter data and taken through to UCAP."""
    draw = random.Random(2026)
    write_csv(folder / "posted_peak_hours.csv", "list,date,hour", [f"period,{hour}" for hour in PEAK_HOURS])
    rows = [
        f"SCR {n},RIP {n % 25},{draw.choice('ABCDEFGHIJK')},Summer 2026,{draw.randint(0, 90) / 1000},"
        f"{draw.randint(70, 100) / 100},0.78"
        for n in range(scrs)
    ]
    write_csv(folder / "scrs.csv", "resource,party,zone,period,committed_load_mw,performance_factor,caf", rows)
    # Written line by line, because a child process's peak memory starts from this one's.
    with (folder / "meter.csv").open("w", encoding="utf-8") as meter:
        meter.write("resource,date,hour,load_mw\n")
        meter.writelines(
            f"SCR {n},{hour},{draw.randint(100, 5000) / 1000}\n" for n in range(scrs) for hour in PEAK_HOURS
        )
    return folder


def measure(scratch: Path) -> Iterator[bool]:
    few, many = (("accredit", enrollment(scratch / f"scrs{n}", n)) for n in (5000, 50000))
    small, large, before = side_by_side(nyrules(*few), nyrules(*many), release(scratch, *many), runs=1)
    yield ratio(f"50,000 SCRs, against {RELEASE}", large.seconds, before.seconds, 0.5)
    yield ratio("time, 50,000 SCRs against 5,000", large.seconds, small.seconds, 10)
    yield ratio("memory, 50,000 SCRs against 5,000", large.megabytes, small.megabytes, 10, "MB")
    yield memory("50,000 SCRs and 2,000,000 metered hours", large, 2000)
