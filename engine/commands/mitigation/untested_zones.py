"""A Mitigated Capacity Zone with no demand curve has no pivotal test. This says where that can change a verdict."""

from collections import defaultdict

from ...core.figure import total
from ...core.findings import Code
from ...core.units import MW
from ...core.zones import areas_of
from ...running.command import Run
from ..auction.market import Markets
from ..auction.tables import Curve
from .holdings import Holding
from .parties import GJ, MITIGATED_ZONES
from .pivotal import THRESHOLDS, Structure
from .tables import IsoLevel, IsoPivotal

ZONE_UNTESTED = Code(
    "zone-untested", "warning", "A Mitigated Capacity Zone has no curve, and so a cap is missing or too high."
)
CAP_MAY_BE_LOWER = Code(
    "cap-may-be-lower", "note", "A cap is lower if its party is not pivotal in a zone with no curve."
)


def report_untested_zones(run: Run, structure: Structure) -> None:
    month = structure.month
    for area in (area for area in MITIGATED_ZONES if area not in structure.levels):
        found: list[IsoLevel | IsoPivotal] = [*run[IsoLevel], *run[IsoPivotal]]
        for row in (row for row in found if (row.month, row.area) == (month, area)):
            message = f"{month} has no {area} curve, so this was not applied, though it can set a cap. Add the curve."
            row.report(ZONE_UNTESTED, row.table_columns["area"], message)
        held: dict[str, list[Holding]] = defaultdict(list)
        for holding in structure.holdings.values():
            for group in holding.controlled if area in areas_of(holding.zone) else ():
                held[group].append(holding)
        for group, holdings in held.items():
            if doubt := _doubt(run, structure, area, group, holdings):
                curve = next(iter(run.once(Markets).curves[month].values()))
                curve.report(doubt[0], Curve.area, f"{month} has no {area} curve. {doubt[1]} Add the curve.")


def _doubt(run: Run, structure: Structure, area: str, group: str, holdings: list[Holding]) -> tuple[Code, str] | None:
    mw = total((holding.controlled[group] for holding in holdings), MW)
    large = mw >= run.parameters[THRESHOLDS[area]]
    priced = [one for one in holdings if one.offers and one.offers[-1].asked.value]
    short = [one for one in holdings if structure.spot.given.home(one.zone) and one.spare_mw.value * 10 >= 1]
    if large and any(group not in structure.mitigated_in(one) for one in (*priced, *short)):
        return ZONE_UNTESTED, f"{group} controls {mw} there, so it may have a cap and a duty to offer that we missed."
    if not any(group in structure.mitigated_in(one) for one in priced):
        return None
    lowest = "its cap is the lower of the two zones' reference levels (MST 23.4.5.2)."
    if large:
        return CAP_MAY_BE_LOWER, f"If {group} is not pivotal there, {lowest}"
    return (ZONE_UNTESTED, f"With {mw}, {group} is not pivotal there, so {lowest}") if area == GJ else None
