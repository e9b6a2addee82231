"""What a supplier must schedule, bid or declare in an hour, and by how much it fell short (MST 5.12.7, 5.12.8)."""

from dataclasses import dataclass
from datetime import date

from ...core.calendar import Month, Period
from ...core.figure import Figure, constant, greater, lesser, rounded_down_to, where
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from .charges import BIDDING_SECTION
from .notes import CO_LOCATED, NORMAL_LIMIT, OBLIGATION, WITHDRAWAL
from .tables import FIRING_TYPES, STORAGE, Event, Resource, Window

NO_HOURS, ALL_DAY = range(0), range(24)


@dataclass(frozen=True, slots=True)
class Duty:
    """The hours of a day in which a resource's bids are judged."""

    injection: range
    withdrawal: tuple[int, ...] = ()
    run: int = 0
    """How many consecutive `injection` hours are enough; 0 if all are needed."""


class Windows:
    def __init__(self, run: Run) -> None:
        self._hours: dict[date | Period, range] = {}
        run[Window].check(
            lambda row: self._hours.setdefault(row.date or row.period, range(row.first_hour, row.last_hour + 1))
        )

    def on(self, day: date) -> range | None:
        return self._hours.get(day) or self._hours.get(Month.of(day).period)


def duty(resource: Resource | None, window: range | None) -> Duty:
    """Without a duration, every hour counts. With one, only the Peak Load Window does, and storage must offer to
    withdraw in the hours in which it need not offer to inject."""
    storage = resource is not None and resource.type == STORAGE
    if resource is None or resource.duration_hours is None or window is None:
        return Duty(ALL_DAY, tuple(ALL_DAY) if storage else ())
    duration = int(resource.duration_hours.value)
    if not storage:
        return Duty(window, run=duration if duration < len(window) else 0)
    first = resource.duration_first_hour
    busy = window if duration <= len(window) or first is None else range(first, first + duration)
    return Duty(window, tuple(hour for hour in ALL_DAY if hour not in busy))


def obligation_mw(icap_mw: Figure, external: bool, parameters: Parameters) -> Figure:
    return rounded_down_to(icap_mw, parameters["external_step_mw" if external else "internal_step_mw"])


@rule("MST 5.12.7", MW)
def within_normal_limit_mw(offered_mw: Figure, emergency_only_mw: Figure) -> Figure:
    """From May 2025, MW bid only at the Emergency Upper Operating Limit do not count."""
    return offered_mw - emergency_only_mw


@rule("MST 5.12.7.2", MW, NORMAL_LIMIT)
def with_firing_mw(offered_mw: Figure, emergency_only_mw: Figure, firing_mw: Figure, obligation_mw: Figure) -> Figure:
    """They count for duct or peak firing, if the emergency limit meets the obligation and firing explains the gap."""
    exempt = (offered_mw >= obligation_mw) & (emergency_only_mw <= firing_mw)
    return where(exempt, offered_mw, offered_mw - emergency_only_mw)


def _counted_mw(event: Event, resource: Resource | None, obligation: Figure, parameters: Parameters) -> Figure:
    offered, emergency = event.need(Event.offered_mw, "for bidding"), event.emergency_only_mw
    if emergency is None or not emergency.value:
        return offered
    applies = event.figure(Event.date) >= parameters["normal_limit_first_day"]
    if not applies:
        return offered.named("counted MW", "MST 5.12.7", because=[applies])
    if resource and resource.type in FIRING_TYPES and resource.firing_mw is not None:
        return with_firing_mw(offered, emergency, resource.firing_mw, obligation).given(applies)
    return within_normal_limit_mw(offered, emergency).given(applies)


@rule(BIDDING_SECTION, MW, OBLIGATION)
def shortfall_mw(event: Event, resource: Resource | None, external: bool, parameters: Parameters) -> Figure:
    """The MW by which what counts as offered in an hour is below the rounded-down ICAP."""
    obligation = obligation_mw(event.need(Event.icap_mw, "for bidding"), external, parameters)
    return greater(obligation - _counted_mw(event, resource, obligation, parameters), 0)


def withdrawal_range_mw(icap_mw: Figure, resource: Resource | None) -> Figure:
    limit = resource.lower_operating_limit_mw if resource else None
    return icap_mw if limit is None else lesser(icap_mw, -limit)


@rule("MST 5.12.7", MW, WITHDRAWAL)
def withdrawal_shortfall_mw(event: Event, resource: Resource, external: bool, parameters: Parameters) -> Figure:
    """Storage must also offer to withdraw its ICAP, or down to its Lower Operating Limit if that is nearer to zero."""
    owed = obligation_mw(withdrawal_range_mw(event.need(Event.icap_mw, "for bidding"), resource), external, parameters)
    return greater(owed - event.need(Event.withdrawal_mw, "for storage in this hour (MST 5.12.7)"), 0)


@rule("MST 5.12.7.1", MW, CO_LOCATED)
def csr_shortfall_mw(event: Event, storage: Resource | None, storage_duty: Duty) -> Figure:
    """A CSR's limits, with its declared derates, must cover its Generator and its storage's obligation for the hour."""
    why = "for a CSR's limits"
    generator_mw, storage_mw = event.need(Event.icap_mw, why), event.need(Event.storage_icap_mw, why)
    withdraws = event.hour in storage_duty.withdrawal
    injects = event.hour in storage_duty.injection or not withdraws
    gaps = [(generator_mw + storage_mw if injects else generator_mw) - event.need(Event.offered_mw, why)]
    if withdraws:
        gaps.append(withdrawal_range_mw(storage_mw, storage) - event.need(Event.withdrawal_mw, why))
    return greater(*gaps, constant(0, MW))
