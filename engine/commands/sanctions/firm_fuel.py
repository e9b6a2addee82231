"""The Annual Firm Fuel Reconciliation Amount (MST 5.12.12.3, 5.12.15)."""

from collections import defaultdict
from datetime import date

from ...core.calendar import Month, Period
from ...core.figure import KW, Figure, cents, constant, total, verdict
from ...core.names import listed
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import MW, NUMBER, USD
from ...running.command import Run
from ...tables.codes import VALUE_RANGE
from . import notes, outputs
from .charges import Assessment, Charge, Check, Key, Span, charge_date
from .log import Log
from .pricing import Prices
from .tables import FIRM_FUEL, NOT_ESTABLISHED, NOT_MAINTAINED, WITHIN_CONTROL, FirmFuel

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


@rule("MST 5.12.12.3.6", USD, notes.FIRM_FUEL)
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
        years[Key(row.party, row.resource, FIRM_FUEL, charge_date(FIRM_FUEL, row.month.first))][row.month] = row

    run[FirmFuel].check(place)
    return {key: dict(sorted(years[key].items())) for key in sorted(years, key=Key.order)}


def _has_failure(start: date, year: Year) -> bool:
    winter = _winter_months(start)
    return any(
        (row.outage and month in winter) or row.plan == NOT_ESTABLISHED or (row.plan and month <= winter[-1])
        for month, row in year.items()
    )


def check(run: Run) -> None:
    prices = run.once(Prices)

    def in_force(row: FirmFuel) -> None:
        run.findings.extend(
            run.parameters.outside("firm_fuel_sanction_multiplier", row.month.first, row.place(FirmFuel.month))
        )

    def amounts(row: FirmFuel) -> None:
        if row.qualified_without_mw > row.qualified_mw:
            message = (
                f"This exceeds the {row.qualified_mw} qualified with the election. See whether the two are swapped."
            )
            row.report(VALUE_RANGE, FirmFuel.qualified_without_mw, message)
        elif row.sold_mw > row.qualified_mw:
            row.report(
                notes.FIRM_FUEL_DOUBT,
                FirmFuel.sold_mw,
                f"More was sold than the {row.qualified_mw} qualified. Check both.",
            )

    def effect(row: FirmFuel) -> None:
        winter = _winter_months(charge_date(FIRM_FUEL, row.month.first))
        if row.outage and row.month not in winter:
            row.report(notes.FIRM_FUEL_DOUBT, FirmFuel.outage, "Only outages in December, January and February count.")
        if row.plan == NOT_MAINTAINED and row.month > winter[-1]:
            row.report(notes.FIRM_FUEL_DOUBT, FirmFuel.plan, "A plan that lapses after February has no effect.")

    run[FirmFuel].check(in_force, amounts, effect, prices.check_firm_fuel)
    for key, year in _years(run).items() if run[FirmFuel].filled(FirmFuel.month).all() else ():
        months = [*Period(key.date.year, False).months, *Period(key.date.year, True).months]
        if (missing := [str(month) for month in months if month not in year]) and _has_failure(key.date, year):
            message = (
                f"The amount for '{key.resource}' needs all twelve months. "
                f"Add {listed(missing)}, with 0 sold if none was."
            )
            next(iter(year.values())).report(notes.MONTHS_MISSING, FirmFuel.month, message)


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
            values = {
                "party": key.party,
                "resource": key.resource,
                "month": month,
                "base_differential_mw": differential,
            }
            values |= {"spot_price": prices.of(row), "incremental_revenue": revenue, "average_multiplier": average}
            values |= dict(zip(("sanction_multiplier", "adjustment_multiplier"), winter.get(month, ()), strict=False))
            run.results.add(outputs.FIRM_FUEL_MONTHS, values | {"amount": amounts[month]})
        charge = Charge(key, SECTION, annual_amount(list(amounts.values())), fixed=True)
        if billed:
            charge.span = Span(total((amounts[month] for month in year if month < billed), USD), charge.maximum)
            charge.maximum = amounts[billed].named("amount", f"{SECTION}.5", readings=[notes.FIRM_FUEL_MONTH])
            charge.note = f"The part for {billed}."
        assessment.add(charge, "The election earned nothing.", len(year))
