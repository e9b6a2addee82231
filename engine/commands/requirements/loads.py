"""The LSEs' loads month by month, and their shares of each area (MST 5.11.1, 5.11.3, 5.11.4)."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, RATIO
from ...core.zones import areas_of
from ...running.command import Run
from ...tables.splits import joined
from . import readings
from .forecasts import Forecasts, in_year
from .listed_loads import refuse_shifts_of, rows_by_month
from .shifts import SHIFT_INVALID, Account, Move, moves_in, moves_of
from .slices import compare_later_loads_with_peak, compare_loads_with_districts, doubt_district_zones, is_whole
from .tables import ADDED, LoadShift, LseLoad, Settings

DISTRICT_UNKNOWN = Code(
    "district-unknown", "warning", "Customers arrive in or leave a district whose total load is not given."
)
SHIFT_UNDONE = Code("shift-undone", "warning", "A shift is not carried into a year in which only some loads are dated.")
LOST_EARLY = Code("lost-early", "warning", "An LSE is relieved of load before it bears it, and owes less than nothing.")
Peaks = Mapping[str, Figure]


@rule("MST 5.11.1", RATIO)
def nyca_share(load_mw: Figure, peak_mw: Figure) -> Figure:
    """An LSE's share of the NYCA requirement is its customers' part of the NYCA Peak Load Forecast."""
    return load_mw / peak_mw


@rule("MST 5.11.4", RATIO, readings.LOCALITY_SHARE)
def locality_share(load_mw: Figure, locality_load_mw: Figure) -> Figure:
    """A Locality's requirement falls alike on all the load in it."""
    return load_mw / locality_load_mw


@rule("MST 5.11.1", RATIO, readings.DISTRICT_TOTAL)
def district_factor(first_total_mw: Figure, present_mw: Figure) -> Figure:
    """When customers leave or arrive, a district's loads are scaled so that its total stays the same."""
    return first_total_mw / present_mw


class Loads:
    """The loads as they stand in some months."""

    def __init__(
        self, run: Run, accounts: Mapping[Account, Figure], factors: Mapping[str | None, Figure], first: "Loads | None"
    ) -> None:
        self._run, self._factors, self._first = run, factors, first or self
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
        self._shares: dict[tuple[Figure, str, Figure], Figure | None] = {}

    def scaled(self, mw: Figure, district: str | None) -> Figure:
        return mw * self._factors[district] if district in self._factors else mw

    def are_whole(self, area: str, peak_mw: Figure | None) -> bool:
        """Judged on the loads as listed, so that a shift cannot turn a slice into the whole."""
        listed = self._first.totals.get(area)
        return listed is not None and peak_mw is not None and is_whole(self._run, listed, peak_mw)

    def share(self, mw: Figure, area: str, peak_mw: Figure) -> Figure | None:
        """The part of an area's requirement that falls on some load; None if the area has no load."""
        if (key := (mw, area, peak_mw)) not in self._shares:
            if area == "NYCA":
                self._shares[key] = nyca_share(mw, peak_mw)
            else:
                whole = self.totals[area] if self.are_whole(area, peak_mw) else peak_mw
                self._shares[key] = locality_share(mw, whole) if whole.value else None
        return self._shares[key]


def monthly_loads(run: Run, peaks: Mapping[int, Peaks]) -> dict[Month, Loads]:
    """The loads in each month of the years in `peaks`. Years that have no loads of their own carry on from the last."""
    dated = set(run[LseLoad].values(LseLoad.capability_year).present)
    spans: list[list[int]] = []
    for year in sorted(peaks):
        if spans and not {year, spans[-1][-1]} & dated:
            spans[-1].append(year)
        else:
            spans.append([year])
    months: dict[Month, Loads] = {}
    for years in spans:
        replay = _Replay(run, years, peaks[years[0]])
        months |= replay.months()
        if years is not spans[-1]:
            replay.warn_of_undone_shifts()
    return months


def _doubt_early_losses(moves: list[Move], accounts: Mapping[Account, Figure], month: Month) -> None:
    for move in (move for move in moves if not move.gained and accounts[move.account].value < 0):
        message = (
            f"'{move.account.lse}' loses this load in {month}, before the shift that brought it has moved the "
            "obligation, so its own is below zero. Give each shift its next_auction_date, or set shift_moves."
        )
        move.shift.report(LOST_EARLY, LoadShift.date, message)


