"""Buyer-side tests (a) and (b), and the first-year Offer Floor (MST 23.4.5.7.2, 23.4.5.7.3, 23.4.5.7.6)."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from ...core.figure import Figure, constant, greater, lesser, total
from ...core.frozen import frozen
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import USD_PER_KW_MONTH
from ...running.command import Run
from ...tables.rows import Unreadable
from . import readings
from .codes import FORECAST_INCOMPLETE
from .exemptions import DENIED, ENTRY_SECTION, EXEMPT, Entry
from .floor_checks import require_forecast
from .floor_outputs import Determined
from .forecast import Entrant, Forecast
from .forecast_tables import Facility, NetCone
from .inflation import inflated, total_unit_net_cone
from .parties import smallest_zone
from .settings import AT_FLOOR, Settings
from .yearly_prices import doubt_yearly_price

_TESTS, _ADDITIONAL = "MST 23.4.5.7.2", "MST 23.4.5.7.6.1"
_COSTED_ALONE = ("test b", "grandfathered", "before november 2010")
_YEARS = 3
_HAS_DEFAULT = "It has the Mitigation Net CONE Offer Floor."


@rule(_TESTS, USD_PER_KW_MONTH, readings.OFFER_FLOOR)
def default_floor(mitigation_net_cone: Figure, ratio: Figure) -> Figure:
    """The Mitigation Net CONE Offer Floor, which is also the mark of test (a)."""
    return mitigation_net_cone * ratio


@rule("MST 23.4.5.7, 23.4.5.7.6.5", USD_PER_KW_MONTH, readings.OFFER_FLOOR)
def offer_floor(unit_net_cone: Figure, default_floor: Figure) -> Figure:
    """A facility that passes neither test may not offer below the lesser of the two."""
    return lesser(unit_net_cone, default_floor)


@rule(_TESTS, USD_PER_KW_MONTH)
def average_price(monthly_prices: list[Figure]) -> Figure:
    """Each month of the forecast counts alike."""
    return total(monthly_prices, USD_PER_KW_MONTH) / len(monthly_prices)


@rule("MST 23.4.5.7.4", USD_PER_KW_MONTH)
def average_unit_net_cone(first_year: Figure, inflation_index: Figure) -> Figure:
    """Over the study period, Unit Net CONE rises by the inflation index."""
    years = [first_year, *(first_year * inflated(inflation_index, year) for year in range(1, _YEARS))]
    return total(years, USD_PER_KW_MONTH) / _YEARS


@rule("MST 23.4.5.7.6", USD_PER_KW_MONTH, readings.HIGHEST_FLOOR)
def highest_floor(default_floor: Figure, summer_shape: Figure, winter_shape: Figure) -> Figure:
    """Additional CRIS MW pass test (a) only above the highest floor of the first year."""
    return default_floor * greater(summer_shape, winter_shape)


@rule(_TESTS)
def passes(margin_a: Figure, margin_b: Figure) -> Figure:
    """A facility is exempt if the forecast is higher than either mark."""
    return (margin_a > 0) | (margin_b > 0)


@rule("MST 23.4.5.7.6.1, 23.4.5.7.6.3")
def fully_cleared(row: Facility, parameters: Parameters) -> Figure:
    """It holds 95% of its capability as CRIS, and has cleared the UCAP of that CRIS at the higher of two EFORds."""
    why = (
        "for Additional CRIS MW, unless the CRIS held was exempt by test (b), by grandfathering or before November 2010"
    )
    held, eford = row.need(Facility.held_cris_mw, why), row.need(Facility.class_eford, why)
    if row.entry_eford is not None:
        lower = Facility.class_eford if row.entry_eford > eford else Facility.entry_eford
        row.unused(lower, "the higher of the two EFORds applies")
        eford = greater(eford, row.entry_eford)
    large = held >= row.need(Facility.capability_93f_mw, why) * parameters["full_cris_ratio"]
    return large & (row.need(Facility.cleared_ucap_mw, why) >= held * (1 - eford))


def _unit_net_cone(run: Run, row: Facility) -> Figure:
    own = row.need(Facility.unit_net_cone, "for the tests")
    if not row.additional_cris or row.need(Facility.earlier_exemption, "for Additional CRIS MW") in _COSTED_ALONE:
        return own
    alone = fully_cleared(row, run.parameters)
    cone = own if alone else greater(own, total_unit_net_cone(run, row))
    return cone.named("Unit Net CONE", _ADDITIONAL, because=[alone])


@frozen
class _Case:
    row: Facility
    area: str
    section: str
    reason: str = ""
    floor: Figure | None = None
    """Its floor unless it passes a test; None for a facility that is exempt before any."""
    offer: Figure | None = None
    """Its first-year price in the forecast; None for a price taker."""
    marks: tuple[Figure, Figure] | None = None
    """For one that is tested: 75% of Mitigation Net CONE, and its Unit Net CONE."""
    evaluated: bool = True
    """Whether the ISO evaluates it at all."""


class Determination(NamedTuple):
    row: Facility
    area: str
    floor: Figure | None
    """That of the first study year; None for a facility that is exempt."""


def _default_floor(run: Run, row: Facility, area: str) -> Figure:
    cone = next((one.mitigation_net_cone for one in run[NetCone] if one.area == area), None)
    if cone is None:
        row.refuse(FORECAST_INCOMPLETE, Facility.zone, f"net_cones has no row for {area}. Add it.")
    return default_floor(cone, run.parameters["default_floor_ratio"])


def _case(run: Run, row: Facility, grandfathered: Mapping[str, Figure], entries: Mapping[str, Entry]) -> _Case:
    area, name = smallest_zone(row.zone), row.facility.casefold()
    if row.excluded:
        row.unused(Facility.additional_cris, "an excluded facility is not tested")
        return _Case(row, area, "MST 23.4.5.7", "Marked as covered by the May 2022 exclusions.", evaluated=False)
    if not row.additional_cris and grandfathered.get(name):
        return _Case(row, area, "MST 23.4.5.7.7, 23.4.5.7.8", "All of its CRIS is grandfathered.", evaluated=False)
    entry = None if row.additional_cris else entries.get(name)
    if entry and entry.outcome != DENIED:
        # 23.4.5.7.3.2 prices every Examined Facility alike in the forecast, whatever becomes of its request.
        own = row.unit_net_cone
        offer = None if own is None else offer_floor(own, _default_floor(run, row, area))
        if entry.outcome == EXEMPT:
            return _Case(row, area, ENTRY_SECTION, "It has a Competitive Entry Exemption.", None, offer)
        default = _default_floor(run, row, area)
        reason = f"{entry.reason} {_HAS_DEFAULT}"
        return _Case(row, area, ENTRY_SECTION, reason, default, default if offer is None else offer)
    default = _default_floor(run, row, area)
    if row.data_provided is False:
        row.unused(Facility.additional_cris, "a facility that gave no data is not tested")
        return _Case(row, area, "MST 23.4.5.7.3.4", f"It did not provide its data. {_HAS_DEFAULT}", default, default)
    if row.additional_cris and row.had_default_floor:
        reason = f"It did not provide data for its earlier CRIS. {_HAS_DEFAULT}"
        return _Case(row, area, "MST 23.4.5.7.6.4", reason, default, default)
    cone = _unit_net_cone(run, row)
    floor = offer_floor(cone, default)
    return _Case(row, area, "MST 23.4.5.7.6" if row.additional_cris else _TESTS, "", floor, floor, (default, cone))


class _Tests:
    """Tests (a) and (b), against one forecast that holds every facility."""

    def __init__(self, run: Run, cases: list[_Case]) -> None:
        self._lone = sum(case.evaluated for case in cases) == 1
        takes_price = self._lone and run.settings(Settings).lone_entrant != AT_FLOOR
        self.forecast = Forecast(run, [Entrant(case.row, None if takes_price else case.offer) for case in cases])
        self._averages: dict[str, tuple[Figure, Figure]] = {}

    def _prices(self, area: str) -> tuple[Figure, Figure]:
        """The averages of the first year and of the study."""
        if area not in self._averages:
            monthly, rests_on = (
                [prices[area] for prices in self.forecast.prices.values()],
                [readings.LONE_ENTRANT] * self._lone,
            )
            first, whole = average_price(monthly[: len(monthly) // _YEARS]), average_price(monthly)
            self._averages[area] = first.resting_on(*rests_on), whole.resting_on(*rests_on)
        return self._averages[area]

    def apply(self, row: Determined, case: _Case, mark_a: Figure, cone: Figure) -> None:
        forecast, (first, whole) = self.forecast, self._prices(case.area)
        if case.row.additional_cris:
            mark_a = highest_floor(mark_a, *(forecast.floor_shape(case.area, one) for one in forecast.periods[:2]))
        margin_a, margin_b = first - mark_a, whole - average_unit_net_cone(cone, forecast.index)
        passed = [test for test, margin in (("(a)", margin_a), ("(b)", margin_b)) if margin > 0]
        row.unit_net_cone, row.first_year_price, row.study_price = cone, first, whole
        row.margin_a, row.margin_b, row.exempt = margin_a, margin_b, passes(margin_a, margin_b)
        row.reason = f"It passes {' and '.join(passed)}." if passed else "It passes neither test."

    def doubt_costs(self, run: Run, case: _Case) -> None:
        """For a facility that fails: a year's cost in place of a month's would be why."""
        demand, row = self.forecast.first_demand(case.area), case.row
        doubt_yearly_price(row, Facility.unit_net_cone, demand)
        if case.marks and case.marks[1] > row.figure(Facility.unit_net_cone):
            doubt_yearly_price(row, Facility.total_unit_net_cone, demand)
        doubt_yearly_price(run[NetCone].by(NetCone.area)[case.area], NetCone.mitigation_net_cone, demand)

    def caution(self, row: Determined) -> str:
        held_back = any(award.cleared_mw < award.offered_mw for award in self.forecast.awards.get(row.facility, ()))
        passed_so = held_back and row.margin_a is not None and bool(row.exempt)
        return "It passes on a forecast in which it does not clear in full." * passed_so


def add_determinations(
    run: Run, grandfathered: Mapping[str, Figure], entries: Mapping[str, Entry]
) -> dict[str, Determination]:
    """Returns each facility's, by its name in lower case."""
    cases = []
    for row in run[Facility].ordered():
        with suppress(Unreadable):
            cases.append(_case(run, row, grandfathered, entries))
    if tested := [case.row for case in cases if case.marks]:
        require_forecast(run, tested)
    run.findings.stop_if_refused()
    tests, determinations = _Tests(run, cases) if tested else None, {}
    # From the lowest offer to the highest, as they enter the forecast.
    for case in sorted(cases, key=lambda case: -1 if case.offer is None else case.offer.value):
        result = Determined(
            facility=case.row.facility,
            area=case.area,
            exempt=constant(case.floor is None),
            reason=case.reason,
            summer_mw=case.row.summer_mw,
            cleared_mw=tests.forecast.cleared_mw(case.row.facility) if tests else None,
        )
        if tests and case.marks:
            tests.apply(result, case, *case.marks)
            if not result.exempt:
                tests.doubt_costs(run, case)
        result.offer_floor = None if result.exempt else case.floor
        determinations[case.row.facility.casefold()] = Determination(case.row, case.area, result.offer_floor)
        run.results.put(result, tests.caution(result) if tests else "", section=case.section)
    return determinations
