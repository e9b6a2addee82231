"""`sanctions`, from checked input to results."""

from ...running.command import Command, Run
from ...running.stages import checks
from . import (
    bills,
    duties,
    event_kinds,
    firm_fuel,
    icap_supplied,
    idle_cells,
    late,
    listed_checks,
    monthly,
    obligation,
    outputs,
    pricing,
    resources,
    sales,
    screening,
    sre,
    statements,
    supply_failures,
    withdrawals,
)
from .bidding import Bidding
from .charges import Assessment
from .log import Log
from .short_hours import Judge
from .summary import summarise
from .tables import TABLES, Event, FirmFuel, Resource, Settings

_check = checks(
    event_kinds.check_needs,
    event_kinds.check_blank_kinds,
    event_kinds.check_statuses,
    event_kinds.check_repeats,
    event_kinds.check_shared_resources,
    event_kinds.check_parties,
    event_kinds.check_periods_listed,
    event_kinds.check_external,
    event_kinds.note_other_months,
    listed_checks.check_spans,
    resources.check_periods,
    resources.check_place,
    resources.check_spellings,
    sales.check_amounts,
    sales.check_repeats,
    late.check_receipts,
    obligation.check_firing,
    obligation.check_offers,
    icap_supplied.check_given,
    icap_supplied.check_agrees,
    icap_supplied.check_csr_agrees,
    duties.check_duration,
    duties.check_window_hours,
    duties.check_window_date,
    duties.check_one_storage,
    duties.check_windows_given,
    withdrawals.check_given,
    withdrawals.check_storage_listed,
    sre.check_excused,
    monthly.check_shortfalls,
    supply_failures.check_period_dates,
    supply_failures.check_overlaps,
    supply_failures.check_failures_in_periods,
    firm_fuel.check_in_force,
    firm_fuel.check_amounts,
    firm_fuel.check_against_sales,
    firm_fuel.check_effect,
    firm_fuel.check_twelve_months,
    pricing.check_events,
    pricing.check_firm_fuel,
    pricing.check_sales,
    pricing.check_sizes,
    screening.check_awards,
)


def _calculate(run: Run) -> None:
    assessment, judge = Assessment(), Judge(run)
    late.assess(run, assessment)
    Bidding(run, assessment, judge).assess(sre.assess(run, assessment, judge))
    monthly.assess(run, assessment)
    supply_failures.count(run)
    firm_fuel.assess(run, assessment)
    listed_checks.report(run)
    idle_cells.note(run)
    run.once(Log).forget_rows()

    charges = sorted(assessment.charges, key=lambda charge: charge.key.order())
    amounts = bills.amounts_due(run, charges, assessment.elsewhere)
    lines = list(zip(charges, amounts, strict=True))
    statements.add_charges(run.results, lines)
    statements.add_totals(run.results, lines, {series.party for series in run.once(Log).series if series.has_rows})
    statements.add_checks(run.results, assessment.checks, charges)
    bills.compare(run, charges, amounts, assessment.elsewhere)
    summarise(run)


COMMAND = Command(
    name="sanctions",
    tariff="Follows MST 5.12 as revised for the firm fuel rules of Capability Year 2026, and OATT 25.7.11.1.3.",
    settings=Settings,
    tables=TABLES,
    needs=((Event, FirmFuel),),
    altered_by=(Resource,),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("month.csv",),
    check=_check,
    calculate=_calculate,
    refuses_late=True,
)
