"""The checks of `adequacy` that need more than one cell."""

from contextlib import suppress
from fractions import Fraction

import numpy as np

from ..core.findings import Code, suggest
from ..core.names import listed
from ..core.units import RATIO, show
from ..sheets.codes import KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ..sheets.command import Run
from ..sheets.data import BAD, Unreadable
from ..sheets.prices import doubt_large_prices
from ..sheets.runner import require_table
from . import notes
from .cuts import MOST_AREAS
from .localities import NYCA, enclosing_areas
from .model import hourly_tables
from .tables import SYSTEM, CostPoint, Interface, Load, Locality, Profile, ResourceClass, Settings, Uncertainty, Unit

_YEAR = range(364, 367)
_ROUNDED_PROBABILITIES = Fraction(1, 1000)


def check(run: Run) -> None:
    if any(len(run[table]) for table in (Unit, Load, CostPoint, ResourceClass)):
        require_table(run, Unit, why="for the model")
        require_table(run, Load, why="for the model")
    for table in (Unit, ResourceClass):
        data, columns = run[table], table.table_columns
        if data.has(columns["profile"]):
            require_table(run, Profile, why=f"for the profiles that {table.table_name} names")
        both = np.flatnonzero(data.filled(columns["profile"]) & data.filled(columns["duration_hours"]))
        data.report(
            VALUE_RANGE,
            columns["duration_hours"],
            both,
            "Give a profile or a duration, not both. Enter a hybrid as two rows.",
        )
    for part in (_loads, _interfaces, _uncertainty, _localities, _lcrs, _classes, _triggering):
        with suppress(Unreadable):
            part(run)


def _areas(run: Run) -> list[str]:
    names: list[str] = run[Load].values(Load.area).distinct[BAD + 1 :]
    return names


def _at_area(run: Run, area: str, code: Code, message: str) -> None:
    run[Load].report(code, Load.area, np.flatnonzero(run[Load].where(Load.area, area))[:1], message)


def _loads(run: Run) -> None:
    areas = _areas(run)
    for area in (area for area in areas if area.casefold() == SYSTEM and len(areas) > 1):
        _at_area(run, area, VALUE_RANGE, "The results use this name for all areas together. Rename the area.")
    if len(areas) > MOST_AREAS:
        message = (
            f"This is area {MOST_AREAS + 1} of {len(areas)}, and at most {MOST_AREAS} can be simulated. Merge some."
        )
        _at_area(run, areas[MOST_AREAS], notes.AREAS_MANY, message)
    if areas and (days := len(run.once(hourly_tables)[0][areas[0]])) not in _YEAR:
        message = f"The loads cover {days:,} days. The figures are totals over those days, reported as a year's."
        run.findings.add(notes.PART_YEAR.at(run[Load].parts[0].place, message))
    if (
        len(run[CostPoint])
        or (len(run[ResourceClass]) and len(areas) > 1)
        or not run[Locality].filled(Locality.peak_mw).all()
    ):
        for area in (area for area in areas if enclosing_areas(run, area) is None):
            _at_area(
                run, area, REFERENCE_UNKNOWN, f"LCRs and CAFs need to know where '{area}' lies. Add it to area_zones."
            )


def _interfaces(run: Run) -> None:
    rows = {(row.from_area, row.to_area): row for row in run[Interface]}
    for (one, other), row in rows.items():
        if one == other:
            row.report(VALUE_RANGE, Interface.to_area, "An interface joins two different areas. Correct one.")
        elif (other, one) in rows and row.reverse_limit_mw is not None:
            row.report(
                KEY_REPEATED, Interface.reverse_limit_mw, "Another row gives the limit in that direction. Clear one."
            )
    for area in _areas(run) if len(_areas(run)) > 1 else ():
        if not any(area in pair for pair in rows):
            _at_area(
                run,
                area,
                notes.ISOLATED,
                f"No interface reaches '{area}', so it stands alone. If it does not, add one.",
            )


def _uncertainty(run: Run) -> None:
    firsts: dict[str, Uncertainty] = {}
    for row in run[Uncertainty]:
        if (first := firsts.setdefault(row.level, row)).probability.value != row.probability.value:
            message = (
                f"Level {row.level} has the probability {first.probability} at {first.place(Uncertainty.probability)}."
            )
            row.report(VALUE_RANGE, Uncertainty.probability, f"{message} A level has one probability in every area.")
    for level, first in firsts.items():
        given = {row.area for row in run[Uncertainty] if row.level == level}
        if None not in given and (bare := [area for area in _areas(run) if area not in given]):
            first.report(
                REFERENCE_UNKNOWN,
                Uncertainty.area,
                f"Level {level} has no row for {listed(bare)}. Add one with a blank area.",
            )
    if (
        firsts
        and abs((whole := sum((row.probability.value for row in firsts.values()), Fraction())) - 1)
        > _ROUNDED_PROBABILITIES
    ):
        first.report(
            VALUE_RANGE,
            Uncertainty.probability,
            f"The levels' probabilities add up to {show(whole, RATIO)}. Make it 100%.",
        )


def _localities(run: Run) -> None:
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


def _lcrs(run: Run) -> None:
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
    around = ([one for one in enclosing_areas(run, area) or () if one in rows] for area in _areas(run))
    innermost = {some[-1] for some in around if some}
    for area, row in rows.items():
        if area not in curves:
            row.report(REFERENCE_UNKNOWN, Locality.area, f"cost_curves has no point for {area}. Add one.")
        if area not in innermost and _areas(run):
            message = (
                f"None of the model's areas lies in {area} and outside its inner Localities. "
                "Correct area_zones, or remove this row."
            )
            row.report(REFERENCE_UNKNOWN, Locality.area, message)


def _classes(run: Run) -> None:
    run[ResourceClass].refuse_overlaps(ResourceClass.region)
    regions = {area: (enclosing_areas(run, area) or [NYCA])[-1] for area in _areas(run)}
    for row in run[ResourceClass] if regions else ():
        if row.region and row.region not in ([regions[row.area]] if row.area else regions.values()):
            where = f"'{row.area}' does not lie" if row.area else "None of the model's areas lies"
            row.report(REFERENCE_UNKNOWN, ResourceClass.region, f"{where} in this region. Correct it, or area_zones.")


def _triggering(run: Run) -> None:
    settings, names = run.settings(Settings), run[Unit].by(Unit.unit)
    if (name := settings.triggering_resource) is not None:
        if names and name.casefold() not in map(str.casefold, names):
            message = (
                f"'{name}' is not in units. List it there, whether or not the IRM study included "
                f"it.{suggest(name, names)}"
            )
            settings.report(REFERENCE_UNKNOWN, Settings.triggering_resource, message)
        settings.need(Settings.triggering_in_base_case, "with a Triggering Resource")
