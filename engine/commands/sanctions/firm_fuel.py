"""The Annual Firm Fuel Reconciliation Amount (MST 5.12.12.3, 5.12.15)."""

from collections import defaultdict
from datetime import date

from ...core.calendar import Month, Period
from ...core.figure import KW, Figure, cents, constant, total, verdict
from ...core.findings import Code
from ...core.names import listed
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import MW, NUMBER, USD
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import KEY_REPEATED, VALUE_RANGE
from . import readings
from .charges import Assessment, Charge, Check, Key, Span, charge_date
from .log import Log
from .outputs import FirmFuelMonth
from .pricing import Prices
from .resources import FACT_DIFFERS
from .sales import UCAP_STEP_MW
from .tables import FirmFuel, Sale
from .terms import FIRM_FUEL, NOT_ESTABLISHED, NOT_MAINTAINED, WITHIN_CONTROL

MONTHS_MISSING = Code(
    "months-missing", "error", "A firm fuel amount is due, and some of its twelve months are missing."
)
FIRM_FUEL_DOUBT = Code(
    "firm-fuel-doubt", "warning", "A firm fuel entry has no effect, or more was sold than qualified."
)
WINTER_UNSEEN = Code("winter-unseen", "note", "A firm fuel year has no charge so far, but lacks a winter month.")
SECTION = "MST 5.12.12.3"
Year = dict[Month, FirmFuel]


@rule("MST 5.12.12.3.1", MW)
def base_differential_mw(sold_mw: Figure, qualified_mw: Figure, qualified_without_mw: Figure) -> Figure:
    """The UCAP that the election added, in the proportion in which the resource's UCAP was sold."""
    return sold_mw / qualified_mw * (qualified_mw - qualified_without_mw) if qualified_mw.value else qualified_mw


@rule("MST 5.12.12.3.2", USD)
def incremental_revenue(base_differential_mw: Figure, price: Figure) -> Figure:
    """What those MW earned at the month's spot price."""
    return base_differential_mw * KW * price


@rule("MST 5.12.12.3.4", NUMBER)
def average_multiplier(multipliers: list[Figure], months: int) -> Figure:
    """Both multipliers of each Winter Performance Month, averaged over those months."""
    return total(multipliers, NUMBER) / months


@rule("MST 5.12.12.3.5", USD)
def monthly_amount(incremental_revenue: Figure, average_multiplier: Figure) -> Figure:
    """Every month of the year gives back its revenue times the year's multiplier."""
    return cents(incremental_revenue * average_multiplier)


@rule("MST 5.12.12.3.6", USD, readings.FIRM_FUEL)
def annual_amount(monthly_amounts: list[Figure]) -> Figure:
    """The twelve monthly amounts together."""
    return total(monthly_amounts, USD)


def _winter_months(start: date) -> list[Month]:
    return [Month(start.year, 12) + offset for offset in range(3)]


def _multipliers(month: Month, year: Year, parameters: Parameters) -> tuple[Figure, Figure]:
    """A Winter Performance Month's sanction multiplier and settlement adjustment multiplier; one at most applies."""
    outage, zero = year[month].outage if month in year else None, constant(0, NUMBER)
    if outage == WITHIN_CONTROL:
        why = verdict("a fuel outage was within its control")
        sanction = parameters.on("firm_fuel_sanction_multiplier", month.first)
        return sanction.named("sanction multiplier", f"{SECTION}.3.1", because=[why]), zero
    causes = {
        "2": outage and "its fuel outages were outside its control",
        "3": any(row.plan == NOT_ESTABLISHED for row in year.values()) and "no plan was established",
        "4": any(row.plan == NOT_MAINTAINED and row.month <= month for row in year.values())
        and "the plan was not maintained",
    }
    for paragraph, cause in causes.items():
        if cause:
            adjustment = parameters.on("settlement_adjustment_multiplier", month.first)
            return zero, adjustment.named("adjustment multiplier", f"{SECTION}.3.{paragraph}", because=[verdict(cause)])
    return zero, zero


def _years(run: Run) -> dict[Key, Year]:
    years: dict[Key, Year] = defaultdict(dict)

    def place(row: FirmFuel) -> None:
        key = run.once(Log).series_of(row).key(FIRM_FUEL, charge_date(FIRM_FUEL, row.month.first))
        first = years[key].setdefault(row.month, row)
        if first.party != row.party and None in (first.party, row.party):
            row.report(KEY_REPEATED, FirmFuel.month, f"This row repeats {first.place(FirmFuel.month)}. Remove one.")

    run[FirmFuel].check(place)
    return {key: dict(sorted(years[key].items())) for key in sorted(years, key=Key.order)}


