"""Whether the loads, districts and resources given are all of an area's, or one participant's slice of them."""

from collections.abc import Mapping
from fractions import Fraction

from ...core.calendar import Month, Period
from ...core.figure import Figure, lesser
from ...core.findings import Code
from ...core.names import counted, listed
from ...core.units import MW, RATIO, show
from ...core.zones import AREA_ZONES, areas_of, enclosing
from ...running.command import Run
from .forecasts import Forecasts, in_year
from .tables import Area, District, LoadShift, LseLoad, Price, Settings

LOAD_GAP = Code("load-gap", "warning", "The LSEs' loads do not add up to their district's or area's peak.")
OWN_LOAD = Code("own-load", "note", "The loads listed are a slice of the market, and bear only their own part.")
PART_OF_AREA = Code(
    "part-of-area", "warning", "An area's peak or derating factor rests on only some of its districts or resources."
)
ALL_DISTRICTS = Code("all-districts", "note", "Districts without zones were taken to make up the whole NYCA.")
AREA_ABSENT = Code("area-absent", "note", "Load lies in an area that `areas` lacks, so its part there is not shown.")
AREA_UNPRICED = Code("area-unpriced", "warning", "The same, where prices are given: dollars leave out that area's.")

_ROUNDING_MW = Fraction(1, 20)
"""Loads are reported in tenths of a MW, so a smaller gap is only rounding."""


def is_whole(run: Run, listed_mw: Figure, peak_mw: Figure) -> bool:
    """Whether the loads listed in an area or district are all of its load."""
    said = run.settings(Settings).whole_market
    return bool(listed_mw >= peak_mw * run.parameters["whole_market_from"]) if said is None else said


def _gap(run: Run, what: str, loads_mw: Figure, peak_mw: Figure) -> str:
    """How loads miss a peak that they should add up to, or pass one that they are a slice of; else empty."""
    gap, peak = loads_mw.value - peak_mw.value, peak_mw.value
    if abs(gap) < _ROUNDING_MW or (gap < 0 and not is_whole(run, loads_mw, peak_mw)):
        return ""
    size = show(abs(gap), MW, 3) + (f" ({show(abs(gap) / peak, RATIO, 2)})" if peak else "")
    return (
        f"The LSEs' loads come to {show(loads_mw.value, MW, 3)}: "
        f"{size} {'above' if gap > 0 else 'below'} {what} of {show(peak, MW, 3)}."
    )


def compare_loads_with_peak(run: Run, row: Area, loads_mw: Figure | None, peak_mw: Figure, whole_nyca: bool) -> None:
    if loads_mw is None:
        return
    whole = is_whole(run, loads_mw, peak_mw)
    if not (gap := _gap(run, f"the {row.area} peak", loads_mw, peak_mw)):
        if whole_nyca and not whole:
            message = f"The loads listed are all the NYCA's, but only {loads_mw} here, so they bear only a part of this"
            row.report(LOAD_GAP, Area.peak_mw, f"{message} requirement. Check the zones, or set whole_market.")
        elif not whole:
            message = "The loads listed are taken as a slice of the market: each bears its load over the area's peak."
            row.report(OWN_LOAD, Area.peak_mw, message)
    elif row.area == "NYCA" or not whole:
        row.report(LOAD_GAP, Area.peak_mw, f"{gap} Their shares do not add up to the requirement.")
    elif not run.settings(Settings).whole_market:
        fix = "Set whole_market to yes if they are all the load there, or to no if each should bear only its own part."
        row.report(LOAD_GAP, Area.peak_mw, f"{gap} They were taken to bear the whole requirement. {fix}")
    elif loads_mw < peak_mw * run.parameters["whole_market_from"]:
        # A smaller gap is natural: a Locality's own peak need not fall in the NYCA's peak hour.
        row.report(LOAD_GAP, Area.peak_mw, f"{gap} They bear the whole requirement, since whole_market is yes.")


def compare_later_loads_with_peak(run: Run, row: LseLoad, loads_mw: Figure, peak_mw: Figure) -> None:
    """`row` is one of those that change the listed loads after May."""
    if gap := _gap(run, "the NYCA peak", loads_mw, peak_mw):
        row.report(LOAD_GAP, LseLoad.load_mw, f"{gap} From this row's month, their shares miss the requirement.")


