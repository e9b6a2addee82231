"""`allocate --exposure` on a Class Year too large to try every set, and on the largest in which every set is tried."""

import random
from collections.abc import Iterator
from pathlib import Path

from harness import ROOT, nyrules, ratio, side_by_side, write_csv


def class_year(folder: Path, projects: int, upgrades: int = 8) -> Path:
    """Each project uses three upgrades. Highways lie just over the 90% threshold, or between it and the trigger."""
    draw = random.Random(2023)
    impacts = {(n, u): draw.randint(10, 900) / 10 for n in range(projects) for u in draw.sample(range(upgrades), 3)}
    rows = [f"P{n},Developer {n // 3},C,300,300,{draw.randint(5, 40)}%" for n in range(projects)]
    write_csv(
        folder / "projects.csv", "project,developer,zone,requested_cris_mw,nameplate_mw,dropout_probability", rows
    )
    rows = []
    for upgrade in range(upgrades):
        size = sum(mw for (_, u), mw in impacts.items() if u == upgrade) / draw.choice((0.98, 0.94, 0.91, 0.8))
        rows.append(f"U{upgrade},{'highway' if upgrade % 3 else 'byway'},{draw.randint(100, 2000) * 10**5},{size:.0f}")
    write_csv(folder / "upgrades.csv", "upgrade,category,cost,size_mw", rows)
    write_csv(folder / "impacts.csv", "project,upgrade,mw", [f"P{n},U{u},{mw}" for (n, u), mw in impacts.items()])
    write_csv(folder / "lses.csv", "lse,statewide_icap_mw", [f"LSE {n},{draw.randint(3000, 5000)}" for n in range(10)])
    return folder


def measure(scratch: Path) -> Iterator[bool]:
    sample = nyrules("allocate", ROOT / "sample_inputs" / "classyear.xlsx", "-o", scratch / "out.xlsx")
    # With --strict, a bound that is not within 1% fails the run.
    large = nyrules("allocate", class_year(scratch / "p70", 70), "--exposure", "--strict")
    exact = nyrules("allocate", class_year(scratch / "p20", 20), "--exposure", "--strict")
    plain, *searches = side_by_side(sample, large, [*large, "--set", "most_dropouts=5"], exact, runs=3)
    for what, cost in zip(("70 projects", "70 projects, 5 leaving", "20 projects"), searches, strict=True):
        yield ratio(f"--exposure for {what}, against the sample", cost.seconds, plain.seconds, 30)