def _has_failure(start: date, year: Year) -> bool:
    winter = _winter_months(start)
    return any(
        (row.outage and month in winter) or row.plan == NOT_ESTABLISHED or (row.plan and month <= winter[-1])
        for month, row in year.items()
    )


@each(FirmFuel)
def check_in_force(run: Run, row: FirmFuel) -> None:
    run.findings.extend(
        run.parameters.outside("firm_fuel_sanction_multiplier", row.month.first, row.place(FirmFuel.month))
    )


@each(FirmFuel)
def check_amounts(_: Run, row: FirmFuel) -> None:
    if row.qualified_without_mw > row.qualified_mw:
        message = f"This exceeds the {row.qualified_mw} qualified with the election. See whether the two are swapped."
        row.report(VALUE_RANGE, FirmFuel.qualified_without_mw, message)
    elif row.sold_mw > row.qualified_mw:
        row.report(
            FIRM_FUEL_DOUBT, FirmFuel.sold_mw, f"More was sold than the {row.qualified_mw} qualified. Check both."
        )


@each(FirmFuel)
def check_against_sales(run: Run, row: FirmFuel) -> None:
    sales = run.once(Log).series_of(row).sales
    sold = [sale.ucap_mw for sale in sales if sale.ucap_mw is not None]
    if sales and len(sold) == len(sales) and abs((mw := total(sold, MW)).value - row.sold_mw.value) > UCAP_STEP_MW:
        message = f"{row.sold_mw} was used, but the sales at {sales[0].place(Sale.ucap_mw)} come to {mw}."
        row.report(FACT_DIFFERS, FirmFuel.sold_mw, f"{message} Check which is right.")


@each(FirmFuel)
def check_effect(_: Run, row: FirmFuel) -> None:
    winter = _winter_months(charge_date(FIRM_FUEL, row.month.first))
    if row.outage and row.month not in winter:
        row.report(
            FIRM_FUEL_DOUBT, FirmFuel.outage, f"An outage {row.outage} counts only in December, January or February."
        )
    if row.plan == NOT_MAINTAINED and row.month > winter[-1]:
        row.report(FIRM_FUEL_DOUBT, FirmFuel.plan, "A plan that lapses after February has no effect.")


def check_twelve_months(run: Run) -> None:
    for key, year in _years(run).items() if run[FirmFuel].filled(FirmFuel.month).all() else ():
        months = [*Period(key.date.year, False).months, *Period(key.date.year, True).months]
        first = next(iter(year.values()))
        if (missing := [str(month) for month in months if month not in year]) and _has_failure(key.date, year):
            message = f"The amount for '{key.resource}' needs all twelve months."
            first.report(MONTHS_MISSING, FirmFuel.month, f"{message} Add {listed(missing)}, with 0 sold if none was.")
        elif unseen := [str(month) for month in _winter_months(key.date) if month not in year]:
            message = f"{listed(unseen)} not given. A failure then would charge '{key.resource}' for the whole year."
            first.report(WINTER_UNSEEN, FirmFuel.month, message)


def assess(run: Run, assessment: Assessment) -> None:
    billed, prices = run.once(Log).month, run.once(Prices)
    for key, year in _years(run).items():
        if billed and billed not in year:
            assessment.elsewhere.add(key)
            continue
        if not _has_failure(key.date, year):
            assessment.checks.append(
                Check(key, SECTION, "No fuel outage or failed plan in the winter months given.", len(year), len(year))
            )
            continue
        winter = {month: _multipliers(month, year, run.parameters) for month in _winter_months(key.date)}
        average = average_multiplier(
            [one for pair in winter.values() for one in pair if one.op != "constant"], len(winter)
        )
        amounts = {}
        for month, row in year.items():
            differential = base_differential_mw(row.sold_mw, row.qualified_mw, row.qualified_without_mw)
            revenue = incremental_revenue(differential, prices.of(row))
            amounts[month] = monthly_amount(revenue, average)
            sanction, adjustment = winter.get(month, (None, None))
            result = FirmFuelMonth(
                party=key.party,
                resource=key.resource,
                month=month,
                base_differential_mw=differential,
                spot_price=prices.of(row),
                incremental_revenue=revenue,
                sanction_multiplier=sanction,
                adjustment_multiplier=adjustment,
                average_multiplier=average,
                amount=amounts[month],
            )
            run.results.put(result)
        charge = Charge(key, SECTION, annual_amount(list(amounts.values())), fixed=True)
        if billed:
            charge.span = Span(total((amounts[month] for month in year if month < billed), USD), charge.maximum)
            charge.maximum = amounts[billed].named("amount", f"{SECTION}.5", readings=[readings.FIRM_FUEL_MONTH])
            charge.note = f"The part for {billed}."
        assessment.add(charge, "The election earned nothing.", len(year))