def compare_loads_with_districts(run: Run, year: int, loads_mw: Mapping[str | None, Figure]) -> None:
    forecasts = run.once(Forecasts)
    for name, row in {row.district: row for row in reversed(in_year(forecasts.rows, year))}.items():
        served, forecast = loads_mw.get(name), forecasts.district_mw(name, year)
        if served is not None and forecast is not None and (gap := _gap(run, f"{name}'s forecast", served, forecast)):
            row.report(LOAD_GAP, District.adjusted_actual_load_mw, gap)


def doubt_district_zones(run: Run, district: str, year: int) -> None:
    """A district given zone by zone is not all there if it lacks one in which it has customers."""
    zones = {row.zone for row in in_year(run[District], year) if row.district == district}
    for load in in_year(run[LseLoad], year) if None not in zones else ():
        if load.district == district and load.zone not in zones:
            message = f"districts has no zone {load.zone} for {district}, so its loads were scaled to too low a total."
            load.report(PART_OF_AREA, LseLoad.zone, f"{message} Add that row.")


def find_absent_areas(run: Run, period: Period, areas: Mapping[str, object], row: Area) -> None:
    """`row` is any of the period's."""
    loads = in_year(run[LseLoad], period.year)
    if not loads:
        row.report(LOAD_GAP, Area.period, f"lse_loads has no row for {period.year}, so no LSE has a share. Add them.")
    gains = (one for one in run[LoadShift] if one.to_lse and Month.of(one.date).period <= period)
    rows: list[LseLoad | LoadShift] = [*loads, *gains]
    for zone, load in {load.zone: load for load in reversed(rows)}.items():
        if absent := [area for area in areas_of(zone) if area not in areas]:
            message = f"areas has no {listed(absent, 'or')} in {period}, so what zone {zone} owes there is left out."
            code = AREA_UNPRICED if run[Price].has(Price.price) else AREA_ABSENT
            load.report(code, load.table_columns["zone"], message)


def doubt_few_districts(run: Run, row: Area, peak_mw: Figure) -> None:
    districts = in_year(run.once(Forecasts).rows, row.period.year)
    zones, names = {one.zone for one in districts}, {one.district for one in districts}
    if None not in zones and (absent := [zone for zone in AREA_ZONES[row.area] if zone not in zones]):
        message = f"districts has no load in zone {listed(absent, 'or')}, so {peak_mw} is only a part of the peak"
        row.report(PART_OF_AREA, Area.peak_mw, f"{message} of {row.area}. Enter the ISO's forecast.")
    elif None in zones:
        # Without zones, only a lone district is surely not all of them.
        message = f"The {peak_mw} of {counted(len(names), 'district')} was taken as the whole peak of {row.area}."
        code = PART_OF_AREA if len(names) == 1 else ALL_DISTRICTS
        row.report(code, Area.peak_mw, f"{message} If any is missing, enter the ISO's forecast.")


def doubt_few_resources(run: Run, row: Area, installed_mw: Figure, peak_mw: Figure, required_mw: Figure) -> None:
    """An area's fleet is at least about its peak or, where it imports, its requirement."""
    if installed_mw < lesser(peak_mw, required_mw) * run.parameters["whole_market_from"]:
        message = (
            f"This was worked out from {show(installed_mw.value, MW, 1)} of resources, against a requirement of "
            f"{show(required_mw.value, MW, 1)} in {row.area}. The tariff takes all the area's resources, and each "
            f"point of the factor moves the requirement by {show(required_mw.value / 100, MW, 1)}. Enter the ISO's."
        )
        row.report(PART_OF_AREA, Area.derating_factor, message)


def doubt_nested_peaks(peaks: Mapping[str, tuple[Area, Figure]]) -> None:
    for area, (_, peak_mw) in peaks.items():
        for row, around_mw in (peaks[outer] for outer in enclosing(area)[:-1] if outer in peaks):
            if around_mw < peak_mw:
                message = (
                    f"The peak of {row.area}, {around_mw}, is below the {peak_mw} of {area}, which lies inside it."
                )
                row.report(PART_OF_AREA, Area.peak_mw, f"{message} Enter each area's whole peak.")
