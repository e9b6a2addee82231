"""The result tables about interfaces: the no-harm tests and External CRIS Rights."""

from ...running.command import Run
from . import notes, outputs
from .class_year import ClassYear
from .external import Rights, award_rights
from .no_harm import no_harm
from .tables import OTHER_INTERFACE, ImportLimit, TransferLimit


def add_no_harm(run: Run) -> None:
    for limit in run[TransferLimit].ordered():
        before, after = limit.atba_lole, limit.class_year_lole
        loles = None if before is None or after is None else (before, after)
        test = no_harm(limit.category, (limit.atba_transfer_mw, limit.class_year_transfer_mw), loles, run.parameters)
        names = {"interface": limit.interface, "category": limit.category, "upgrade": limit.upgrade}
        run.results.add(outputs.NO_HARM, names | vars(test))
        if not test.passes and limit.upgrade is None:
            message = f"'{limit.interface}' loses {test.degradation_mw} and fails. Name the upgrade that restores it."
            limit.report(notes.NO_HARM_FAILED, TransferLimit.class_year_transfer_mw, message)
        elif test.passes and limit.upgrade and limit.category == OTHER_INTERFACE:
            message = f"'{limit.interface}' passes, yet '{limit.upgrade}' is charged. Check that the upgrade is needed."
            limit.report(notes.NO_HARM_PASSED, TransferLimit.upgrade, message)


def add_external_rights(run: Run, year: ClassYear) -> dict[str, Rights]:
    """Add each interface and request. Returns the rights of each request."""
    rights: dict[str, Rights] = {}
    for limit in run[ImportLimit].ordered():
        awarded = award_rights(
            limit, [row for row in year.requests if row.interface == limit.interface], run.parameters
        )
        values = {
            "interface": limit.interface,
            "import_limit_mw": limit.import_limit_mw,
            "committed_mw": awarded.committed_mw,
            "requested_mw": awarded.requested_mw,
            "combined_total_mw": awarded.combined_mw,
            "within_limit": awarded.within_limit,
        }
        run.results.add(outputs.IMPORT_ROOM, values)
        if not awarded.within_limit and awarded.requested_mw > 0:
            message = (
                f"The Combined Total MW is {awarded.combined_mw}, so the requests were cut. Their impacts were not."
            )
            limit.report(notes.IMPORT_LIMIT, ImportLimit.import_limit_mw, message)
        rights |= {one.request.request: one for one in awarded.rights}
    for request in year.requests:
        one = rights[request.request]
        names = {"request": request.request, "entity": request.entity, "interface": request.interface}
        figures = {"eligible": one.eligible, "requested_mw": request.summer_mw, "summer_mw": one.summer_mw}
        run.results.add(outputs.EXTERNAL_RIGHTS, {**names, **figures, "winter_mw": one.winter_mw})
    return rights
