"""Where the model's areas lie, the Localities' peaks, and their transmission security limits (MST 5.11.4(c),
5.11.7)."""

import numpy as np
from numpy.typing import NDArray

from ...core.figure import Figure, greater
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.study import studied
from ...core.units import MW, RATIO
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.cells import Invalid
from ...tables.kinds import AREA, ZONE, Style
from .market_tables import AreaZone, CostPoint, Locality
from .model import Model
from .outputs import SecurityLimit
from .readings import SECURITY
from .tables import Settings

NYCA = "NYCA"
_SECTION = "MST 5.11.4(c)"


def enclosing_areas(run: Run, area: str) -> list[str] | None:
    """The capacity areas that hold one of the model's areas, outermost first; None if that is not known."""
    if row := run[AreaZone].by(AreaZone.area).get(area):
        return areas_of(row.zone)
    try:
        return areas_of(ZONE.parse(area, Style()))
    except Invalid:
        try:
            return areas_of({NYCA: "A", "G-J": "G", "NYC": "J", "LI": "K"}[AREA.parse(area, Style())])
        except Invalid:
            return None


def region_of(run: Run, area: str) -> str:
    """The innermost capacity area that holds one of the model's areas; the NYCA if that is not known."""
    return (enclosing_areas(run, area) or [NYCA])[-1]


def inside(run: Run, model: Model, locality: str) -> NDArray[np.bool_]:
    return np.array([locality in (enclosing_areas(run, area) or ()) for area in model.areas])


def peak_mw(run: Run, model: Model | None, row: Locality) -> Figure:
    if row.peak_mw is not None or model is None:
        return row.need(Locality.peak_mw, "since there are no hourly loads")
    mw = np.nanmax(model.loads[:, :, inside(run, model, row.area)].sum(axis=2))
    return studied(mw, 3, MW, "peak load", f"the highest hourly load of {row.area}")


@frozen
class Case:
    name: str | None
    triggered: bool
    """Whether the Triggering Resource supplies capacity."""


def cases(run: Run) -> list[Case]:
    """The IRM study's own case comes first."""
    settings = run.settings(Settings)
    if settings.triggering_resource is None:
        return [Case(None, False)]
    if settings.triggering_in_base_case:
        return [Case("1A", True), Case("1B", False)]
    return [Case("2A", False), Case("2B", True)]


@rule(_SECTION, MW, SECURITY)
def available_mw(peak_mw: Figure, import_mw: Figure) -> Figure:
    """What the Locality must supply itself after two contingencies."""
    return greater(peak_mw - import_mw, 0)


@rule(_SECTION, MW, SECURITY)
def secure_icap_mw(available_mw: Figure, unavailability: Figure) -> Figure:
    """Some of what is installed is unavailable."""
    return available_mw / (1 - unavailability)


@rule(_SECTION, RATIO, SECURITY)
def security_limit(icap_mw: Figure, peak_mw: Figure) -> Figure:
    """The least LCR that transmission security allows."""
    return icap_mw / peak_mw


def add_security_limits(run: Run, case: Case, peaks: dict[str, Figure]) -> dict[str, Figure]:
    limits = {}
    for area, row in run[Locality].by(Locality.area).items():
        imports = row.triggered_import_mw if case.triggered and row.triggered_import_mw is not None else row.import_mw
        if imports is None and not len(run[CostPoint]):
            row.unused(Locality.peak_mw, "there is no import_mw for a security limit, and no cost_curves for LCRs")
        if imports is not None and row.unavailability is not None:
            icap = secure_icap_mw(available := available_mw(peaks[area], imports), row.unavailability)
            limits[area] = security_limit(icap, peaks[area])
            limit = SecurityLimit(
                area=area,
                case=case.name,
                peak_mw=peaks[area],
                import_mw=imports,
                available_mw=available,
                icap_mw=icap,
                security_limit=limits[area],
            )
            run.results.put(limit)
    return limits
