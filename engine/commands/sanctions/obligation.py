"""What a supplier must schedule, bid or declare in an hour, and by how much it fell short (MST 5.12.7, 5.12.8)."""

from ...core.figure import Figure, constant, greater, lesser, rounded_down_to, total, where
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from ...tables.data import BAD, BLANK
from ...tables.rows import AnyColumn
from .duties import Duty
from .listed import Listed
from .log import Log
from .readings import CO_LOCATED, NORMAL_LIMIT, OBLIGATION, WITHDRAWAL
from .tables import Event, Resource, Settings
from .terms import BIDDING, BIDDING_SECTION, FIRING_TYPES

OFFERS = (Event.offered_mw, Event.scheduled_mw, Event.declared_outage_mw)
"""The three ways of meeting the obligation, which add up."""
LIMITS = (Event.offered_mw, Event.declared_outage_mw)
WITHDRAWALS = (Event.withdrawal_mw, Event.declared_outage_mw)


def together_mw(run: Run, event: Event, columns: tuple[AnyColumn, ...], label: str) -> Figure:
    """What a row gives in some columns, of which the checks have made sure, with what is listed for its hour."""
    log = run.once(Log)
    parts = [mw for column in columns if (mw := event.data.value(column, event.position)) is not None]
    if len(log.listed):
        parts += run.once(Listed).mw(log.series_of(event), log.slots.item(event.position), columns)
    return parts[0] if len(parts) == 1 else total(parts, MW).named(label, "MST 5.12.7")


@frozen
class Obligation:
    """How one supplier's hours are measured."""

    step_mw: Figure
    from_rounded: bool

    @classmethod
    def of(cls, run: Run, external: bool | None) -> "Obligation":
        step_mw = run.parameters["external_step_mw" if external else "internal_step_mw"]
        return cls(step_mw, run.settings(Settings).shortfall_from == "rounded")

    def owed_mw(self, icap_mw: Figure) -> Figure:
        return rounded_down_to(icap_mw, self.step_mw)

    def gap_mw(self, icap_mw: Figure, given_mw: Figure) -> Figure:
        """On either reading, an hour that reaches the rounded-down ICAP is not short."""
        owed_mw = self.owed_mw(icap_mw)
        return greater(owed_mw - given_mw, 0) if self.from_rounded else where(given_mw < owed_mw, icap_mw - given_mw, 0)


@rule("MST 5.12.7", MW)
def within_normal_limit_mw(offered_mw: Figure, emergency_only_mw: Figure) -> Figure:
    """From May 2025, MW bid only at the Emergency Upper Operating Limit do not count."""
    return offered_mw - emergency_only_mw


@rule("MST 5.12.7.2", MW, NORMAL_LIMIT)
def with_firing_mw(offered_mw: Figure, emergency_only_mw: Figure, firing_mw: Figure, obligation_mw: Figure) -> Figure:
    """They count for duct or peak firing, if the emergency limit meets the obligation and firing explains the gap."""
    exempt = (offered_mw >= obligation_mw) & (emergency_only_mw <= firing_mw)
    return where(exempt, offered_mw, offered_mw - emergency_only_mw)


def counted_mw(run: Run, event: Event, resource: Resource | None, obligation: Obligation) -> Figure:
    """The part of an hour's offer that counts."""
    offered, emergency = together_mw(run, event, OFFERS, "MW scheduled, bid or declared"), event.emergency_only_mw
    if emergency is None or not emergency.value:
        return offered
    applies = event.figure(Event.date) >= run.parameters["normal_limit_first_day"]
    if not applies:
        event.unused(Event.emergency_only_mw, "MW at the Emergency Upper Operating Limit still counted on that day")
        return offered.named("counted MW", "MST 5.12.7", because=[applies])
    if resource and resource.type in FIRING_TYPES and resource.firing_mw is not None:
        owed_mw = obligation.owed_mw(run.once(Log).icap_mw(event))
        return with_firing_mw(offered, emergency, resource.firing_mw, owed_mw).given(applies)
    return within_normal_limit_mw(offered, emergency).given(applies)


@rule(BIDDING_SECTION, MW, OBLIGATION)
def shortfall_mw(icap_mw: Figure, counted_mw: Figure, obligation: Obligation) -> Figure:
    """The MW by which what counts as offered in an hour is below the rounded-down ICAP."""
    return obligation.gap_mw(icap_mw, counted_mw)


def withdrawal_range_mw(icap_mw: Figure, resource: Resource | None) -> Figure:
    limit = resource.lower_operating_limit_mw if resource else None
    return icap_mw if limit is None else lesser(icap_mw, -limit)


@rule("MST 5.12.7", MW, WITHDRAWAL)
def withdrawal_shortfall_mw(
    icap_mw: Figure, withdrawal_mw: Figure, resource: Resource | None, obligation: Obligation
) -> Figure:
    """Storage must also offer to withdraw its ICAP, or down to its Lower Operating Limit if that is nearer to zero."""
    return obligation.gap_mw(withdrawal_range_mw(icap_mw, resource), withdrawal_mw)


@rule("MST 5.12.7.1", MW, CO_LOCATED)
def csr_shortfall_mw(
    event: Event, hour: int, injection_mw: Figure, withdrawal_mw: Figure, storage: Resource | None, duty: Duty
) -> Figure:
    """A CSR's limits, with its declared derates, must cover its Generator and its storage's obligation for the hour."""
    generator_mw, storage_mw = event.need(Event.icap_mw, ""), event.need(Event.storage_icap_mw, "")
    withdraws = hour in duty.withdrawal
    injects = hour in duty.injection or not withdraws
    gaps = [(generator_mw + storage_mw if injects else generator_mw) - injection_mw]
    if withdraws:
        gaps.append(withdrawal_range_mw(storage_mw, storage) - withdrawal_mw)
    return greater(*gaps, constant(0, MW))


@each(Resource)
def check_firing(_: Run, resource: Resource) -> None:
    if resource.type in FIRING_TYPES:
        resource.need(Resource.firing_mw, "for the exemption of MST 5.12.7.2")


def check_offers(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    rows = log.rows(BIDDING)
    for other in (Event.scheduled_mw, Event.declared_outage_mw):
        rows = rows[events.values(other).codes[rows] == BLANK] if events.has(other) else rows
    events.require(Event.offered_mw, rows, "for the kind bidding")
    if events.has(Event.emergency_only_mw):
        rows, scale = log.rows(BIDDING), events.denominator(Event.emergency_only_mw, Event.offered_mw)
        above = events.scaled(Event.emergency_only_mw, scale) > events.scaled(Event.offered_mw, scale)
        above &= events.values(Event.offered_mw).codes != BAD
        message = "emergency_only_mw exceeds offered_mw, which it is a part of. Correct either."
        events.report(VALUE_RANGE, Event.emergency_only_mw, rows[above[rows]], message)
