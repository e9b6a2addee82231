"""What the reader of `requirements` came for: the UCAP to buy, then the requirements behind it."""

from collections import defaultdict
from typing import Any

from ...core.calendar import Period
from ...core.figure import Figure, total
from ...core.names import listed, name_order
from ...core.results import Chart, Results, Shown, View
from ...core.rules import rule
from ...core.units import MW, USD
from ..shared.hourly_load import PEAK_HOURS
from .outputs import MINIMUM, Notice, Obligation, Requirement, ShiftPayment, ToBuy

_MOST_PERIODS = 8


@rule("MST 5.11.1", MW)
def average_owed_mw(monthly_mw: list[Figure], period: Period) -> Figure:
    """What an LSE owes in an average month of a Capability Period."""
    return total(monthly_mw, MW) / len(period.months)


def _add_to_buy(results: Results, obligations: list[Obligation]) -> None:
    owed: dict[tuple[Period, str], dict[str, list[Figure]]] = defaultdict(lambda: defaultdict(list))
    for row in obligations:
        owed[row.month.period, row.lse][row.area].append(row.owed_mw)
    for period, lse in sorted(owed, key=lambda key: (key[0], name_order(key[1]))):
        averages = {area: average_owed_mw(mws, period) for area, mws in owed[period, lse].items()}
        nyca, gj, nyc, li = map(averages.get, ("NYCA", "G-J", "NYC", "LI"))
        results.put(ToBuy(period=period, lse=lse, nyca_mw=nyca, gj_mw=gj, nyc_mw=nyc, li_mw=li))


def _lead_with_to_buy(results: Results, obligations: list[Obligation]) -> None:
    _add_to_buy(results, obligations)
    rows = results.rows(ToBuy)
    lses = {row.lse for row in rows}
    for period in sorted({row.period for row in rows})[-_MOST_PERIODS:]:
        if figures := [row.nyca_mw for row in rows if row.period == period and row.nyca_mw is not None]:
            whose = f", all {len(lses):,} LSEs" if len(lses) > 1 else ""
            results.headlines.append((f"UCAP to buy in an average month{whose}, {period}", total(figures, MW)))
    if months := sorted({row.month for row in obligations if row.basis == MINIMUM}):
        results.remarks.append(
            f"prices lacks an excess or cleared MW for {listed([str(month) for month in months], most=3)}, so the UCAP "
            "to buy there is the minimum requirement. The demand curve usually buys more."
        )
    localities = [c for c in (ToBuy.gj_mw, ToBuy.nyc_mw, ToBuy.li_mw) if results.figures(ToBuy.output, c.name)]
    title = "UCAP to buy in an average month (the NYCA's includes the Localities')"
    largest = ToBuy.nyca_mw if len(lses) > 1 else None
    view = View.of(title, ToBuy, ToBuy.period, ToBuy.lse, ToBuy.nyca_mw, *localities, largest=largest)
    results.views.append(view)
    if len(lses) > 1:
        results.charts.append(Chart("UCAP to buy in the NYCA", view, ("period", "lse"), ("nyca_mw",)))


def summarise(results: Results) -> None:
    requirements = results.rows(Requirement)
    years = {row.period.year for row in requirements}
    results.title = "Capacity requirements" + (f", Capability Year {min(years)}" if len(years) == 1 else "")
    if obligations := results.rows(Obligation):
        _lead_with_to_buy(results, obligations)
    for row in [row for row in requirements if row.area == "NYCA"][-_MOST_PERIODS:]:
        label = f"NYCA UCAP requirement, {row.period}" + (f", case {row.case}" if row.case else "")
        results.headlines.append((label, row.ucap_mw))
    if payments := results.rows(ShiftPayment):
        results.headlines.append(("Payments for load shifts", total((row.amount for row in payments), USD)))
    names: list[Shown[Any]] = [Requirement.period, Requirement.area]
    names += [Requirement.case] * any(row.case for row in requirements)
    figures = (Requirement.icap_mw, Requirement.derating_factor, Requirement.ucap_mw)
    areas = View.of("What all LSEs together must hold", Requirement, *names, *figures)
    paid = (ShiftPayment.date, ShiftPayment.from_lse, ShiftPayment.to_lse, ShiftPayment.paid_through)
    notice = (Notice.resource, Notice.first_month, Notice.deadline, Notice.changes_case)
    results.views += [
        areas,
        View.of("Payments for load shifts", ShiftPayment, *paid, ShiftPayment.amount, largest=ShiftPayment.amount),
        View.of("Triggering Resource", Notice, *notice),
        PEAK_HOURS,
    ]
    if len(requirements) > 1 and not results.charts:
        category = tuple(column.name for column in names)
        results.charts.append(Chart("Requirements in ICAP and UCAP", areas, category, ("icap_mw", "ucap_mw"), "column"))
