"""The limits on how a Special Case Resource may be enrolled (MST 5.12.11.1.2, 5.12.11.1.5)."""

from ...core.calendar import Period
from ...core.figure import Figure
from ...core.findings import Code
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import REFERENCE_UNKNOWN
from .scr_tables import Scr, ScrMonth

ENROLLMENT_INVALID = Code(
    "enrollment-invalid", "error", "A Host Load estimate, or a Provisional or Incremental ACL, is not allowed."
)


def incremental_mw(row: ScrMonth) -> Figure | None:
    return row.incremental_acl_mw if row.incremental_acl_mw is not None and row.incremental_acl_mw.value else None


@each(Scr)
def acl_is_allowed(run: Run, scr: Scr) -> None:
    if scr.acl_mw is None:
        run.findings.extend(run.parameters.outside("acl_first_hour", scr.period.first, scr.place(Scr.period)))
    if scr.provisional_acl_mw is None:
        if scr.provisional_since:
            scr.unused(Scr.provisional_since, "the SCR has no Provisional ACL")
        return
    if scr.acl_mw is not None:
        scr.report(ENROLLMENT_INVALID, Scr.acl_mw, "An SCR has an ACL or a Provisional ACL, not both. Clear one.")
    since, most = scr.provisional_since or scr.period, run.parameters["provisional_periods"]
    if not since <= scr.period < since + int(most.value):
        message = f"A Provisional ACL holds for {most} Capability Periods from {since}, so not in {scr.period}."
        scr.report(ENROLLMENT_INVALID, Scr.provisional_since, f"{message} Give its ACL.")


def provisional_acls_run_out(run: Run) -> None:
    """The rows themselves may show that a RIP first enrolled an SCR earlier than `provisional_since` says."""
    rows: dict[tuple[str, str, Period], Scr] = {}
    run[Scr].check(
        lambda scr: scr.provisional_acl_mw is None or rows.setdefault((scr.resource, scr.party, scr.period), scr)
    )
    most = run.parameters["provisional_periods"]
    for (name, party, period), scr in rows.items():
        if (name, party, since := period + -int(most.value)) in rows:
            message = f"A Provisional ACL holds for {most} Capability Periods, and '{name}' had one in {since}."
            scr.report(ENROLLMENT_INVALID, Scr.provisional_acl_mw, f"{message} Give its ACL.")


def months_fit_their_enrollment(run: Run) -> None:
    if not len(run[ScrMonth]):
        return
    scrs: dict[tuple[str, Period], Scr] = {}
    increases: dict[tuple[str, Period], Figure] = {}
    run[Scr].check(lambda scr: scrs.setdefault((scr.resource, scr.period), scr))

    def check(row: ScrMonth) -> None:
        if (scr := scrs.get(key := (row.resource, row.month.period))) is None:
            if run[Scr].filled(Scr.period).all():
                message = f"scrs has no row for '{row.resource}' in {key[1]}. Add it."
                row.report(REFERENCE_UNKNOWN, ScrMonth.month, message)
            return
        if row.sold_ucap_mw is not None:
            scr.need(Scr.committed_load_mw, "to look for a shortfall")
        if (increase := incremental_mw(row)) is None:
            return
        column = ScrMonth.incremental_acl_mw
        run.findings.extend(run.parameters.outside("incremental_least", row.month.first, row.place(column)))
        if scr.provisional_acl_mw is not None:
            message = "An SCR with a Provisional ACL can have no Incremental ACL. Clear it."
            row.report(ENROLLMENT_INVALID, column, message)
        elif (first := increases.setdefault(key, increase)).value != increase.value:
            message = f"An Incremental ACL stays the same all period, and another month has {first}. Correct either."
            row.report(ENROLLMENT_INVALID, column, message)

    run[ScrMonth].check(check)
