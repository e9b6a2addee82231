"""The deliverability test on networks small enough to work by hand. See `triangle` and `study` in conftest.py."""

import pytest

PROJECTS = "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus\n"
ABROAD = {"9-1": 999, "9-1 #2": 999}
ELSEWHERE = "contingency,from_bus,to_bus,circuit\nTie,9,1,2\n"
"""A contingency that changes no flow in the triangle."""
PAR = "from_bus,to_bus,max_angle,schedule_mw\n"


def values(row, *columns):
    return [value if isinstance(value := row[column], str | None) else float(value) for column in columns]


def flows(done, shift="A"):
    """Each constraint of a shift, with its flow without and with the projects."""
    rows = (row for row in done.tables["constraints"] if row["shift"] == shift)
    return {row["constraint"]: values(row, "base_flow_mw", "flow_mw") for row in rows}


def deliverable(done):
    return [float(row["deliverable_mw"]) for row in done.tables["projects"]]


def moves(done):
    rows = (row for row in done.tables.get("adjustments", ()) if row["shift"] == "A")
    return {row["control"]: float(row["moved_degrees"] or row["cut_mw"]) for row in rows}


def test_the_worst_contingency_bottles_a_project(study, triangle):
    # With 1-3 lost, all 100 + 90 MW cross 1-2, rated 150. The 50 that fit are 50 ÷ 0.9 = 55.5 of ICAP.
    done = study(triangle)
    row = done.tables["constraints"][0]
    assert values(row, "constraint", "contingency", "flow_mw", "added_overload_mw", "bottled_mw") == [
        "1-2",
        "1-3",
        190,
        40,
        40,
    ]
    assert deliverable(done) == [55.5]
    assert [(row["shift"], row["excess_mw"], row["tested"]) for row in done.tables["shifts"]] == [
        ("A", 190, True),
        ("B", 0, False),
        ("C", 100, True),
    ]


@pytest.mark.parametrize(("rating", "mw"), [(190, 100), (189.9, 99.8), (100, 0), (80, 0)])
def test_a_rating_in_the_sheet_replaces_the_cases(study, triangle, rating, mw):
    # 189.9 leaves 89.9 ÷ 0.9 = 99.88. At 80, the 20 MW of overload that were there before are not the project's.
    done = study(triangle, ratings=f"from_bus,to_bus,emergency_mw,element\n2,1,{rating},North\n")
    assert deliverable(done) == [mw]
    assert values(done.tables["constraints"][0], "constraint", "added_overload_mw") == [
        "North",
        pytest.approx(min(190 - rating, 90)),
    ]


def test_zones_scale_the_case_derate_it_and_add_uncertainty(study, triangle):
    # A has 200 × 0.8 = 160, but the load of 200 × 1.1 = 220 leaves it only 130 beside the project.
    done = study(triangle, zones="zone,cris_mw,ucdf,load_mw,lfu\nA,200,20%,,0\nB,,0,,0\nC,,0,200,10%\n")
    assert flows(done) == {"1-2": [160, 220]}


def test_projects_share_the_room_and_a_counterflow_goes_free(study, triangle):
    # A and B send 100 + 60 + 30. With all lines in, 2-3 carries 160 ÷ 3 + 30 × 2 ÷ 3 = 73.333 against 53.333. Each
    # project puts 20 on it and half fits. Q unloads 1-2, and is not held to it.
    done = study(
        triangle.but({"2-3": 53.333, "1-2": 40, **ABROAD}),
        projects=PROJECTS + "P,Alder,A,60,60,0,1\nQ,Birch,B,30,30,0,2\n",
        interfaces="interface,upstream_zones\nWest,A B\n",
        contingencies=ELSEWHERE,
    )
    assert flows(done, "A B") == {"1-2": [33.333, 43.333], "2-3": [33.333, 73.333]}
    impacts = {
        (row["project"], row["constraint"]): row for row in done.tables["project_impacts"] if row["shift"] == "A B"
    }
    assert {key: float(row["deliverable_derated_mw"]) for key, row in impacts.items()} == pytest.approx(
        {("P", "1-2"): 50, ("P", "2-3"): 30, ("Q", "2-3"): 15}, abs=0.01
    )


def test_sub_zones_are_shifted_one_by_one(study, triangle):
    tables = {"zones": "zone,ucdf,lfu\nJ,0,0\n", "projects": PROJECTS + "P,Alder,J,100,100,10%,1\n"}
    done = study(triangle, buses="bus,zone,sub_zone\n1,J,Harbor\n2,J,Midtown\n3,J,Midtown\n", **tables)
    assert flows(done, "Harbor") == {"1-2": [100, 190]}
    assert study(triangle, buses="bus,zone\n1,J\n2,J\n3,J\n", **tables).findings == ["untested projects!C2"]


