"""The checks of `allocate` that need more than one cell."""

from collections import defaultdict
from contextlib import suppress
from fractions import Fraction
from typing import Any

from ...core.codes import OUTSIDE_DATES
from ...core.findings import suggest
from ...core.units import MW, RATIO, show
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.data import Data
from ...tables.rows import AnyColumn, Row, Unreadable
from . import cris, external, notes
from .elections import elector
from .lses import net_requirement_mw
from .no_harm import no_harm
from .shares import used_mw
from .tables import (
    HIGHWAY,
    ExternalRequest,
    Impact,
    ImportLimit,
    Lse,
    OwnerShare,
    Project,
    Settings,
    TransferLimit,
    Upgrade,
)


def check(run: Run) -> None:
    check_projects(run, run[Project])
    Checks(run).run_all()


def check_step(run: Run, row: Row, column: AnyColumn) -> None:
    mw, step = row.data.value(column, row.position), run.parameters["cris_step_mw"]
    if mw is not None and step > 0 and mw.value % step.value:
        below = mw.value - mw.value % step.value
        fix = f"Request {show(below, MW)} or {show(below + step.value, MW)}."
        row.report(
            notes.CRIS_TENTHS, column, f"{show(mw.value, MW, 15)} is not a multiple of {step} (OATT 25.7.4). {fix}"
        )


def check_projects(run: Run, projects: Data[Any]) -> None:
    projects.check(
        lambda project: check_step(run, project, Project.requested_cris_mw),
        _within_nameplate,
        _within_net_icap,
        _whole_curve,
    )


def _refuse_above(project: Project, column: AnyColumn, limit: str) -> None:
    most, summer = project.data.value(column, project.position), cris.summer_cris_mw(project)
    if summer > most and project.requested_cris_mw > 0:
        held = "" if project.existing_cris_mw is None else ", with the CRIS already held,"
        message = f"The request{held} comes to {summer}, above the {limit} of {most} (OATT 25.7.4). Lower it."
        project.report(notes.CRIS_LIMIT, Project.requested_cris_mw, message)


def _within_nameplate(project: Project) -> None:
    _refuse_above(project, Project.nameplate_mw, "nameplate")


def _within_net_icap(project: Project) -> None:
    if project.btm_ng or (project.btm_ng is None and project.net_icap_mw is not None):
        project.need(Project.net_icap_mw, "for a BTM:NG Resource")
        _refuse_above(project, Project.net_icap_mw, "Net-ICAP")


def _whole_curve(project: Project) -> None:
    if project.max_output_10f_mw is not None or project.max_output_90f_mw is not None:
        for column in (Project.max_output_10f_mw, Project.max_output_90f_mw):
            project.need(column, "with the other end of the temperature curve")


