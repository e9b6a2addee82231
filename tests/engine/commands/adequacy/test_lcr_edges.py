"""Least-cost LCRs that lie at the far end of an edge. No unit fails, so each optimum is worked by hand."""

import pytest

from support import run_tables

LOADS = {"A": 1500, "G": 500, "J": 1000, "K": 500}


@pytest.mark.parametrize(
    ("prices", "lcrs"),
    [
        # G, J and K import 400 MW and hold 1,600. K is cheapest and can send 100, so 600. J holds its least, 700.
        ((7, 15, 6), {"G-J": 1000 / 1500, "NYC": 0.7, "LI": 1.2}),
        # K again holds 600. G is dearer than J and can import all of its 500, so J holds the other 1,000.
        ((15, 9, 6), {"G-J": 1000 / 1500, "NYC": 1.0, "LI": 1.2}),
    ],
)
def test_the_search_follows_an_edge_to_its_end(tmp_path, prices, lcrs):
    curves = zip(("NYCA", "G-J", "NYC", "LI"), (5, *prices), strict=True)
    hours = (f"{area},1,{hour},{mw}" for area, mw in LOADS.items() for hour in range(24))
    tables = {
        "units": "unit,area,mw,eford\n" + "\n".join(f"{area}1,{area},{mw},0" for area, mw in LOADS.items()),
        "loads": "area,day,hour,mw\n" + "\n".join(hours),
        "interfaces": "from_area,to_area,limit_mw\nA,G,400\nG,J,300\nG,K,100",
        "localities": "area,level_of_excess_mw\nNYCA,0\nG-J,0\nNYC,0\nLI,0",
        "cost_curves": "area,icap_mw,price\n" + "\n".join(f"{area},0,{price}" for area, price in curves),
        "settings": "name,value\nirm,20%\ncapability_year,2026\nwhole_system,yes\nmost_days,2000",
    }
    found = run_tables("adequacy", tmp_path, tables).tables["lcrs"]
    assert {row["area"]: float(row["lcr"]) for row in found if row["lcr"]} == pytest.approx(lcrs, abs=0.005)


def test_the_search_leaves_a_flat_step_above_the_target(tmp_path):
    """J imports 200 MW and has twenty 50 MW units, each out 10% of days. At 1,000 MW its three days fall short with
    over 4, 5 and 6 out: 0.043 + 0.011 + 0.002. With any less, the first day alone gives 0.133."""
    fleet = [f"a{n},A,50,.05" for n in range(28)] + [f"j{n},J,50,.1" for n in range(20)]
    hours = (f"{a},{d},{h},{(1050 - 50 * d) * (h == 17)}" for a in "AJ" for d in (1, 2, 3) for h in range(24))
    tables = {
        "units": "\n".join(["unit,area,mw,eford", *fleet]),
        "loads": "\n".join(["area,day,hour,mw", *hours]),
        "interfaces": "from_area,to_area,limit_mw\nA,J,200",
        "localities": "area,level_of_excess_mw\nNYCA,0\nNYC,0",
        "cost_curves": "area,icap_mw,price\nNYCA,0,5\nNYC,0,15",
        "settings": "name,value\nirm,20%\ncapability_year,2026\nwhole_system,yes\nprecision,10%",
    }
    assert run_tables("adequacy", tmp_path, tables).tables["lcrs"][-1]["lcr"] == 1
