"""The requests under test, derated (OATT 25.7.8.2.2, .3), and the Capacity Regions in which they are tested."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.codes import OUTSIDE_DATES
from ...core.figure import Figure
from ...core.findings import Code
from ...core.frozen import frozen
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import KEY_REPEATED, VALUE_RANGE
from ..allocate.cris import capacity_region
from ..allocate.external import REQUEST_INELIGIBLE, award_rights, eligible, terms
from ..allocate.tables import ImportLimit
from .tables import ExternalRequest, Project, Settings

UNCUT = Code("import-limit-missing", "warning", "An External CRIS request was studied whole, with no import limit.")
CUT = Code("request-cut", "note", "An External CRIS request was cut to the import limit before it was studied.")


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
    return {zone: capacity_region(zone, year, first) for zone in ZONE_NAMES}


@dataclass(frozen=True, eq=False)
class Applicant:
    name: str
    developer: str
    row: Project | ExternalRequest
    requested_mw: Figure
    tested_mw: Figure
    """In ICAP terms: its request, less any cut to an import limit; or the Deliverable MW that it is held to."""
    ucdf: Figure | None
    derated_mw: Figure

    @property
    def order(self) -> tuple[bool, tuple[str, str]]:
        return isinstance(self.row, ExternalRequest), name_order(self.name)

    def held_to(self, mw: Figure) -> "Applicant":
        return replace(
            self, tested_mw=mw, derated_mw=external_mw(mw) if self.ucdf is None else derated_mw(mw, self.ucdf)
        )


@frozen
class Round:
    """Who is in one study."""

    asking: Sequence[Applicant]
    held: Sequence[Applicant] = ()
    """Those that have only their Deliverable MW. They load the system, and pay for nothing."""

    def holding(self, mws: Mapping[Applicant, Figure]) -> "Round":
        held = [*self.held, *(one.held_to(mw) for one, mw in mws.items())]
        return Round([one for one in self.asking if one not in mws], held)


def applicants(run: Run, gone: Collection[str] = (), kept_mw: Mapping[str, Figure] | None = None) -> list[Applicant]:
    """The projects and requests, but for those named. A request that keeps less leaves room under its import limit."""
    projects = (
        Applicant(row.project, row.developer, row, mw := row.requested_cris_mw, mw, row.ucdf, derated_mw(mw, row.ucdf))
        for row in run[Project].ordered()
        if row.project not in gone
    )
    # An ineligible request can get no rights, so it takes no room from the others.
    requests = [r for r in run[ExternalRequest].ordered() if r.request not in gone and eligible(r, run.parameters)]
    rights = dict(_rights_mw(run, requests, kept_mw or {}))
    return [
        *projects,
        *(
            Applicant(
                row.request, row.entity, row, row.summer_mw, rights[row.request], None, external_mw(rights[row.request])
            )
            for row in requests
        ),
    ]


def _rights_mw(
    run: Run, requests: Sequence[ExternalRequest], kept_mw: Mapping[str, Figure]
) -> Iterator[tuple[str, Figure]]:
    """Rights beyond an import limit cannot be awarded (OATT 25.7.11.1.4.2.2), so they are not studied."""
    limits = run[ImportLimit].by(ImportLimit.interface)
    for interface in dict.fromkeys(row.interface for row in requests):
        own = [row for row in requests if row.interface == interface]
        if interface in limits:
            for one in award_rights(limits[interface], own, run.parameters, kept_mw).rights:
                yield one.request.request, one.summer_mw
            continue
        for row in own:
            message = f"'{row.request}' was studied whole, since its import limit is not known. Add import_limits."
            row.report(UNCUT, ExternalRequest.interface, message)
            yield row.request, row.summer_mw


def report_cuts(some: Sequence[Applicant]) -> None:
    for one in (one for one in some if one.tested_mw < one.requested_mw):
        message = f"'{one.name}' was cut to {one.tested_mw}, its part of the room under the import limit."
        one.row.report(CUT, ExternalRequest.summer_mw, message)


@each(ExternalRequest)
def request_is_in_rest_of_state(run: Run, request: ExternalRequest) -> None:
    if run.once(regions)[request.zone].text != "ROS":
        message = (
            "External CRIS is tested within Rest of State (OATT 25.7.11.1.4.2.2). Give the zone there that it enters."
        )
        request.report(VALUE_RANGE, ExternalRequest.zone, message)


@each(ExternalRequest)
def request_has_its_own_name(run: Run, request: ExternalRequest) -> None:
    if request.request.casefold() in map(str.casefold, run[Project].by(Project.project)):
        request.report(KEY_REPEATED, ExternalRequest.request, "A project has this name too. Rename one.")


@each(ExternalRequest)
def request_meets_the_terms(run: Run, request: ExternalRequest) -> None:
    year = run.settings(Settings).class_year
    if year is not None and year < (first := run.parameters["external_cris_class_year"]):
        message = f"External CRIS is studied from Class Year {first} (OATT 25.7.11.1.4.2). Remove the request."
        request.report(OUTSIDE_DATES, ExternalRequest.request, message)
    for column, met, asked in terms(request, run.parameters):
        if not met:
            message = f"'{request.request}' was not tested, since it can get no rights: the tariff asks for {asked}."
            request.report(REQUEST_INELIGIBLE, ExternalRequest.table_columns[column], message)