def test_a_stability_limit_binds_with_all_lines_in(study, triangle):
    # 127 − 100 = 27 MW fit, which are 30 of ICAP.
    done = study(triangle, interfaces="interface,upstream_zones,stability_limit_mw\nWest,A,127\n")
    assert flows(done)["West"] == [100, 190]
    assert deliverable(done) == [30]


def test_listed_contingencies_replace_the_others_and_trip_together(study, triangle):
    # Losing both circuits of 1-3 puts 190 on 1-2. Losing one leaves it a third.
    case, heading = triangle.but({"1-3 #2": 300}), "contingency,from_bus,to_bus,circuit\nTower,1,3,1\n"
    assert flows(study(case, contingencies=heading + "Tower,3,1,2\n")) == {"1-2": [100, 190]}
    assert flows(study(case, contingencies=heading)) == {"1-2": [33.333, 63.333]}


def test_a_three_winding_transformer_is_monitored_and_lost_by_winding(study, grid):
    # Losing line 1-3 puts 190 on two windings rated 120. Losing the winding at bus 1 puts 190 on the line.
    case = grid({"1-3": 180}, {1: 100, 3: 500}, {3: 400}, three_winding=(1, 2, 4)).but({"4-3": 999})
    done = study(case, buses="bus,zone\n1,A\n2,B\n3,C\n4,C\n")
    assert flows(done) == {"1-2-4": [100, 190], "1-3": [100, 190], "4-1-2": [100, 190]}
    assert [row["contingency"] for row in done.tables["untested_contingencies"]] == ["2-1-4"]
    whole = "contingency,from_bus,to_bus,circuit\nBank,1,2,\nBank,2,4,\nBank,4,1,\n"
    done = study(case.but({"2-3": 999}), buses="bus,zone\n1,A\n2,B\n3,C\n4,C\n", contingencies=whole)
    assert (flows(done)["1-3"], done.findings) == ([100, 190], [])


@pytest.mark.parametrize(
    ("angles", "max_angle", "par_mw", "moved", "flow"),
    [
        ({"angle": 0}, 10, 300, -2.292, 50),
        ({"angle": 0}, 1, 300, -1, 57.516),
        ({"angle": 0}, 10, 130, -0.573, 60),
        ({"angle": 0.5, "reach": 1}, "", 300, -1.5, 57.516),
    ],
    ids=["relieved", "at its angle", "no new overload", "the case's range"],
)
def test_a_par_relieves_an_overload(study, triangle, angles, max_angle, par_mw, moved, flow):
    # 1-2 carries 190 ÷ 3 = 63.333 against 50, and the PAR 126.667. A degree moves 100 × π ÷ 180 ÷ 0.3 = 5.818 MW.
    case = triangle.but({"1-2": 50, "1-3": {"mw": par_mw, **angles}, **ABROAD})
    done = study(case, pars=f"{PAR}1,3,{max_angle},\n", contingencies=ELSEWHERE)
    assert moves(done) == {"1-3": moved}
    assert flows(done)["1-2"][1] == flow


def test_a_par_between_regions_holds_its_baseline_flow(study, triangle):
    # Balanced, bus 1 runs at 400 × 100 ÷ 600 and a third of that, 22.222, crosses zone G. The rest takes 1-3.
    case = triangle.but({"1-2": {"mw": 150, "angle": 0}, "1-3": 160, **ABROAD})
    done = study(case, buses="bus,zone\n1,A\n2,G\n3,C\n", pars=PAR + "1,2,30,\n", contingencies=ELSEWHERE)
    assert flows(done) == {"1-3": [77.778, 167.778]}


def test_a_schedule_is_held_as_far_as_the_angle_allows(study, triangle):
    # 100 on the PAR leaves 90 on 1-2. One degree only takes it from 126.667 to 120.849.
    case = triangle.but({"1-2": 50, "1-3": {"mw": 300, "angle": 0}, **ABROAD})
    assert flows(study(case, pars=PAR + "3,1,30,-100\n", contingencies=ELSEWHERE)) == {"1-2": [0, 90]}
    done = study(case, pars=PAR + "1,3,1,100\n", contingencies=ELSEWHERE)
    assert "schedule-unmet pars!D2" in done.findings
    assert "missed by 20.8 MW" in done.out


