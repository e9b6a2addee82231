"""The sample's figures, and the results of `adequacy` as the input of `requirements` and `accredit`."""

import pytest
from small_markets import IRM, PEAKS, market

from support import SAMPLES, nyrules, run_tables, write_tables

CLASSES = {"classes": "class_name,duration_hours\nStorage,2\n"}
TRIGGERING = {"triggering_resource": "J0", "triggering_in_base_case": "yes"}


def test_the_sample_is_like_new_york(tmp_path):
    tables = nyrules("adequacy", SAMPLES / "adequacy.xlsx", "--json", "--strict", "-o", tmp_path / "out.xlsx").tables
    assert float(tables["adequacy"][-1]["lole_days"]) == pytest.approx(0.1, abs=0.03)
    lcrs = {row["area"]: float(row["lcr"]) for row in tables["lcrs"] if row["lcr"]}
    assert lcrs == pytest.approx({"G-J": 0.788, "NYC": 0.785, "LI": 1.065}, abs=0.07)
    cafs = {(row["class_name"], row["region"]): float(row["caf"]) for row in tables["cafs"]}
    assert all(cafs["Storage 2h", one] + 0.2 < cafs["Storage 4h", one] < 0.95 for one in ("ROS", "G-J", "NYC", "LI"))


@pytest.mark.parametrize("settings", [{}, TRIGGERING], ids=["one case", "two cases"])
def test_the_results_feed_requirements_and_accredit(tmp_path, settings):
    ours = run_tables("adequacy", tmp_path, market(caf_precision="5%", **settings) | CLASSES).tables
    cases = [row["case"] for row in ours["cases"]]

    def then(command, tables):
        more = [write_tables(tmp_path / command, tables)] if tables else []
        return nyrules(command, tmp_path / "out.xlsx", *more, "--json", "-o", tmp_path / f"{command}.xlsx").tables

    triggering = {"triggering_resources": "capability_year,resource,in_base_case\n2026,J0,yes\n"}
    rows = then("requirements", triggering if settings else None)["requirements"]
    found = {(row["area"], row["case"]): row for row in rows if row["period"] == "Summer 2026"}
    for row in ours["lcrs"]:
        assert found[row["area"], row["case"]]["icap_mw"] == row["icap_mw"]
    assert float(found["NYCA", cases[-1]]["ucap_mw"]) == pytest.approx(sum(PEAKS.values()) * (1 + IRM) * 0.94, abs=0.1)

    resources = "resource,zone,period,dmnc_mw,cris_mw,derating_factor,class_name\n"
    resources += "".join(f"{zone},{zone},Summer 2026,100,100,0,Storage\n" for zone in "AJK")
    found = {(row["zone"], row["case"]): row for row in then("accredit", {"resources": resources})["resources"]}
    assert len(found) == len(ours["cafs"]) == 3 * len(cases)
    for row in ours["cafs"]:
        assert float(found[row["added_in"], row["case"]]["ucap_mw"]) == pytest.approx(100 * float(row["caf"]), abs=0.1)
