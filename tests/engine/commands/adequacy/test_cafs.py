"""CAFs, against the exact distribution of one area's capacity."""

from unittest.mock import Mock

import numpy as np
import pytest
from small_markets import DAYS, HOURS, PEAKS, csv, market, model, states

from nyrules.engine.commands.adequacy import cafs as engine
from support import run_tables

SUN = np.outer(0.3 + 0.6 * (np.arange(len(DAYS)) * 7 % 10) / 9, np.sin(np.pi * (np.arange(24) - 5) / 15).clip(0)).round(
    3
)
PROFILES = csv(
    "profile,day,hour,output", [("sun", day + 1, hour, SUN[day, hour]) for day, hour in np.ndindex(SUN.shape)]
)
CLASSES = "class_name,profile,duration_hours\nSolar,sun,\n" + "".join(f"{h}h,,{h}\n" for h in (1, 2, 4, 6, 24))


def exact_lole(added_mw, output_mw=0, store_hours=0):
    """Of Zone A alone, perhaps with a store of 100 MW."""
    mw, chances = states("A")
    gaps = ((PEAKS["A"] * np.outer(DAYS, HOURS) - output_mw - added_mw)[:, :, None] - mw).clip(0)
    short = (gaps.max(axis=1) > 100 * bool(store_hours)) | (gaps.sum(axis=1) > 100 * store_hours)
    return (short @ chances).sum()


def cafs(done):
    return {
        (row["class_name"], row["region"]): (float(row["caf"]), float(row["caf_error"])) for row in done.tables["cafs"]
    }


def one_area(**settings):
    return model("A") | {"settings": csv("name,value", settings.items()), "profiles": PROFILES, "classes": CLASSES}


@pytest.mark.parametrize(("criterion", "spare"), [(0.1, 0), (1, 5000)])
def test_cafs_agree_with_the_exact_ones_at_the_criterion(tmp_path, monkeypatch, criterion, spare):
    """However much firm capacity is to spare, it is first taken away."""
    given, study = one_area(caf_precision="1%"), Mock(wraps=engine.study)
    given["units"] += f"Firm,A,{spare},0\n"
    monkeypatch.setattr(engine, "study", study)
    found = cafs(run_tables("adequacy", tmp_path, given, "--set", f"most_lole={criterion}"))
    # With so few sizes of unit the LOLE moves in jumps, and the CAFs with it, so both are taken where the run stood.
    added = study.call_args.args[-1][0] + spare + 1e-4
    base = exact_lole(added)
    assert base <= 1.06 * criterion and exact_lole(added - 0.5) >= 0.94 * criterion
    gains = {f"{hours}h": base - exact_lole(added, store_hours=hours) for hours in (1, 2, 4, 6, 24)}
    for name, gain in (gains | {"Solar": base - exact_lole(added, 100 * SUN)}).items():
        caf, error = found[name, "ROS"]
        assert error <= 0.01
        assert caf == pytest.approx(gain / (base - exact_lole(added + 100)), abs=3 * error), name


def test_longer_storage_is_worth_no_less_in_any_region(tmp_path):
    given = market(caf_precision="3%") | {"profiles": PROFILES, "classes": CLASSES}
    found = cafs(run_tables("adequacy", tmp_path, given))
    for region in ("ROS", "NYC", "LI"):
        values = [found[f"{hours}h", region][0] for hours in (1, 2, 4, 6, 24)]
        assert values == sorted(values) and values[0] < 0.8 and values[-1] == 1


def test_a_caf_that_misses_its_precision_is_left_out(tmp_path):
    given = one_area(most_days=20000, precision="30%", caf_precision="0.1%")
    done = run_tables("adequacy", tmp_path, given | {"classes": "class_name,profile\nSolar,sun\nGas,\n"})
    assert "precision-unmet classes!A2" in done.findings
    assert cafs(done) == {("Gas", "ROS"): (1, 0)}


def test_a_caf_is_given_up_early_where_capacity_saves_nothing(tmp_path):
    given = one_area(most_days=300_000, precision="30%") | {"classes": "class_name,profile\nSolar,sun\n"}
    done = run_tables("adequacy", tmp_path, given, "--set", "caf_increment_mw=0.000001")
    assert "did not reach its precision in 40,000 days" in done.err
    assert not done.tables.get("cafs")


def test_no_caf_is_given_if_the_criterion_was_not_placed(tmp_path):
    done = run_tables("adequacy", tmp_path, one_area(most_days=2000, precision="0.5%", caf_precision="50%"))
    assert "precision-unmet classes!" in done.findings
    assert not done.tables.get("cafs")


def test_without_lcrs_each_case_is_brought_to_the_criterion(tmp_path):
    """Perfect capacity then stands in exactly for a Triggering Resource that never fails."""
    given = one_area(triggering_resource="Firm", triggering_in_base_case="no")
    given["units"] += "Firm,A,200,0\n"
    rows = run_tables("adequacy", tmp_path, given).tables["cafs"]
    first, second = ([float(row["caf"]) for row in rows if row["case"] == case] for case in ("2A", "2B"))
    assert len(first) == 6 and first == pytest.approx(second, abs=0.01)
