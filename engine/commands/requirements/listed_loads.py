"""The load that `lse_loads` gives for each month, before any load shift."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ...core.calendar import Month, Period
from ...core.findings import Code
from ...core.names import listed, name_order
from ..settlement.tables import months_of
from .shifts import SHIFT_INVALID, Account
from .tables import LoadShift, LseLoad

MONTH_UNLISTED = Code("load-month-unlisted", "warning", "An LSE's load is given by month, but not for every month.")
_ByTime = dict[Month | Period | None, LseLoad]


def rows_by_month(rows: Iterable[LseLoad], months: Sequence[Month]) -> dict[Month, dict[Account, LseLoad]]:
    """The first month has every account's row, and each later one those that differ from the month before."""
    accounts: dict[Account, _ByTime] = defaultdict(dict)
    for row in rows:
        accounts[Account(row.lse, row.zone, row.district)][row.month] = row
    found: dict[Month, dict[Account, LseLoad]] = {month: {} for month in months}
    for account in sorted(accounts, key=lambda one: (name_order(one.lse), one.zone, name_order(one.district or ""))):
        taken = _monthly_rows(accounts[account], months)
        for month, row, before in zip(months, taken, [None, *taken], strict=False):
            if row is not before:
                found[month][account] = row
    return found


def _monthly_rows(own: _ByTime, months: Sequence[Month]) -> list[LseLoad]:
    """A month's own row, else its period's, else the undated one. Failing those, the last before it, or the first."""
    given = {month: own.get(month) or own.get(month.period) or own.get(None) for month in months}
    if not (absent := [month for month, row in given.items() if row is None]):
        return [row for row in given.values() if row]
    ends = {months_of(when)[-1]: row for when, row in own.items() if when}
    taken = {
        month: row or ends[max((end for end in ends if end < month), default=min(ends))] for month, row in given.items()
    }
    message = (
        f"There is no row for {listed([str(month) for month in absent], most=3)}, so a neighboring month's load was "
        "used. Add those months, with 0 where the LSE has no load in this zone."
    )
    taken[absent[0]].report(MONTH_UNLISTED, LseLoad.month, message)
    return list(taken.values())


def refuse_shifts_of(accounts: Iterable[Account], shifts: Iterable[LoadShift]) -> None:
    """`accounts` change from month to month in `lse_loads`, which may or may not include their shifts."""
    changing = {(account.lse.casefold(), account.zone) for account in accounts}
    for shift in shifts if changing else ():
        for lse in (lse for lse in (shift.from_lse, shift.to_lse) if lse and (lse.casefold(), shift.zone) in changing):
            message = (
                f"lse_loads gives the load of '{lse}' in zone {shift.zone} by month, so this shift may count twice. "
                "Give its changes in one table or the other."
            )
            shift.refuse(SHIFT_INVALID, LoadShift.load_mw, message)
