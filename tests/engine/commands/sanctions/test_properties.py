"""What holds for any log: a plain oracle agrees, row order is immaterial, months add up, and bad cells never crash."""

import math
from calendar import monthrange
from collections import Counter, defaultdict
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules.engine.tables.result_sheets import EXTRACT_PREFIX, SOURCE_HEADING
from nyrules.engine.writing import copies
from support import load_cases, run_tables, run_unwritten, sheets

COLUMNS = (
    *("party", "resource", "kind", "date", "received", "hour", "icap_mw", "offered_mw", "external"),
    *("curtailment_lbmp", "delivered_mw", "excused_mw", "spot_price", "imposed_amount"),
)
DAYS = (date(2026, 6, 30), date(2026, 7, 1), date(2026, 7, 2))
MONTHS = ("2026-06", "2026-07")
MW = st.integers(9850, 10150).map(lambda hundredths: Decimal(hundredths) / 100)
PRICE = st.integers(0, 3000).map(lambda cents: Decimal(cents) / 100)


@st.composite
def logs(draw):
    rows = []
    for party, resource in (("P", "A"), ("P", "B"), ("Q", "C")):
        prices = {6: draw(PRICE), 7: draw(PRICE)}
        external = draw(st.booleans())
        names = {"party": party, "resource": resource}
        moments = st.tuples(st.sampled_from(DAYS), st.sampled_from([0, 14, 23]))
        for day, hour in draw(st.lists(moments, unique=True, min_size=1, max_size=6)):
            common = names | {"date": day, "hour": hour, "spot_price": prices[day.month], "icap_mw": draw(MW)}
            common["external"] = "yes" if external else None
            lbmp = draw(st.none() | PRICE.map(lambda price: price * 7 - 30))
            rows.append(common | {"kind": "bidding", "offered_mw": draw(MW), "curtailment_lbmp": lbmp})
            if external and draw(st.booleans()):
                excused = draw(st.sampled_from([None, 1]))
                rows.append(common | {"kind": "sre", "delivered_mw": draw(MW), "excused_mw": excused})
        due = date(2026, 6, draw(st.integers(15, 30)))
        kind = draw(st.sampled_from(["late information", "late documentation", "late load report"]))
        received = due + timedelta(draw(st.integers(-1, 20)))
        rows.append(names | {"kind": kind, "date": due, "received": received, "icap_mw": draw(MW)})
    return rows


def as_csv(rows):
    lines = (",".join("" if row.get(name) is None else str(row[name]) for name in COLUMNS) for row in rows)
    return "\n".join([",".join(COLUMNS), *lines]) + "\n"


def run(rows, *options):
    with TemporaryDirectory() as folder:
        return run_unwritten("sanctions", Path(folder), {"events": as_csv(rows)}, *options)


def charges(rows, *options):
    found = run(rows, *options).tables.get("charges", [])
    return Counter({(c["resource"], c["kind"], c["date"]): Fraction(c["amount"]) for c in found})


def late_day_costs(kind, day, mw):
    if kind == "late documentation":
        return max(500, 5 * mw) if day >= 2 else 0
    lower = 5000 if kind == "late load report" else max(500, 5 * mw)
    return 0 if day < 3 else lower if day < 10 else 2 * lower


