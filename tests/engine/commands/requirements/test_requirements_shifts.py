"""Load shifts against a plain replay."""

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules import api

LSES = ["Ash", "Beech", "Cedar"]
AREAS = pd.DataFrame([{"period": "Summer 2026", "area": "NYCA", "peak_mw": 600, "irm": 0.25, "derating_factor": 0.2}])
"""The UCAP requirement equals the peak, so an LSE's requirement is its scaled load."""
SHIFT = st.tuples(st.integers(5, 9), st.sampled_from(LSES), st.sampled_from([*LSES, None]), st.sampled_from("NS"))


@settings(max_examples=20, deadline=None)
@given(st.dictionaries(SHIFT.filter(lambda s: s[1] != s[2]), st.integers(1, 12), min_size=1, max_size=8), st.randoms())
def test_each_district_keeps_its_total_in_any_row_order(shifts, random):
    loads = {(lse, district): 100 for lse in LSES for district in "NS"}
    opening = pd.DataFrame([{"lse": lse, "zone": "A", "district": d, "load_mw": mw} for (lse, d), mw in loads.items()])
    rows = []
    for (month, loser, gainer, district), mw in shifts.items():
        names = {"from_lse": loser, "to_lse": gainer, "zone": "A", "district": district}
        rows.append({"date": f"2026-{month:02}-15", "load_mw": mw, **names})
        loads[loser, district] -= mw
        if gainer:
            loads[gainer, district] += mw
    random.shuffle(rows)
    owed = api.requirements({"areas": AREAS, "lse_loads": opening, "load_shifts": pd.DataFrame(rows)})["obligations"]
    left = {district: sum(loads[lse, district] for lse in LSES) for district in "NS"}
    wanted = {lse: sum(300 * loads[lse, d] / left[d] for d in "NS") for lse in LSES}
    assert owed[owed.month == "2026-10"].set_index("lse").requirement_mw.to_dict() == pytest.approx(wanted)
    assert owed.groupby("month").requirement_mw.sum().tolist() == pytest.approx([600] * 6)
