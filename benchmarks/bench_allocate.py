"""Start-up, the sample, growth from 100 to 1,000 projects, and those against the release."""

import random
from collections.abc import Iterator
from pathlib import Path

from harness import RELEASE, ROOT, memory, nyrules, python, ratio, release, side_by_side, write_csv


def class_year(folder: Path, projects: int) -> Path:
    """Ten impacts for each project, and an upgrade for every ten projects."""
    draw, upgrades = random.Random(2021), projects // 10
    write_csv(folder / "settings.csv", "name,value", ["class_year,2021"])
    rows = [
        f"P{n},Developer {n // 4},{draw.choice('ABCDEFGHIJK')},{draw.randint(200, 3000) / 10},300"
        for n in range(projects)
    ]
    write_csv(folder / "projects.csv", "project,developer,zone,requested_cris_mw,nameplate_mw", rows)
    sized = (f"{draw.randint(10**8, 10**10) / 100},{draw.randint(2100, 4000)}" for _ in range(upgrades))
    rows = [f"U{n},{'highway' if n % 3 else 'byway'},{size},Owner {n % 6},{n + 50}" for n, size in enumerate(sized)]
    write_csv(folder / "upgrades.csv", "upgrade,category,cost,size_mw,owner,incremental_tccs", rows)
    rows = [f"P{n},U{u},{draw.randint(1, 400) / 10}" for n in range(projects) for u in draw.sample(range(upgrades), 10)]
    write_csv(folder / "impacts.csv", "project,upgrade,mw", rows)
    write_csv(folder / "lses.csv", "lse,statewide_icap_mw", [f"LSE {n},{draw.randint(100, 9000)}" for n in range(10)])
    return folder


def measure(scratch: Path) -> Iterator[bool]:
    sample = nyrules("allocate", ROOT / "sample_inputs" / "classyear.xlsx", "-o", scratch / "out.xlsx")
    pandas, usage, run = side_by_side(python("-c", "import pandas"), nyrules("--help"), sample, runs=9)
    yield ratio("--help, against importing pandas", usage.seconds, pandas.seconds, 0.5)
    yield ratio("the sample, against importing pandas", run.seconds, pandas.seconds, 3)
    few, many = (("allocate", class_year(scratch / f"p{n}", n)) for n in (100, 1000))
    small, large, before = side_by_side(nyrules(*few), nyrules(*many), release(scratch, *many), runs=3)
    yield ratio(f"1,000 projects, against {RELEASE}", large.seconds, before.seconds, 0.5)
    yield ratio("time, 1,000 projects against 100", large.seconds, small.seconds, 10)
    yield ratio("memory, 1,000 projects against 100", large.megabytes, small.megabytes, 10, "MB")
    yield memory("1,000 projects and 10,000 impacts", large, 500)
