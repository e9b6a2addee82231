"""What is wrong with a case or its sheets is named."""

import sys

import pytest

from support import SAMPLES, nyrules

PROJECTS = "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus\nP,Alder,A,100,100,10%,"
ENDS = "from_bus,to_bus"


def errors(done):
    assert done.code == 3, done.err
    return [
        f"{f['code']} {f['table'] or f['file']}!{f['cell'] or ''}"
        for f in done.json["findings"]
        if f["severity"] == "error"
    ]


def untested(done):
    return {row["contingency"]: row["cuts_off"] for row in done.tables["untested_contingencies"]}


@pytest.mark.parametrize("name", ["bad.raw", "bad.mat"])
@pytest.mark.parametrize("damage", ["garbage", "cut short", "empty"])
def test_an_unreadable_case(study, triangle, tmp_path, name, damage):
    whole = triangle.raw().encode() if name == "bad.raw" else triangle.save_matpower(tmp_path / name).read_bytes()
    (tmp_path / name).write_bytes(
        {"garbage": b"\xff\x00no case\n" * 30, "cut short": whole[:150], "empty": b""}[damage]
    )
    assert errors(study(tmp_path / name)) == [f"case-unreadable {name}!"]


def test_two_cases(study, triangle, tmp_path):
    assert errors(study(triangle, triangle.save_matpower(tmp_path / "other.mat")))[0].startswith("case-unreadable")


def test_an_island(study, triangle):
    done = study(triangle.but({"4-5": 100}, loads={3: 400, 5: 10}), buses="bus,zone\n1,A\n2,B\n3,C\n5,C\n")
    assert errors(done) == ["island buses!A5"]
    assert "Bus 5 lies in an island" in done.out
    assert errors(study(triangle.but({"4-5": 100}), projects=PROJECTS + "4\n")) == ["island projects!G2"]


@pytest.mark.parametrize(
    ("tables", "expected"),
    [
        ({"buses": "bus,zone\n1,A\n2,B\n3,C\n77,C\n"}, "bus-unknown buses!A5"),
        ({"projects": PROJECTS + "77\n"}, "bus-unknown projects!G2"),
        ({"projects": PROJECTS + "2\n"}, "bus-unknown projects!G2"),
        ({"projects": PROJECTS + "\n"}, "cell-blank projects!G2"),
        ({"imports": "name,bus,zone,mw,firm\nI,77,A,5,no\n"}, "bus-unknown imports!B2"),
        ({"generators": "generator,bus,cris_mw,export_bus\nG,1,5,2\n"}, "bus-unknown generators!D2"),
        ({"ratings": f"{ENDS},emergency_mw\n1,77,5\n"}, "bus-unknown ratings!B2"),
        ({"ratings": f"{ENDS},emergency_mw\n1,2,5\n2,1,6\n"}, "key-repeated ratings!A3"),
        ({"ratings": f"{ENDS},element\n1,2,1-3\n"}, "key-repeated ratings!C2"),
        ({"contingencies": f"{ENDS},circuit,contingency\n1,2,7,C\n"}, "element-unknown contingencies!C2"),
        ({"pars": f"{ENDS},max_angle\n1,2,10\n"}, "element-unknown pars!A2"),
        ({"interfaces": "interface,upstream_zones\nWest,K\n"}, "reference-unknown interfaces!B2"),
        ({"zones": "zone,ucdf,lfu\nA,0,0\nC,0,0\n"}, "reference-unknown zones!"),
        ({"zones": "zone,ucdf,lfu,sub_zone\nA,0,0,\nB,0,0,\nC,0,0,\nJ,0,0,Pier\n"}, "reference-unknown zones!D5"),
        ({"zones": "zone,ucdf,lfu,cris_mw\nA,0,0,\nB,0,0,50\nC,0,0,\n"}, "value-range zones!D3"),
    ],
)
def test_a_row_that_does_not_fit_the_case(study, triangle, tables, expected):
    assert errors(study(triangle, **tables)) == [expected]


@pytest.mark.parametrize(
    "tables",
    [
        {"tcc_requests": "expansion,poi,pow,mw\nX,1,3,5\n"},
        {"interface_elements": f"interface,{ENDS}\nWest,1,2\n"},
        {"buses": None},
    ],
)
def test_a_table_that_another_needs(study, triangle, tables):
    assert [error.split()[0] for error in errors(study(triangle, **tables))] == ["table-missing"]


def test_a_matpower_par_needs_its_range(study, triangle, tmp_path):
    case = triangle.but({"1-3": {"mw": 300, "angle": 5}}).save_matpower(tmp_path / "case.mat")
    assert errors(study(case, pars=f"{ENDS},max_angle\n1,3,\n")) == ["cell-blank pars!C2"]


def test_a_monitored_element_with_no_rating(study, triangle):
    case = triangle.but({"1-2": 0})
    done = study(case)
    assert errors(done) == ["rating-missing case.raw!"]
    assert "The monitored element 1-2 has no rating" in done.out
    # Each of the fixes that the message offers. 145 leaves 45 ÷ 0.9.
    for fixed, mw in (
        (study(case, ratings=f"{ENDS},emergency_mw\n1,2,145\n"), 50),
        (study(case, "--set", "default_rating_mw=145"), 50),
        (study(case, ratings=f"{ENDS},monitored\n1,2,no\n"), 100),
    ):
        assert fixed.tables["projects"][0]["deliverable_mw"] == mw


def test_elements_below_least_kv_are_not_monitored(study, triangle):
    assert study(triangle, "--set", "least_kv=345").tables["projects"][0]["limited_by"] == "1-2"
    assert errors(study(triangle, "--set", "least_kv=346")) == ["rating-missing buses!"]


def test_load_that_nothing_can_serve(study, triangle):
    done = study(triangle.but(loads={3: 700}))
    assert errors(done) == ["infeasible zones!"]
    assert "ROS 100.0 MW" in done.out


def test_no_contingency_is_dropped_silently(study, triangle):
    case = triangle.but({"3-4": 100, "4-5": 100, "2-5": {"mw": 100, "on": 0}})
    done = study(case, contingencies=f"contingency,{ENDS}\nSpur,3,4\nIdle,2,5\n")
    assert {"contingency-splits contingencies!A2", "untested contingencies!A3"} < set(done.findings)
    assert untested(done) == {"Spur": "4 and 5"}
    done = study(case)
    assert sorted(done.findings) == ["buses-unlisted buses!", "outage-splits !"]
    assert untested(done) == {"3-4": "4 and 5"}


def test_without_the_extra_one_line_says_how_to_install_it(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "pypowsybl", None)
    sample, out = SAMPLES / "network", tmp_path / "out.xlsx"
    done = nyrules("deliverability", sample, sample / "grid.raw", "-o", out)
    (line,) = done.err.splitlines()
    assert (done.code, line.endswith('pip install "nyrules[grid]"'), out.exists()) == (2, True, False)
    assert nyrules("deliverability", SAMPLES / "deliverability.xlsx", "-o", out).code == 0


def test_a_sub_zone_that_is_not_its_buses(study, triangle):
    projects = PROJECTS.replace("bus", "bus,sub_zone") + "1,Harbor\n"
    assert study(triangle, projects=projects).findings == ["bus-disagrees projects!H2"]
