"""A shift in its own month: what the gaining LSE pays (MST 5.11.3), or what a departure frees (5.11.1)."""

from collections.abc import Mapping

from ...core.calendar import Month, days_in
from ...core.figure import Figure, cents, constant, greater
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, NUMBER, USD
from ...core.zones import areas_of
from ...running.command import Run
from ..settlement.lse_costs import UNDERSTATED, UNDERSTATED_WHY, spot_cost
from . import readings
from .loads import Loads
from .minimums import Minimum
from .obligations import Obligations
from .outputs import MINIMUM, Departure, ShiftPayment
from .shifts import SHIFT_INVALID, moves_in
from .tables import LoadShift, Price

RELIEF_APART = Code(
    "relief-apart", "note", "What a departure frees in its own month is not in that month's obligations."
)
_SECTION = "MST 5.11.3"


@rule(_SECTION, USD, readings.SHIFT_PAYMENT)
def monthly_cost(obligations_mw: Mapping[str, Figure], prices: Mapping[str, Figure]) -> Figure:
    """The load's obligation is priced layer by layer, as it is in the losing LSE's own cost."""
    return spot_cost(obligations_mw, prices)


@rule(_SECTION, NUMBER, readings.SHIFT_TIMING)
def months_paid(shift: Figure, first: Month, last: Month) -> Figure:
    """The rest of the shift's month, day by day, and any whole months until the obligation moves."""
    part = (constant(first.last) - shift + 1) / days_in(first)
    whole = (last.year - first.year) * 12 + last.number - first.number
    return part + constant(whole) if whole else part


@rule(_SECTION, USD)
def shift_payment(monthly_cost: Figure, months: Figure, rebate: Figure | None) -> Figure:
    """The cost for those days, less the losing LSE's rebate on the load."""
    return cents(monthly_cost * months if rebate is None else greater(monthly_cost * months - rebate, 0))


def _obligation_mw(run: Run, shift: LoadShift, area: str, minimums: Mapping[str, Minimum], loads: Loads) -> Figure:
    """The part of an area's obligation that the shifting load bears in the month of the shift."""
    share = loads.share(loads.scaled(shift.load_mw, shift.district), area, minimums[area].peak_mw)
    assert share is not None  # A shift is refused unless its zone has load.
    return run.once(Obligations).all_lses(Month.of(shift.date), minimums[area]).mw * share


def add_departure(run: Run, shift: LoadShift, lse: str, minimums: Mapping[str, Minimum], loads: Loads) -> None:
    message = f"The obligations and costs of {Month.of(shift.date)} keep this load. departures shows the UCAP it frees."
    shift.report(RELIEF_APART, LoadShift.date, message)
    for area in (area for area in areas_of(shift.zone) if area in minimums):
        mw = _obligation_mw(run, shift, area, minimums, loads).named("relieved obligation", "MST 5.11.1", MW)
        run.results.put(
            Departure(date=shift.date, lse=lse, zone=shift.zone, district=shift.district, area=area, relieved_mw=mw)
        )


def add_payment(run: Run, shift: LoadShift, minimums: Mapping[str, Minimum], loads: Loads) -> None:
    month, obligations = Month.of(shift.date), run.once(Obligations)
    owed_mw, prices = {}, {}
    for area in reversed(areas_of(shift.zone)):
        if area not in minimums and area != "NYCA":
            continue
        listed = obligations.prices.get((month, area))
        if area not in minimums or listed is None or listed.price is None:
            message = (
                f"The payment needs the requirement and the spot price of {area} for {month}. "
                "Add them to areas and prices."
            )
            shift.report(SHIFT_INVALID, LoadShift.date, message)
            return
        if obligations.all_lses(month, minimums[area]).basis == MINIMUM:
            listed.report(UNDERSTATED, Price.excess, UNDERSTATED_WHY)
        mw = _obligation_mw(run, shift, area, minimums, loads)
        owed_mw[area], prices[area] = mw.named(f"obligation in {area}", _SECTION, MW), listed.price
    cost, last = monthly_cost(owed_mw, prices), moves_in(run, shift) + -1
    amount = shift_payment(cost, months_paid(shift.figure(LoadShift.date), month, last), shift.rebate)
    unpriced = " or ".join(area for area in areas_of(shift.zone) if area not in minimums)
    note = f"areas has no {unpriced}, so nothing is priced there." if unpriced else ""
    payment = ShiftPayment(
        date=shift.date,
        from_lse=shift.need(LoadShift.from_lse, "for a payment"),
        to_lse=shift.need(LoadShift.to_lse, "for a payment"),
        zone=shift.zone,
        district=shift.district,
        paid_through=last.last,
        monthly_cost=cost,
        amount=amount,
    )
    run.results.put(payment, note)
