"""`auction`, from input to results."""

from ...core.figure import total
from ...core.results import View
from ...core.units import USD
from ...running.command import Command, Run
from ...tables.codes import VALUE_RANGE
from . import outputs
from .awards import MonthResults
from .charts import add_charts
from .checks import check_market
from .market import Markets
from .tables import TABLES, Curve, Offer, Resource, Settings


def _check(run: Run) -> None:
    check_market(run)
    settings = run.settings(Settings)
    if not run.findings.any("error") and settings.chart_month and settings.chart_month not in run.once(Markets).months:
        settings.report(
            VALUE_RANGE, Settings.chart_month, f"{settings.chart_month} has no auction. Name a month that has offers."
        )


def _calculate(run: Run) -> None:
    results, months = run.results, run.once(Markets).months
    prices = {month: MonthResults(run, market).add() for month, market in months.items()}
    results.title = "ICAP Spot Market Auction"
    if not months:
        return
    shown = run.settings(Settings).chart_month or min(months)
    results.title += f", {min(months)}" + f" to {max(months)}" * (len(months) > 1)
    results.headlines += [(f"{area} price, {shown}", price) for area, price in prices[shown].items()]
    results.headlines.append(("Paid for all cleared UCAP", total(results.figures(outputs.REVENUES, "amount"), USD)))
    results.views.append(
        View("Prices", outputs.PRICES, ("month", "area", "price", "cleared_mw", "change_with_more", "set_by"))
    )
    add_charts(results, months[shown])


COMMAND = Command(
    name="auction",
    tariff="The auction's rules (MST 5.14.1) are not among our texts, so they are assumed. See the readings.",
    settings=Settings,
    tables=TABLES,
    needs=((Curve,), (Offer, Resource)),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("spotmarket.xlsx",),
    check=_check,
    calculate=_calculate,
)