def oracle(rows):
    """MST 5.12.12.1 and 5.12.12.2, an hour and a day at a time."""
    rows = [{name: Fraction(v) if isinstance(v, Decimal) else v for name, v in row.items()} for row in rows]
    owed, calls, missed = Counter(), defaultdict(list), set()
    for row in (row for row in rows if row["kind"] == "sre"):
        gap = max(row["icap_mw"] - (row["excused_mw"] or 0) - row["delivered_mw"], 0)
        calls[row["resource"], "sre", str(row["date"].replace(day=1))].append(1500 * row["spot_price"] * gap)
        if gap:
            missed.add((row["resource"], row["date"], row["hour"]))
    for key, amounts in calls.items():
        owed[key] = sum(amounts) / len(amounts)
    for row in rows:
        resource, kind, day = row["resource"], row["kind"], row["date"]
        key = resource, kind, str(day)
        if kind.startswith("late"):
            late = range(1, (row["received"] - day).days + 1)
            owed[key] = sum(late_day_costs(kind, number, row["icap_mw"]) for number in late)
        elif kind == "bidding" and (resource, day, row["hour"]) not in missed:
            step = 1 if row["external"] else Fraction(1, 10)
            gap = max(row["icap_mw"] // step * step - row["offered_mw"], 0)
            owed[key] = max(owed[key], 1500 * row["spot_price"] * gap / monthrange(day.year, day.month)[1])
            owed[resource, "curtailment", str(day)] += gap * max(row["curtailment_lbmp"] or 0, 0)
    return +Counter({key: Fraction(math.floor(amount * 100 + Fraction(1, 2)), 100) for key, amount in owed.items()})


@given(logs())
def test_an_oracle_agrees(rows):
    assert charges(rows) == oracle(rows)


@settings(max_examples=15)
@given(logs(), st.randoms())
def test_row_order_changes_nothing(rows, random):
    def figures(tables):
        # The working and notes name input rows.
        return {
            name: [{key: value for key, value in row.items() if key not in ("working", "notes")} for row in table]
            for name, table in tables.items()
        }

    assert figures(run(random.sample(rows, len(rows))).tables) == figures(run(rows).tables)


@settings(max_examples=15)
@given(logs(), st.sampled_from([None, 0, 1, 3, 4]))
def test_months_add_up_to_the_whole(rows, imposed_quarters):
    maxima = oracle(rows)
    for row in rows:
        if "received" in row and imposed_quarters is not None:
            row["imposed_amount"] = maxima[row["resource"], row["kind"], str(row["date"])] * imposed_quarters // 4
    assert sum((charges(rows, "--month", month) for month in MONTHS), Counter()) == +charges(rows)


def full_days(count, **changes):
    common = {"party": "P", "resource": "A", "kind": "bidding", "icap_mw": 100, "offered_mw": 100, "spot_price": 6.2}
    return [
        common | {"date": date(2026, 7, day), "hour": hour} | changes
        for day in range(1, count + 1)
        for hour in range(24)
    ]


def test_a_long_log_keeps_only_the_rows_that_charges_rest_on(tmp_path, monkeypatch):
    monkeypatch.setattr(copies, "COPIED_WHOLE", 50)
    rows = full_days(3)
    for position, offered in ((5, 90), (6, 95), (60, 99)):
        rows[position]["offered_mw"] = offered
    done = run_tables("sanctions", tmp_path, {"events": as_csv(rows)}, "--as-of", "2026-07-03")
    assert [charge["amount"] for charge in done.tables["charges"]] == [3000, 300]
    headings, *kept = sheets(tmp_path / "out.xlsx")[EXTRACT_PREFIX + "events"]
    assert [row[headings.index(SOURCE_HEADING)].split(" row ")[1] for row in kept] == ["7", "62"]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"spot_price": None}, "price-missing"),
        ({"offered_mw": None}, "cell-blank"),
        ({"icap_mw": "x"}, "value-invalid"),
    ],
)
def test_repeated_findings_are_grouped_and_counted(changes, code):
    done = run(full_days(10, **changes))
    found = [finding for finding in done.json["findings"] if finding["code"] == code]
    assert done.code == 3
    assert len(found) in (1, 10)
    assert f"{240 - len(found)} more places" in found[-1]["message"]


@settings(max_examples=50)
@given(st.sampled_from([(case["tables"], case.get("options", [])) for case in load_cases("sanctions")]), st.data())
def test_a_bad_cell_is_never_a_crash(case, data):
    tables, options = case
    name = data.draw(st.sampled_from(sorted(name for name in tables if tables[name])))
    cells = [line.split(",") for line in tables[name].splitlines()]
    row = data.draw(st.sampled_from(cells[1:]))
    row[data.draw(st.integers(0, len(row) - 1))] = data.draw(st.sampled_from(["", "?", "-1", "0", "#N/A", "1e14"]))
    with TemporaryDirectory() as folder:
        done = run_tables("sanctions", Path(folder), tables | {name: "\n".join(map(",".join, cells))}, *options)
    assert done.code in (0, 3), done.err
