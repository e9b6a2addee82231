"""What the reader of `accredit` came for: the UCAP that may be sold, by whom and from what."""

from collections import defaultdict

from ...core.calendar import Period
from ...core.figure import total
from ...core.names import listed
from ...core.results import Chart, Results, View
from ...core.units import MW, USD
from ..shared.hourly_load import PEAK_HOURS
from .outputs import Accreditation, AreaTotal, MunicipalExcess, OfferCap, QuebecAward, ToSell
from .scr_outputs import EnergyPayment, ScrCapacity, Shortfall
from .totals import whole_mw

_MOST_PERIODS = 8


def _when(period: Period, case: str | None) -> str:
    return f"{period}, case {case}" if case else str(period)


def _add_headlines(results: Results) -> None:
    to_sell: dict[str, list[ToSell]] = defaultdict(list)
    for party in results.rows(ToSell):
        to_sell[_when(party.period, party.case)].append(party)
    for when, parties in list(to_sell.items())[-_MOST_PERIODS:]:
        most, least = whole_mw(one.ucap_mw for one in parties), whole_mw(one.every_month_mw for one in parties)
        if most is not None and least is not None:
            results.headlines.append((f"UCAP that may be sold, {when}", most))
            if least.value != most.value:
                results.headlines.append((f"Of that, every month, {when}", least))
    for row in [row for row in results.rows(AreaTotal) if row.area == "NYCA"][-_MOST_PERIODS:]:
        name, figure = ("ICAP", row.icap_mw) if row.ucap_mw is None else ("UCAP", row.ucap_mw)
        if figure is not None:
            results.headlines.append((f"{name} in the NYCA, {_when(row.period, row.case)}", figure))
    for label, table, column, unit in (
        ("SCR shortfalls, summed over months", Shortfall, Shortfall.mw, MW),
        ("SCR energy payments", EnergyPayment, EnergyPayment.amount, USD),
    ):
        if figures := results.figures(table.output, column.name):
            results.headlines.append((label, total(figures, unit)))


def summarise(results: Results) -> None:
    results.title = "Capacity accreditation"
    _add_headlines(results)
    one, area, scr = Accreditation, AreaTotal, ScrCapacity
    rows = results.rows(one)
    rated = any(row.ucap_mw is not None and row.eligible for row in rows)
    if (len({row.party for row in results.rows(ToSell)}) > 1 and any(row.party for row in rows)) or not rows:
        columns = (ToSell.period, ToSell.party, ToSell.case, ToSell.resources, ToSell.ucap_mw)
        results.views.append(View.of("UCAP that each party may sell", ToSell, *columns, largest=ToSell.ucap_mw))
    resources = View.of(
        "UCAP that each resource may sell",
        one,
        *(one.resource, one.period, one.case, one.icap_mw, one.caf, one.derating_factor, one.ucap_mw),
        largest=one.ucap_mw if rated else one.icap_mw,
    )
    areas = View.of(
        "The resources given, by area (without imports and SCRs)",
        area,
        *(area.period, area.area, area.case, area.dmnc_mw, area.cris_mw, area.icap_mw, area.ucap_mw),
    )
    quebec, municipal = QuebecAward, MunicipalExcess
    results.views += [
        resources,
        View.of(
            "Special Case Resources",
            scr,
            *(scr.resource, scr.period, scr.case, scr.acl_mw, scr.verified_acl_mw, scr.ucap_mw),
            largest=scr.acl_mw,
        ),
        areas,
        PEAK_HOURS,
        View.of("Quebec conversion", quebec, quebec.entity, quebec.request, quebec.summer_mw, quebec.winter_mw),
        View.of("External CRIS offer caps", OfferCap, OfferCap.month, OfferCap.resource, OfferCap.offer_cap),
        View.of(
            "Municipal generation",
            municipal,
            *(municipal.utility, municipal.period, municipal.net_requirement_mw, municipal.excess_mw),
        ),
    ]
    if partial := sorted({row.resource for row in rows if row.first_month or row.last_month}):
        results.remarks.append(f"The totals hold UCAP that may be sold only in some months: {listed(partial, most=5)}.")
    if len({row.resource for row in rows}) > 1:
        names = ("resource", "period", "case")
        series = "ucap_mw" if rated else "icap_mw"
        results.charts.append(Chart(f"{'UCAP' if rated else 'ICAP'} by resource", resources, names, (series,)))
