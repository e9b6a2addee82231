"""Later developers' payments for Headroom (OATT 25.7.2, 25.7.12.6)."""

from collections.abc import Mapping
from datetime import date

from ...core.calendar import whole_years, years_after
from ...core.figure import Figure, cents
from ...core.rules import rule
from ...core.units import MW, USD
from . import notes, tccs
from .completion import charge_lses
from .journal import OWN, RESERVED, Account, pro_rata
from .state import HEADROOM_USER, IN_SERVICE, OWNER, Party, State, refuse
from .tables import Event

_SECTION = "OATT 25.7.12.6"
PAYMENT = "Headroom payment"
Schedule = Mapping[tuple[str | None, int], Figure]
"""The part of the cost that remains, by upgrade and year in service."""


@rule(_SECTION, USD, notes.HEADROOM)
def headroom_payment(actual_cost: Figure, remaining: Figure, used_mw: Figure, size_mw: Figure) -> Figure:
    """A later developer pays the depreciated cost of the MW that it takes."""
    return cents(actual_cost * remaining * used_mw / size_mw)


def use(state: State, event: Event, schedule: Schedule) -> None:
    state.require_stage(event, IN_SERVICE)
    name, mw, size = (
        event.need(Event.party, "for 'headroom'"),
        event.need(Event.mw, "for 'headroom'"),
        state.upgrade.size_mw,
    )
    if state.headroom_closed or size is None or mw > state.unused_mw():
        left = "no Headroom" if state.headroom_closed else f"only {state.unused_mw()} of Headroom"
        refuse(event, Event.mw, f"'{state.upgrade.upgrade}' has {left} on {event.date}. Correct it.")
    assert state.in_service
    year = whole_years(state.in_service, event.date) + 1
    remaining = schedule.get((state.upgrade.upgrade, year), schedule.get((None, year)))
    if remaining is None:
        refuse(event, Event.date, f"This is year {year} in service, and depreciation has no row for it. Add one.")
    user = state.parties.get(name.casefold())
    if user is None:
        user = state.parties[name.casefold()] = Party(name, HEADROOM_USER, mw, None)
    elif user.role == HEADROOM_USER:
        user.mw = (user.mw + mw).named("MW used", _SECTION, MW)
    else:
        refuse(event, Event.party, f"'{name}' already has a share. Give the new request a name of its own.")
    payment, received = headroom_payment(state.estimate, remaining, mw, size), {}
    if state.lse_funded:
        owner = Account(state.owner, OWN, OWNER)
        state.journal.move(event.date, f"{PAYMENT} for the LSEs", state.own(user), owner, payment, "OATT 25.7.2.2")
        charge_lses(state, event, PAYMENT, owner, payment, _SECTION, credit=True)
    else:
        received = pro_rata(
            payment, {party.name: party.paid for party in state.funders if party.paid is not None}, PAYMENT, _SECTION
        )
        for payee, part in received.items():
            state.journal.move(event.date, PAYMENT, state.own(user), Account(payee, OWN), part, _SECTION)
    tccs.offer_to_headroom_user(state, event, user, payment, received)
    if not state.unused_mw().value:
        close(state, event.date)


def closing_day(state: State, through: date) -> date | None:
    """When a developer-funded account closes of itself, if that is no later than `through`."""
    if state.in_service is None or state.lse_funded or state.headroom_closed:
        return None
    years = int(state.parameters["headroom_years"].value)
    return years_after(state.in_service, years) if whole_years(state.in_service, through) >= years else None


def close(state: State, day: date) -> None:
    state.headroom_closed = True
    tccs.end(state, day, "reserve ends with the Headroom", RESERVED)
