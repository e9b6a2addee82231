"""The limits on transferring Incremental TCCs (OATT 19.2.2.8, 25.7.2)."""

from collections import defaultdict
from datetime import date
from itertools import groupby

from ...core.calendar import Month
from ...running.command import Run
from .awards import Awards, Term
from .prices import path_key
from .results import Sale
from .tables import FINAL, SECONDARY, TRANSFER_INVALID, Award, Expansion, Transfer

_SECTION = "OATT 19.2.2.8"


def _path(row: Award | Transfer) -> tuple[str, str]:
    return path_key(row.poi or "", row.pow or "")


class Transfers:
    def __init__(self, run: Run) -> None:
        self._run, self._expansions = run, run[Expansion].by(Expansion.expansion)
        self._holders = {name: row.expander for name, row in self._expansions.items()}
        self._sold: dict[str, list[Transfer]] = defaultdict(list)

    def add(self) -> None:
        for _, rows in groupby(self._run[Transfer].ordered(), lambda row: (row.expansion, row.date)):
            waiting = list(rows)
            while waiting:
                # The sales of one day go in the order in which the award changes hands, whatever the parties' names.
                holder = self._holders[waiting[0].expansion].casefold()
                first = min(waiting, key=lambda row: (row.seller.casefold() != holder, row.market == SECONDARY))
                deal = [row for row in waiting if row is first or _one_secondary_sale(row, first)]
                waiting = [row for row in waiting if row not in deal]
                self._add(deal)

    def _add(self, deal: list[Transfer]) -> None:
        if fault := self._fault(deal):
            deal[0].report(TRANSFER_INVALID, Transfer.date, f"{fault} Correct or remove this row.")
            return
        for row in deal:
            if row.market == SECONDARY:
                self._holders[row.expansion] = row.buyer
            else:
                self._sold[row.expansion].append(row)
            sale = Sale(
                expansion=row.expansion,
                date=row.date,
                seller=row.seller,
                buyer=row.buyer,
                poi=row.poi,
                pow=row.pow,
                market=row.market,
                tccs=row.tccs,
            )
            self._run.results.put(sale, section=_SECTION)

    def _fault(self, deal: list[Transfer]) -> str:
        row = deal[0]
        final, holder = self._run.once(Awards).terms.get((row.expansion, FINAL)), self._holders[row.expansion]
        if self._expansions[row.expansion].deliverability_upgrade:
            return "The TCCs of a System Deliverability Upgrade cannot be sold (OATT 25.7.2)."
        if final is None or not final.holds(row.date) or not final.holds(row.last_day or row.date):
            return f"No final award is in effect then, and a temporary one cannot be transferred ({_SECTION})."
        if row.seller.casefold() != holder.casefold():
            return f"The award is held by '{holder}' then, not by '{row.seller}'."
        overlapping = [sale for sale in self._sold[row.expansion] if (sale.last_day or date.max) >= row.date]
        if row.market == SECONDARY:
            partial = overlapping or not _is_whole_award(deal, final)
            return (
                f"The Secondary Market takes only the whole award, with none of it sold ({_SECTION})."
                if partial
                else ""
            )
        return _auction_fault(row, final, overlapping)


def _one_secondary_sale(row: Transfer, other: Transfer) -> bool:
    parties = {(one.seller.casefold(), one.buyer.casefold()) for one in (row, other)}
    return row.market == other.market == SECONDARY and len(parties) == 1


def _is_whole_award(deal: list[Transfer], final: Term) -> bool:
    """One row with no path, or a row for each path with all the TCCs that it has in that season."""
    if any(row.last_day not in (None, final.last) for row in deal):
        return False
    winter = Month.of(deal[0].date).period.winter
    award = [(_path(path), (path.winter_tccs if winter else path.summer_tccs).value) for path in final.paths]
    sold = [(_path(row), row.tccs.value) for row in deal if row.tccs is not None]
    return sorted(sold) == sorted(award) and len(sold) == len(deal) if sold else len(deal) == 1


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
