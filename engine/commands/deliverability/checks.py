"""The order of the checks, and those that guard no one rule. Those that need a case are made as it is read."""

import numpy as np

from ...core.names import listed
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ...running.stages import checks, each, require_table
from ...tables.codes import VALUE_RANGE
from ..allocate.cris import check_projects, check_step
from . import applicants, candidates, decisions, zonal
from .network.codes import CASE_UNREADABLE
from .network.tables import NETWORK_TABLES
from .tables import ExternalRequest, Interface, Project, Zone
from .zone_lists import names_in


def _zones_are_given_once(run: Run) -> None:
    run[Zone].refuse_overlaps(Zone.sub_zone)
    run[Zone].refuse_repeats([Zone.sub_zone], np.flatnonzero(run[Zone].filled(Zone.sub_zone)))
    if len(run[Project]) or len(run[ExternalRequest]):
        require_table(run, Zone, why="to test the projects")


@each(Zone)
def _sub_zone_has_its_own_name(run: Run, row: Zone) -> None:
    """A part of Long Island called West would be read as Zone A where an interface names it."""
    if row.sub_zone is None:
        return
    if (read := names_in(row.sub_zone)) != (row.sub_zone,) or row.sub_zone in ZONE_NAMES:
        meaning = listed([f"Zone {name}" if name in ZONE_NAMES else f"'{name}'" for name in read]) or "nothing"
        message = f"In upstream_zones, '{row.sub_zone}' would be read as {meaning}. Give the sub-zone another name."
        row.report(VALUE_RANGE, Zone.sub_zone, message)


def _system(run: Run) -> None:
    if run.attachments:
        from .network.model import network

        run.findings.stop_if_refused()
        run.once(network)
    elif given := [run[table] for table in NETWORK_TABLES if len(run[table])]:
        names = listed([data.table.table_name for data in given])
        message = f"{names} need a network. Add its .raw, .m or .mat file to the inputs."
        run.findings.add(CASE_UNREADABLE.at(given[0].parts[0].place, message))
    else:
        zonal.check(run)


check = checks(
    lambda run: check_projects(run, run[Project]),
    each(ExternalRequest)(lambda run, row: check_step(run, row, ExternalRequest.summer_mw)),
    applicants.request_has_its_own_name,
    applicants.request_is_in_rest_of_state,
    applicants.request_meets_the_terms,
    decisions.dropouts_are_known,
    each(Project)(decisions.deliverable_mw_is_within_request),
    each(ExternalRequest)(decisions.deliverable_mw_is_within_request),
    candidates.earlier_funding_fits,
    _zones_are_given_once,
    _sub_zone_has_its_own_name,
    lambda run: run[Interface].require_together(Interface.atba_lole, Interface.class_year_lole),
    _system,
)
