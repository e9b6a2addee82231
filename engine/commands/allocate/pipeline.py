"""`allocate`, from checked input to results."""

from ...core.names import listed
from ...running.command import Command, Run
from ...running.stages import checks
from . import cris, decisions, elections, external, highways, lses, no_harm, owners, usage
from .changes import ProjectChange, UpgradeChange, add_changes
from .class_year import ClassYear, Roster
from .exposure.results import DeveloperExposure, LseExposure, ProjectExposure, add_exposure
from .interface_results import ImportRoom, NoHarmRow, RightsRow, add_external_rights, add_no_harm
from .lse_results import LseShare, LseTotal, add_lses
from .party_results import DeveloperRow, OwnerRow, ProjectRow, add_owners, add_projects
from .rounds import RoundBill, RoundTotal, RoundUpgrade, add_rounds
from .study import NETWORK_CASES, study_if_asked
from .summary import add_headlines, add_views
from .tables import TABLES, ExternalRequest, Impact, Project, Settings, Upgrade
from .unbought import warn_of_unbought_cris
from .upgrade_results import (
    ElectionRow,
    Reconciled,
    ShareBefore,
    ShareRow,
    UpgradeBefore,
    UpgradeRow,
    add_reconciliation,
    add_upgrades,
)

_RULES = (decisions, cris, external, usage, highways, owners, elections, lses, no_harm)
_RESULTS = (
    *(UpgradeRow, ShareRow, ProjectRow, DeveloperRow, OwnerRow, LseShare, LseTotal, ElectionRow, Reconciled),
    *(NoHarmRow, RightsRow, ImportRoom),
    *(UpgradeBefore, ShareBefore, ProjectChange, UpgradeChange),
    *(ProjectExposure, DeveloperExposure, LseExposure, RoundBill, RoundUpgrade, RoundTotal),
)


def _check(run: Run) -> None:
    study_if_asked(run)
    checks(*(check for module in _RULES for check in module.CHECKS))(run)


def _calculate(run: Run) -> None:
    results, settings, roster = run.results, run.settings(Settings), Roster(run)
    results.title = f"Class Year {'' if settings.class_year is None else f'{settings.class_year} '}cost allocation"
    if settings.withdrawn:
        results.remarks.append(f"Left out, since they have withdrawn: {listed(list(settings.withdrawn))}.")
    named = run.once(decisions.names).projects
    before = ClassYear(roster, named(settings.withdrawn))
    year = before.after(named(settings.without), named(settings.keeping))
    for name in year.gone:
        decisions.note_left_out(roster.everyone[name])
    awards, weights = add_upgrades(year), lses.LseWeights(run)
    add_external_rights(year)
    add_projects(year, awards)
    add_owners(year, awards)
    add_reconciliation(year, awards, add_lses(year, weights))
    add_no_harm(year)
    warn_of_unbought_cris(year)
    add_headlines(year)
    if year is not before:
        add_changes(before, year)
    if (settings.exposure or settings.rounds) and settings.dropouts_keep:
        year = year.where_dropouts_keep(filter(year.accepts, year.present))
        results.remarks.append("Those that drop out are taken to keep their Deliverable MW.")
    if settings.exposure:
        add_exposure(year, weights)
    if settings.rounds:
        add_rounds(year, before.gone)
    if not results.views:
        add_views(results)


COMMAND = Command(
    name="allocate",
    tariff="Follows OATT Attachment S 25.7 as written for Class Years, which Cluster Studies have since replaced.",
    settings=Settings,
    tables=TABLES,
    needs=((Project, ExternalRequest),),
    depends_on=(Upgrade, Impact),
    outputs=tuple(row.output for row in _RESULTS),
    home=__file__,
    samples=("classyear.xlsx",),
    check=_check,
    calculate=_calculate,
    attachments=NETWORK_CASES,
)
