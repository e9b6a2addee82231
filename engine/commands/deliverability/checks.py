"""The checks that need no network case. Those that do are made as the case is read."""

from contextlib import suppress

import numpy as np

from ...core.codes import OUTSIDE_DATES
from ...core.findings import Place, suggest
from ...core.names import listed
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import CELL_BLANK, KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.rows import Unreadable
from ..allocate.checks import check_projects, check_step
from ..allocate.external import terms
from ..allocate.notes import REQUEST_INELIGIBLE
from .applicants import regions
from .candidates import check_candidates
from .constraints import limit_of
from .network.notes import CASE_UNREADABLE
from .network.tables import NETWORK_TABLES
from .tables import ExternalRequest, Interface, Project, Settings, Zone
from .zonal import regions_cut
from .zone_lists import names_in


def check(run: Run) -> None:
    check_projects(run, run[Project])
    run[ExternalRequest].check(
        lambda row: check_step(run, row, ExternalRequest.summer_mw),
        lambda row: _external(run, row),
        lambda row: _terms(run, row),
    )
    run[Zone].check(_sub_zone_name)
    run[Zone].refuse_overlaps(Zone.sub_zone)
    run[Zone].refuse_repeats([Zone.sub_zone], np.flatnonzero(run[Zone].filled(Zone.sub_zone)))
    run[Interface].require_together(Interface.atba_lole, Interface.class_year_lole)
    if len(run[Project]) or len(run[ExternalRequest]):
        require_table(run, Zone, why="to test the projects")
    with suppress(Unreadable):
        _dropouts(run)
    if len(run[Zone]):
        run.once(regions)
    if not run.attachments:
        _without_network(run)


def _external(run: Run, request: ExternalRequest) -> None:
    if request.request.casefold() in map(str.casefold, run[Project].by(Project.project)):
        request.report(KEY_REPEATED, ExternalRequest.request, "A project has this name too. Rename one.")
    if run.once(regions)[request.zone].text != "ROS":
        message = (
            "External CRIS is tested within Rest of State (OATT 25.7.11.1.4.2.2). Give the zone there that it enters."
        )
        request.report(VALUE_RANGE, ExternalRequest.zone, message)


def _terms(run: Run, request: ExternalRequest) -> None:
    year = run.settings(Settings).need(Settings.class_year, "to test External CRIS")
    if year < (first := run.parameters["external_cris_class_year"]):
        message = f"External CRIS is studied from Class Year {first} (OATT 25.7.11.1.4.2). Remove the request."
        request.report(OUTSIDE_DATES, ExternalRequest.request, message)
    for column, met, asked in terms(request, run.parameters):
        if not met:
            message = f"'{request.request}' was not tested, since it can get no rights: the tariff asks for {asked}."
            request.report(REQUEST_INELIGIBLE, ExternalRequest.table_columns[column], message)


def _sub_zone_name(row: Zone) -> None:
    """A part of Long Island called West would be read as Zone A where an interface names it."""
    if row.sub_zone is None:
        return
    if (read := names_in(row.sub_zone)) != (row.sub_zone,) or row.sub_zone in ZONE_NAMES:
        meaning = listed([f"Zone {name}" if name in ZONE_NAMES else f"'{name}'" for name in read]) or "nothing"
        message = f"In upstream_zones, '{row.sub_zone}' would be read as {meaning}. Give the sub-zone another name."
        row.report(VALUE_RANGE, Zone.sub_zone, message)


def _dropouts(run: Run) -> None:
    names = [*run[Project].by(Project.project), *run[ExternalRequest].by(ExternalRequest.request)]
    settings = run.settings(Settings)
    for name in settings.withdrawn or ():
        if name.casefold() not in map(str.casefold, names):
            message = f"'{name}' is not a project or an External CRIS request. Correct it.{suggest(name, names)}"
            settings.report(REFERENCE_UNKNOWN, Settings.withdrawn, message)


def _without_network(run: Run) -> None:
    if given := [run[table] for table in NETWORK_TABLES if len(run[table])]:
        place: Place = given[0].parts[0].place
        message = (
            f"{listed([data.table.table_name for data in given])} need a network. "
            "Add its .raw or .mat file to the inputs."
        )
        run.findings.add(CASE_UNREADABLE.at(place, message))
        return
    require_table(run, Interface, why="unless a network case is given")
    for column in (Zone.cris_mw, Zone.load_mw):
        run[Zone].require(column, np.arange(len(run[Zone])), "unless a network case is given")
    if len(run[Interface]):
        check_candidates(run, run[Interface].by(Interface.interface), "in interfaces")
    with suppress(Unreadable):  # With a zone unread, every place that names it would be called unknown.
        _places(run)


def _places(run: Run) -> None:
    parts = [(row.zone, row.sub_zone) for row in run[Zone]]
    known = [name for part in parts for name in part if name]

    def interface(row: Interface) -> None:
        if limit_of(row) is None:
            row.report(CELL_BLANK, Interface.limit_mw, "This interface has no limit. Enter a number in MW.")
        for name in (name for name in row.upstream_zones if name.casefold() not in map(str.casefold, known)):
            message = f"'{name}' is not in zones. Correct it, or add it there.{suggest(name, known)}"
            row.report(REFERENCE_UNKNOWN, Interface.upstream_zones, message)
        if not row.upstream_zones:
            row.report(CELL_BLANK, Interface.upstream_zones, "This names no zone. Enter the zones upstream.")
        if len(cut := regions_cut(run, row)) > 1:
            message = f"These zones cut through {listed(cut)}, which are tested apart. Give an interface for each."
            row.report(VALUE_RANGE, Interface.upstream_zones, message)

    def placed(row: Project | ExternalRequest) -> None:
        own = [sub_zone for zone, sub_zone in parts if zone == row.zone]
        if not own:
            row.report(REFERENCE_UNKNOWN, type(row).zone, f"Zone {row.zone} is not in zones. Add it there.")
        elif own == [None]:
            if row.sub_zone:
                message = f"Zone {row.zone} is not split in zones. Clear this, or split it there."
                row.report(REFERENCE_UNKNOWN, type(row).sub_zone, message)
        elif (row.sub_zone or "").casefold() not in (str(name).casefold() for name in own):
            message = f"Zone {row.zone} is split. Give the sub_zone: {listed([*map(str, own)], 'or')}."
            row.report(REFERENCE_UNKNOWN, type(row).sub_zone, message)

    if parts:
        run[Interface].check(interface)
        run[Project].check(placed)
        run[ExternalRequest].check(placed)
