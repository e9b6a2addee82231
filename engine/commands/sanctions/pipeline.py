"""`sanctions`, from checked input to results."""

from ...core.calendar import Month
from ...core.figure import total
from ...core.results import Chart, View
from ...core.units import USD
from ...running.command import Command, Run
from . import bills, firm_fuel, late, monthly, outputs, sre, statements, supply_failures
from .bidding import Bidding
from .charges import Assessment
from .checks import check
from .tables import TABLES, Event, FirmFuel, Settings


def _calculate(run: Run) -> None:
    assessment = Assessment()
    late.assess(run, assessment)
    Bidding(run, assessment).assess(sre.assess(run, assessment))
    monthly.assess(run, assessment)
    supply_failures.count(run)
    firm_fuel.assess(run, assessment)

    charges = sorted(assessment.charges, key=lambda charge: charge.key.order())
    amounts = bills.amounts_due(run, charges, assessment.elsewhere)
    lines = list(zip(charges, amounts, strict=True))
    parties = {
        *run[Event].values(Event.party).present,
        *run[FirmFuel].values(FirmFuel.party).present,
    }
    statements.add_charges(run.results, lines)
    statements.add_totals(run.results, lines, parties)
    statements.add_checks(run.results, assessment.checks)
    bills.compare(run, charges, amounts, assessment.elsewhere)
    _summarise(run)


def _summarise(run: Run) -> None:
    results, settings = run.results, run.settings(Settings)
    months = {Month.of(day) for day in run[Event].values(Event.date).present}
    month = settings.month or (months.pop() if len(months) == 1 and not len(run[FirmFuel]) else None)
    results.title = "Sanctions and deficiency charges" + (f", {month}" if month else "")
    results.headlines.append(("Total due", total(results.figures(outputs.TOTALS, "amount"), USD)))
    bases = {row.values["basis"] for row in results.tables[outputs.CHARGES]}
    if "imposed" in bases:
        results.headlines.append(
            ("The most that the tariff allows", total(results.figures(outputs.TOTALS, "maximum"), USD))
        )
    if differences := results.figures(outputs.DIFFERENCES, "difference"):
        results.headlines.append(("Billed above our figures, net", total(differences, USD)))
    if rates := results.figures(outputs.OUTSTANDING, "next_day_rate"):
        results.headlines.append(("A further day of outstanding items", total(rates, USD)))
        results.remarks.append(f"Outstanding items are counted through {settings.as_of}.")
    if "maximum" in bases:
        results.remarks.append("Sanctions are at the maximum that the tariff allows; the ISO may impose less.")
    kinds = View("By kind", outputs.KIND_TOTALS, ("kind", "charges", "amount"), "amount")
    results.views += [
        kinds,
        View("By party", outputs.TOTALS, ("party", "charges", "amount"), "amount"),
        View(
            "Still outstanding",
            outputs.OUTSTANDING,
            ("party", "resource", "kind", "days_late", "next_day_rate"),
            "next_day_rate",
        ),
        View(
            "Bills against our figures",
            outputs.DIFFERENCES,
            ("party", "kind", "date", "billed_amount", "difference"),
            "difference",
        ),
    ]
    results.charts.append(Chart("Amount due by kind of charge", kinds, "kind", ("amount",)))


COMMAND = Command(
    name="sanctions",
    tariff="Follows MST 5.12 as revised for the firm fuel rules of Capability Year 2026, and OATT 25.7.11.1.3.",
    settings=Settings,
    tables=TABLES,
    needs=((Event, FirmFuel),),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("month.csv",),
    check=check,
    calculate=_calculate,
    refuses_late=True,
)
