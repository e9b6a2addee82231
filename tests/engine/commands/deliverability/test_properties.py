"""What must hold of any study: the two methods agree, Deliverable MW fit, and every upgrade is needed."""

import random
from fractions import Fraction

import pytest

from nyrules.engine.commands.deliverability.network.outputs import TransferLimitRow
from nyrules.engine.commands.deliverability.outputs import ConstraintRow, ImpactRow, ProjectRow, UpgradeRow
from support import calculated, rows_of

PROJECTS = "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus,decision"


def results(**tables):
    return calculated("deliverability", rows_of({name: "\n".join(rows) for name, rows in tables.items()})).results


def by(rows, key, column):
    return {getattr(row, key): float(getattr(row, column).value) for row in rows}


@pytest.mark.parametrize("seed", range(9))
def test_the_zonal_and_network_methods_agree_on_a_chain_of_zones(seed, grid, use_case):
    """In a chain, all of an excess crosses each interface. The last zone may be a load pocket, or take less than it."""
    draw, zones = random.Random(seed), "ABCD"[: 2 + seed % 3]
    cris = [draw.randint(900, 1200) for _ in zones[1:]]
    loads = [draw.randint(600, 750) for _ in cris]
    excess = [round(sum(cris[:n]) * 0.95 - sum(loads[:n]) * 1.1) for n in range(1, len(zones))]
    loads.append(excess[-1] + draw.choice([100, 900]))
    cris.append(round(loads[-1] * 1.16 - excess[-1]) + 10)
    tables = {
        "zones": [
            "zone,cris_mw,ucdf,load_mw,lfu",
            *(f"{z},{c},5%,{mw},10%" for z, c, mw in zip(zones, cris, loads, strict=True)),
        ],
        "interfaces": [
            "interface,upstream_zones,limit_mw",
            *(f"I{at},A-{zones[at]},{max(mw + draw.randint(-30, 150), 1)}" for at, mw in enumerate(excess)),
        ],
        "projects": [
            PROJECTS,
            *(
                f"P{n},Alder,{zones[(at := n % len(excess))]},{draw.randint(20, 200)},200,{draw.randint(0, 60)}%,"
                + f"{at + 1},"
                + draw.choice(["", "", "deliverable"])
                for n in range(4)
            ),
        ],
        "candidates": [
            "candidate,constraints,mw,cost,category",
            *(f"U{n},I{n % len(excess)},{90 * n},{2**n},byway" for n in range(1, 7)),
        ],
    }
    zonal = results(**tables)
    lines = {f"{bus}-{bus + 1} #{circuit}": 9000 for bus in range(1, len(zones)) for circuit in (1, 2)}
    use_case(grid(lines, dict(enumerate(cris, 1)), dict(enumerate(loads, 1))))
    network = results(**tables, buses=["bus,zone", *(f"{bus},{zone}" for bus, zone in enumerate(zones, 1))])
    for table, key, column in ((ProjectRow, "project", "deliverable_mw"), (UpgradeRow, "upgrade", "used_mw")):
        assert by(network.rows(table), key, column) == pytest.approx(by(zonal.rows(table), key, column), abs=0.002)
    assert {row.project for row in network.rows(ImpactRow)} == {row.project for row in zonal.rows(ImpactRow)}


class Mesh:
    """Five buses in four zones, with ratings near the flows, and an Other Interface out of the first two zones."""

    def __init__(self, seed, grid, use_case):
        self.draw = draw = random.Random(seed)
        names = ["1-2", "1-3", "2-3", "2-4", "3-4", "3-5", "4-5"]
        self.ratings = {name: draw.randint(330, 520) for name in names}
        lines = {name: {"mw": 999, "x": draw.randint(5, 15) / 100} for name in names}
        use_case(grid(lines, {1: 400, 2: 200, 4: 300, 5: 900}, {1: 100, 2: 100, 3: 200, 4: 300, 5: 800}))
        self.mw = {bus: draw.randint(60, 200) for bus in (1, 2, 3)}

    def study(self, mw=None, raised=(), **more):
        ratings = {name: rating + sum(up for on, up in raised if on == name) for name, rating in self.ratings.items()}
        return results(
            buses=["bus,zone", "1,A", "2,B", "3,C", "4,C", "5,D"],
            zones=["zone,ucdf,lfu", *(f"{zone},0,0" for zone in "ABCD")],
            ratings=["from_bus,to_bus,emergency_mw", *(f"{name.replace('-', ',')},{n}" for name, n in ratings.items())],
            interfaces=["interface,upstream_zones,category", "West,A B,other", "East,A-C,"],
            projects=[
                PROJECTS,
                *(f"P{bus},Alder,{'ABC'[bus - 1]},{n},200,0,{bus}," for bus, n in (mw or self.mw).items()),
            ],
            **more,
        )


@pytest.mark.parametrize("seed", range(4))
def test_a_class_year_that_asks_for_its_deliverable_mw_overloads_nothing(seed, grid, use_case):
    mesh = Mesh(seed, grid, use_case)
    fits = {int(name[1:]): mw for name, mw in by(mesh.study().rows(ProjectRow), "project", "deliverable_mw").items()}
    assert fits != mesh.mw
    again = mesh.study(fits)
    assert max(row.added_overload_mw.value for row in again.rows(ConstraintRow)) <= Fraction(1, 1000)
    assert all(row.passes for row in again.rows(TransferLimitRow))


@pytest.mark.parametrize("seed", range(4))
def test_the_upgrades_are_enough_and_none_can_be_left_out(seed, grid, use_case):
    """Judged by building them: a new study, with the ratings raised."""
    mesh = Mesh(seed, grid, use_case)
    offered = {f"U{name} {mw}": (name, mw) for name in mesh.ratings for mw in (40, 110, 400)}
    rows = (f"{name},{on},{mw},{mesh.draw.randint(1, 9) * mw},byway" for name, (on, mw) in offered.items())
    first = mesh.study(candidates=["candidate,constraints,mw,cost,category", *rows])
    (test,) = first.rows(TransferLimitRow)
    # An element may stay at an overload that it had before, with the upgrades' MW on top.
    excused = {(row.shift, row.constraint): row.existing_overload_mw.value for row in first.rows(ConstraintRow)}

    def enough(names):
        built = mesh.study(raised=[offered[name] for name in names])
        capability = built.rows(TransferLimitRow)[0].class_year_transfer_mw.value
        restored = bool(test.passes) or capability >= test.atba_transfer_mw.value - Fraction(1, 100)
        return restored and all(
            row.overload_mw.value <= excused.get((row.shift, row.constraint), 0) + Fraction(1, 100)
            for row in built.rows(ConstraintRow)
        )

    chosen = {row.upgrade for row in first.rows(UpgradeRow)}
    assert chosen and enough(chosen)
    assert not [name for name in chosen if enough(chosen - {name})]
