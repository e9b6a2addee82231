"""A project that accepts gets its whole request, so its bill must be for what makes that deliverable (OATT 25.7.4)."""

from ...core.figure import Figure
from ...core.findings import Code
from .class_year import ClassYear
from .decisions import STUDY_OUTDATED, Participant
from .tables import Deliverable, ExternalRequest

DELIVERABLE_CONTRADICTED = Code(
    "deliverable-contradicted", "warning", "A project's Deliverable MW do not fit its use of the upgrades."
)


def warn_of_unbought_cris(year: ClassYear) -> None:
    users = {name for shared in year.upgrades.values() for name in shared.allocation.users_mw}
    for one in (one for name, one in year.present.items() if year.accepts(name)):
        mw = year.rights[one.name].summer_mw if isinstance(one.row, ExternalRequest) else one.sought_mw
        if mw > 0:
            _compare_with_study(year, one, mw, one.name in users)
            _compare_with_deliverable_mw(year, one, mw, one.name in users)


def _compare_with_study(year: ClassYear, one: Participant, mw: Figure, uses_upgrades: bool) -> None:
    if not one.studied and len(year.run[Deliverable]) and not uses_upgrades:
        message = (
            f"'{one.name}' is not in the study, yet gets {mw} for nothing. Study it too, or, if it has left, name it "
            "in the setting withdrawn."
        )
        one.row.report(STUDY_OUTDATED, one.row.table_key[0], message)
    elif isinstance(one.row, ExternalRequest) and one.studied and mw > one.studied_mw:
        message = (
            f"'{one.name}' now has room for {mw} under its import limit, but only {one.studied_mw} were studied, so "
            "the rest may need an upgrade. Study it again."
        )
        one.row.report(STUDY_OUTDATED, ExternalRequest.summer_mw, message)


def _compare_with_deliverable_mw(year: ClassYear, one: Participant, mw: Figure, uses_upgrades: bool) -> None:
    given = one.row.data.stored(column := type(one.row).deliverable_mw, one.row.position)
    if given is None or one.studied:
        return
    if given < mw.value and not uses_upgrades:
        message = (
            f"Only {one.deliverable_mw} of the {mw} of '{one.name}' are deliverable, yet it uses no upgrade, so it "
            "gets them all for nothing. Add its impacts, or set its decision to deliverable."
        )
        one.row.report(DELIVERABLE_CONTRADICTED, column, message)
    elif given >= mw.value and (cost := year.bill(one.name).allocated_cost) > 0:
        message = (
            f"All {mw} of '{one.name}' are deliverable without upgrades, yet it is billed {cost}. Check this and its "
            "impacts: with the decision deliverable it would pay nothing."
        )
        one.row.report(DELIVERABLE_CONTRADICTED, column, message)
