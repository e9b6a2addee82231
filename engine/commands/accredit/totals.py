"""The sums of the resources given: for each party, and for each area."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeVar

from ...core.calendar import Period
from ...core.figure import Figure, greater, total
from ...core.names import name_order
from ...core.results import Results
from ...core.units import MW
from ...core.zones import AREA_ZONES, EXTERNAL, areas_of
from .outputs import Accreditation, AreaTotal, ToSell
from .scr_outputs import ScrCapacity

Rated = TypeVar("Rated", bound=Accreditation | ScrCapacity)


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


def add_totals(results: Results) -> None:
    resources = results.rows(Accreditation)
    everything: list[Accreditation | ScrCapacity] = [*resources, *results.rows(ScrCapacity)]
    for period, case, rows in _by_period_and_case(everything):
        parties: dict[str | None, list[Figure | None]] = defaultdict(list)
        for row in rows:
            # A negative Net-UCAP is nothing to sell, and takes nothing from the party's other resources.
            mw = row.ucap_mw
            parties[row.party].append(greater(mw, 0) if mw is not None and mw.value < 0 else mw)
        for party in sorted(parties, key=lambda party: name_order(party or "")):
            ucaps = parties[party]
            to_sell = ToSell(period=period, party=party, case=case, resources=len(ucaps), ucap_mw=whole_mw(ucaps))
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
