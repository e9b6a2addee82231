"""The sums of the resources given: for each party, and for each area."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeVar

from ...core.calendar import Period
from ...core.figure import Figure, greater, lesser, total
from ...core.names import name_order
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW
from ...core.zones import AREA_ZONES, EXTERNAL, areas_of
from .outputs import Accreditation, AreaTotal, ToSell
from .scr_outputs import ScrCapacity, ScrMonthCapacity

Sold = Accreditation | ScrCapacity
Rated = TypeVar("Rated", bound=Sold)
ScrMonths = dict[tuple[str, Period], list[ScrMonthCapacity]]


def whole_mw(figures: Iterable[Figure | None]) -> Figure | None:
    """None if any part is not known, since a sum that left some out would look like the whole."""
    parts = list(figures)
    known = [mw for mw in parts if mw is not None]
    return total(known, MW) if len(known) == len(parts) else None


def _by_period_and_case(rows: Iterable[Rated]) -> Iterator[tuple[Period, str | None, list[Rated]]]:
    """A row with no case counts in each of its period's."""
    periods: dict[Period, list[Rated]] = defaultdict(list)
    for row in rows:
        periods[row.period].append(row)
    for period, listed in sorted(periods.items(), key=lambda item: item[0]):
        cases: list[str | None] = [*sorted({row.case for row in listed if row.case})]
        for case in cases or [None]:
            yield period, case, [row for row in listed if row.case in (None, case)]


@rule("MST 5.12.8", MW)
def months_ucap_mw(steady_mw: Figure, changing_mw: list[Figure]) -> Figure:
    """UCAP is sold by the month, so only what is there in the same month adds up."""
    return total([steady_mw, *changing_mw], MW)


def _to_sell_mw(rows: list[Sold], case: str | None, scr_months: ScrMonths) -> list[Figure]:
    """The UCAP of some resources in each month, or once if it is the same in all. Empty if any is not known."""
    steady, changing = [], []
    for row in rows:
        if (mw := row.ucap_mw) is None:
            return []
        # A negative Net-UCAP is nothing to sell, and takes nothing from the party's other resources.
        mw = greater(mw, 0) if mw.value < 0 else mw
        if isinstance(row, ScrCapacity):
            changes = scr_months.get((row.resource, row.period), [])
            # A month that names the case that governed it has that row alone, which then stands in both.
            monthly = {one.month: one.ucap_mw for one in sorted(changes, key=lambda one: one.case == case)}
            monthly = {month: one for month, one in monthly.items() if one is not None and one.value != mw.value}
        elif row.first_month or row.last_month:
            monthly = {month: None for month in row.period.months if not row.sells_in(month)}
        else:
            monthly = {}
        if monthly:
            changing.append([monthly.get(month, mw) for month in row.period.months])
        else:
            steady.append(mw)
    base = total(steady, MW)
    months = ([mw for mw in month if mw is not None] for month in zip(*changing, strict=True))
    return [months_ucap_mw(base, mws) for mws in months] or [base]


def add_totals(results: Results) -> None:
    resources = results.rows(Accreditation)
    everything: list[Sold] = [*resources, *results.rows(ScrCapacity)]
    scr_months: ScrMonths = defaultdict(list)
    for one in results.rows(ScrMonthCapacity):
        scr_months[one.resource, one.month.period].append(one)
    spelling = {row.party.casefold(): row.party for row in reversed(everything) if row.party}
    for period, case, rows in _by_period_and_case(everything):
        parties: dict[str | None, list[Sold]] = defaultdict(list)
        for row in rows:
            parties[row.party and spelling[row.party.casefold()]].append(row)
        for party in sorted(parties, key=lambda party: name_order(party or "")):
            mws = _to_sell_mw(parties[party], case, scr_months)
            most, least = (greater(*mws), lesser(*mws)) if len(mws) > 1 else (next(iter(mws), None),) * 2
            to_sell = ToSell(
                period=period, party=party, case=case, resources=len(parties[party]), ucap_mw=most, every_month_mw=least
            )
            results.put(to_sell, section="MST 5.12.8")
    for period, case, internal in _by_period_and_case(row for row in resources if row.zone != EXTERNAL):
        for area in AREA_ZONES:
            if inside := [row for row in internal if area in areas_of(row.zone)]:
                sums = AreaTotal(
                    period=period,
                    area=area,
                    case=case,
                    resources=len(inside),
                    dmnc_mw=total((row.dmnc_mw for row in inside if row.dmnc_mw is not None), MW),
                    cris_mw=total((row.cris_mw for row in inside if row.cris_mw is not None), MW),
                    icap_mw=whole_mw(row.icap_mw for row in inside),
                    adjusted_icap_mw=whole_mw(row.adjusted_icap_mw for row in inside),
                    ucap_mw=whole_mw(row.ucap_mw for row in inside),
                )
                results.put(sums, section="MST 5.12.6")
