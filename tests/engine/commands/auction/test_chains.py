"""Result workbooks passed from one command to the next, as they were written."""

import re
import zipfile

import pytest

from support import SAMPLES, nyrules, write_tables

REQUIREMENTS = {
    "areas": "period,area,peak_mw,irm,derating_factor\nSummer 2026,NYCA,1000,25%,20%\n",
    "lse_loads": "lse,zone,load_mw\nNorth,A,250\nSouth,C,750\n",
}


def run(command, folder, tables, *results):
    out = folder / f"{command}-{len(results)}.xlsx"
    inputs = write_tables(out.with_suffix(""), tables)
    return out, nyrules(command, inputs, *results, "--json", "--strict", "-o", out).tables


@pytest.fixture(scope="module")
def auction(tmp_path_factory):
    folder = tmp_path_factory.mktemp("chain")
    resources = """
        resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor
        A1,A,Summer 2026,1000,1100,100%,10%
        C1,C,Summer 2026,600,500,50%,20%
    """.rstrip()
    accredited, _ = run("accredit", folder, {"resources": resources})
    required, _ = run("requirements", folder, REQUIREMENTS)
    curves = "month,area,reference_price,max_price,zero_crossing\n2026-07,NYCA,10,20,120%\n"
    return run("auction", folder, {"curves": curves}, accredited, required)


def test_requirements_and_accredit_feed_the_auction(auction):
    # 1,000 × 1.25 × 0.8 MW are required, and 1,000 × 0.9 + 500 × 0.5 × 0.8 offered: (1,200 − 1,100) ÷ 20 = 5.
    _, tables = auction
    assert [(row["requirement_mw"], row["cleared_mw"], row["price"]) for row in tables["prices"]] == [(1000, 1100, 5)]
    assert {row["resource"]: row["mw"] for row in tables["awards"]} == {"A1": 900, "C1": 200}


def test_its_prices_feed_sanctions(auction, tmp_path):
    events = "party,resource,kind,date,mw,area\nAlder,A1,shortfall,2026-07-01,10,NYCA\n"
    _, tables = run("sanctions", tmp_path, {"events": events}, auction[0])
    assert [row["amount"] for row in tables["charges"]] == [75_000]  # 1.5 × $5 × 10,000 kW


def test_its_cleared_totals_feed_requirements(auction, tmp_path):
    _, tables = run("requirements", tmp_path, REQUIREMENTS, auction[0])
    july = {row["lse"]: row["obligation_mw"] for row in tables["obligations"] if row["month"] == "2026-07"}
    assert july == {"North": 275, "South": 825}  # A quarter and three quarters of 1,100 MW.


def test_each_area_has_a_chart_with_room_for_its_labels(tmp_path):
    assert nyrules("auction", SAMPLES / "spotmarket.xlsx", "--strict", "-o", tmp_path / "out.xlsx").code == 0
    with zipfile.ZipFile(tmp_path / "out.xlsx") as book:
        charts = [book.read(name).decode() for name in book.namelist() if name.startswith("xl/charts/chart")]
    assert len(charts) == 4
    for chart in charts:
        low, high, step = (float(re.search(f'<c:{tag} val="(.*?)"', chart)[1]) for tag in ("min", "max", "majorUnit"))
        assert 2 <= (high - low) / step <= 6
