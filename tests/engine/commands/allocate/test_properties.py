"""What holds for any Class Year: parts add up, row order is immaterial, and a plain oracle agrees."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given
from hypothesis import strategies as st

from support import run_unwritten

HEADINGS = {
    "settings": "name,value",
    "projects": "project,developer,zone,requested_cris_mw,nameplate_mw",
    "upgrades": "upgrade,category,cost,size_mw,current_cost,incremental_tccs",
    "impacts": "project,upgrade,mw",
    "lses": "lse,statewide_icap_mw,gj_icap_mw,li_icap_mw",
    "owner_shares": "upgrade,owner,share",
}
MONEY = st.integers(1, 10**10).map(lambda cents: Decimal(cents) / 100)
# Round impacts on a size of 100 MW make ties, and land on the thresholds.
IMPACT = st.sampled_from([10, 30, 30, 60]) | st.integers(-50, 600).map(lambda tenths: Decimal(tenths) / 10)
CATEGORY = st.sampled_from(["highway", "highway", "byway", "other interface"])


@st.composite
def class_years(draw):
    rows = {name: [] for name in HEADINGS}
    rows["settings"].append(("class_year", 2021))
    projects = "ABCD"[: draw(st.integers(2, 4))]
    rows["projects"] = [(name, draw(st.sampled_from(["Alder", "Birch"])), "C", 100, 100) for name in projects]
    for upgrade in "UVW"[: draw(st.integers(1, 3))]:
        cost, size = draw(MONEY), draw(st.sampled_from([100, 100, 150, 333]))
        rows["upgrades"].append(
            (upgrade, draw(CATEGORY), cost, size, draw(st.just(cost) | MONEY), draw(st.integers(0, 99)))
        )
        users = draw(st.lists(st.sampled_from(projects), min_size=1, unique=True))
        rows["impacts"] += [(project, upgrade, draw(IMPACT)) for project in users]
        east = draw(st.integers(1, 99))
        rows["owner_shares"] += [(upgrade, "East", f"{east}%"), (upgrade, "West", f"{100 - east}%")]
    local = st.integers(0, 200)
    rows["lses"] = [("K", 300, 0, 0), *((name, 300, draw(local), draw(local)) for name in "LM")]
    return rows


def allocate(rows, *options):
    texts = {name: "\n".join([HEADINGS[name], *(",".join(map(str, row)) for row in rows[name])]) for name in rows}
    with TemporaryDirectory() as folder:
        return run_unwritten("allocate", Path(folder), texts, *options).tables


def summed(rows, column, **match):
    return sum(row[column] or 0 for row in rows if match.items() <= row.items())


def split(units, parts):
    """Whole units by largest remainder. `parts` are fractions of one."""
    exact = {name: units * part for name, part in parts.items()}
    whole = Counter({name: int(amount) for name, amount in exact.items()})
    queue = sorted(exact, key=lambda name: (-(exact[name] % 1), -exact[name], name))
    whole.update(queue[: int(units) - whole.total()])
    return whole


@given(class_years())
def test_parts_add_up(rows):
    tables = allocate(rows)
    for one in tables["upgrades"]:
        name = one["upgrade"]
        assert summed(tables["shares"], "cost", upgrade=name) == one["developers_cost"]
        assert one["developers_cost"] + one["remainder_cost"] == one["cost"]
        highway = one["category"] == "highway"
        assert summed(tables["lse_shares"], "cost", upgrade=name) == one["remainder_cost"] * highway
        held = summed(tables["shares"], "incremental_tccs", upgrade=name) + one["owner_tccs"]
        assert held == (one["incremental_tccs"] if highway or one["used_mw"] else 0)
    for table in ("projects", "developers"):
        assert summed(tables[table], "total_cost") == summed(tables["shares"], "cost")
        assert summed(tables[table], "incremental_tccs") == summed(tables["shares"], "incremental_tccs")
    for column in ("cost", "developers_cost", "remainder_cost", "owner_tccs"):
        assert summed(tables["owners"], column) == summed(tables["upgrades"], column)
    assert summed(tables["lse_totals"], "total_cost") == summed(tables["lse_shares"], "cost")
    assert all(row["difference"] == row["tcc_difference"] == 0 for row in tables["reconciliation"])


@given(class_years(), st.data())
def test_row_order_changes_nothing(rows, data):
    assert allocate({name: data.draw(st.permutations(table)) for name, table in rows.items()}) == allocate(rows)


@given(class_years(), st.sampled_from([None, "A"]))
def test_an_oracle_agrees(rows, dropped):
    tables = allocate(rows, *(["--without", dropped] if dropped else []))
    weights = {lse: max(statewide - gj - li, 0) for lse, statewide, gj, li in rows["lses"]}
    lse_parts = {lse: Fraction(weight, sum(weights.values())) for lse, weight in weights.items()}
    for name, category, cost, size, current, award in rows["upgrades"]:
        users = {p: Fraction(mw) for p, upgrade, mw in rows["impacts"] if upgrade == name and mw > 0 and p != dropped}
        used = sum(users.values(), Fraction())
        partial = category == "highway" and used < Fraction(9, 10) * size
        parts = {project: mw / (size if partial else used) for project, mw in users.items()}
        parts["rest"] = 1 - sum(parts.values(), Fraction())
        cents, tccs = split(Fraction(cost) * 100, parts), split(award, parts)
        for project, *_ in rows["projects"]:
            assert summed(tables["shares"], "cost", upgrade=name, project=project) * 100 == cents[project]
            assert summed(tables["shares"], "incremental_tccs", upgrade=name, project=project) == tccs[project]
        for lse, amount in split(cents["rest"] * partial, lse_parts).items():
            assert summed(tables["lse_shares"], "cost", upgrade=name, lse=lse) * 100 == amount
        built = Fraction(cost) * used / size >= Fraction(3, 5) * Fraction(current) if partial else used > 0
        assert summed(tables["upgrades"], "build_triggered", upgrade=name) == built
