"""Behind-the-Meter Net Generation Resources (MST 5.12.6.1, 5.12.6.2)."""

from collections.abc import Iterator
from contextlib import suppress

from ...core.figure import Figure, lesser
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...tables.rows import Unreadable
from . import notes, outputs
from .eford import Efords
from .meters import metered_average
from .peak_hours import Span
from .resources import Accredited, ineligible, out_of_service, qualifies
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


@rule("MST 5.12.6.2", MW, notes.NET_UCAP)
def net_ucap_mw(
    adjusted_dmgc_mw: Figure, eford: Figure, host_mw: Figure, nyca_derating: Figure, net_icap_mw: Figure
) -> Figure:
    """The Generator and the host are each put in UCAP terms; the difference never exceeds Net-ICAP."""
    return lesser(adjusted_dmgc_mw * (1 - eford) - host_mw * (1 - nyca_derating), net_icap_mw)


def btm_resources(run: Run) -> Iterator[Accredited]:
    for row in run[BtmResource].ordered():
        names = {"resource": row.resource, "period": row.period}
        values = names | {"zone": row.zone, "dmnc_mw": row.dmgc_mw, "cris_mw": row.cris_mw}
        if (test := out_of_service(row.status)) is None:
            test = qualifies(row, BtmResource.dmgc_mw, BtmResource.cris_mw, run.parameters["least_mw"])
        if not test:
            yield values | ineligible(test), ""
            continue
        with suppress(Unreadable):
            eford, steps = _net(run, row)
            run.results.add(outputs.BTM, names | steps)
            net = {
                "icap_mw": steps["net_icap_mw"],
                "adjusted_icap_mw": steps["net_icap_mw"],
                "ucap_mw": steps["net_ucap_mw"],
            }
            yield values | net | {"eligible": test, "derating_factor": eford}, "BTM:NG: see the btm table."


def _net(run: Run, row: BtmResource) -> tuple[Figure, dict[str, Figure]]:
    eford = run.once(Efords).of(row.resource, row.period) if row.eford is None else row.eford
    if eford is None:
        row.report(notes.FACTOR_MISSING, BtmResource.eford, "There is no EFORd. Enter it, or give its months in gads.")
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
    return eford, {
        "host_load_mw": load,
        "adjusted_host_load_mw": host,
        "adjusted_dmgc_mw": dmgc,
        "net_icap_mw": icap,
        "net_ucap_mw": ucap,
    }