class Checks:
    def __init__(self, run: Run) -> None:
        self.run, self.parameters, self.settings = run, run.parameters, run.settings(Settings)
        self.projects = run[Project].by(Project.project)
        self.requests = run[ExternalRequest].by(ExternalRequest.request)
        self.impacts: dict[str, list[Impact]] = defaultdict(list)
        self.owners: dict[str, list[OwnerShare]] = defaultdict(list)
        self.impacts_are_whole = bool(len(run[Impact]) and run[Impact].filled(Impact.upgrade).all())
        run[Impact].check(lambda impact: self.impacts[impact.upgrade].append(impact))
        run[OwnerShare].check(lambda share: self.owners[share.upgrade].append(share))

    def run_all(self) -> None:
        run = self.run
        run[Settings].check(self.winter_period, self.dropped_projects)
        run[Project].check(
            lambda row: self.eris(row, Project.summer_eris_mw), lambda row: self.eris(row, Project.winter_eris_mw)
        )
        run[Upgrade].check(self.size, self.use, self.elective_cost, self.elector, self.owner_shares)
        run[Impact].check(self.negative_impact, self.impact_without_rights)
        run[Lse].check(self.weight)
        run[TransferLimit].check(self.transfer_limit)
        run[ImportLimit].check(self.etcnl)
        run[ExternalRequest].check(
            lambda row: check_step(run, row, ExternalRequest.summer_mw),
            lambda row: check_step(run, row, ExternalRequest.winter_mw),
            self.request_name,
            self.request_months,
            self.request_terms,
        )
        if len(run[ExternalRequest]):
            require_table(run, ImportLimit, why="to test the External CRIS requests")
            with suppress(Unreadable):
                self.request_class_year(run[ExternalRequest][0])

    def winter_period(self, settings: Settings) -> None:
        if (period := settings.winter_period) and not period.winter:
            settings.report(
                VALUE_RANGE, Settings.winter_period, f"{period} is not a winter. Give one, as {period + 1}."
            )

    def dropped_projects(self, settings: Settings) -> None:
        known = [*self.projects, *self.requests]
        both = Settings.without, Settings.withdrawn
        for column, name in ((c, name) for c in both for name in settings.data.value(c, 0) or ()):
            if known and name.casefold() not in map(str.casefold, known):
                message = f"'{name}' cannot drop out: there is no such project. Correct the name.{suggest(name, known)}"
                settings.report(REFERENCE_UNKNOWN, column, message)

    def eris(self, project: Project, column: AnyColumn) -> None:
        if cris.by_eris_ratio(self.settings.winter_period, self.parameters):
            project.need(column, f"for Winter CRIS in {self.settings.winter_period} (OATT 25.7.6)")

    def size(self, upgrade: Upgrade) -> None:
        if upgrade.category == HIGHWAY:
            upgrade.need(Upgrade.size_mw, "for a Highway's 90% test")

    def use(self, upgrade: Upgrade) -> None:
        used = used_mw([impact.mw for impact in self.impacts[upgrade.upgrade]])
        if not used > 0 and self.impacts_are_whole:
            message = (
                f"No project has a positive impact on '{upgrade.upgrade}', so none pays. Add its impacts, or remove it."
            )
            upgrade.report(notes.UPGRADE_UNUSED, Upgrade.upgrade, message)
        elif upgrade.size_mw is not None and used > upgrade.size_mw:
            message = f"The impacts come to {used}, more than the size of {upgrade.size_mw}. Check both."
            upgrade.report(notes.UPGRADE_OVERUSED, Upgrade.size_mw, message)

    def elective_cost(self, upgrade: Upgrade) -> None:
        if upgrade.elected_by is not None and upgrade.need(Upgrade.elective_cost, "with elected_by") < upgrade.cost:
            message = f"This is below the upgrade's cost of {upgrade.cost}. Give the whole cost of the larger upgrade."
            upgrade.report(notes.ELECTION_INVALID, Upgrade.elective_cost, message)

    def elector(self, upgrade: Upgrade) -> None:
        if upgrade.elective_cost is None:
            return
        party = upgrade.need(Upgrade.elected_by, "to say who pays for the larger upgrade")
        payers = {i.project: self._developer(i.project) for i in self.impacts[upgrade.upgrade] if i.mw > 0}
        owners = [share.owner for share in self.owners[upgrade.upgrade]] or list(filter(None, [upgrade.owner]))
        if not elector(party, payers, owners):
            hint = suggest(party, [*payers, *payers.values(), *owners])
            message = f"'{party}' neither builds nor pays toward it (OATT 25.7.12.7). Name a party that does."
            upgrade.report(notes.ELECTION_INVALID, Upgrade.elected_by, message + hint)

    def _developer(self, project: str) -> str:
        if project in self.requests:
            return self.requests[project].entity
        if project not in self.projects:
            raise Unreadable
        return self.projects[project].developer

    def owner_shares(self, upgrade: Upgrade) -> None:
        shares = self.owners[upgrade.upgrade]
        whole = sum((share.share.value for share in shares), Fraction())
        # Three thirds, as a spreadsheet stores them, fall just short of one.
        if shares and abs(whole - 1) > Fraction(1, 10**12):
            message = f"The parts of '{upgrade.upgrade}' add up to {show(whole, RATIO, 12)}. Make them add up to 100%."
            shares[0].report(notes.OWNER_SHARES, OwnerShare.share, message)

    def negative_impact(self, impact: Impact) -> None:
        if impact.mw < 0:
            message = (
                f"'{impact.project}' relieves '{impact.upgrade}' by {-impact.mw}. It pays nothing and earns nothing."
            )
            impact.report(notes.IMPACT_NEGATIVE, Impact.mw, message)

    def impact_without_rights(self, impact: Impact) -> None:
        project, request = self.projects.get(impact.project), self.requests.get(impact.project)
        if project and impact.mw > 0 and not project.requested_cris_mw > 0:
            message = f"'{impact.project}' requests no CRIS, yet is charged for this impact. Check both."
            impact.report(notes.IMPACT_WITHOUT_CRIS, Impact.mw, message)
        if request and impact.mw > 0 and not external.eligible(request, self.parameters):
            message = (
                f"'{impact.project}' is not eligible, so shares no cost. Correct its commitment, or remove this row."
            )
            impact.report(notes.REQUEST_INVALID, Impact.project, message)

    def weight(self, lse: Lse) -> None:
        if (net := net_requirement_mw(lse)) < 0:
            message = (
                f"The locational requirements of '{lse.lse}' exceed its statewide one by {-net}. Its weight is zero."
            )
            lse.report(notes.WEIGHT_NEGATIVE, Lse.statewide_icap_mw, message)

    def transfer_limit(self, limit: TransferLimit) -> None:
        transfers = limit.atba_transfer_mw, limit.class_year_transfer_mw
        if limit.category == HIGHWAY and not no_harm(HIGHWAY, transfers, None, self.parameters).passes:
            for column in (TransferLimit.atba_lole, TransferLimit.class_year_lole):
                with suppress(Unreadable):
                    limit.need(column, "for a Highway that loses more than is allowed (OATT 25.7.8.2.14)")

    def etcnl(self, limit: ImportLimit) -> None:
        if "pjm" in limit.interface.casefold():
            limit.need(ImportLimit.etcnl_mw, "on the PJM interface, as 0 if the limit reflects it")
        elif limit.etcnl_mw is not None and limit.etcnl_mw > 0:
            message = "This counts only on the PJM interface. Clear it, or put PJM in the interface's name."
            limit.report(notes.REQUEST_INVALID, ImportLimit.etcnl_mw, message)

    def request_name(self, request: ExternalRequest) -> None:
        if request.request.casefold() in map(str.casefold, self.projects):
            request.report(KEY_REPEATED, ExternalRequest.request, f"'{request.request}' is also a project. Rename one.")

    def request_months(self, request: ExternalRequest) -> None:
        for column, summer in ((ExternalRequest.summer_months, True), (ExternalRequest.winter_months, False)):
            months = request.data.value(column, request.position) or ()
            if strays := [month for month in months if (month in external.SUMMER_MONTHS) != summer]:
                request.report(VALUE_RANGE, column, f"{strays[0]} is in the other Capability Period. Remove it.")
        if request.winter_months:
            request.need(ExternalRequest.winter_mw, "with Specified Winter Months")
        elif request.winter_mw is not None and request.winter_mw > 0:
            request.need(ExternalRequest.winter_months, "with winter MW")

    def request_terms(self, request: ExternalRequest) -> None:
        for column, met, asked in external.terms(request, self.parameters):
            if not met:
                message = f"'{request.request}' gets no rights: the tariff asks for {asked}."
                request.report(notes.REQUEST_INELIGIBLE, ExternalRequest.table_columns[column], message)

    def request_class_year(self, request: ExternalRequest) -> None:
        year, first = self.settings.class_year, self.parameters["external_cris_class_year"]
        if year is not None and year < first:
            message = f"External CRIS is studied from Class Year {first} (OATT 25.7.11.1.4.2). Remove the requests."
            request.report(OUTSIDE_DATES, ExternalRequest.request, message)
