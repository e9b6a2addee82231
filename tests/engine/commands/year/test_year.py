"""Money is conserved in a whole market, rows may be cut at will, and the working runs through every stage."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules import api
from nyrules.engine.commands.settlement.lse_costs import LseCost
from nyrules.engine.commands.year.outputs import Reconciliation, SupplierRevenue, YearTotal
from nyrules.engine.core.findings import Refused
from nyrules.engine.jobs import registry
from support import SAMPLES, calculated, load_cases, nyrules, rows_of, write_tables

SUMMER, ZONES = "Summer 2026", "CGJK"
AREAS = {"NYCA": ZONES, "G-J": "GJ", "NYC": "J", "LI": "K"}
HOME = {"C": "NYCA", "G": "G-J", "J": "NYC", "K": "LI"}
TERN = next(case for case in load_cases("year") if case["file"] == "lses")


def tenths(least, most):
    return st.integers(least * 10, most * 10).map(lambda number: Decimal(number) / 10)


@st.composite
def markets(draw):
    """Three LSEs whose loads nearly make the peaks, two units in each zone, and trades with both their sides."""
    loads = {(lse, zone): draw(tenths(50, 300)) for lse in ("L1", "L2", "L3") for zone in ZONES}
    peaks = {area: sum(mw for (_, zone), mw in loads.items() if zone in zones) + 3 for area, zones in AREAS.items()}
    zonal = {zone: sum(mw for (_, one), mw in loads.items() if one == zone) for zone in ZONES}
    units = [
        (f"U{zone}{n}", f"S{n}", zone, round(zonal[zone] * draw(tenths(4, 6)) / 9, 1), draw(tenths(0, 9)) * n)
        for zone in ZONES
        for n in (0, 1)
    ]
    trades = [["party", "month", "area", "side", "ucap_mw", "price"]]
    for zone in draw(st.lists(st.sampled_from(ZONES), unique=True)):
        mw, price = draw(tenths(1, 60)), draw(tenths(1, 15))
        trades += [[party, "2026-07", HOME[zone], side, mw, price] for party, side in (("L2", "buy"), ("S0", "sell"))]
    curved = ["NYCA", *draw(st.lists(st.sampled_from(["G-J", "NYC", "LI"]), unique=True))]
    tables = {
        "areas": [["period", "area", "peak_mw", "irm", "lcr", "derating_factor"]]
        + [[SUMMER, area, mw, "0.2" * (area == "NYCA"), "0.8" * (area != "NYCA"), 0.07] for area, mw in peaks.items()],
        "lse_loads": [["lse", "zone", "load_mw"], *([*names, mw] for names, mw in loads.items())],
        "curves": [["month", "area", "reference_price", "max_price", "zero_crossing"]]
        + [[SUMMER, area, draw(tenths(4, 18)), 30, 1.18] for area in curved],
        "offers": [["month", "resource", "supplier", "zone", "mw", "price"], *([SUMMER, *unit] for unit in units)],
        "trades": trades if len(curved) == len(AREAS) else trades[:1],
    }
    return {name: [[str(cell) for cell in row] for row in rows] for name, rows in tables.items()}


def results(tables, *options):
    run = calculated("year", tables, options)
    assert not isinstance(run, Refused), run
    return run.results


@settings(max_examples=15)
@given(markets())
def test_what_lses_pay_is_what_suppliers_earn(tables):
    found = results(tables)
    assert len(found.rows(Reconciliation)) == 6
    for month in found.rows(Reconciliation):
        paid = sum(row.cost.value for row in found.rows(LseCost) if row.month == month.month)
        earned = sum(row.revenue.value for row in found.rows(SupplierRevenue) if row.month == month.month)
        assert paid == earned == month.lses_cost.value and (paid * 100).denominator == 1
    assert sum(row.net.value for row in found.rows(YearTotal)) == 0


def totals(tables, options):
    return sorted(
        (row.cost.value, row.revenue.value, row.sanctions.value) for row in results(tables, *options).rows(YearTotal)
    )


def test_cutting_trades_and_sales_in_two_changes_no_total():
    tried = 0
    for case in (case for case in load_cases("year") if "expect" in case):
        tables, options = rows_of(case["tables"]), case.get("options", [])
        for name in tables.keys() & {"trades", "sales"}:
            at = tables[name][0].index("ucap_mw")
            parts = [
                [*row[:at], str(Decimal(row[at]) * part), *row[at + 1 :]]
                for part in (Decimal("0.3"), Decimal("0.7"))
                for row in tables[name][1:]
            ]
            assert totals(tables | {name: [tables[name][0], *parts]}, options) == totals(tables, options), case["name"]
            tried += 1
    assert tried >= 5


def test_explain_runs_from_the_net_through_every_stage_to_the_cells(tmp_path):
    def tree(sample, party):
        assert nyrules("year", SAMPLES / sample, "--strict", "-o", tmp_path / "out.xlsx").code == 0
        return nyrules(
            "explain", tmp_path / "out.xlsx", "-t", "year_totals", "-r", party, "-c", "net", "--depth", 0
        ).out

    supplier = tree("year-participant.xlsx", "Heron Power")
    assert all(f"year-participant.xlsx {sheet}!" in supplier for sheet in ("resources", "prices", "trades", "events"))
    lse = tree("year-market.xlsx", "Aster Energy")
    assert all(f"year-market.xlsx {sheet}!" in lse for sheet in ("lse_loads", "areas", "curves", "trades"))


def test_scenarios_compare_price_forecasts_from_python(tmp_path):
    case = TERN
    (tmp_path / "dear.yaml").write_text("scenarios: [{name: Dear, cells: {table: prices, column: price, plus: 1}}]")
    tables = api.year(write_tables(tmp_path / "in", case["tables"]), scenarios=tmp_path / "dear.yaml", party="Tern")
    # Each of Tern's 12 × 356.4 MW costs $1,000 more.
    assert tables.scenarios["Dear"]["year_totals"].cost[0] - tables["year_totals"].cost[0] == 4_276_800


def test_requirements_shows_the_same_costs():
    tables = rows_of(TERN["tables"])
    trades = [["party", "month", "area", "side", "ucap_mw", "price"], ["Turn", "2026-07", "NYC", "buy", "10", "11"]]
    run = calculated("requirements", tables | {"trades": trades})
    costs = [row.cost.value for row in run.results.rows(LseCost)]
    assert costs[:3] == [1_026_000, 428_400, 957_600] and sum(costs) == 22_802_400
    assert [one.code for one in run.findings.each() if one.severity == "warning"] == ["trade-unowned"]


def test_a_result_of_accredit_gives_its_resources_and_its_scrs(tmp_path):
    fleet = {
        "resources": f"resource,party,zone,period,dmnc_mw,cris_mw,caf,derating_factor\nRidge,H,F,{SUMMER},90,90,1,0",
        "scrs": f"resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf\nM,H,F,{SUMMER},5,1,1,1",
    }
    assert nyrules("accredit", write_tables(tmp_path / "fleet", fleet), "-o", tmp_path / "ucap.xlsx").code == 0
    prices = write_tables(tmp_path / "prices", {"prices": f"month,area,price\n{SUMMER},NYCA,6"})
    done = nyrules("year", tmp_path / "ucap.xlsx", prices, "--json", "-o", tmp_path / "year.xlsx")
    assert done.tables["year_totals"][0]["revenue"] == (90 + 4) * 6 * 6_000


def test_stages_that_share_a_parameter_name_share_the_parameter():
    year = registry.load("year")
    assert all(year.parameters[name] == one for stage in year.stages for name, one in stage.parameters.items())


def test_one_workbook_serves_year_and_requirements(tmp_path):
    def costs(command):
        done = nyrules(command, SAMPLES / "year-participant.xlsx", "--strict", "--json", "-o", tmp_path / "out.xlsx")
        assert done.code == 0
        return [(row["month"], row["area"], row["cost"]) for row in done.tables["lse_costs"]]

    assert len(own := costs("requirements")) == 12 * 4 and own == costs("year")


def test_a_trade_with_one_side_is_doubted_only_where_the_other_partys_total_is_shown():
    market = next(case for case in load_cases("year") if case["file"] == "market")
    trades = [["party", "month", "area", "side", "ucap_mw", "price"], ["Tern", "2026-07", "NYCA", "buy", "100", "3"]]
    for options, expected in (([], ["trade-one-sided"]), (["--party", "Tern"], [])):
        run = calculated("year", rows_of(market["tables"]) | {"trades": trades}, options)
        assert [one.code for one in run.findings.each() if one.code == "trade-one-sided"] == expected
