"""The requests under test, derated (OATT 25.7.8.2.2, .3), and the Capacity Regions in which they are tested."""

from dataclasses import dataclass

from ...core.figure import Figure, derived
from ...core.rules import rule
from ...core.units import MW, YEAR
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ..allocate.cris import capacity_region
from ..allocate.external import eligible
from .notes import REGIONS
from .tables import ExternalRequest, Project, Settings


@rule("OATT 25.7.8.2.3", MW)
def derated_mw(cris_mw: Figure, ucdf: Figure) -> Figure:
    """CRIS is tested in UCAP terms."""
    return cris_mw * (1 - ucdf)


@rule("OATT 25.7.8.2.2", MW)
def external_mw(requested_mw: Figure) -> Figure:
    """External CRIS is never derated."""
    return requested_mw


@rule("OATT 25.7.8.2.4", MW)
def load_with_lfu_mw(load_mw: Figure, lfu: Figure) -> Figure:
    """Load is raised by the Load Forecast Uncertainty."""
    return load_mw * (1 + lfu)


def regions(run: Run) -> dict[str, Figure]:
    """Each zone's Capacity Region."""
    year, first = run.settings(Settings).class_year, run.parameters["four_regions_class_year"]
    if year is None:
        year = derived(first.value, YEAR, "Class Year", "none was given, so the first with four regions", [REGIONS])
    return {zone: capacity_region(zone, year, first) for zone in ZONE_NAMES}


@dataclass(frozen=True, eq=False)
class Applicant:
    name: str
    developer: str
    row: Project | ExternalRequest
    requested_mw: Figure
    ucdf: Figure | None
    derated_mw: Figure


def applicants(run: Run) -> list[Applicant]:
    projects = (
        Applicant(p.project, p.developer, p, p.requested_cris_mw, p.ucdf, derated_mw(p.requested_cris_mw, p.ucdf))
        for p in run[Project].ordered()
    )
    # An ineligible request can get no rights, so it takes no room from the others.
    requests = [row for row in run[ExternalRequest].ordered() if eligible(row, run.parameters)]
    return [
        *projects,
        *(Applicant(r.request, r.entity, r, r.summer_mw, None, external_mw(r.summer_mw)) for r in requests),
    ]
