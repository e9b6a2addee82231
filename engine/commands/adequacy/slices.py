"""Compares the model with what it stands for: all the days of a year, and all of a system's areas and units."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ...core.findings import Code, Place
from ...core.names import counted, listed
from ...core.units import day_of
from ...core.zones import AREA_ZONES
from ...running.command import Run
from .hourly import Calendar, day_numbers
from .localities import NYCA, inside, region_of
from .market_tables import AreaZone, CostPoint, Locality, ResourceClass
from .model import Model
from .tables import Load, Profile, Settings, Unit

PART_YEAR = Code("part-year", "note", "The loads cover less, or more, than a year.")
DAYS_PARTIAL = Code("days-partial", "warning", "The days in the loads cannot stand for one year.")
AREAS_PARTIAL = Code("areas-partial", "warning", "The model, or `localities`, holds only a part of a capacity area.")
UNITS_PARTIAL = Code("units-partial", "warning", "The units are far too few, or too many, for the loads.")

_YEAR, _SUMMER_MONTHS = range(364, 367), (6, 7, 8)
_HOTTEST_MONTHS, _HOTTEST_DAYS = (7, 8), 62
_FEWEST_DAYS = 14
"""Less than this cannot hold a year's risk, against which the criterion is set."""
_LEAST_CAPACITY, _MOST_CAPACITY, _PEAKS_APART = 0.5, 20, 0.1
"""As parts of the peak load."""
_Doubts = Iterator[tuple[Code, Place, str]]


def compare_with_the_whole(run: Run, model: Model) -> None:
    calendar, place = Calendar.of(run[Load]), run[Load].parts[0].place
    _note_idle_profiles(run, model, calendar)
    span = f"The loads cover {counted(calendar.days, 'day')}. The figures are totals over that span, given as a year's."
    if calendar.days > _YEAR[-1]:
        run.findings.add(DAYS_PARTIAL.at(place, f"{span} It is {calendar.days / 365:.2f} years. Give one year."))
    elif calendar.days not in _YEAR:
        run.findings.add(PART_YEAR.at(place, span))
        run.results.remarks.append(span)
    doubts = [*_days(run, calendar), *_units(run, model), *_peaks(run, model), *_localities(run, model)]
    for code, place, message in doubts if doubts and not run.settings(Settings).whole_system else ():
        run.findings.add(code.at(place, f"{message} If the model is whole as it is, set whole_system to yes."))


def _days(run: Run, calendar: Calendar) -> _Doubts:
    days, place = calendar.days, run[Load].parts[0].place
    if calendar.dated and not any(day_of(calendar.first + at).month in _SUMMER_MONTHS for at in range(days)):
        yield DAYS_PARTIAL, place, "No day is in June, July or August, when New York's load peaks. Add the summer."
    elif calendar.dated and _FEWEST_DAYS <= days < _YEAR[0] and (lacking := _hottest_days_lacking(calendar)):
        yield (
            DAYS_PARTIAL,
            place,
            f"The loads lack {counted(lacking, 'day')} of July and August. Add them.",
        )
    elif days < _FEWEST_DAYS and (len(run[CostPoint]) or len(run[ResourceClass])):
        message = f"A whole year's LOLE criterion is spent on {counted(days, 'day')}. Add the other days of high load."
        yield DAYS_PARTIAL, place, message


def _hottest_days_lacking(calendar: Calendar) -> int:
    return _HOTTEST_DAYS - sum(day_of(calendar.first + at).month in _HOTTEST_MONTHS for at in range(calendar.days))


def _peak_mw(model: Model, areas: slice | NDArray[np.bool_]) -> float:
    return float(np.nanmax(model.loads[:, :, areas].sum(axis=2)))


def _units(run: Run, model: Model) -> _Doubts:
    installed, peak = float(sum(unit.mw for unit in model.units)), _peak_mw(model, slice(None))
    if installed < _LEAST_CAPACITY * peak:
        message = (
            f"The units come to {installed:,.0f} MW, against a peak load of {peak:,.0f} MW. The model needs all the "
            f"system's units and imports, not only your own."
        )
        yield UNITS_PARTIAL, run[Unit].parts[0].place, message
    elif installed > _MOST_CAPACITY * peak > 0:
        message = f"The loads peak at {peak:,g} MW, against {installed:,.0f} MW of units. Give all of the load, in MW."
        yield UNITS_PARTIAL, run[Load].parts[0].place, message


def _zones_left_out(run: Run, model: Model, area: str) -> list[str]:
    """Where the model's areas are named for Load Zones, those of a Locality that it lacks; otherwise, whole regions."""
    names = [name for name, within in zip(model.areas, inside(run, model, area), strict=True) if within]
    if all(name in tuple(AREA_ZONES[area]) and name not in run[AreaZone].by(AreaZone.area) for name in names):
        return [f"Zone {zone}" for zone in AREA_ZONES[area] if zone not in names]
    parts = {"G-J": "Zones G to I", "NYC": "Zone J"} if area == "G-J" else {}
    return [words for region, words in parts.items() if region not in {region_of(run, name) for name in names}]


def _peaks(run: Run, model: Model) -> _Doubts:
    for row in run[Locality]:
        used = row.import_mw is not None or len(run[CostPoint])
        if used and row.peak_mw is None and row.area != NYCA and (absent := _zones_left_out(run, model, row.area)):
            message = f"The peak of {row.area} is taken from the loads, which lack {listed(absent)}. Give peak_mw."
            yield AREAS_PARTIAL, row.place(Locality.area), message
        elif len(run[CostPoint]) and row.peak_mw is not None:
            own = _peak_mw(model, inside(run, model, row.area))
            if abs(own / float(row.peak_mw.value) - 1) > _PEAKS_APART:
                message = (
                    f"The loads of {row.area} peak at {own:,.0f} MW. Its requirement is set on this peak but tested "
                    f"against those loads, so the LCRs are wrong unless both are of the same system."
                )
                yield AREAS_PARTIAL, row.place(Locality.peak_mw), message


def _localities(run: Run, model: Model) -> _Doubts:
    if not len(run[CostPoint]):
        return
    given = {row.area for row in run[Locality]}
    for region, area in {region_of(run, area): area for area in reversed(model.areas)}.items():
        if region not in given:
            message = (
                f"'{area}' lies in {region}, which has no row in localities, so its capacity is moved and priced with "
                f"that of the area around it. The LCRs are set together: add it."
            )
            yield AREAS_PARTIAL, run[Locality].parts[0].place, message


def _note_idle_profiles(run: Run, model: Model, calendar: Calendar) -> None:
    if not len(profiles := run[Profile]):
        return
    named = {unit.profile for unit in model.units} | {row.profile for row in run[ResourceClass]}
    idle = profiles.mapped(Profile.profile, lambda name: name not in named, False, bool)
    profiles.unused(Profile.output, np.flatnonzero(idle), "no unit or class has this profile")
    days = day_numbers(profiles, calendar.dated) - calendar.first
    outside = ~idle & ((days < 0) | (days >= calendar.days))
    profiles.unused(Profile.output, np.flatnonzero(outside), "the loads do not have this day")
