"""Buyer-side tests (a) and (b), and the first-year Offer Floor (MST 23.4.5.7.2, 23.4.5.7.3, 23.4.5.7.6)."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from ..core.figure import Figure, constant, greater, lesser, total
from ..core.parameters import Parameters
from ..core.rules import rule
from ..core.units import USD_PER_KW_MONTH
from ..sheets.command import Run
from ..sheets.data import Unreadable
from . import floor_notes, floor_outputs
from .exemptions import DENIED, EXEMPT, Entry
from .floor_tables import Facility, NetCone
from .forecast import Entrant, Forecast, inflated
from .pivotal import mitigated_zones
from .tables import Settings

_TESTS, _ADDITIONAL = "MST 23.4.5.7.2", "MST 23.4.5.7.6.1"
_COSTED_ALONE = ("test b", "grandfathered", "before november 2010")
_YEARS = 3


@rule(_TESTS, USD_PER_KW_MONTH)
def default_floor(mitigation_net_cone: Figure, ratio: Figure) -> Figure:
    """The Mitigation Net CONE Offer Floor, which is also the mark of test (a)."""
    return mitigation_net_cone * ratio


@rule("MST 23.4.5.7, 23.4.5.7.6.5", USD_PER_KW_MONTH, floor_notes.OFFER_FLOOR)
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
    eford = eford if row.entry_eford is None else greater(eford, row.entry_eford)
    large = held >= row.need(Facility.capability_93f_mw, why) * parameters["full_cris_ratio"]
    return large & (row.need(Facility.cleared_ucap_mw, why) >= held * (1 - eford))


def _unit_net_cone(row: Facility, parameters: Parameters) -> Figure:
    own = row.need(Facility.unit_net_cone, "for the tests")
    if not row.additional_cris or row.need(Facility.earlier_exemption, "for Additional CRIS MW") in _COSTED_ALONE:
        return own
    alone = fully_cleared(row, parameters)
    cone = own if alone else greater(own, row.need(Facility.total_unit_net_cone, "for these Additional CRIS MW"))
    return cone.named("Unit Net CONE", _ADDITIONAL, because=[alone])


@dataclass(frozen=True)
class _Case:
    row: Facility
    area: str
    default: Figure | None = None
    """None for a facility that is exempt before any test."""
    cone: Figure | None = None
    """None for one that is not tested."""
    reason: str = ""

    @cached_property
    def floor(self) -> Figure | None:
        return self.default if self.cone is None or self.default is None else offer_floor(self.cone, self.default)


def _case(run: Run, row: Facility, grandfathered: Mapping[str, Figure], entries: Mapping[str, Entry]) -> _Case:
    area, name = mitigated_zones(row.zone)[-1], row.facility.casefold()
    entry = None if row.additional_cris else entries.get(name)
    if row.excluded:
        return _Case(row, area, reason="Marked as covered by the May 2022 exclusions.")
    if not row.additional_cris and name in grandfathered and grandfathered[name]:
        return _Case(row, area, reason="All of its CRIS is grandfathered.")
    if entry and entry.outcome == EXEMPT:
        return _Case(row, area, reason="It has a Competitive Entry Exemption.")
    cone = next((one.mitigation_net_cone for one in run[NetCone] if one.area == area), None)
    if cone is None:
        row.report(floor_notes.FORECAST_INCOMPLETE, Facility.zone, f"net_cones has no row for {area}. Add it.")
        raise Unreadable
    default = default_floor(cone, run.parameters["default_floor_ratio"])
    if entry and entry.outcome != DENIED:
        return _Case(row, area, default, reason=f"{entry.reason} It has the Mitigation Net CONE Offer Floor.")
    if row.data_provided is False or (row.additional_cris and row.had_default_floor):
        return _Case(
            row, area, default, reason="For want of data, now or earlier, it has the Mitigation Net CONE Offer Floor."
        )
    return _Case(row, area, default, _unit_net_cone(row, run.parameters))


def add_determinations(
    run: Run, grandfathered: Mapping[str, Figure], entries: Mapping[str, Entry]
) -> dict[str, Figure | None]:
    """Returns each facility's first-year floor by its name in lower case; None for one that is exempt."""
    cases = []
    for row in run[Facility].ordered():
        with suppress(Unreadable):
            cases.append(_case(run, row, grandfathered, entries))
    run.findings.stop_if_refused()
    tested = any(case.cone is not None for case in cases)
    forecast = (
        Forecast(run, [Entrant(c.row.zone, c.row.summer_mw, c.row.winter_mw, c.floor) for c in cases])
        if tested
        else None
    )
    averages: dict[str, tuple[Figure, Figure]] = {}
    floors = {}
    # From the lowest floor to the highest, as they enter the forecast.
    for case in sorted(cases, key=lambda case: -1 if case.floor is None else case.floor.value):
        values: dict[str, object] = {"facility": case.row.facility, "area": case.area}
        exempt, reason = constant(case.default is None), case.reason
        if forecast and case.cone is not None and case.default is not None:
            if case.area not in averages:
                monthly = [prices[case.area] for prices in forecast.prices.values()]
                averages[case.area] = average_price(monthly[:12]), average_price(monthly)
            first, whole = averages[case.area]
            index = run.settings(Settings).need(Settings.inflation_index, "")
            margin_a, margin_b = first - case.default, whole - average_unit_net_cone(case.cone, index)
            exempt, passed = (
                passes(margin_a, margin_b),
                [f"({test})" for test, m in (("a", margin_a), ("b", margin_b)) if m > 0],
            )
            reason = f"It passes {' and '.join(passed)}." if passed else "It passes neither test."
            values |= {
                "unit_net_cone": case.cone,
                "first_year_price": first,
                "margin_a": margin_a,
                "study_price": whole,
                "margin_b": margin_b,
            }
        floors[case.row.facility.casefold()] = floor = None if exempt else case.floor
        section = "MST 23.4.5.7.6" if case.row.additional_cris else _TESTS
        run.results.add(
            floor_outputs.DETERMINATIONS,
            values | {"exempt": exempt, "offer_floor": floor, "reason": reason},
            section=section,
        )
    return floors
