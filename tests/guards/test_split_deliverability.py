"""The study's totals do not depend on how projects and zones are cut into rows, or on what anything is called."""

import random
from collections import Counter

import pytest

from nyrules.engine.commands.deliverability.outputs import ImpactRow, ProjectRow, UpgradeRow
from support import calculated


def totals(zones, projects, real_name=str):
    """Each developer's Deliverable MW and use of each upgrade, and the upgrades."""
    tables = {
        "zones": [["zone", "sub_zone", "cris_mw", "load_mw", "ucdf", "lfu"], *([*row, "5%", "4%"] for row in zones)],
        "interfaces": [["interface", "upstream_zones", "limit_mw"], ["One", "A", 500], ["Two", "A B", 750]],
        "projects": [
            ["project", "developer", "zone", "sub_zone", "requested_cris_mw", "ucdf", "nameplate_mw"],
            *([f"P{at}", *row, 999] for at, row in enumerate(projects)),
        ],
        "candidates": [
            ["candidate", "constraints", "mw", "cost", "category"],
            *([f"U{n}", ("One", "Two", "One; Two")[n % 3], 150 * (n + 1), 2**n, "byway"] for n in range(7)),
        ],
    }
    results = calculated(
        "deliverability", {n: [[*map(str, row)] for row in rows] for n, rows in tables.items()}
    ).results
    owner, deliverable, used = {}, Counter(), Counter()
    for row in results.rows(ProjectRow):
        owner[row.project] = real_name(row.developer)
        deliverable[owner[row.project]] += float(row.deliverable_mw.value)
    for row in results.rows(ImpactRow):
        used[owner[row.project], row.upgrade] += float(row.mw.value)
    return deliverable, used, {row.upgrade: row.used_mw.value for row in results.rows(UpgradeRow)}


@pytest.mark.parametrize("seed", range(8))
def test_splitting_rows_and_renaming_change_no_total(seed):
    draw = random.Random(seed)
    zones = [[zone, "", draw.randint(1200, 1500), 900] for zone in "AB"] + [["C", "", 3000, 4000]]
    projects = [[who, draw.choice("AB"), "", draw.randint(100, 300), draw.choice([0, 0.1, 0.8])] for who in "PQRS"]
    deliverable, used, upgrades = totals(zones, projects)

    halves = [
        [zone, f"{half} of {zone}", *mws]
        for zone, _, cris, load in zones
        for half, mws in (("top", (700, 100)), ("foot", (cris - 700, load - 100)))
    ]
    parts = [
        [f"{9 - ord(who) % 9} {who}", zone, f"{half} of {zone}", part, ucdf]
        for who, zone, _, mw, ucdf in projects
        for half, part in (("top", 37), ("foot", mw - 37))
    ]
    split = totals(halves, draw.sample(parts, len(parts)), lambda name: name[-1])
    # Each row's Deliverable MW are rounded down to a tenth.
    assert split == (pytest.approx(deliverable, abs=0.1001), pytest.approx(used, abs=1e-5), upgrades)
