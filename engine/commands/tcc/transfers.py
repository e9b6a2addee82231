"""The limits on transferring Incremental TCCs (OATT 19.2.2.8, 25.7.2)."""

from collections import defaultdict
from datetime import date

from ...core.calendar import Month
from ...running.command import Run
from . import notes, outputs
from .awards import Awards, Term
from .prices import path_key
from .tables import FINAL, SECONDARY, Award, Expansion, Transfer

_SECTION = "OATT 19.2.2.8"


def _path(row: Award | Transfer) -> tuple[str, str]:
    return path_key(row.poi or "", row.pow or "")


class Transfers:
    def __init__(self, run: Run) -> None:
        self._run, self._expansions = run, run[Expansion].by(Expansion.expansion)
        self._holders = {name: row.expander for name, row in self._expansions.items()}
        self._sold: dict[str, list[Transfer]] = defaultdict(list)

    def add(self) -> None:
        for row in self._run[Transfer].ordered():
            if fault := self._fault(row):
                row.report(notes.TRANSFER_INVALID, Transfer.date, f"{fault} Correct or remove this row.")
                continue
            if row.market == SECONDARY:
                self._holders[row.expansion] = row.buyer
            else:
                self._sold[row.expansion].append(row)
            names = ("expansion", "date", "seller", "buyer", "poi", "pow", "market", "tccs")
            self._run.results.add(outputs.TRANSFERS, {name: getattr(row, name) for name in names}, section=_SECTION)

    def _fault(self, row: Transfer) -> str:
        final, holder = self._run.once(Awards).terms.get((row.expansion, FINAL)), self._holders[row.expansion]
        if self._expansions[row.expansion].deliverability_upgrade:
            return "The TCCs of a System Deliverability Upgrade cannot be sold (OATT 25.7.2)."
        if final is None or not final.holds(row.date) or not final.holds(row.last_day or row.date):
            return f"No final award is in effect then, and a temporary one cannot be transferred ({_SECTION})."
        if row.seller.casefold() != holder.casefold():
            return f"The award is held by '{holder}' then, not by '{row.seller}'."
        overlapping = [sale for sale in self._sold[row.expansion] if (sale.last_day or date.max) >= row.date]
        if row.market == SECONDARY:
            partial = row.tccs is not None or row.last_day or overlapping
            return (
                f"The Secondary Market takes only the whole award, with none of it sold ({_SECTION})."
                if partial
                else ""
            )
        return _auction_fault(row, final, overlapping)


def _auction_fault(row: Transfer, final: Term, overlapping: list[Transfer]) -> str:
    if row.tccs is None:
        return "Some of the award is already sold for that time." if overlapping else ""
    award = next((path for path in final.paths if _path(path) == _path(row)), None)
    if award is None or any(sale.tccs is None for sale in overlapping):
        return f"'{row.seller}' holds no TCCs from {row.poi} to {row.pow} then."
    # Earlier sales only run out, so each season is tightest on its first day in this sale.
    period, sales = Month.of(row.date).period, [sale for sale in overlapping if _path(sale) == _path(row)]
    for day, winter in ((row.date, period.winter), ((period + 1).first, not period.winter)):
        sold = sum(sale.tccs.value for sale in sales if sale.tccs is not None and day <= (sale.last_day or day))
        left = (award.winter_tccs if winter else award.summer_tccs).value - sold
        if day <= (row.last_day or final.last or day) and row.tccs.value > left:
            return f"'{row.seller}' holds only {left} such TCCs on {day}."
    return ""
