"""Which units the buyer-side forecast counts, month by month (MST 23.4.5.7.15.4 to 23.4.5.7.15.8)."""

from datetime import date, timedelta
from functools import cached_property
from typing import NamedTuple

from ...core.calendar import years_after
from ...core.figure import Figure, total
from ...core.rules import rule
from ...core.units import USD
from . import readings
from .codes import FACTS_DISAGREE, FORECAST_INCOMPLETE
from .forecast_tables import OPERATING_STATES, PLANNED, CashFlow, ForecastUnit

EXISTING, ADDITIONAL, EXCLUDED = "existing", "additional", "excluded"
SECTION = "MST 23.4.5.7.15"


@rule(f"{SECTION}.8", USD, readings.NET_PRESENT_VALUE)
def net_present_value(yearly_net: list[Figure], required_return: Figure) -> Figure:
    """A unit is worth running if its discounted revenues exceed its costs."""
    factor, terms = 1 + required_return, yearly_net[:1]
    for net in yearly_net[1:]:
        terms.append(net / factor)
        factor = (factor * (1 + required_return)).named("discount factor", f"{SECTION}.8")
    return total(terms, USD)


class Treatment(NamedTuple):
    name: str
    paragraph: str
    reason: str
    by_value: bool = False
    """Whether the net present value decided it."""


def _enters_late(row: ForecastUnit) -> bool:
    """Whether `returns_on` can only be the day on which a unit first runs."""
    leaves = row.deactivation_date or row.reliability_need_until
    return row.status == PLANNED or (row.status == "operating" and not leaves)


def dates_fit_the_state(row: ForecastUnit, study_start: date) -> None:
    if row.returns_on and row.returns_on > study_start and row.status in OPERATING_STATES:
        if _enters_late(row):
            message = (
                "An operating unit has nothing to return from, so we counted it only from returns_on. If it is not "
                f"yet built, make its status {PLANNED}."
            )
            row.report(FACTS_DISAGREE, ForecastUnit.returns_on, message)
        elif not row.deactivation_date:
            message = (
                f"A unit that is '{row.status}' is an Existing Unit (MST 23.4.5.7.15.4), so we counted it before "
                "returns_on too. If the ISO would not, correct its status."
            )
            row.report(FACTS_DISAGREE, ForecastUnit.returns_on, message)
    if row.returns_on and row.continues_until and not row.reliability_need_until:
        if row.continues_until < years_after(study_start, 3) - timedelta(days=1) and not row.ceases_on:
            message = (
                "A unit that has returned counts from then on, and so after this day too. If it stops, give ceases_on."
            )
            row.report(FACTS_DISAGREE, ForecastUnit.continues_until, message)
        elif row.status not in OPERATING_STATES:
            row.unused(ForecastUnit.continues_until, "a unit that has returned counts until ceases_on")
    stays = row.continues_until and row.continues_until >= study_start
    if stays and not (row.status in OPERATING_STATES or row.returns_on):
        message = (
            "A unit that is out cannot keep running, yet we counted it until then. Give returns_on, or correct its "
            "status."
        )
        row.report(FACTS_DISAGREE, ForecastUnit.continues_until, message)


class Unit:
    def __init__(self, row: ForecastUnit, flows: list[CashFlow], study_years: range) -> None:
        self.row, self._flows, self._study_years = row, flows, study_years

    @cached_property
    def value(self) -> Figure:
        """Its net present value. Without the cash flows for it, the unit is refused with `Unreadable`."""
        years = [flow.capability_year for flow in self._flows]
        before, last = self._study_years[0] - 1, self._study_years[-1]
        if years != list(range(min([before, *years]), max([last, *years]) + 1)):
            message = (
                f"'{self.row.unit}' needs a net present value. Give its unit_cash_flows for every year from {before} "
                f"or earlier through {last} or later."
            )
            self.row.refuse(FORECAST_INCOMPLETE, ForecastUnit.unit, message)
        rate = self.row.need(ForecastUnit.required_return, "for its net present value")
        return net_present_value([flow.revenues - flow.costs for flow in self._flows], rate)

    def _pays(self) -> bool:
        return not self.row.no_npv and bool(self.value > 0)

    def treatment(self, day: date) -> Treatment:
        """The exceptions of 15.7 come first, then the definitions."""
        row = self.row
        if row.cris not in (None, "held"):
            return Treatment(EXCLUDED, "7.7" if row.cris == "none" else "6.1", "It has no CRIS to sell with.")
        if row.returns_on and day < row.returns_on and _enters_late(row):
            return Treatment(EXCLUDED, "7.4", "It has not yet entered service.")
        operating = row.status in OPERATING_STATES
        running = operating or row.returns_on is None or day >= row.returns_on
        continues = running and row.continues_until is not None and day <= row.continues_until
        if row.reliability_need_until:
            if day <= row.reliability_need_until:
                return Treatment(EXISTING, "7.2", "A Reliability Need keeps it in service.")
            if continues or self._pays():
                return Treatment(EXISTING, "7.2", "It keeps running after the Reliability Need.", not continues)
        if row.ceases_on and day >= row.ceases_on:
            return Treatment(EXCLUDED, "7.3", "It is publicly known to be stopping for good.")
        if continues or (row.returns_on and day >= row.returns_on):
            return Treatment(ADDITIONAL, "7.4", "It is publicly known to be running then.")
        if row.reliability_need_until:
            return Treatment(
                EXCLUDED, "7.2", "The Reliability Need is over, and it is not worth running.", not row.no_npv
            )
        if not operating:
            # 15.7.1 keeps a unit from being Excluded. It does not make one that is out Existing or Additional.
            return Treatment(EXCLUDED, "7.4", "It is not yet back.") if row.returns_on else self._out()
        if row.deactivation_date and not row.assessment_complete:
            row.unused(ForecastUnit.deactivation_date, "a notice that is not yet assessed excludes no unit")
            return Treatment(EXISTING, "7.1", "Its deactivation has not been assessed.")
        return self._operating(day)

    def _operating(self, day: date) -> Treatment:
        row = self.row
        if row.deactivation_date is None or day < row.deactivation_date:
            return Treatment(EXISTING, "4", "It has CRIS and is operating.")
        if row.positive_indicators:
            return Treatment(EXISTING, "6.3", "The ISO expects it to stay, despite its notice.")
        if self._pays():
            return Treatment(EXISTING, "6.3", "It is worth running, despite its notice.", True)
        return Treatment(EXCLUDED, "6.3", "It has given notice, and is not worth running.", not row.no_npv)

    def _out(self) -> Treatment:
        row = self.row
        if row.offered_before is False:
            return Treatment(EXCLUDED, "6.2", "It is out of service, and has never offered UCAP.")
        if row.positive_indicators:
            return Treatment(ADDITIONAL, "5", "The ISO expects it to return.")
        if self._pays():
            row.need(ForecastUnit.offer_price, "for a unit that returns only if it recovers its Going-Forward Costs")
            return Treatment(ADDITIONAL, "5.1", "It is worth returning, if it recovers its Going-Forward Costs.", True)
        return Treatment(EXCLUDED, "6.2", "It is out of service, and not worth returning.", not row.no_npv)
