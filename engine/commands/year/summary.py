"""What the reader of `year` came for: the year's dollars, then the months behind them."""

from ...core.results import Chart, Results, View
from ...core.units import USD
from ..auction.outputs import Price
from .outputs import InvoiceDifference, MonthTotal, PartyArea, Reconciliation, YearTotal
from .totals import dollars, net


def summarise(results: Results, year: int, party: str | None) -> None:
    totals = results.rows(YearTotal)
    whose = party or (totals[0].party if len(totals) == 1 else None)
    results.title = f"Capability Year {year}-{(year + 1) % 100:02d}" + (f": {whose}" if whose else "")
    cost, revenue = dollars(row.cost for row in totals), dollars(row.revenue for row in totals)
    sanctions = dollars(row.sanctions for row in totals)
    sums = {"cost": cost, "revenue": revenue, "sanctions": sanctions}
    had = [name for name, figure in sums.items() if figure.op != "constant"]
    labels = {"cost": "Cost of UCAP", "revenue": "Revenue from UCAP", "sanctions": "Sanctions"}
    results.headlines += [(labels[name], sums[name]) for name in had]
    whole_market = bool(results.tables[Reconciliation.output]) and not whose
    if len(had) > 1 and not whole_market:
        results.headlines.append(("Net", net(revenue, cost, sanctions)))
    if any(row.open_months for row in totals) and not whole_market:
        # An LSE thinks of its cost, and not of a negative net.
        as_cost = had == ["cost"]
        word = "cost" if as_cost else "net"
        still_open, step = dollars(r.open_net for r in totals), dollars(r.net_per_price_step for r in totals)
        results.headlines += [
            (f"Part of the {word} that is still open to the spot price", -still_open if as_cost else still_open),
            (f"Change in the {word} if those prices rise by $1/kW-month", -step if as_cost else step),
        ]
    if whole_market:
        gap = dollars(row.difference for row in results.rows(Reconciliation))
        results.headlines.append(("LSEs pay, less suppliers earn, in the months cleared", gap))
    if differences := results.rows(InvoiceDifference):
        largest = max((row.difference for row in differences), key=lambda figure: abs(figure.value))
        results.headlines.append(("Largest difference from an invoice", largest.named("difference", unit=USD)))
    _add_views(results, had, whose, whole_market)


def _add_views(results: Results, had: list[str], whose: str | None, whole_market: bool) -> None:
    columns = (*had, *["net"] * (len(had) > 1))
    # What the whole market's LSEs pay, its suppliers earn: its net says nothing, and two bars would be twins.
    by_month = View("By month", MonthTotal.output, ("month", *(had if whole_market else columns)))
    sides = [*["average_obligation_mw", "cost"] * ("cost" in had), *["average_sold_mw", "revenue"] * ("revenue" in had)]
    invoice = InvoiceDifference
    results.views += [
        View("By area, each without the Localities inside it", PartyArea.output, ("area", *sides))
        if whose
        else View("By party", YearTotal.output, ("party", *columns), columns[-1] if had else ""),
        by_month,
        View.of(
            "Invoices against our figures",
            invoice,
            *(invoice.party, invoice.month, invoice.item, invoice.amount, invoice.invoiced_amount, invoice.difference),
            largest=invoice.difference,
        ),
        View.of("The auction's prices", Price, Price.month, Price.area, Price.price, Price.excess),
    ]
    if had:
        title, series = (f"{had[0].capitalize()} by month", had[:1]) if whole_market else ("Dollars by month", had)
        results.charts.append(Chart(title, by_month, "month", tuple(series), "column"))