@pytest.mark.parametrize(
    ("firm", "rating", "cut", "flow", "mw"),
    [
        ("no", 200, {"Hydro": 50}, [160, 200], 100),
        ("no", 150, {"Hydro": 60}, [150, 190], 55.5),
        ("yes", 200, {}, [160, 250], 44.4),
    ],
)
def test_only_an_import_that_is_not_firm_is_cut(study, triangle, firm, rating, cut, flow, mw):
    # 100 + 90 + 60 imported cross 1-2 when 1-3 is lost. If it is firm, 40 of the 90 fit: 44.4 of ICAP.
    done = study(triangle.but({"1-2": rating, **ABROAD}), imports=f"name,bus,zone,mw,firm\nHydro,9,A,60,{firm}\n")
    assert (moves(done), flows(done)["1-2"], deliverable(done)) == (cut, flow, [mw])


def test_generators_replace_the_cases_and_an_export_flows_out(study, triangle):
    # The wind farm gives 240 × 0.5 = 120. The 30 MW that bus 2 sells abroad run against it on 1-2.
    generators = "generator,bus,cris_mw,ucdf,export_bus\nWind,1,240,50%,\nSeller,2,30,,9\n"
    assert flows(study(triangle.but(ABROAD), generators=generators)) == {"1-2": [90, 180]}


def test_a_short_region_draws_on_generators_abroad(study, triangle):
    # 700 MW of load lack 100, which enter at bus 1. The project displaces 90 of them, so it adds nothing.
    done = study(triangle.but(ABROAD, loads={3: 700}, generators={1: 100, 3: 500, 9: 50}))
    assert (flows(done), deliverable(done)) == ({"1-2": [200, 200]}, [100])


def test_external_cris_is_not_derated(study, triangle):
    requests = "request,entity,interface,commitment,award_years,summer_mw,zone,bus\nX,Cedar,West,contract,5,90,A,9\n"
    done = study(triangle.but(ABROAD), projects=None, external_requests=requests)
    assert (flows(done), deliverable(done)) == ({"1-2": [100, 190]}, [50])


def test_upgrades_are_chosen_again_without_a_project(study, triangle):
    # Together they need 100 + 90 + 30 − 150 = 70 MW; P alone needs 40.
    tables = {
        "projects": PROJECTS + "P,Alder,A,100,100,10%,1\nQ,Birch,A,30,30,0,1\n",
        "candidates": "upgrade,constraints,mw,cost,category\nSmall,1-2,40,100,byway\nLarge,1-2,80,300,byway\n",
    }
    assert [values(row, "upgrade", "project", "mw") for row in study(triangle, **tables).tables["impacts"]] == [
        ["Large", "P", 52.5],
        ["Large", "Q", 17.5],
    ]
    assert [row["upgrade"] for row in study(triangle, "--without", "Q", **tables).tables["upgrades"]] == ["Small"]


@pytest.mark.parametrize(
    ("interface", "project_mw", "passes", "mw", "findings"),
    [
        ("other,,", 3, True, 3, []),
        ("other,,", 3.1, False, 3, []),
        ("highway,0.09,0.099", 40, True, 40, []),
        ("highway,0.09,0.1", 40, False, 3, []),
        ("highway,,", 40, False, 3, ["lole-needed interfaces!D2"]),
    ],
)
def test_no_harm(study, triangle, interface, project_mw, passes, mw, findings):
    # With 1-3 lost, whatever leaves A shares the 150 MW of 2-3 with the project at bus 2. 2% of 150 is 3.
    done = study(
        triangle.but({"1-2": 300, "2-3": 150}),
        projects=f"{PROJECTS}P,Alder,B,{project_mw},100,0,2\n",
        interfaces=f"interface,upstream_zones,category,atba_lole,class_year_lole\nWest,A,{interface}\n",
    )
    (row,) = done.tables["transfer_limits"]
    columns = "atba_transfer_mw", "class_year_transfer_mw", "limiting_element", "contingency"
    assert values(row, *columns) == [150, 150 - project_mw, "2-3", "1-3"]
    assert (row["passes"], deliverable(done), done.findings) == (passes, [mw], findings)


def test_an_interface_given_backwards_has_no_transfer_test(study, triangle):
    elements = "interface,from_bus,to_bus\nWest,2,1\nWest,3,1\n"
    done = study(triangle, interfaces="interface,upstream_zones,category\nWest,A,other\n", interface_elements=elements)
    assert done.findings == ["untested interfaces!B2"]


def test_an_interface_with_no_capability_to_lose_is_flagged(study, triangle):
    # With 1-3 lost, bus 2's own 400 × 200 ÷ 500 = 160 MW already overload 2-3.
    case = triangle.but({"2-3": 150}, generators={1: 100, 2: 200, 3: 200})
    done = study(case, interfaces="interface,upstream_zones,category\nWest,A,other\n")
    assert (done.tables["transfer_limits"][0]["atba_transfer_mw"], done.findings) == (0, ["untested interfaces!A2"])


