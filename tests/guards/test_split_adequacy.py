"""What may be cut or renamed in a zonal model without changing its result, and what is said of a part of one.

A unit that can fail cannot be cut: two halves fail apart, and that is another system. Each unit's random numbers follow
its name, so renaming units holds exactly for a convolution, and within the standard errors for a simulation.
"""

import math
import random

import pytest

from support import calculated

HEADINGS = {
    "units": "unit,area,mw,forced_outage_rate,profile,duration_hours",
    "loads": "area,day,hour,mw",
    "profiles": "profile,day,hour,output",
    "interfaces": "from_area,to_area,limit_mw,reverse_limit_mw",
    "load_uncertainty": "level,probability,multiplier",
    "localities": "area,peak_mw,level_of_excess_mw",
    "cost_curves": "area,icap_mw,price",
}
MEASURES = {"lole_days": "lole_error", "lolh": "lolh_error", "eue_mwh": "eue_error"}
DRAWN = ("--set", "precision=0.1")


def model(draw, joined):
    hours = [(day, hour) for day in (1, 2) for hour in range(24)]
    units = [[f"U{n}", "AB"[n % 2], draw.randint(40, 90), 0.08, "", ""] for n in range(8)]
    units += [["Firm", "A", 20, 0, "", ""], ["Wind", "B", 32, 0.25, "wind", ""]]
    return {
        "units": units + [["Store", "A", 16, 0.25, "", 2]] * joined,
        "loads": [[area, day, hour, draw.randint(100, 200)] for area in "AB" for day, hour in hours],
        "profiles": [["wind", day, hour, draw.randint(0, 8) / 8] for day, hour in hours],
        "interfaces": [["A", "B", 30 * joined, 10 * joined]],
        "load_uncertainty": [["low", 0.5, 1], ["high", 0.5, 1.125]],
    }


def run_on(rows, options=DRAWN):
    return calculated(
        "adequacy", {n: [HEADINGS[n].split(","), *([*map(str, row)] for row in rows[n])] for n in rows}, options
    )


def system(rows):
    found = next(rows for output, rows in run_on(rows).results.tables.items() if output.name == "adequacy")[-1].values
    assert found["lole_days"].value > 0
    return {column: float(found[column].value) for column in (*MEASURES, *MEASURES.values())}


def assert_alike(ours, theirs):
    for measure, error in MEASURES.items():
        assert abs(ours[measure] - theirs[measure]) <= 4 * math.hypot(ours[error], theirs[error]) + 2e-6


@pytest.mark.parametrize("joined", [False, True])
@pytest.mark.parametrize("seed", range(2))
def test_firm_wind_storage_and_an_interface_cut_in_two(seed, joined):
    rows = model(random.Random(seed), joined)
    halves = [[f"{row[0]} {half}", row[1], row[2] / 2, *row[3:]] for row in rows["units"][8:] for half in "ab"]
    _, _, there, back = rows["interfaces"][0]
    cut = {"units": rows["units"][:8] + halves, "interfaces": [["A", "B", there, ""], ["B", "A", back, ""]]}
    assert system(rows | cut) == pytest.approx(system(rows), abs=2e-6)


@pytest.mark.parametrize("joined", [False, True])
@pytest.mark.parametrize("seed", range(2))
def test_renamed_and_with_a_level_of_load_cut_in_two(seed, joined):
    rows = model(random.Random(seed), joined)
    names = {"A": "Zed", "B": "Why"} | {f"U{n}": f"V{9 - n}" for n in range(8)}
    other = {name: [[names.get(cell, cell) for cell in row] for row in table] for name, table in rows.items()}
    other["load_uncertainty"] = [["low", 0.5, 1], ["high", 0.2, 1.125], ["as high", 0.3, 1.125]]
    assert_alike(system(rows), system(other))


def test_an_area_cut_in_two_across_an_ample_interface():
    rows = model(random.Random(5), True)
    loads = [[area, *row[1:3], row[3] / 2] for row in rows["loads"] if row[0] == "B" for area in "BC"]
    cut = {
        "loads": [row for row in rows["loads"] if row[0] == "A"] + loads,
        "interfaces": [*rows["interfaces"], ["B", "C", 9999, ""]],
    }
    assert_alike(system(rows), system(rows | cut))


def messages(run, code):
    return [one.message for one in run.findings.each() if one.code == code]


def test_more_than_a_year_is_a_warning_even_for_a_whole_system():
    loads = [["A", day, hour, 50] for day in range(1, 401) for hour in range(24)]
    run = run_on({"units": [["U", "A", 100, 0.1, "", ""]], "loads": loads}, ["--set", "whole_system=yes"])
    assert "1.10 years" in messages(run, "days-partial")[0]


def test_lcrs_for_a_larger_system_than_the_model_and_without_long_island():
    rows = {
        "units": [[area, area, 1200, 0, "", ""] for area in "AJK"],
        "loads": [[area, 1, hour, 1000] for area in "AJK" for hour in range(24)],
        "interfaces": [["A", area, 200, ""] for area in "JK"],
        "localities": [["NYCA", 4000, 0], ["NYC", 1000, 0]],
        "cost_curves": [["NYCA", 1, 4], ["NYC", 1, 9]],
    }
    found = messages(run_on(rows, ["--set", "irm=0.2", "--set", "capability_year=2026"]), "areas-partial")
    assert len(found) == 2 and "NYCA peak at 3,000 MW" in found[0] + found[1] and "in LI" in found[0] + found[1]


def test_profile_rows_that_nothing_reads_are_noted():
    rows = model(random.Random(0), False)
    rows["profiles"] += [["wind", 3, 0, 1], *(["sun", *row[1:]] for row in rows["profiles"])]
    said = " ".join(messages(run_on(rows, ()), "cell-unused"))
    assert "no unit or class has this profile" in said and "the loads do not have this day" in said
