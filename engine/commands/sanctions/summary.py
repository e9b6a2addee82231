"""The first page of the result: which resources and days lie behind the total."""

from ...core.calendar import Month
from ...core.figure import total
from ...core.results import Chart, Results, View
from ...core.units import USD
from ...running.command import Run
from .outputs import AbsentHours, ChargeRow, Difference, KindTotal, Outstanding, ResourceTotal, Total
from .tables import Event, FirmFuel, Settings

_BY_RESOURCE = View.of(
    "Amount due by resource",
    ResourceTotal,
    *(
        ResourceTotal.party,
        ResourceTotal.resource,
        ResourceTotal.charges,
        ResourceTotal.days_short,
        ResourceTotal.amount,
    ),
    largest=ResourceTotal.amount,
)
_CHARGES = View.of(
    "The charges and their days",
    ChargeRow,
    *(ChargeRow.party, ChargeRow.resource, ChargeRow.kind, ChargeRow.date, ChargeRow.mw, ChargeRow.amount),
    largest=ChargeRow.amount,
)
_BY_PARTY = View.of("Amount due by party", Total, Total.party, Total.charges, Total.amount, largest=Total.amount)
_BY_KIND = View.of(
    "Amount due by kind of charge",
    KindTotal,
    KindTotal.kind,
    KindTotal.charges,
    KindTotal.amount,
    largest=KindTotal.amount,
)
_ABSENT = View.of(
    "Hours with no row",
    AbsentHours,
    *(
        AbsentHours.resource,
        AbsentHours.month,
        AbsentHours.hours_due,
        AbsentHours.hours_absent,
        AbsentHours.further_cost,
    ),
    largest=AbsentHours.further_cost,
)
_OUTSTANDING = View.of(
    "Still outstanding",
    Outstanding,
    *(Outstanding.party, Outstanding.resource, Outstanding.kind, Outstanding.days_late, Outstanding.next_day_rate),
    largest=Outstanding.next_day_rate,
)
_BILLS = View.of(
    "Bills against our figures",
    Difference,
    *(Difference.party, Difference.kind, Difference.date, Difference.billed_amount, Difference.difference),
    largest=Difference.difference,
)


def summarise(run: Run) -> None:
    results, settings = run.results, run.settings(Settings)
    months = {Month.of(day) for day in run[Event].values(Event.date).present}
    month = settings.month or (months.pop() if len(months) == 1 and not len(run[FirmFuel]) else None)
    results.title = "Sanctions and deficiency charges" + (f", {month}" if month else "")
    _headlines(results, settings)
    _views(results)


def _headlines(results: Results, settings: Settings) -> None:
    totals, bases = results.rows(Total), {row.values[ChargeRow.basis.name] for row in results.tables[ChargeRow.output]}
    results.headlines.append(("Total due", total((row.amount for row in totals), USD)))
    further = {
        "The most that the tariff allows": [row.maximum for row in totals if "imposed" in bases],
        "Absent hours could add": results.figures(AbsentHours.output, AbsentHours.further_cost.name),
        "Billed above our figures, net": [row.difference for row in results.rows(Difference)],
        "A further day of outstanding items": [row.next_day_rate for row in results.rows(Outstanding)],
    }
    results.headlines += [(label, total(amounts, USD)) for label, amounts in further.items() if amounts]
    if results.tables[Outstanding.output]:
        results.remarks.append(f"Outstanding items are counted through {settings.as_of}.")
    if "maximum" in bases:
        which = "Sanctions with no imposed amount" if "imposed" in bases else "Sanctions"
        results.remarks.append(f"{which} are at the maximum that the tariff allows; the ISO may impose less.")
    if absent := sum(row.hours_absent for row in results.rows(AbsentHours) if not row.charged):
        results.remarks.append(f"Only the hours given were judged: {absent:,} others have no row.")


def _views(results: Results) -> None:
    """A table of one row would only repeat the total, and a chart of it would have one bar."""

    def count(view: View) -> int:
        return len(results.tables[view.output])

    results.views += [_BY_RESOURCE, _CHARGES, *(view for view in (_BY_PARTY, _BY_KIND) if count(view) > 1)]
    if results.figures(AbsentHours.output, AbsentHours.further_cost.name):
        results.views.append(_ABSENT)
    results.views += [_OUTSTANDING, _BILLS]
    amount = (ResourceTotal.amount.name,)
    if count(_BY_RESOURCE) > 1:
        named = all(row.resource for row in results.rows(ResourceTotal))
        category = ResourceTotal.resource.name if named else (ResourceTotal.party.name, ResourceTotal.resource.name)
        results.charts.append(Chart(_BY_RESOURCE.title, _BY_RESOURCE, category, amount))
    elif count(_CHARGES) > 1:
        results.charts.append(Chart("Amount due by day", _CHARGES, (ChargeRow.kind.name, ChargeRow.date.name), amount))
