"""`auction`, from input to results."""

from ...core.figure import total
from ...core.results import View
from ...core.units import USD
from ...running.command import Command, Run
from ...tables.codes import VALUE_RANGE
from .awards import MonthResults
from .charts import add_charts
from .checks import check_market
from .market import Markets
from .outputs import OUTPUTS, Price, Revenue
from .tables import TABLES, Curve, Offer, Resource, Settings
from .whole_market import report_supply


def _check(run: Run) -> None:
    check_market(run)
    settings = run.settings(Settings)
    if not run.findings.any("error") and settings.chart_month and settings.chart_month not in run.once(Markets).months:
        settings.report(
            VALUE_RANGE, Settings.chart_month, f"{settings.chart_month} has no auction. Name a month that has offers."
        )


def _calculate(run: Run) -> None:
    markets = run.once(Markets)
    results, months = run.results, markets.months
    prices = {month: MonthResults(run, market).add() for month, market in months.items()}
    results.title = "ICAP Spot Market Auction"
    for market in months.values():
        report_supply(run, market, run.settings(Settings))
    if not months:
        return
    shown = run.settings(Settings).chart_month or min(months)
    results.title += f", {min(months)}" + f" to {max(months)}" * (len(months) > 1)
    results.headlines += [(f"{area} price, {shown}", price) for area, price in prices[shown].items()]
    paid = "Paid for the UCAP sold in the auction" if markets.sold_beforehand.any() else "Paid for all cleared UCAP"
    results.headlines.append((paid, total((row.amount for row in results.rows(Revenue)), USD)))
    columns = Price.month, Price.area, Price.price, Price.cleared_mw, Price.change_with_more, Price.set_by
    results.views.append(View.of("Prices", Price, *columns).calling(change_with_more="Change with 100 MW more"))
    add_charts(results, months[shown])


COMMAND = Command(
    name="auction",
    tariff="The auction's rules (MST 5.14.1) are not among our texts, so they are assumed. See the readings.",
    settings=Settings,
    tables=TABLES,
    needs=((Curve,), (Offer, Resource)),
    outputs=OUTPUTS,
    home=__file__,
    samples=("spotmarket.xlsx",),
    check=_check,
    calculate=_calculate,
)
