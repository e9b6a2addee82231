"""`tcc`, from input to results."""

from ...core.figure import total
from ...core.results import Chart, Results, View
from ...core.units import USD
from ...running.command import Command, Run
from ...running.stages import checks, require_table
from ...tables.codes import KEY_REPEATED
from ...tables.rows import Row
from .awards import Awards, check_expansion
from .congestion import add_congestion, check_period
from .conversions import Conversions
from .outages import Outages, check_hours
from .prices import Prices
from .results import RESULTS, Awarded, FixedPrice, OutageMonth, PathMonth, PathTotal, YearlyPayment
from .tables import (
    TABLES,
    AuctionPrice,
    Award,
    Expansion,
    FixedPriceTcc,
    Outage,
    PartialOutageTcc,
    Path,
    Payment,
    Reassignment,
    Settings,
    Transfer,
)
from .transfers import Transfers


def _check_points(run: Run) -> None:
    prices = run.once(Prices)
    run[Path].check(lambda row: prices.at(row, Path.poi), lambda row: prices.at(row, Path.pow))


def _check_paths_once(run: Run) -> None:
    """A table's own key does not see that `A` and `WEST` are one point."""
    prices, firsts = run.once(Prices), dict[object, Row]()

    def once(row: Award | PartialOutageTcc | AuctionPrice) -> None:
        table = type(row)
        others = (row.data.value(c, row.position) for c in table.table_key if c.name not in ("poi", "pow"))
        first = firsts.setdefault((table, prices.path(row.poi, row.pow), *others), row)
        if isinstance(first, table) and (first.poi, first.pow) != (row.poi, row.pow):
            message = f"This is the path of {first.place(table.poi)} by other names. Remove one row, or merge them."
            row.report(KEY_REPEATED, table.poi, message)

    for data in (run[Award], run[PartialOutageTcc], run[AuctionPrice]):
        data.check(once)


def _check_pairs(run: Run) -> None:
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


def _check_tables(run: Run) -> None:
    for table, parent in (
        (Payment, FixedPriceTcc),
        (Reassignment, FixedPriceTcc),
        (Award, Expansion),
        (Outage, Award),
        (Transfer, Award),
    ):
        if len(run[table]):
            require_table(run, parent, why=f"for {table.table_name}")


def _calculate(run: Run) -> None:
    add_congestion(run)
    Conversions(run).add()
    run.once(Awards)
    Transfers(run).add()
    Outages(run).add()
    _summarise(run.results)


def _summarise(results: Results) -> None:
    results.title = "Transmission Congestion Contracts"
    for label, table in (
        ("Congestion rent on the paths", PathTotal),
        ("Fixed Price payments, all years", YearlyPayment),
        ("Outage charges", OutageMonth),
    ):
        if figures := results.figures(table.output, "amount"):
            results.headlines.append((label, total(figures, USD)))
    paths = View("Paths", PathTotal.output, ("path", "poi", "pow", "mw", "hours", "amount"), "amount")
    results.views += [
        paths,
        View("By month", PathMonth.output, ("path", "month", "hours", "amount")),
        View("Fixed Price TCCs", FixedPrice.output, ("tcc", "mw", "first_day", "price", "annual_payment")),
        View(
            "Incremental TCCs",
            Awarded.output,
            ("expansion", "award", "poi", "pow", "summer_tccs", "winter_tccs", "first_day"),
        ),
        View("Outage charges", OutageMonth.output, ("expansion", "month", "hours", "amount")),
    ]
    results.charts.append(Chart("Congestion rent by path", paths, "path", ("amount",)))


COMMAND = Command(
    name="tcc",
    tariff="Follows OATT Attachment M 19.2 in a version that has only its sections 19.2.1 and 19.2.2.",
    settings=Settings,
    tables=TABLES,
    needs=((Path, FixedPriceTcc, Expansion),),
    outputs=tuple(table.output for table in RESULTS),
    home=__file__,
    samples=("congestion.xlsx",),
    check=checks(
        _check_points, _check_paths_once, _check_pairs, check_period, check_expansion, check_hours, _check_tables
    ),
    calculate=_calculate,
    refuses_late=True,
)