class _Replay:
    """Years that start from the same listed loads."""

    def __init__(self, run: Run, years: list[int], peaks: Peaks) -> None:
        self._run, self._years, self._peaks = run, years, peaks
        months = [Month(year, 5) + n for year in years for n in range(12)]
        self._relisted = rows_by_month(joined(in_year(run[LseLoad], years[0])), months)
        self._rows = self._relisted.pop(months[0])
        self._listed = {account: row.load_mw for account, row in self._rows.items()}
        self._opening = Loads(run, self._listed, {}, None)
        self._shifts = joined(one for one in run[LoadShift].ordered() if Month.of(one.date).period.year in years)
        refuse_shifts_of((account for own in self._relisted.values() for account in own), self._shifts)
        by_district: dict[str | None, list[Figure]] = defaultdict(list)
        for account, mw in self._listed.items():
            by_district[account.district].append(mw)
        self._districts = {district: total(mws, MW) for district, mws in by_district.items()}
        for year in years:
            compare_loads_with_districts(run, year, self._districts)

    @cached_property
    def _moves(self) -> list[Move]:
        return moves_of(self._shifts, self._listed, self._is_slice)

    def _is_slice(self, shift: LoadShift) -> bool:
        area = next((area for area in reversed(areas_of(shift.zone)) if area in self._peaks), "NYCA")
        return not any(self._opening.are_whole(one, self._peaks.get(one)) for one in (area, "NYCA"))

    def months(self) -> dict[Month, Loads]:
        due: dict[Month, list[Move]] = defaultdict(list)
        for move in self._moves:
            due[moves_in(self._run, move.shift)].append(move)
        one_sided = [shift for shift in self._shifts if not (shift.from_lse and shift.to_lse)]
        changing = due.keys() | {moves_in(self._run, shift) for shift in one_sided}
        accounts, loads, months = dict(self._listed), self._opening, {}
        # One month more, so that a shift in the last is tested like any other.
        for month in (Month(self._years[0], 5) + n for n in range(12 * (self._years[-1] - self._years[0] + 1) + 1)):
            relisted = self._relisted.get(month, {})
            if relisted or month in changing:
                accounts |= {account: row.load_mw for account, row in relisted.items()}
                for move in due[month]:
                    label = f"load of {move.account.lse} in zone {move.account.zone}"
                    mw = move.after(accounts.get(move.account))
                    accounts[move.account] = mw.named(label, "MST 5.11.3", readings=[readings.SHIFT_TIMING])
                _doubt_early_losses(due[month], accounts, month)
                factors = self._factors([shift for shift in one_sided if Month.of(shift.date) < month])
                loads = Loads(self._run, accounts, factors, self._opening)
            if relisted and "NYCA" in self._peaks:
                first = next(iter(relisted.values()))
                compare_later_loads_with_peak(self._run, first, loads.totals["NYCA"], self._peaks["NYCA"])
            if month.period.year in self._years:
                months[month] = loads
        return months

    def _factors(self, one_sided: list[LoadShift]) -> dict[str | None, Figure]:
        districts: dict[str | None, list[LoadShift]] = defaultdict(list)
        for shift in one_sided:
            if shift.from_lse or self._run.settings(Settings).new_load != ADDED:
                districts[shift.district].append(shift)
        factors = {}
        for district, shifts in districts.items():
            if (first := self._district_mw(district)) is None:
                message = (
                    f"The total load of {district or 'the NYCA'} is not given, so its loads were not scaled to keep "
                    f"that total the same (MST 5.11.1). Add it to {'districts' if district else 'areas'}."
                )
                shifts[0].report(DISTRICT_UNKNOWN, LoadShift.district, message)
                continue
            present = first + total((shift.load_mw if shift.to_lse else -shift.load_mw for shift in shifts), MW)
            if not (present > 0 and first > 0):
                message = "No load is left in the district to bear its share. Correct this row."
                shifts[-1].refuse(SHIFT_INVALID, LoadShift.load_mw, message)
            factors[district] = district_factor(first, present)
        return factors

    def _district_mw(self, district: str | None) -> Figure | None:
        """All of a district's load at the start: that listed if it is all there, and otherwise its forecast."""
        listed, peak = self._districts.get(district), self._peaks.get("NYCA")
        forecast = self._run.once(Forecasts).district_mw(district, self._years[0]) if district else None
        if district and forecast is not None:
            doubt_district_zones(self._run, district, self._years[0])
            return listed if listed is not None and is_whole(self._run, listed, forecast) else forecast
        if self._opening.are_whole("NYCA", peak):
            return listed
        return None if district else peak

    def warn_of_undone_shifts(self) -> None:
        for move in self._moves:
            if (row := self._rows.get(move.account)) and row.capability_year is None:
                message = (
                    f"After {self._years[-1]}, the load of '{row.lse}' goes back to its undated row in lse_loads, "
                    "without this shift. Give it a row for each Capability Year."
                )
                move.shift.report(SHIFT_UNDONE, LoadShift.date, message)
