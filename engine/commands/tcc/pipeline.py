"""`tcc`, from input to results."""

from ...core.calendar import clock_hours
from ...core.figure import total
from ...core.results import Chart, Results, View
from ...core.units import USD
from ...running.command import Command, Run
from ...running.stages import require_table
from ...tables.codes import HOUR_INVALID, VALUE_RANGE
from . import outputs
from .awards import Awards, check_expansion
from .congestion import add_congestion
from .conversions import Conversions
from .outages import Outages
from .prices import Prices
from .tables import TABLES, Award, Expansion, FixedPriceTcc, Outage, Path, Payment, Reassignment, Settings, Transfer
from .transfers import Transfers


def _check(run: Run) -> None:
    prices = run.once(Prices)
    run[Path].check(lambda row: prices.at(row, Path.poi), lambda row: prices.at(row, Path.pow))
    for first, last in (
        (Path.first_day, Path.last_day),
        (Outage.first_hour, Outage.last_hour),
        (Transfer.date, Transfer.last_day),
    ):
        run[first.owner].refuse_disorder(first, last)
    run[Reassignment].refuse_disorder(Reassignment.load_mw, Reassignment.total_load_mw)
    run[FixedPriceTcc].require_together(FixedPriceTcc.notice_date, FixedPriceTcc.notice_deadline)
    for column in (Transfer.poi, Transfer.pow):
        run[Transfer].require_together(Transfer.tccs, column)
    run[Expansion].check(lambda row: check_expansion(row, run.parameters))
    run[Outage].check(_on_the_hour)
    for table, parent in (
        (Payment, FixedPriceTcc),
        (Reassignment, FixedPriceTcc),
        (Award, Expansion),
        (Outage, Award),
        (Transfer, Award),
    ):
        if len(run[table]):
            require_table(run, parent, why=f"for {table.table_name}")


def _on_the_hour(outage: Outage) -> None:
    for column, moment in ((Outage.first_hour, outage.first_hour), (Outage.last_hour, outage.last_hour)):
        if moment.minute or moment.second:
            outage.report(VALUE_RANGE, column, "This is not on the hour. Give the hour beginning.")
        elif moment.hour not in clock_hours(moment.date()):
            outage.report(HOUR_INVALID, column, "The clocks skip this hour. Give the one before or after it.")


def _calculate(run: Run) -> None:
    add_congestion(run)
    Conversions(run).add()
    run.once(Awards)
    Transfers(run).add()
    Outages(run).add()
    _summarise(run.results)


def _summarise(results: Results) -> None:
    results.title = "Transmission Congestion Contracts"
    for label, output, column in (
        ("Congestion rent on the paths", outputs.PATH_TOTALS, "amount"),
        ("Fixed Price payments, all years", outputs.PAYMENTS, "amount"),
        ("Outage charges", outputs.OUTAGE_TOTALS, "amount"),
    ):
        if figures := results.figures(output, column):
            results.headlines.append((label, total(figures, USD)))
    paths = View("Paths", outputs.PATH_TOTALS, ("path", "poi", "pow", "mw", "hours", "amount"), "amount")
    results.views += [
        paths,
        View("By month", outputs.CONGESTION, ("path", "month", "hours", "amount")),
        View("Fixed Price TCCs", outputs.FIXED_PRICES, ("tcc", "mw", "first_day", "price", "annual_payment")),
        View(
            "Incremental TCCs",
            outputs.AWARDS,
            ("expansion", "award", "poi", "pow", "summer_tccs", "winter_tccs", "first_day"),
        ),
        View("Outage charges", outputs.OUTAGE_TOTALS, ("expansion", "month", "hours", "amount")),
    ]
    results.charts.append(Chart("Congestion rent by path", paths, "path", ("amount",)))


COMMAND = Command(
    name="tcc",
    tariff="Follows OATT Attachment M 19.2 in a version that has only its sections 19.2.1 and 19.2.2.",
    settings=Settings,
    tables=TABLES,
    needs=((Path, FixedPriceTcc, Expansion),),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("congestion.xlsx",),
    check=_check,
    calculate=_calculate,
    refuses_late=True,
)
