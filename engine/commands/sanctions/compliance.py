"""Says of the hours that carry no charge only what was seen."""

from collections import Counter
from collections.abc import Mapping

from ...core.names import counted
from ...running.command import Run
from ...tables import hours
from ...tables.grouping import Groups
from .absent import Gap
from .charges import Assessment, Check
from .log import Log
from .series import Series
from .sre import Calls
from .tables import Settings
from .terms import BIDDING, BIDDING_SECTION, CSR
from .withdrawals import with_withdrawals


def list_hours(
    run: Run,
    assessment: Assessment,
    short: Counter[tuple[Series, str]],
    gaps: Mapping[tuple[Series, str], Gap],
    breaches: Counter[Series],
    calls: Calls,
) -> None:
    """A line for each resource and month. `short` counts its short rows, and `breaches` its uncharged ones."""
    log, in_sre = run.once(Log), {series for series, _ in calls.missed}
    withdrawing = with_withdrawals(run)
    for kind in (BIDDING, CSR):
        rows = log.billed(kind)
        for members in Groups(log.ids_of(rows)).members(rows):
            series = log.series[log.ids.item(members.item(0))]
            exemption, gap = series.exemption if kind == BIDDING else None, gaps.get((series, kind))
            fell_short, breached = short.get((series, kind), 0), breaches.get(series)
            faults = [
                fell_short and f"{counted(fell_short, 'hour')} fell short, and the others given did not.",
                series in in_sre and "Hours with an SRE shortfall are charged under that formula.",
                breached and f"A withdrawal bid was missed in {counted(breached, 'hour')}, at no charge.",
            ]
            unseen = [
                gap and f"{counted(len(gap.absent), 'hour')} of {len(gap.due):,} not seen.",
                series.is_storage and series not in withdrawing and "No withdrawal bids were given.",
            ]
            remarks = [not any(faults) and "No hour given was short.", *faults, *unseen]
            reason = "Exempt from bidding." if exemption else " ".join(remark for remark in remarks if remark)
            if compliant := len(members) - fell_short:
                note = f"{counted(len(members), 'hour')}: {log.events.describe(members)}."
                key, section = series.key(kind, series.month.first), exemption or BIDDING_SECTION
                met = _met(run, series, len(members)) if not exemption and not any((*faults, *unseen)) else ""
                assessment.checks.append(Check(key, section, reason, len(members), compliant, note, met))


def _met(run: Run, series: Series, given: int) -> str:
    """What may be said of a series that lacks no hour which could be charged, and was short in none."""
    if series.has_duration:
        return "Met the obligation in the Peak Load Window."
    month = series.month
    if given == hours.count_in(month):
        return "Met the obligation."
    as_of = run.settings(Settings).as_of
    return f"Met the obligation through {as_of}." if as_of and as_of >= month.first else ""
