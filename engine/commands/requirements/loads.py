"""The LSEs' loads through a Capability Year, and their shares of each area (MST 5.11.1, 5.11.3)."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, RATIO
from ...core.zones import areas_of
from ...running.command import Run
from . import notes
from .forecasts import in_year
from .tables import LoadShift, LseLoad

_SHIFTS = "MST 5.11.3"


class Account(NamedTuple):
    """One LSE's customers in one zone of one district."""

    lse: str
    zone: str
    district: str | None


@rule("MST 5.11.1", RATIO)
def nyca_share(load_mw: Figure, peak_mw: Figure) -> Figure:
    """An LSE's share of the NYCA requirement is its customers' part of the NYCA Peak Load Forecast."""
    return load_mw / peak_mw


@rule("MST 5.11.4", RATIO, notes.LOCALITY_SHARE)
def locality_share(load_mw: Figure, locality_load_mw: Figure) -> Figure:
    """A Locality's requirement falls alike on all the load in it."""
    return load_mw / locality_load_mw


@rule("MST 5.11.1", RATIO, notes.SHIFT_TIMING)
def district_factor(first_total_mw: Figure, remaining_mw: Figure) -> Figure:
    """When customers leave, the loads that remain are scaled so that the district's total stays the same."""
    return first_total_mw / remaining_mw


class Loads:
    """The loads as they stand in some months."""

    def __init__(self, accounts: Mapping[Account, Figure], factors: Mapping[str | None, Figure]) -> None:
        self.factors = factors
        parts: dict[tuple[str, str], list[Figure]] = defaultdict(list)
        for account, mw in accounts.items():
            for area in areas_of(account.zone):
                parts[account.lse, area].append(self.scaled(mw, account.district))
        self.by_area: dict[str, dict[str, Figure]] = defaultdict(dict)
        for lse, area in sorted(parts, key=lambda key: name_order(key[0])):
            self.by_area[area][lse] = total(parts[lse, area], MW).named(f"load in {area}", "MST 5.11.1")
        self.totals = {
            a: total(mws.values(), MW).named(f"all LSEs' load in {a}", "MST 5.11.1") for a, mws in self.by_area.items()
        }

    def scaled(self, mw: Figure, district: str | None) -> Figure:
        return mw * self.factors[district] if district in self.factors else mw

    def share(self, mw: Figure, area: str, peak_mw: Figure) -> Figure | None:
        """The part of an area's requirement that falls on some load; None if the area has no load."""
        if area == "NYCA":
            return nyca_share(mw, peak_mw)
        return locality_share(mw, self.totals[area]) if self.totals[area].value else None


class LoadYear:
    """Replays one Capability Year's shifts. One that cannot have happened is refused, with `Unreadable`."""

    def __init__(self, run: Run, year: int) -> None:
        self._accounts: dict[Account, Figure] = {}
        for row in in_year(run[LseLoad].ordered(), year):
            self._accounts[Account(row.lse, row.zone, row.district)] = row.load_mw
        self._first, self._factors = dict(self._accounts), dict[str | None, Figure]()
        self._spelling = {account.lse.casefold(): account.lse for account in self._accounts}
        self.opening = loads = Loads(self._accounts, {})
        self.months: dict[Month, Loads] = {}
        shifts = run[LoadShift].ordered()
        for month in (Month(year, 5) + offset for offset in range(12)):
            self.months[month] = loads
            if now := [shift for shift in shifts if Month.of(shift.date) == month]:
                self._apply(now)
                loads = Loads(self._accounts, dict(self._factors))

    def _account(self, lse: str, shift: LoadShift) -> Account:
        return Account(self._spelling.setdefault(lse.casefold(), lse), shift.zone, shift.district)

    def _apply(self, shifts: list[LoadShift]) -> None:
        for day in sorted({shift.date for shift in shifts}):
            # A day's gains come before its losses, so that the order of its rows changes nothing.
            today = [shift for shift in shifts if shift.date == day]
            served = {(account.zone, account.district) for account, mw in self._accounts.items() if mw.value}
            for shift in today:
                if shift.to_lse and (shift.zone, shift.district) in served:
                    account = self._account(shift.to_lse, shift)
                    had = self._accounts.get(account)
                    self._set(account, shift.load_mw if had is None else had + shift.load_mw)
            for shift in today:
                account = self._account(shift.from_lse, shift)
                had = self._accounts.get(account)
                if had is None or had < shift.load_mw:
                    where = f"zone {shift.zone}" + (
                        f" of {shift.district}" if shift.district else ", with no district,"
                    )
                    message = (
                        f"'{shift.from_lse}' has {'no load' if had is None else had} in {where} on that day. "
                        "Correct this row."
                    )
                    shift.refuse(notes.SHIFT_INVALID, LoadShift.load_mw, message)
                self._set(account, had - shift.load_mw)
        for shift in {shift.district: shift for shift in shifts if not shift.to_lse}.values():
            first, left = (_in_district(accounts.items(), shift.district) for accounts in (self._first, self._accounts))
            if not left > 0:
                shift.refuse(
                    notes.SHIFT_INVALID,
                    LoadShift.load_mw,
                    "No load is left in the district to bear its share. Correct this row.",
                )
            self._factors[shift.district] = district_factor(first, left)

    def _set(self, account: Account, mw: Figure) -> None:
        self._accounts[account] = mw.named(
            f"load of {account.lse} in zone {account.zone}", _SHIFTS, readings=[notes.SHIFT_TIMING]
        )


def _in_district(accounts: Iterable[tuple[Account, Figure]], district: str | None) -> Figure:
    return total((mw for account, mw in accounts if account.district == district), MW)
