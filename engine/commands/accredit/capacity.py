"""From a rating to the UCAP that may be sold (MST 5.12.1, 5.12.6.2, 5.12.6.5, 5.12.14.2, 5.12.15)."""

from datetime import date

from ...core.calendar import Period
from ...core.figure import Figure, constant, lesser
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DATE, FLAG, MW, RATIO
from . import readings


@rule("MST 5.12.1", FLAG, readings.SIZE)
def eligible(rating_mw: Figure, least_mw: Figure, cris_mw: Figure | None) -> Figure:
    """A supplier in service needs CRIS, and a rating of 1 MW; storage and Aggregations need only 0.1 MW."""
    return rating_mw >= least_mw if cris_mw is None else (rating_mw >= least_mw) & (cris_mw > 0)


@rule("MST 5.12.1", MW)
def nothing_to_sell() -> Figure:
    """An ineligible resource has no capacity in the market."""
    return constant(0, MW)


@rule("MST 5.12.6", MW, readings.ICAP)
def icap_mw(dmnc_mw: Figure, cris_mw: Figure) -> Figure:
    """A resource counts for what it has shown that it can produce, as far as that is deliverable."""
    return lesser(dmnc_mw, cris_mw)


@rule("MST 5.12.6.2", MW, readings.CSR_LIMIT)
def within_csr_limit_mw(icap_mw: Figure, injection_limit_mw: Figure, csr_icap_mw: Figure) -> Figure:
    """Co-located Generators share one injection limit."""
    return icap_mw * lesser(injection_limit_mw / csr_icap_mw, 1) if csr_icap_mw.value else icap_mw


@rule("MST 5.12.14.2", MW)
def adjusted_icap_mw(icap_mw: Figure, caf: Figure) -> Figure:
    """ICAP counts by its class's marginal contribution to reliability."""
    return icap_mw * caf


@rule("MST 5.12.6.2", MW)
def ucap_mw(adjusted_icap_mw: Figure, derating_factor: Figure) -> Figure:
    """UCAP is what is left after the resource's own unavailability."""
    return adjusted_icap_mw * (1 - derating_factor)


@rule("MST 5.12.6.2", MW, readings.CSR_LIMIT)
def co_located_ucap_mw(ucap_mw: Figure, availability: Figure) -> Figure:
    """A co-located Generator's UCAP also reflects the outages of what it shares."""
    return ucap_mw * availability


@rule("MST 5.12.6.5", MW)
def edr_ucap_mw(ucap_mw: Figure, edr_mw: Figure, availability: Figure) -> Figure:
    """The interface's availability reduces the EDRs over which UCAP may be offered."""
    return lesser(ucap_mw, edr_mw * availability)


@rule("MST 5.12.15.1", DATE)
def election_deadline(period: Period, parameters: Parameters) -> Figure:
    """Firm fuel is elected by 1 August of the year before; for the first year, by 1 November."""
    first_year = not parameters.holds("firm_fuel_first_deadline", date(period.year - 1, 5, 1))
    return (
        parameters.on("firm_fuel_first_deadline", period.first) if first_year else constant(date(period.year - 1, 8, 1))
    )


@rule("MST 5.12.6.2.2", RATIO, readings.FIRM_WEIGHT)
def weighted_caf(firm_mw: Figure, firm_caf: Figure, icap_mw: Figure, other_caf: Figure) -> Figure:
    """A partly firm unit's CAF is the average of its two classes', weighted by MW."""
    firm = lesser(firm_mw, icap_mw)
    return (firm * firm_caf + (icap_mw - firm) * other_caf) / icap_mw
