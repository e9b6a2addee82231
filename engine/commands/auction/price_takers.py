"""Offers for a market that is given only as accredited resources."""

from collections.abc import Mapping

from ...core.calendar import Month
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.data import Data
from ..shared.upstream import hand_over
from .clearing import home_area
from .readings import PRICE_TAKERS
from .tables import Offer, Resource


def offers_at_zero(
    run: Run, resources: Mapping[Month, list[Resource]], demands: Mapping[Month, Mapping[str, object]]
) -> Data[Offer]:
    rows = [
        {
            "month": month,
            "supplier": row.party or row.resource,
            "resource": row.resource,
            "zone": row.zone,
            "mw": row.ucap_mw,
            "price": 0,
        }
        for month, listed in resources.items()
        for row in listed
        if row.ucap_mw > 0 and home_area(areas_of(row.zone), demands[month])
    ]
    run.results.remarks.append(f"Assumed: {PRICE_TAKERS.text}".replace("`", ""))
    return hand_over(run, Offer, "the resources at a price of zero", rows)
