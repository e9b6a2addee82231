"""The rules for a Special Case Resource's Average Coincident Load (MST 5.12.11.1.1 to 5.12.11.1.5)."""

from ...core.figure import Figure, constant, greater, total
from ...core.rules import rule
from ...core.units import MW
from . import readings


@rule("MST 5.12.11.1.1", MW)
def acl_mw(metered_mw: Figure) -> Figure:
    """The highest 20 loads in the zone's peak hours of the Prior Equivalent Capability Period, averaged."""
    return metered_mw


@rule("MST 5.12.11.1.5", MW)
def net_acl_mw(acl_mw: Figure, incremental_mw: Figure | None, status_change_mw: Figure | None) -> Figure:
    """The ACL, with any Incremental ACL, and without any Change of Status."""
    net = acl_mw if incremental_mw is None else acl_mw + incremental_mw
    return net if status_change_mw is None else greater(net - status_change_mw, 0)


@rule("MST 5.12.11.1.2", MW)
def verified_provisional_acl_mw(metered_mw: Figure | None) -> Figure:
    """A Provisional ACL is verified on its own period's peak hours, and is zero if that data is not provided."""
    return constant(0, MW) if metered_mw is None else metered_mw


@rule("MST 5.12.11.1.5", MW, readings.MONTHLY_PEAK_HOURS)
def monthly_acl_mw(metered_mw: Figure | None) -> Figure:
    """The same average over a month's peak hours; zero if the data is not provided."""
    return constant(0, MW) if metered_mw is None else metered_mw


@rule("MST 5.12.11.1.5", MW)
def verified_incremental_acl_mw(reported_mw: list[Figure], unreported_mw: list[Figure], highest: int) -> Figure:
    """The average of the two highest Monthly ACLs, with a zero for every month that was not reported."""
    counted = [*sorted(reported_mw, key=lambda mw: mw.value, reverse=True)[:highest], *unreported_mw]
    return total(counted, MW) / len(counted)


@rule("MST 5.12.11.1.1", MW, readings.SCR_UCAP)
def scr_icap_mw(acl_mw: Figure, committed_load_mw: Figure) -> Figure:
    """The ACL sets the upper limit of ICAP."""
    return greater(acl_mw - committed_load_mw, 0)


@rule("MST 5.12.6.2", MW, readings.SCR_UCAP)
def scr_ucap_mw(icap_mw: Figure, caf: Figure, performance_factor: Figure) -> Figure:
    """An SCR's performance factor stands in for one minus its derating factor."""
    return icap_mw * caf * performance_factor


@rule("MST 5.12.11.1.2, 5.12.11.1.3.2, 5.12.11.1.5", MW)
def scr_shortfall_mw(sold_mw: Figure, supported_mw: Figure) -> Figure:
    """The UCAP sold beyond what the SCR's load turned out to support."""
    return greater(sold_mw - supported_mw, 0)


@rule("MST 5.12.11.1.3.1")
def must_report(reduction_mw: Figure, threshold_mw: Figure) -> Figure:
    """Changes of Load are reported once those in a Load Zone come to 5 MW."""
    return reduction_mw >= threshold_mw
