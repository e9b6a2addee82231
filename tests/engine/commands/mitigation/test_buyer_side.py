"""The buyer-side tests against a plain merit order, on generated facilities."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import run_tables

PERIODS = ["Summer 2024", "Winter 2024-25", "Summer 2025", "Winter 2025-26", "Summer 2026", "Winter 2026-27"]
FACILITIES = st.lists(st.tuples(st.integers(1, 120), st.integers(1000, 25000)), min_size=1, max_size=5)
"""MW, and Unit Net CONE in tenths of a cent."""


def determinations(folder, rows):
    tables = {
        "settings": "name,value\nclass_year,2021\ninflation_index,0%\ninflation_rate,0%\nlone_entrant,at floor\n",
        "forecast_curves": "period,area,requirement_mw,reference_price,max_price,zero_crossing\n"
        + "".join(f"{period},NYC,1000,20,40,120%\n" for period in PERIODS),
        "net_cones": "area,mitigation_net_cone\nNYC,20\n",
        "forecast_units": "unit,zone,summer_mw,winter_mw,status\nFleet,J,1000,1000,operating\n",
        "examined_facilities": "facility,zone,summer_mw,winter_mw,unit_net_cone\n" + "".join(rows),
    }
    return run_tables("mitigation", folder, tables).tables["determinations"]


def merit_order_price(facilities):
    """The curve pays $20 before any facility enters, and 10 cents less for each MW."""
    price = Fraction(20)
    for offer, mw in sorted((min(Fraction(cone, 1000), 15), mw) for mw, cone in facilities):
        if offer < price:
            price = max(offer, price - Fraction(mw, 10))
    return price


@settings(max_examples=15, deadline=None)
@given(FACILITIES)
def test_determinations_follow_the_merit_order_in_any_row_order(tmp_path_factory, facilities):
    rows = [f"F{number},J,{mw},{mw},{cone / 1000}\n" for number, (mw, cone) in enumerate(facilities)]
    found, price = determinations(tmp_path_factory.mktemp("given"), rows), merit_order_price(facilities)
    assert len(found) == len(facilities)
    for row in found:
        cone = Fraction(facilities[int(row["facility"][1:])][1], 1000)
        assert Fraction(row["study_price"]) == price
        assert row["exempt"] == (price > min(cone, 15))
    assert determinations(tmp_path_factory.mktemp("reversed"), rows[::-1]) == found


@pytest.mark.parametrize("cone", ["10.004", "10.005", "10.006"])
def test_rounding_does_not_exempt_the_marginal_facility(tmp_path, cone):
    (row,) = determinations(tmp_path, [f"Alder,J,500,500,{cone}\n"])
    assert (row["margin_b"], row["exempt"], str(row["offer_floor"]).rstrip("0")) == (0, False, cone)