def test_an_earlier_overload_one_way_does_not_excuse_one_the_other_way(study, grid):
    # Bus 3 draws 260 MW over a circuit rated 200. P turns that round, and may send 200 out: 460 in all.
    lines = {"1-2": 5000, "1-2 #2": 5000, "1-3": 200, "1-3 #2": 200}
    case = grid(lines, {1: 1500, 2: 2000}, {1: 500, 2: 2000, 3: 260})
    done = study(case, buses="bus,zone\n1,A\n2,B\n3,A\n", projects=PROJECTS + "P,Alder,A,500,500,0,3\n")
    assert deliverable(done) == [460]


@pytest.mark.parametrize(("reading", "added"), [("any contingency", 60), ("same contingency", 70)])
def test_an_earlier_overload_under_another_contingency_is_a_reading(study, triangle, reading, added):
    # 2-3 is rated 20. With 1-2 lost it carries nothing, and then Q's 90. With all lines in it carries 33.333, and then
    # 60 more. So it gains 60 there, and with 1-2 lost either 90 − 33.333 or 90 − 20.
    done = study(
        triangle.but({"2-3": 20}),
        "--set",
        f"earlier_overload={reading}",
        projects=PROJECTS + "Q,Birch,B,90,90,0,2\n",
        interfaces="interface,upstream_zones\nWest,A B\n",
        contingencies="contingency,from_bus,to_bus\nNorth,1,2\n",
    )
    (row,) = (row for row in done.tables["constraints"] if (row["shift"], row["constraint"]) == ("A B", "2-3"))
    assert float(row["added_overload_mw"]) == added


def test_deliverable_mw_follow_the_flow_where_the_load_caps_it(study, triangle):
    # Bus 1 sends 160, and with P's 90 only the 220 that bus 3 can take. 1-2 is full at 40 MW of P's, or 44.4 of ICAP.
    zones = "zone,cris_mw,ucdf,load_mw,lfu\nA,160,0,,0\nB,,0,,0\nC,,0,220,0\n"
    assert deliverable(study(triangle.but({"1-2": 200}), zones=zones)) == [44.4]


@pytest.mark.parametrize(("mw", "finding"), [(400, "untested"), (90, "no-excess")])
def test_a_project_with_no_excess_is_run_all_the_same(study, grid, mw, finding):
    case = grid({"1-2": 5000, "1-2 #2": 5000, "2-3": 100, "2-3 #2": 100}, {1: 2500, 2: 700}, {1: 1000, 2: 2000})
    done = study(case, buses="bus,zone\n1,A\n2,B\n3,B\n", projects=f"{PROJECTS}P,Alder,B,{mw},400,0,3\n")
    assert f"{finding} projects!C2" in done.findings
    assert ("above 100.0 MW it overloads 2-3" in done.out) == (mw == 400)


def test_one_owners_generators_are_not_taken_for_a_zones(study, triangle):
    assert (
        "generators-missing generators!C2" in study(triangle, generators="generator,bus,cris_mw\nOurs,3,50\n").findings
    )


def test_a_highway_that_still_fails_after_a_drop_out_needs_its_lole_again(study, triangle):
    tables = {
        "projects": f"{PROJECTS}P,Alder,B,40,100,0,2\nQ,Birch,B,2,100,0,2\n",
        "interfaces": "interface,upstream_zones,category,atba_lole,class_year_lole\nWest,A,highway,0.09,0.1\n",
    }
    case = triangle.but({"1-2": 300, "2-3": 150})
    assert "lole-needed interfaces!E2" in study(case, "--without", "Q", **tables).findings
    done = study(case, "--without", "P", **tables)  # 2 MW are within 2% of 150.
    assert (done.tables["transfer_limits"][0]["passes"], deliverable(done), done.findings) == (True, [2], [])


@pytest.mark.parametrize("category", ["highway", "other interface"])
def test_an_upgrade_to_the_limiting_element_restores_an_interface(study, triangle, category):
    # 2-3 carries all that West sends when 1-3 is lost, so P's 40 MW take 40, and 40 more on 2-3 give them back.
    done = study(
        triangle.but({"1-2": 300, "2-3": 150}),
        "--set",
        f"restoring_highway={category}",
        projects=f"{PROJECTS}P,Alder,B,40,100,0,2\n",
        interfaces="interface,upstream_zones,category\nWest,A,other\n",
        candidates="candidate,constraints,mw,cost,category\nWire,2-3,50,1,highway\nBank,West,50,2,other\n",
    )
    assert [values(row, "upgrade", "used_mw", "category") for row in done.tables["upgrades"]] == [
        ["Wire", 40, category]
    ]
