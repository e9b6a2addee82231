"""Units that enter or retire, and cells that are valid but most likely misread. Each LOLE is worked by hand."""

from datetime import date, timedelta
from decimal import Decimal

import pytest

from support import run_tables

TWO_UNITS = "unit,area,mw,eford\na,A,100,.1\nb,A,100,.1"


def loads(peaks, first=date(2026, 7, 1), days=1):
    rows = (
        f"{area},{first + timedelta(day)},{hour},{mw * (hour == 17)}"
        for area, mw in peaks.items()
        for day in range(days)
        for hour in range(24)
    )
    return "\n".join(["area,day,hour,mw", *rows])


def run(folder, *options, **tables):
    done = run_tables("adequacy", folder, {"units": TWO_UNITS, "loads": loads({"A": 50})} | tables, *options)
    return done, [one["code"] for one in done.json["findings"] if one["severity"] != "note"]


@pytest.mark.parametrize(
    ("dates", "year", "lole", "warnings"),
    [
        (",2026-04-30", 2026, "0.1", []),
        ("2027-05-01,", 2026, "0.1", []),
        ("2026-05-01,2027-04-30", 2026, "0.01", []),
        (",2026-05-01", 2026, "0.01", ["service-partial"]),
        ("2027-04-30,", 2026, "0.01", ["service-partial"]),
        (",2020-01-01", None, "0.01", ["service-partial"]),
        ("2030-01-01,", None, "0.01", ["service-partial"]),
        ("1970-01-01,", None, "0.01", []),
    ],
)
def test_a_unit_counts_only_in_its_years(tmp_path, dates, year, lole, warnings):
    """One unit is out on 0.1 of days, and both on 0.01."""
    units = f"unit,area,mw,eford,in_service_date,retirement_date\na,A,100,.1,,\nb,A,100,.1,{dates}"
    done, found = run(tmp_path, *["--set", f"capability_year={year}"] * bool(year), units=units)
    assert (done.tables["adequacy"][-1]["lole_days"], found) == (Decimal(lole), warnings)


def three_areas(third):
    return {
        "units": "unit,area,mw,eford\na,A,500,0",
        "loads": loads({"A": 50, "J": 50, third: 100}),
        "interfaces": f"from_area,to_area,limit_mw\nA,J,100\nA,{third},100",
    }


@pytest.mark.parametrize(
    ("tables", "warnings"),
    [
        ({"units": "unit,area,mw,eford\na,A,100,.95\nb,A,100,.92"}, ["outages-high"]),
        ({"units": "unit,area,mw,eford\na,A,100,.1\nb,A,800,1"}, []),
        ({"units": "unit,area,mw,eford\nElm_Solar 2,A,100,0"}, ["limit-absent"]),
        ({"units": "unit,area,mw,eford\nWindsor,A,100,0"}, []),
        ({"classes": "class_name\n4-hour storage", "loads": loads({"A": 50}, days=62)}, ["limit-absent"]),
        ({"load_uncertainty": "level,probability,multiplier\n1,50%,2%\n2,50%,5%"}, ["levels-off"]),
        (three_areas("NYCA"), ["load-twice"]),
        (three_areas("Total"), ["load-twice"]),
        (three_areas("K"), []),
        (three_areas("G-J"), ["load-twice"]),
        ({"units": TWO_UNITS + "\nTotal,A,200,.1"}, ["unit-not-one"]),
        ({"units": "unit,area,mw,eford,count\na,A,100,.1,2\nb,A,100,.1,1"}, ["unit-not-one"]),
        ({"loads": loads({"A": 0.15})}, ["units-partial"]),
        ({"localities": "area,peak_mw\nNYC,11000\nG-J,4300"}, ["peaks-unnested"]),
        ({"loads": loads({"A": 50}, date(2026, 6, 20), 20)}, ["days-partial"]),
        ({"loads": loads({"A": 50}, days=62)}, []),
    ],
)
def test_a_likely_misreading_is_doubted(tmp_path, tables, warnings):
    done, found = run(tmp_path, **tables)
    assert (done.code, found) == (0, warnings)


def test_yearly_prices_and_an_idle_unit_are_doubted_in_lcrs(tmp_path):
    """NYC holds its 1,000 MW of load less the 300 that it can import."""
    done, found = run(
        tmp_path,
        units="unit,area,mw,eford\na,A,1400,0\nj,J,1000,0\nidle,A,10,1",
        loads=loads({"A": 1000, "J": 1000}),
        interfaces="from_area,to_area,limit_mw\nA,J,300",
        localities="area,level_of_excess_mw\nNYCA,0\nNYC,0",
        cost_curves="area,icap_mw,price\nNYCA,0,60\nNYC,0,180",
        settings="name,value\nirm,20%\ncapability_year,2026\nwhole_system,yes",
    )
    assert (done.tables["lcrs"][-1]["lcr"], sorted(found)) == (Decimal("0.7"), ["prices-yearly", "unit-idle"])
