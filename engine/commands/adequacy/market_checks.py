"""The checks for security limits, LCRs and CAFs that need more than one cell."""

import numpy as np

from ...core.findings import suggest
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import REFERENCE_UNKNOWN, VALUE_RANGE
from ..shared.prices import doubt_large_prices
from .checks import area_names, at_area, check_profiles, require_model
from .localities import NYCA, enclosing_areas, region_of
from .market_tables import CostPoint, Locality, ResourceClass
from .model import hourly_tables
from .tables import Load, Settings, Unit


def studies_have_a_model(run: Run) -> None:
    if (len(run[CostPoint]) or len(run[ResourceClass])) and not (len(run[Unit]) or len(run[Load])):
        require_model(run)
    check_profiles(run, ResourceClass)


def areas_are_placed(run: Run) -> None:
    areas = area_names(run)
    if (
        len(run[CostPoint])
        or (len(run[ResourceClass]) and len(areas) > 1)
        or not run[Locality].filled(Locality.peak_mw).all()
    ):
        for area in (area for area in areas if enclosing_areas(run, area) is None):
            at_area(
                run, area, REFERENCE_UNKNOWN, f"LCRs and CAFs need to know where '{area}' lies. Add it to area_zones."
            )


def localities_have_their_terms(run: Run) -> None:
    data = run[Locality]
    data.require_together(Locality.import_mw, Locality.unavailability)
    data.require(
        Locality.import_mw, np.flatnonzero(data.filled(Locality.triggered_import_mw)), "with triggered_import_mw"
    )
    for row in data:
        if row.area == NYCA and row.import_mw is not None:
            row.report(
                VALUE_RANGE, Locality.import_mw, "Only a Locality has a transmission security limit. Clear this."
            )
        if row.peak_mw is None:
            loads = run.once(hourly_tables)[0] if len(run[Load]) else {}
            if not any(
                np.nanmax(mw) > 0 for area, mw in loads.items() if row.area in (enclosing_areas(run, area) or ())
            ):
                row.need(Locality.peak_mw, f"since the model has no load in {row.area}")


def lcrs_have_their_terms(run: Run) -> None:
    if not len(run[CostPoint]) or not require_table(run, Locality, why="for LCRs"):
        return
    doubt_large_prices(run[CostPoint], CostPoint.price)
    for column in (Settings.irm, Settings.capability_year):
        run[Settings].require(column, np.zeros(1, np.intp), "for LCRs")
    run[Locality].require(Locality.level_of_excess_mw, np.arange(len(run[Locality])), "for LCRs")
    rows, curves = run[Locality].by(Locality.area), {point.area: point for point in reversed(list(run[CostPoint]))}
    if NYCA not in rows or len(rows) < 2:
        run[Locality][0].report(
            REFERENCE_UNKNOWN, Locality.area, "LCRs need a row for the NYCA and for a Locality. Add it."
        )
    for area in (area for area in curves if area not in rows):
        curves[area].report(
            REFERENCE_UNKNOWN, CostPoint.area, f"localities has no row for {area}. Add it, or remove this curve."
        )
    around = ([one for one in enclosing_areas(run, area) or () if one in rows] for area in area_names(run))
    innermost = {some[-1] for some in around if some}
    for area, row in rows.items():
        if area not in curves:
            row.report(REFERENCE_UNKNOWN, Locality.area, f"cost_curves has no point for {area}. Add one.")
        if area not in innermost and area_names(run):
            message = (
                f"None of the model's areas lies in {area} and outside its inner Localities. "
                "Correct area_zones, or remove this row."
            )
            row.report(REFERENCE_UNKNOWN, Locality.area, message)


def classes_lie_in_the_model(run: Run) -> None:
    run[ResourceClass].refuse_overlaps(ResourceClass.region)
    regions = {area: region_of(run, area) for area in area_names(run)}
    for row in run[ResourceClass] if regions else ():
        if row.region and row.region not in ([regions[row.area]] if row.area else regions.values()):
            where = f"'{row.area}' does not lie" if row.area else "None of the model's areas lies"
            row.report(REFERENCE_UNKNOWN, ResourceClass.region, f"{where} in this region. Correct it, or area_zones.")


def triggering_resource_is_a_unit(run: Run) -> None:
    settings, names = run.settings(Settings), run[Unit].by(Unit.unit)
    if (name := settings.triggering_resource) is not None:
        if names and name.casefold() not in map(str.casefold, names):
            message = (
                f"'{name}' is not in units. List it there, whether or not the IRM study included "
                f"it.{suggest(name, names)}"
            )
            settings.report(REFERENCE_UNKNOWN, Settings.triggering_resource, message)
        settings.need(Settings.triggering_in_base_case, "with a Triggering Resource")


CHECKS = (
    studies_have_a_model,
    areas_are_placed,
    localities_have_their_terms,
    lcrs_have_their_terms,
    classes_lie_in_the_model,
    triggering_resource_is_a_unit,
)
