"""Behind-the-Meter Net Generation Resources (MST 5.12.6.1, 5.12.6.2)."""

from collections.abc import Iterator
from contextlib import suppress

from ...core.figure import Figure, lesser
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...running.stages import each
from ...tables.rows import Unreadable
from . import readings
from .eford import Efords
from .eligibility import out_of_service, qualifies, sells_nothing
from .enrollment import ENROLLMENT_INVALID
from .factors import FACTOR_MISSING
from .meters import metered_average
from .outputs import Accreditation, NetCapacity
from .peak_hours import Span
from .resources import Accredited
from .tables import BtmResource


@rule("MST 5.12.6.1.2.1", MW)
def average_coincident_host_load_mw(metered_mw: Figure, adjustment: Figure | None) -> Figure:
    """The highest 20 Host Loads in the NYCA's top 40 hours, averaged, then adjusted for weather and growth."""
    return metered_mw if adjustment is None else metered_mw * (1 + adjustment)


@rule("MST 5.12.6.1.2.2", MW)
def adjusted_host_load_mw(host_load_mw: Figure, irm: Figure) -> Figure:
    """The host carries its own reserve margin."""
    return host_load_mw * (1 + irm)


@rule("MST 5.12.6.1.1", MW)
def adjusted_dmgc_mw(dmgc_mw: Figure, host_mw: Figure, injection_limit_mw: Figure, cris_mw: Figure) -> Figure:
    """The Generator counts only for what the host takes plus what can be injected and delivered."""
    return lesser(dmgc_mw, host_mw + injection_limit_mw, host_mw + cris_mw)


@rule("MST 5.12.6.1", MW)
def net_icap_mw(adjusted_dmgc_mw: Figure, host_mw: Figure) -> Figure:
    """What is left once the host is served."""
    return adjusted_dmgc_mw - host_mw


@rule("MST 5.12.6.2", MW, readings.NET_UCAP)
def net_ucap_mw(
    adjusted_dmgc_mw: Figure, eford: Figure, host_mw: Figure, nyca_derating: Figure, net_icap_mw: Figure
) -> Figure:
    """The Generator and the host are each put in UCAP terms; the difference never exceeds Net-ICAP."""
    return lesser(adjusted_dmgc_mw * (1 - eford) - host_mw * (1 - nyca_derating), net_icap_mw)


def btm_resources(run: Run) -> Iterator[Accredited]:
    for row in run[BtmResource].ordered():
        result = Accreditation(
            resource=row.resource,
            period=row.period,
            zone=row.zone,
            dmnc_mw=row.dmgc_mw,
            cris_mw=row.cris_mw,
            party=row.party,
        )
        if (test := out_of_service(row.status)) is None:
            test = qualifies(row, BtmResource.dmgc_mw, BtmResource.cris_mw, run.parameters["least_mw"])
        if not test:
            yield sells_nothing(result, test), ""
            continue
        with suppress(Unreadable):
            result.derating_factor, net = _net(run, row)
            run.results.put(net)
            result.icap_mw = result.adjusted_icap_mw = net.net_icap_mw
            result.eligible, result.ucap_mw = test, net.net_ucap_mw
            yield result, "BTM:NG: see the btm table."


def _net(run: Run, row: BtmResource) -> tuple[Figure, NetCapacity]:
    eford = row.eford
    if eford is None and run.once(Efords).has_data(row.resource):
        eford = run.once(Efords).of(row.resource, row.period)
    if eford is None:
        row.report(FACTOR_MISSING, BtmResource.eford, "There is no EFORd. Enter it, or give its months in gads.")
    load = row.host_load_mw
    if load is None:
        metered = metered_average(
            run, row, BtmResource.host_load_mw, row.resource, Span.for_host_load(row.period), None
        )
        load = average_coincident_host_load_mw(metered, row.host_load_adjustment)
    if eford is None:
        raise Unreadable
    host = adjusted_host_load_mw(load, row.irm)
    dmgc = adjusted_dmgc_mw(row.dmgc_mw, host, row.injection_limit_mw, row.cris_mw)
    icap = net_icap_mw(dmgc, host)
    ucap = net_ucap_mw(dmgc, eford, host, row.nyca_derating_factor, icap)
    return eford, NetCapacity(
        resource=row.resource,
        period=row.period,
        host_load_mw=load,
        adjusted_host_load_mw=host,
        adjusted_dmgc_mw=dmgc,
        net_icap_mw=icap,
        net_ucap_mw=ucap,
    )


@each(BtmResource)
def estimate_is_recent(run: Run, row: BtmResource) -> None:
    if row.estimated_since is None:
        return
    if row.host_load_mw is None:
        row.unused(BtmResource.estimated_since, "the Host Load is worked out from meter")
    elif row.period.year - row.estimated_since >= (most := run.parameters["estimated_host_load_years"]).value:
        message = (
            f"A Host Load may be estimated for {most} Capability Years (MST 5.12.6.1.2.1). Give meter data instead."
        )
        row.report(ENROLLMENT_INVALID, BtmResource.estimated_since, message)
